"""The CoRe Challenge's files: a graph (.col), its tokens (.dat) and an answer. Vertices are numbered from 1."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

import networkx as nx

from spider_core.formats.text import add_part
from spider_core.formats.words import Part, Word, at_line, numbered_lines, split_words, whole_number
from spider_core.limits import require_listable
from spider_core.model.errors import FormatError, quoted
from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex
from spider_core.model.wording import counted
from spider_core.solver.solution import Solution

_COMMENT = re.compile(r"\s*c(\s|$)", re.IGNORECASE)
_HEADER = re.compile(r"^[^\S\n]*p[^\S\n]+(?:\w+[^\S\n]+)?\d+[^\w\n]+\d+", re.IGNORECASE | re.MULTILINE)
_VERDICT = re.compile(r"^[^\S\n]*a[^\S\n]+(?:yes|no)\b", re.IGNORECASE | re.MULTILINE)
_SIDES = [re.compile(rf"^[^\S\n]*{key}(?:[^\w\n]|\d)*(?:#.*)?$", re.IGNORECASE | re.MULTILINE) for key in "st"]
_EDGE_LIST_SIDE = re.compile(r"^[^\S\n]*(?:i|start)\b", re.IGNORECASE | re.MULTILINE)


@dataclass
class CoreFile:
    """What one file holds; `says_no` is an answer's `a NO`."""

    graph: Any = None
    parts: dict[str, Part] = field(default_factory=dict)
    states: list[list[Word]] = field(default_factory=list)
    says_no: bool = False


def is_core_answer(text: str) -> bool:
    return bool(_VERDICT.search(text))


def is_core_file(text: str) -> bool:
    has_tokens = all(side.search(text) for side in _SIDES) and not _EDGE_LIST_SIDE.search(text)
    return has_tokens or bool(_HEADER.search(text))


def read_core(text: str) -> CoreFile:
    found = CoreFile()
    lines = [split_words(line, number) for number, line in numbered_lines(text) if not _COMMENT.match(line)]
    graph_lines = []
    for place, (first, *rest) in enumerate(filter(None, lines)):
        if first.keyword in ("p", "e"):
            graph_lines.append([first, *rest])
        elif first.keyword in ("s", "t"):
            add_part(found.parts, "I" if first.keyword == "s" else "J", Part(_plain(rest), first.line))
        elif first.keyword == "a" and rest and rest[0].keyword in ("yes", "no"):
            found.says_no = rest[0].keyword == "no"
        elif first.keyword == "a":
            found.states.append(_plain(rest))
        elif place:
            raise at_line(first.line, f"a CoRe line starts with c, p, e, s, t or a, not {quoted(first.text)}.")
    if graph_lines:
        found.graph = _graph(graph_lines)
    return found


def _plain(words: list[Word]) -> list[Word]:
    return [word._replace(text=word.text.lstrip("0") or word.text) for word in words]


def _two_numbers(line: int, words: list[Word], form: str) -> tuple[int, int]:
    numbers = [number for word in words if (number := whole_number(word.text)) is not None]
    if len(words) != 2 or len(numbers) != 2:
        raise at_line(line, f"expected “{form}” with two whole numbers.")
    return numbers[0], numbers[1]


def _graph(lines: list[list[Word]]) -> Any:
    headers = [line for line in lines if line[0].keyword == "p"]
    if len(headers) != 1:
        raise FormatError(f"A .col file has one line “p N M”, but this has {len(headers)}.")
    header, *sizes = headers[0]
    size, promised = _two_numbers(header.line, sizes[1:] if sizes and sizes[0].text.isalpha() else sizes, "p N M")
    require_listable(size)
    # A connected graph has few more vertices than edges, so a wild N need not be built to be refused.
    graph = nx.empty_graph(map(str, range(1, min(size, 2 * len(lines)) + 1)))
    for first, *rest in lines:
        if first.keyword == "e":
            ends = _two_numbers(first.line, rest, "e u v")
            for end in ends:
                if not 1 <= end <= size:
                    raise at_line(first.line, f"there is no vertex {end}: they run from 1 to {size}.", [str(end)])
            graph.add_edge(*map(str, ends))
    if promised not in (len(lines) - 1, graph.number_of_edges()):
        raise at_line(header.line, f"it promises {counted(promised, 'edge')}, but the file has {len(lines) - 1:,}.")
    return graph


def numbering(tree: Tree) -> Callable[[Vertex], int]:
    """The user's own numbers if the labels are 1 to N; otherwise the body, then each leg from the inside out."""
    if tree.labels and set(tree.labels) == set(map(str, range(1, tree.size + 1))):
        return lambda vertex: int(tree.name(vertex))
    return lambda vertex: tree.index(vertex) + 1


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
