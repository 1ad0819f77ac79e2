"""What a reader is given, and what it gives back.

A *candidate* is one way to read a file. A *hint* is a line such as `header: no`, which the user adds to choose among
them. A *note* is a sentence about a line that was skipped or a choice that was made.
"""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from spider_core.formats.typed_text import given_twice
from spider_core.model.errors import FormatError

_NOTES_SHOWN = 12
_HINTS = {
    "header": "yes|no|[2-5]",
    "format": "edge list|several edges|adjacency list|matrix|sif",
    "separator": "comma|semicolon|tab|bar|space",
    "columns": r"[1-9][0-9]{0,3} [1-9][0-9]{0,3}",
    "names": "id|label|name",
    "numbering": "0|1",
}
_HINT = re.compile(rf'^[ \t"“]*((?ai:{"|".join(_HINTS)})) *: *([\w ,]{{0,20}}\w)["”,;. \t]*$', re.MULTILINE)

Hints = dict[str, str]


class TokenList(NamedTuple):
    """I or J as typed. Where one name ends and the next begins is known only once the graph is.

    `may_be_places` if, on a graph that is not numbered, numbers stand for the places of vertices, as in a CoRe file.
    """

    text: str
    line: int = 0
    file: str = ""
    may_be_places: bool = False

    @classmethod
    def of(cls, names: Iterable[object], line: int = 0) -> "TokenList":
        return cls(" ".join(json.dumps(str(name), ensure_ascii=False) for name in names), line, may_be_places=True)


Sides = dict[str, TokenList]


@dataclass
class Candidate:
    """`graph` is a `Tree` or a networkx graph, and `sides` are the I and J that it carries. `hints` ask for it.

    One that `is_far_fetched` is offered beside another, but is never taken for want of a better.
    """

    format: str
    graph: Any
    sides: Sides = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    hints: Hints = field(default_factory=dict)
    is_far_fetched: bool = False


@dataclass
class Source:
    """A file's text and name, with the hints, the I and J lines and the notes of all the files."""

    text: str = ""
    file: str = ""
    hints: Hints = field(default_factory=dict)
    sides: Sides = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    def note(self, sentence: str, **other_reading: object) -> None:
        self.notes.append(sentence + self.advice(**other_reading))

    def advice(self, **other_reading: object) -> str:
        """Each keyword is a hint that would give another reading. A choice that the user made needs no advice."""
        lines = [f"“{key}: {value}”" for key, value in other_reading.items() if key not in self.hints]
        return f" For another reading, add the line {' or '.join(lines)}." if lines else ""

    def add_side(self, side: str, tokens: TokenList) -> None:
        if (first := self.sides.get(side)) is None:
            self.sides[side] = tokens._replace(file=self.file)
        elif first.file == self.file and first.line != tokens.line:
            raise given_twice(side, first.line, tokens.line)
        else:
            raise FormatError(f"{side} is given twice. Keep one of the two.")

    @property
    def token_text(self) -> str:
        return "\n".join(tokens.text.partition(" # ")[0] for tokens in self.sides.values())

    def has_token_on(self, name: str) -> bool:
        return bool(name and re.search(rf"(?<![\w.#-]){re.escape(name[:200])}(?![\w#-]|\.\w)", self.token_text))

    def lift_hints(self) -> None:
        """Takes the hints, and leaves their lines blank."""

        def lift(line: re.Match[str]) -> str:
            key, value = line[1].lower(), re.sub("[ ,]+", " ", line[2].lower())
            if not re.fullmatch(_HINTS[key], value):
                return line[0]
            self.hints[key] = value
            return ""

        self.text = _HINT.sub(lift, self.text)


def abridged(notes: list[str]) -> list[str]:
    hidden = len(notes) - _NOTES_SHOWN
    return notes if hidden < 2 else [*notes[:_NOTES_SHOWN], f"There are {hidden:,} more such notes."]
