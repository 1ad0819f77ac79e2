"""A sequence to check: slides with arrows, token sets, a CoRe answer, or our own JSON and CSV."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from spider_core.formats.core_challenge import is_core_answer, numbering, read_core
from spider_core.formats.json_form import json_body, load_object
from spider_core.formats.moves_csv import read_csv
from spider_core.formats.words import COMMENT, QUOTED, Word, at_line, bare, decode, numbered_lines, unquoted
from spider_core.limits import require_listable
from spider_core.model.errors import FormatError, SpiderError, quoted
from spider_core.model.instance import Instance
from spider_core.model.rule import Cause, Violation
from spider_core.model.tree import Tree
from spider_core.model.vertex import Slide, Vertex, parse_vertex

_ARROW = r"--?>|[–—]>|=>|[→⟶➔⇒↦>]|\\(?:to|rightarrow|longrightarrow|mapsto)"
_DASH = "[-–—−]"
_PIECE = re.compile(
    rf"(?P<name>{QUOTED})|(?P<comment>{COMMENT})|(?P<arrow>{_ARROW})|(?P<open>\\?[{{\[(])|(?P<close>\\?[}}\])])"
    rf"|(?P<gap>\\[lr]angle|[⟨⟩$,;])|(?P<word>(?:(?!{_ARROW})[^\s,;#\"{{}}\[\]()⟨⟩$\\])+|\S)"
)
_LIST_NUMBER = re.compile(r"^\s*\d+[.):]\s+")
_SUBSCRIPT = re.compile(r"_\{(\d+)\}")


@dataclass(frozen=True)
class Attempt:
    """Slides, legal or not. `flaw` is where token sets stop describing moves; `says_no` is a CoRe `a NO`."""

    slides: list[Slide]
    flaw: Violation | None = None
    says_no: bool = False
    account: list[str] = field(default_factory=list)


def read_sequence(instance: Instance, content: bytes | str) -> Attempt:
    """Raises a `SpiderError` for text that cannot be read. An illegal slide is no error here."""
    text, tree = decode(content), instance.tree
    if is_core_answer(text):
        return _read_answer(instance, text)
    rows = _json_rows(text)
    rows = read_csv(text) if rows is None else rows
    if rows is not None:
        return Attempt([(_vertex(tree, source), _vertex(tree, target)) for source, target in rows])
    pieces = list(_pieces(tree, text))
    groups = _groups(pieces)
    if groups is None and any(piece.keyword == "arrow" for piece in pieces):
        return Attempt(_arrow_slides(tree, pieces))
    if groups is None:
        names = (piece for piece in pieces if piece.keyword == "name")
        groups = [list(line) for _, line in groupby(names, key=lambda word: word.line)]
    sets = [_distinct(group, lambda word: _vertex(tree, word)) for group in groups]
    # Pairs could be slides or sets of two tokens; a set of two is never adjacent.
    if all(len(pair) == 2 for pair in sets) and (len(instance.start) != 2 or not sets or tree.distance(*sets[0]) == 1):
        return Attempt([(source, target) for source, target in sets])
    return _from_sets(instance, sets)


def _vertex(tree: Tree, word: Word) -> Vertex:
    try:
        return tree.vertex(word.text if _is_vertex(tree, word.text) else word.text.strip())
    except SpiderError as error:
        raise (at_line(word.line, str(error), error.vertices) if word.line else error) from None


def _is_vertex(tree: Tree, name: str) -> bool:
    try:
        tree.vertex(name)
    except SpiderError:
        return False
    return True


def _distinct(words: list[Word], find: Callable[[Word], Vertex]) -> list[Vertex]:
    vertices: dict[Vertex, None] = {}
    for word in words:
        if (vertex := find(word)) in vertices:
            raise at_line(word.line, f"{word.text} is listed twice.", [word.text])
        vertices[vertex] = None
    return list(vertices)


def _json_rows(text: str) -> list[list[Word]] | None:
    body = json_body(text)
    if body is None or not re.search(r'"\s*:', body):
        return None
    slides = load_object(body).get("slides")
    if not isinstance(slides, list) or not all(
        isinstance(pair, list) and len(pair) == 2 and all(isinstance(name, str | int) for name in pair)
        for pair in slides
    ):
        raise FormatError('A sequence in JSON needs "slides": pairs of names, such as [["a1", "a2"]].')
    return [[Word(str(name), 0, "") for name in pair] for pair in slides]


def _pieces(tree: Tree, text: str) -> Iterator[Word]:
    """Names, arrows and brackets, each with its kind as the keyword."""
    lines = [list(_line_pieces(tree, line, number)) for number, line in numbered_lines(text)]
    lines = [line for line in lines if line]
    if len(lines) > 1 and _is_title(tree, lines[0]):
        del lines[0]
    for line in lines:
        yield from line


def _is_title(tree: Tree, line: list[Word]) -> bool:
    names = [piece.text for piece in line if piece.keyword == "name"]
    joined = len(names) == 2 and any(piece.keyword == "arrow" for piece in line)
    return bool(names) and not joined and not any(parse_vertex(name) or _is_vertex(tree, name) for name in names)


def _line_pieces(tree: Tree, line: str, number: int) -> Iterator[Word]:
    line = _LIST_NUMBER.sub("", line)
    for match in _PIECE.finditer(line if tree.labels else _SUBSCRIPT.sub(r"\1", line)):
        kind, text = match.lastgroup or "", match[0]
        # A lone quotation mark is refused here; reading on would search the rest of the line again from each one.
        if kind == "name" or text == '"':
            yield Word(unquoted(text, number), number, kind)
        elif kind == "word":
            yield from (Word(part, number, role) for part, role in _split_dashes(tree, bare(text)))
        elif kind not in ("gap", "comment"):
            yield Word(text, number, kind)


def _split_dashes(tree: Tree, text: str) -> Iterator[tuple[str, str]]:
    """A dash is an arrow, unless it is part of a label."""
    if _is_vertex(tree, text):
        yield text, "name"
        return
    parts = re.split(f"({_DASH}+)", text)
    if tree.labels and 3 < len(parts) < 40:
        cuts = [["".join(parts[:cut]), parts[cut], "".join(parts[cut + 1 :])] for cut in range(1, len(parts), 2)]
        fitting = [cut for cut in cuts if _is_vertex(tree, cut[0]) and _is_vertex(tree, cut[2])]
        parts = fitting[0] if len(fitting) == 1 else [text] if fitting else parts
    for place, part in enumerate(parts):
        if part:
            yield part, "arrow" if place % 2 or part.lower() == "to" else "name"


def _groups(pieces: list[Word]) -> list[list[Word]] | None:
    """The innermost bracketed lists, if every name is in one and no arrow is."""
    groups: list[list[Word]] = []
    current: list[Word] | None = None
    for piece in pieces:
        if piece.keyword == "open":
            if current:
                return None
            current = []
        elif piece.keyword == "close" and current is not None:
            groups.append(current)
            current = None
        elif piece.keyword == "name" and current is not None:
            current.append(piece)
        elif piece.keyword == "name" or (piece.keyword == "arrow" and current is not None):
            return None
    return None if current or not any(groups) else groups


def _arrow_slides(tree: Tree, pieces: list[Word]) -> list[Slide]:
    edge = Word("", 0, "")
    words = [edge, *(piece for piece in pieces if piece.keyword in ("name", "arrow")), edge]
    slides = []
    for before, word, following in zip(words, words[1:], words[2:], strict=False):
        if word.keyword == "arrow":
            if (before.keyword, following.keyword) != ("name", "name") or before.line != following.line:
                raise at_line(word.line, "an arrow needs a vertex on each side, as in a1 -> a2.")
            slides.append((_vertex(tree, before), _vertex(tree, following)))
        elif "arrow" not in (before.keyword, following.keyword):
            raise at_line(word.line, f"{quoted(word.text)} is not part of a slide such as a1 -> a2.")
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


def _read_answer(instance: Instance, text: str) -> Attempt:
    answer, tree = read_core(text), instance.tree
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
