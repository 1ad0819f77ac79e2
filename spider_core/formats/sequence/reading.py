"""A sequence to check: slides with arrows, token sets, a CoRe answer, or our own JSON and CSV."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from itertools import pairwise

from spider_core.formats.core_challenge import is_bare_answer, is_core_answer, numbering, read_core
from spider_core.formats.instance.json_form import json_body, load
from spider_core.formats.sequence.moves_csv import read_csv
from spider_core.formats.sequence.phrases import Kind, PieceLine, lines_of
from spider_core.formats.source import abridged
from spider_core.formats.typed_text import Word, at_line, decode
from spider_core.formats.vertex_names import VertexFinder
from spider_core.limits import require_listable
from spider_core.model.errors import FormatError, SpiderError, quoted
from spider_core.model.instance import Instance
from spider_core.model.rule import Cause, Violation
from spider_core.model.vertex import Slide, Vertex

_NEEDS_ENDS = "an arrow needs a vertex on each side, as in a1 -> a2."


@dataclass(frozen=True)
class Attempt:
    """Slides, legal or not. `flaw` is where token sets stop describing moves; `says_no` is a CoRe `a NO`.

    `account` has a sentence for each line that was skipped.
    """

    slides: list[Slide]
    flaw: Violation | None = None
    says_no: bool = False
    account: list[str] = field(default_factory=list)


def read_sequence(instance: Instance, content: bytes | str) -> Attempt:
    """Raises a `SpiderError` for text that cannot be read. An illegal slide is no error here."""
    notes: list[str] = []
    return replace(_read(instance, decode(content), notes), account=abridged(notes))


def _read(instance: Instance, text: str, notes: list[str]) -> Attempt:
    finder = VertexFinder(instance.tree)
    if is_core_answer(text) or (not finder.find("a") and is_bare_answer(text)):
        return _read_answer(instance, text, notes)

    def find(word: Word) -> Vertex:
        return _vertex(finder, word.text, word.line)

    rows = _json_rows(text, notes)
    rows = read_csv(text, notes) if rows is None else rows
    if rows is not None:
        return Attempt([(find(source), find(target)) for source, target in rows])
    lines = lines_of(text, finder, notes)
    groups = _groups(lines)
    if groups is None and any(piece.kind is Kind.ARROW for line in lines for piece in line.pieces):
        return Attempt([slide for line in lines for slide in _arrow_slides(finder, line)])
    if groups is None:
        named = ([Word(text, number, "") for kind, text, _ in pieces if kind is Kind.NAME] for number, pieces in lines)
        groups = list(filter(None, named))
    sets = [_distinct(group, find) for group in groups]
    # Pairs could be slides or sets of two tokens; a set of two is never adjacent.
    are_pairs = all(len(pair) == 2 for pair in sets)
    if are_pairs and (len(instance.start) != 2 or not sets or instance.tree.are_adjacent(*sets[0])):
        return Attempt([(source, target) for source, target in sets])
    return _from_sets(instance, sets)


def _vertex(finder: VertexFinder, name: str, line: int) -> Vertex:
    try:
        return finder.vertex(name)
    except SpiderError as error:
        raise at_line(line, str(error), error.vertices) from None


def _distinct(words: list[Word], find: Callable[[Word], Vertex]) -> list[Vertex]:
    vertices: dict[Vertex, None] = {}
    for word in words:
        if (vertex := find(word)) in vertices:
            raise at_line(word.line, f"{word.text} is listed twice.", [word.text])
        vertices[vertex] = None
    return list(vertices)


def _json_rows(text: str, notes: list[str]) -> list[list[Word]] | None:
    body = json_body(text, notes) if re.search(r'"\s*:', text) else None
    if body is None:
        return None
    slides = load(body, own_keys=True).get("slides")
    if not isinstance(slides, list) or not all(
        isinstance(pair, list) and len(pair) == 2 and all(isinstance(name, str | int) for name in pair)
        for pair in slides
    ):
        raise FormatError('A sequence in JSON needs "slides": pairs of names, such as [["a1", "a2"]].')
    return [[Word(str(name), 0, "") for name in pair] for pair in slides]


def _groups(lines: list[PieceLine]) -> list[list[Word]] | None:
    """The innermost bracketed lists, if every name is in one and no arrow is."""
    groups: list[list[Word]] = []
    current: list[Word] | None = None
    for number, pieces in lines:
        for kind, text, _ in pieces:
            if kind is Kind.OPEN:
                if current:
                    return None
                current = []
            elif current is None:
                if kind is Kind.NAME:
                    return None
            elif kind is Kind.NAME:
                current.append(Word(text, number, ""))
            elif kind is Kind.CLOSE:
                groups.append(current)
                current = None
            else:
                return None
    return None if current or not any(groups) else groups


def _arrow_slides(finder: VertexFinder, line: PieceLine) -> list[Slide]:
    """`last` is the name before this piece, and `loose` says that no arrow has joined it yet."""
    slides: list[Slide] = []
    last, loose, after_arrow = None, False, False
    for piece in line.pieces:
        if piece.kind is Kind.ARROW:
            if after_arrow or last is None:
                raise at_line(line.number, _NEEDS_ENDS)
            after_arrow = True
        elif piece.kind is Kind.NAME:
            if last and after_arrow:
                source = last.vertex or _vertex(finder, last.text, line.number)
                slides.append((source, piece.vertex or _vertex(finder, piece.text, line.number)))
            elif loose:
                break
            last, loose, after_arrow = piece, not after_arrow, False
    if after_arrow:
        raise at_line(line.number, _NEEDS_ENDS)
    if last and loose:
        raise at_line(line.number, f"{quoted(last.text)} is not part of a slide such as a1 -> a2.")
    return slides


def _from_sets(instance: Instance, sets: list[list[Vertex]]) -> Attempt:
    states = [frozenset(tokens) for tokens in sets]
    if states and states[0] != instance.start:
        return Attempt([], Violation(Cause.NOT_START, None, tuple(sorted(states[0] ^ instance.start))))
    slides: list[Slide] = []
    for before, following in pairwise(states):
        left, entered = before - following, following - before
        if len(left) != 1 or len(entered) != 1:
            return Attempt(slides, Violation(Cause.NOT_ONE_MOVE, None, tuple(sorted(left | entered))))
        slides.append((min(left), min(entered)))
    return Attempt(slides)


def _read_answer(instance: Instance, text: str, notes: list[str]) -> Attempt:
    answer, tree = read_core(text), instance.tree
    notes += answer.notes
    require_listable(tree.size)
    number = numbering(tree)
    by_number = {str(number(vertex)): vertex for vertex in tree.vertices()}

    def find(word: Word) -> Vertex:
        if word.text not in by_number:
            raise at_line(word.line, f"there is no vertex {quoted(word.text)}: they run from 1 to {tree.size}.")
        return by_number[word.text]

    for side, tokens in (("I", instance.start), ("J", instance.target)):
        part = answer.parts.get(side)
        if part and set(_distinct(part.words, find)) != tokens:
            raise at_line(part.line, f"this answer is for another instance: its {side} differs.")
    if answer.says_no:
        return Attempt([], says_no=True)
    return _from_sets(instance, [_distinct(state, find) for state in answer.states])
