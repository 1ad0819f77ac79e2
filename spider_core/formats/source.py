"""What a reader is given, and what it gives back.

A *hint* is a line such as `header: no`, which the user adds to choose the other reading where we had to guess.
A *note* is a sentence about a line that was skipped or a guess that was made.
"""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from spider_core.formats.typed_text import Part

_NOTES_SHOWN = 12
_HINTS = {
    "header": "yes|no",
    "format": "edge list|adjacency list|matrix",
    "separator": "comma|semicolon|tab|bar|space",
    "columns": r"[1-9][0-9]{0,3}[ ,]+[1-9][0-9]{0,3}",
    "names": "id|label|name",
    "numbering": "0|1",
}
_HINT = re.compile(rf'^[ \t"“]*({"|".join(_HINTS)}) *: *([\w ,]{{0,20}}\w)["”,;. \t]*$', re.IGNORECASE | re.MULTILINE)


class Written(NamedTuple):
    """I or J as typed. Where one name ends and the next begins is known only once the graph is."""

    text: str
    line: int


Sides = dict[str, Part | Written]


@dataclass
class Found:
    """What one file holds. `graph` is a `Tree`, a networkx graph, or None."""

    format: str
    graph: Any = None
    sides: Sides = field(default_factory=dict)


@dataclass
class Source:
    """A file's text, with the hints and the I and J lines of all the files, which can settle a guess."""

    text: str
    hints: dict[str, str] = field(default_factory=dict)
    sides: Sides = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    def note(self, sentence: str, **other_reading: object) -> None:
        """Each keyword is a hint that would give another reading. A guess that the user settled needs no advice."""
        lines = [f"“{key}: {value}”" for key, value in other_reading.items() if key not in self.hints]
        self.notes.append(sentence + (f" For another reading, add the line {' or '.join(lines)}." if lines else ""))

    @cached_property
    def token_text(self) -> str:
        lines = (side.text if isinstance(side, Written) else " ".join(side.texts) for side in self.sides.values())
        return "\n".join(line.partition(" # ")[0] for line in lines)

    def has_token_on(self, name: str) -> bool:
        pattern = rf"(?<![\w.#-]){re.escape(name[:200])}(?![\w#-]|\.\w)"
        return bool(name) and name in self.token_text and bool(re.search(pattern, self.token_text))


def lift_hints(text: str) -> tuple[str, dict[str, str]]:
    """The text with its hint lines left blank, and the hints."""
    hints: dict[str, str] = {}

    def lift(line: re.Match[str]) -> str:
        key, value = line[1].lower(), line[2].lower()
        if not re.fullmatch(_HINTS[key], value):
            return line[0]
        hints[key] = value
        return ""

    return _HINT.sub(lift, text), hints


def abridged(notes: list[str]) -> list[str]:
    hidden = len(notes) - _NOTES_SHOWN
    return notes if hidden < 2 else [*notes[:_NOTES_SHOWN], f"There are {hidden:,} more such notes."]
