"""A typed sequence as lines of names, arrows and brackets, without the bullets, numbers and small words round them."""

import json
import re
from collections.abc import Iterator
from enum import Enum
from functools import cache
from itertools import chain
from typing import NamedTuple

from spider_core.formats.typed_text import COMMENT, QUOTED, at_line, bare, numbered_lines, unquoted
from spider_core.formats.vertex_names import VertexFinder
from spider_core.model.errors import FormatError, quoted
from spider_core.model.vertex import Vertex, parse_vertex

_ARROW = r"-{1,3}>|[–—]>|={1,2}>|[→⟶➔➜➡⇒↦>]|\\(?:to|rightarrow|longrightarrow|mapsto)"
_DASHES = re.compile("([-–—−]+)")
_MARKS = {
    "ARROW": re.compile(_ARROW),
    "OPEN": re.compile(r"\\?[{\[(]"),
    "CLOSE": re.compile(r"\\?[}\])]"),
}
_GAP = re.compile(rf"{COMMENT}|\\[lr]angle|[⟨⟩$,;，；]")
_WORD = rf"(?:\w++|(?!{_ARROW})[^\s,;，；#\"{{}}\[\]()⟨⟩$\\])++"
_TOKEN = re.compile(rf'{QUOTED}|".*|{_GAP.pattern}|{_ARROW}|\\?[{{\[(}}\])]|{_WORD}|\S')
_BULLET = r"[-*+•◦‣·–—]\s+|[•◦‣]"
_NUMBER = rf"\d+[.):]\s+|\d+[.):](?=[^\W\d]|\{{)|(?:\(\d+\)|#\d+[.):]?)\s+(?=\w+\s*(?:{_ARROW}|to\b))"
_LIST_ITEM = re.compile(rf"^\s*(?:{_BULLET})?(?:{_NUMBER})?")
_STEP = re.compile(r"\bstep\s*#?\d+\b(?:\s*[:.)]|\s+[-–—](?=\s))?|\b(?:slide|move)\s*#?\d+\s*[:)]", re.IGNORECASE)
_INNER_NUMBER = re.compile(r"(?<![^\s,;])\d+[.):](?=\s)")
_SUBSCRIPT = re.compile(r"_\{(\d+)\}")
_SMALL_WORD = re.compile("|then|and|next|first|finally|last|lastly|now|from|move|slide|the|token|on|at|back")


class Kind(Enum):
    NAME = "name"
    ARROW = "arrow"
    OPEN = "open"
    CLOSE = "close"


class Piece(NamedTuple):
    """`vertex` is None unless the text names one."""

    kind: Kind
    text: str
    vertex: Vertex | None = None


class PieceLine(NamedTuple):
    number: int
    pieces: tuple[Piece, ...]


def lines_of(text: str, finder: VertexFinder, notes: list[str]) -> list[PieceLine]:
    """The lines that hold something, but for a title. A sequence repeats itself, so each word and line is read once."""
    if not any(label.lower().startswith(("step", "slide", "move")) for label in finder.tree.labels or ()):
        text = _STEP.sub(lambda step: " " + "\n" * step[0].count("\n"), text)
    if not finder.tree.labels:
        text = _INNER_NUMBER.sub("", _SUBSCRIPT.sub(r"\1", text))

    @cache
    def pieces_of(token: str) -> tuple[Piece, ...]:
        return tuple(_pieces(token, finder))

    @cache
    def pieces_in(line: str) -> tuple[Piece, ...]:
        item = line if finder.long_label_at(line, 0) else _LIST_ITEM.sub("", line)
        tokens = _tokens(item, finder) if finder.has_long_labels else _TOKEN.findall(item)
        return tuple(chain.from_iterable(map(pieces_of, tokens)))

    lines, first_text = [], ""
    for number, line in numbered_lines(text):
        try:
            if pieces := pieces_in(line):
                lines.append(PieceLine(number, pieces))
                first_text = first_text or line.strip()
        except FormatError as error:
            raise at_line(number, str(error).partition(": ")[2]) from None
    if len(lines) > 1 and _is_title(lines[0].pieces):
        notes.append(f"Line {lines.pop(0).number}, {quoted(first_text)}, was skipped as a title.")
    return lines


def _is_title(line: tuple[Piece, ...]) -> bool:
    """Words, of which none is or looks like a vertex, and no two stand as the ends of a slide."""
    words = [piece for piece in line if piece.kind is Kind.NAME]
    if any(word.vertex or parse_vertex(word.text) for word in words) or not any(
        word.text[:1].isalpha() for word in words
    ):
        return False
    arrows = [piece.text for piece in line if piece.kind is Kind.ARROW]
    if not arrows or {"I", "J"} <= {word.text for word in words}:
        return True
    return len(words) > len(arrows) + 1 and len(arrows) == 1 and not _MARKS["ARROW"].match(arrows[0])


def _tokens(line: str, finder: VertexFinder) -> Iterator[str]:
    """A label with spaces or punctuation is one token, wherever it stands whole."""
    place = 0
    while match := _TOKEN.search(line, place):
        label = finder.long_label_at(line, match.start()) or ""
        is_whole = len(label) >= len(match[0]) and match[0][0] != '"'
        yield json.dumps(label) if is_whole else match[0]
        place = match.start() + len(label) if is_whole else match.end()


def _pieces(token: str, finder: VertexFinder) -> Iterator[Piece]:
    if token[0] == '"':
        name = unquoted(token, 0)
        yield Piece(Kind.NAME, name, finder.find(name))
    elif token.isalnum() and (vertex := finder.find(token)):
        yield Piece(Kind.NAME, token, vertex)
    elif kind := next((kind for kind, mark in _MARKS.items() if mark.fullmatch(token)), None):
        yield Piece(Kind[kind], token)
    elif not _GAP.fullmatch(token):
        word = next((word for word in (token, bare(token)) if finder.find(word)), bare(token.rstrip(".!:。")))
        for place, part in enumerate(_split_dashes(word, finder)):
            if vertex := None if place % 2 else finder.find(part):
                yield Piece(Kind.NAME, part, vertex)
            elif place % 2 or part.lower() == "to":
                yield Piece(Kind.ARROW, part)
            elif not _SMALL_WORD.fullmatch(part.lower()):
                yield Piece(Kind.NAME, part)


def _split_dashes(word: str, finder: VertexFinder) -> list[str]:
    """Names and dashes in turn. A dash is an arrow, unless it is part of a label."""
    if finder.find(word):
        return [word]
    parts = _DASHES.split(word)
    if finder.tree.labels and 3 < len(parts) < 40:
        cuts = [["".join(parts[:cut]), parts[cut], "".join(parts[cut + 1 :])] for cut in range(1, len(parts), 2)]
        fitting = [cut for cut in cuts if finder.find(cut[0]) and finder.find(cut[2])]
        return fitting[0] if len(fitting) == 1 else [word] if fitting else parts
    return parts
