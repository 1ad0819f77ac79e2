"""The CoRe Challenge's files: a graph (.col), its tokens (.dat) and an answer. Vertices are numbered from 1."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from spider_core.formats.reader_interface import Sides, TokenList
from spider_core.formats.typed_text import (
    Row,
    at_line,
    decode,
    given_twice,
    numbered_lines,
    skipped_title,
    split_words,
    whole_number,
)
from spider_core.limits import GRAPH_VERTICES, require_listable
from spider_core.model.errors import FormatError, quoted
from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex
from spider_core.model.wording import counted
from spider_core.solver.solution import Solution

_SIDE_KEYS = {"s": "I", "i": "I", "t": "J", "j": "J"}
_COMMENT = re.compile(r"\s*c(\s|$)", re.IGNORECASE)


def _lines_like(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"^[^\S\n]*+{pattern}", re.IGNORECASE | re.MULTILINE)


_HEADER = _lines_like(r"p[^\S\n]+(?P<kind>[a-z]\w*[^\S\n]+)?\d+[^\w.\n]+\d+(?![\w.])")
_EDGE = _lines_like(r"e[^\S\n]+\d+[^\w.\n]+\d+(?![\w.])")
_VERDICT = _lines_like(r"a[^\S\n]+(?:yes|no)\b")
_STATE, *_SIDES = (_lines_like(rf"{key}(?!\w)(?:[^\w\n#]|\d)*+(?:#.*)?$") for key in "ast")
_FOREIGN = _lines_like(r"(?![cpesta]\b)\w")


@dataclass
class CoreFile:
    """What one file holds. `states` are an answer's token sets, and `says_no` is its `a NO`."""

    graph: Any = None
    sides: dict[str, Row] = field(default_factory=dict)
    states: list[Row] = field(default_factory=list)
    says_no: bool = False

    @property
    def token_lists(self) -> Sides:
        return {side: TokenList.of(row.cells, row.line) for side, row in self.sides.items()}


def is_core_answer(text: str) -> bool:
    return bool(_VERDICT.search(text))


def is_bare_answer(text: str) -> bool:
    """Lines `a 1 3` alone: one solver leaves out `a YES` when I is J."""
    return bool(_STATE.search(text)) and not _FOREIGN.search(text) and ">" not in text


def is_core_file(text: str, has_tokens: bool) -> bool:
    """An edge list may have vertices called p, s and t, but then it has other lines too."""
    is_pure = not _FOREIGN.search(text.strip().partition("\n")[2])
    if header := _HEADER.search(text):
        return bool(len(header["kind"] or "") > 2 or _EDGE.search(text) or is_pure)
    return not has_tokens and all(side.search(text) for side in _SIDES) and (is_pure or is_core_answer(text))


def answer_tokens(answer: bytes | str | None) -> Sides:
    text = decode(answer or "")
    return read_core(text, []).token_lists if is_core_answer(text) or is_bare_answer(text) else {}


def read_core(text: str, notes: list[str]) -> CoreFile:
    found = CoreFile()
    lines = [split_words(line, number) for number, line in numbered_lines(text) if not _COMMENT.match(line)]
    graph_rows: dict[str, list[Row]] = {"p": [], "e": []}
    for place, (first, *rest) in enumerate(filter(None, lines)):
        row = Row(first.line, [word.text.lstrip("0") or word.text for word in rest])
        if first.keyword in graph_rows:
            graph_rows[first.keyword].append(row)
        elif side := _SIDE_KEYS.get(first.keyword):
            if found.sides.setdefault(side, row) is not row:
                raise given_twice(side, found.sides[side].line, row.line)
        elif first.keyword == "a" and rest and rest[0].keyword in ("yes", "no"):
            found.says_no = rest[0].keyword == "no"
        elif first.keyword == "a":
            found.states.append(row)
        elif place or not first.text[:1].isalpha():
            raise at_line(first.line, f"a CoRe line starts with c, p, e, s, t or a, not {quoted(first.text)}.")
        else:
            notes.append(skipped_title(first.line, " ".join(word.text for word in (first, *rest))))
    if any(graph_rows.values()):
        found.graph = _graph(graph_rows["p"], graph_rows["e"])
    return found


def _two_numbers(line: int, cells: list[str], form: str) -> list[int]:
    numbers = [number for cell in cells if (number := whole_number(cell)) is not None]
    if not len(cells) == len(numbers) == 2:
        raise at_line(line, f"expected “{form}” with two whole numbers.")
    return numbers


def _graph(headers: list[Row], edges: list[Row]) -> Any:
    import networkx as nx

    if len(headers) != 1:
        raise FormatError(f"A .col file has one line “p N M”, but this has {len(headers)}.")
    line, sizes, _ = headers[0]
    size, promised = _two_numbers(line, sizes[1:] if sizes and sizes[0].isalpha() else sizes, "p N M")
    require_listable(size)
    # A connected graph has few more vertices than edges, so a wild N need not be built to be refused.
    graph = nx.empty_graph(map(str, range(1, min(size, 2 * len(edges) + 2) + 1)))
    for edge in edges:
        ends = _two_numbers(edge.line, edge.cells, "e u v")
        if outside := [str(end) for end in ends if not 1 <= end <= size]:
            raise at_line(edge.line, f"there is no vertex {outside[0]}: they run from 1 to {size}.", outside[:1])
        graph.add_edge(*map(str, ends))
    if promised not in (len(edges), graph.number_of_edges()):
        raise at_line(line, f"it promises {counted(promised, 'edge')}, but the file has {len(edges):,}.")
    return graph


def numbering(tree: Tree) -> Callable[[Vertex], int]:
    """The user's own numbers if the labels are 1 to N; otherwise the body, then each leg from the inside out."""
    if tree.labels and set(tree.labels) == set(map(str, range(1, tree.size + 1))):
        return lambda vertex: int(tree.name(vertex))
    return lambda vertex: tree.index(vertex) + 1


def names_by_place(tree: Tree, names: list[str]) -> list[str] | None:
    """The names of the vertices that a .dat file means, on a tree that does not go by these numbers."""
    numbers = [whole_number(text) or 0 for text in names]
    if not numbers or not 1 <= min(numbers) <= max(numbers) <= tree.size <= GRAPH_VERTICES:
        return None
    if any(label.isdecimal() for label in tree.labels or ()):
        return None
    return [tree.name(tree.at(number - 1)) for number in numbers]


def _line(key: str, numbers: Iterable[int]) -> str:
    return " ".join([key, *map(str, sorted(numbers))]) + "\n"


def write_col(solution: Solution) -> Iterator[str]:
    tree = solution.instance.tree
    number = numbering(tree)
    yield f"p {tree.size} {tree.size - 1}\n"
    yield from (_line("e", (number(tree.inner(vertex)), number(vertex))) for vertex in tree.vertices() if vertex.depth)


def write_dat(solution: Solution) -> Iterator[str]:
    number = numbering(solution.instance.tree)
    yield _line("s", map(number, solution.instance.start))
    yield _line("t", map(number, solution.instance.target))


def write_answer(solution: Solution) -> Iterator[str]:
    yield from write_dat(solution)
    yield "a YES\n" if solution.reachable else "a NO\n"
    if solution.reachable:
        number = numbering(solution.instance.tree)
        tokens = set(map(number, solution.instance.start))
        yield _line("a", tokens)
        for slide in solution.slides():
            tokens ^= set(map(number, slide))
            yield _line("a", tokens)
