"""A typed sequence as lines of names, arrows and brackets, without the bullets, numbers and small words round them."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from spider_core.formats.typed_text import (
    COMMENT,
    QUOTED,
    located,
    numbered_lines,
    skipped_title,
    unquoted,
    unquoted_word,
)
from spider_core.formats.vertex_names import VertexFinder
from spider_core.model.vertex import parse_vertex

_ARROW = r"-{1,3}>|[–—]>|={1,2}>|[→⟶➔➜➡⇒↦>]|\\(?:to|rightarrow|longrightarrow|mapsto)"
_DASHES = re.compile("([-–—−]+)")
_MARKS = {">": re.compile(_ARROW), "(": re.compile(r"\\?[{\[(]"), ")": re.compile(r"\\?[}\])]")}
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


class Phrase(NamedTuple):
    """A line's names, and its `shape`, which patterns can match: `a1 -> a2, [b1 to v]` has the shape `n>n(n-n)`."""

    line: int
    shape: str
    names: list[str]


def phrases_of(text: str, finder: VertexFinder, notes: list[str]) -> list[Phrase]:
    """The lines that hold something, but for a title. A sequence repeats itself, so each word and line is read once."""
    if not any(label.lower().startswith(("step", "slide", "move")) for label in finder.tree.labels or ()):
        text = _STEP.sub(lambda step: " " + "\n" * step[0].count("\n"), text)
    if not finder.tree.labels:
        text = _INNER_NUMBER.sub("", _SUBSCRIPT.sub(r"\1", text))
    pieces_of = cache(lambda word, is_label: [("n", word)] if is_label else list(_pieces(word, finder)))

    @cache
    def read(line: str) -> tuple[str, list[str]]:
        item = line if finder.long_label_at(line, 0) else _LIST_ITEM.sub("", line)
        pieces = [piece for word in finder.split(item, _TOKEN) for piece in pieces_of(*word)]
        return "".join(kind for kind, _ in pieces), [name for kind, name in pieces if kind == "n"]

    phrases = []
    for number, line in numbered_lines(text):
        with located(line=number):
            phrases += [phrase] if (phrase := Phrase(number, *read(line))).shape else []
    if len(phrases) > 1 and _is_title(phrases[0], finder):
        number = phrases.pop(0).line
        notes.append(skipped_title(number, text.split("\n", number)[number - 1].strip()))
    return phrases


def _is_title(phrase: Phrase, finder: VertexFinder) -> bool:
    """Words, of which none is or looks like a vertex, and no two stand as the ends of a slide."""
    words, arrows = phrase.names, re.findall("[->]", phrase.shape)
    if any(finder.find(word) or parse_vertex(word) for word in words) or not any(word[:1].isalpha() for word in words):
        return False
    is_a_dash_in_prose = arrows == ["-"] and len(words) > 2
    return not arrows or {"I", "J"} <= set(words) or is_a_dash_in_prose


def _pieces(token: str, finder: VertexFinder) -> Iterator[tuple[str, str]]:
    """Each with its character in a shape."""
    if token[0] == '"':
        yield "n", unquoted(token, 0)
    elif kind := next((kind for kind, mark in _MARKS.items() if mark.fullmatch(token)), None):
        yield kind, token
    elif not _GAP.fullmatch(token):
        word = finder.first_known(token, unquoted_word(token)) or unquoted_word(token.rstrip(".!:。"))
        for place, part in enumerate(_split_dashes(word, finder)):
            if place % 2 or (part.lower() == "to" and not finder.find(part)):
                yield "-", part
            elif finder.find(part) or not _SMALL_WORD.fullmatch(part.lower()):
                yield "n", part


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
