"""A sequence to check: slides with arrows, token sets, a CoRe answer, or our own JSON and CSV."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from spider_core.formats.core_challenge import is_bare_answer, is_core_answer, numbering, read_core
from spider_core.formats.instance.json_form import json_body, load
from spider_core.formats.reader_interface import abridged
from spider_core.formats.sequence.moves_csv import read_csv
from spider_core.formats.sequence.phrases import Phrase, phrases_of
from spider_core.formats.typed_text import Row, at_line, decode
from spider_core.formats.vertex_names import VertexFinder
from spider_core.limits import require_listable
from spider_core.model.errors import FormatError, quoted
from spider_core.model.instance import Instance
from spider_core.model.rule import Cause, Violation
from spider_core.model.vertex import Slide, Vertex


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

    rows = _json_rows(text, notes)
    rows = read_csv(text, notes) if rows is None else rows
    if rows is not None:
        return Attempt([(finder.vertex(ends[0], line), finder.vertex(ends[1], line)) for line, ends, _ in rows])
    phrases = phrases_of(text, finder, notes)
    groups = _bracketed_lists(phrases)
    if groups is None and any(re.search("[->]", phrase.shape) for phrase in phrases):
        return Attempt([slide for phrase in phrases for slide in _arrow_slides(finder, phrase)])
    if groups is None:
        groups = [Row(line, names) for line, _, names in phrases if names]
    sets = [_distinct(group, finder) for group in groups]
    # Pairs could be slides or sets of two tokens; a set of two is never adjacent.
    are_pairs = all(len(pair) == 2 for pair in sets)
    if are_pairs and (len(instance.start) != 2 or not sets or instance.tree.are_adjacent(*sets[0])):
        return Attempt([(source, target) for source, target in sets])
    return _from_sets(instance, sets)


def _distinct(row: Row, finder: VertexFinder) -> list[Vertex]:
    vertices: dict[Vertex, None] = {}
    for name in row.cells:
        if (vertex := finder.vertex(name, row.line)) in vertices:
            raise at_line(row.line, f"{name} is listed twice.", [name])
        vertices[vertex] = None
    return list(vertices)


def _json_rows(text: str, notes: list[str]) -> list[Row] | None:
    body = json_body(text, notes) if re.search(r'"\s*:', text) else None
    if body is None:
        return None
    slides = load(body, own_keys=True).get("slides")
    if not isinstance(slides, list) or not all(
        isinstance(pair, list) and len(pair) == 2 and all(isinstance(name, str | int) for name in pair)
        for pair in slides
    ):
        raise FormatError('A sequence in JSON needs "slides": pairs of names, such as [["a1", "a2"]].')
    return [Row(0, list(map(str, pair))) for pair in slides]


def _bracketed_lists(phrases: list[Phrase]) -> list[Row] | None:
    """The innermost, if every name is in one and no arrow is."""
    shape = "".join(phrase.shape for phrase in phrases)
    if "n" not in shape or not re.fullmatch(r"(?:\(++n*+\)|[-)>])*+\(*", shape):
        return None
    lines = [phrase.line for phrase in phrases for _ in phrase.shape]
    names = (name for phrase in phrases for name in phrase.names)
    return [Row(lines[group.start(1)], [next(names) for _ in group[1]]) for group in re.finditer(r"\((n*)\)", shape)]


def _arrow_slides(finder: VertexFinder, phrase: Phrase) -> Iterator[Slide]:
    line, shape, names = phrase
    shape = re.sub("[()]", "", shape).replace("-", ">")
    if re.search("^>|>>|>$", shape):
        raise at_line(line, "an arrow needs a vertex on each side, as in a1 -> a2.")
    if loose := re.search("(?<!>)n(?!>)", shape):
        name = names[shape.count("n", 0, loose.start())]
        raise at_line(line, f"{quoted(name)} is not part of a slide such as a1 -> a2.")
    for (source, target), arrow in zip(pairwise(names), shape.split("n")[1:], strict=False):
        if arrow:
            yield finder.vertex(source, line), finder.vertex(target, line)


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
    answer, tree = read_core(text, notes), instance.tree
    require_listable(tree.size)
    number = numbering(tree)
    finder = VertexFinder(replace(tree, labels=tuple(str(number(vertex)) for vertex in tree.vertices())))
    for side, tokens in (("I", instance.start), ("J", instance.target)):
        if (row := answer.sides.get(side)) and set(_distinct(row, finder)) != tokens:
            raise at_line(row.line, f"this answer is for another instance: its {side} differs.")
    if answer.says_no:
        return Attempt([], says_no=True)
    return _from_sets(instance, [_distinct(state, finder) for state in answer.states])
