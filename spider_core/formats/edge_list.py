"""An edge list: two names a line, with a line each for I and J."""

import re
from typing import Any

import networkx as nx

from spider_core.formats.text import EXAMPLE, SIDES, add_part
from spider_core.formats.words import Part, Word, at_line, numbered_lines, split_words
from spider_core.model.errors import quoted

_MARKED_SIDE = re.compile(r"\s*(i|j|start|target)\s*[:={]", re.IGNORECASE)
_NEXT_SIDE = re.compile(r";(?=\s*(?:i|j|start|target)\s*[:={\s])", re.IGNORECASE)
_LINKS = {"-", "--", "->", "–", "—", "→"}
_HEADERS = {("source", "target"), ("from", "to"), ("node1", "node2"), ("edges",)}


def read_edge_list(text: str) -> tuple[Any, dict[str, Part]]:
    """The graph (None if there are no edges), and whichever of I and J the text gives."""
    rows = [(piece, split_words(piece, number)) for number, line in numbered_lines(text) for piece in _pieces(line)]
    rows = [(piece, words) for piece, words in rows if words]
    if not any(word.keyword for _, words in rows for word in words):
        # A spreadsheet that quotes every cell does not mean "I" as a name.
        rows = [(piece, [first._replace(keyword=first.text.lower()), *rest]) for piece, (first, *rest) in rows]
    # Once a side is written `I:`, a bare `i j` is an edge between vertices of those names.
    marked = {SIDES[match[1].lower()] for piece, _ in rows if (match := _MARKED_SIDE.match(piece))}
    parts: dict[str, Part] = {}
    edges: list[list[Word]] = []
    for piece, words in rows:
        side = SIDES.get(words[0].keyword)
        if side and (side not in marked or _MARKED_SIDE.match(piece)):
            if side in parts and side not in marked:
                raise at_line(words[0].line, f"{side} is given twice. If it is also a vertex, write the set as {side}:")
            add_part(parts, side, Part(words[1:], words[0].line))
        else:
            edges.append(_ends(words))
    del edges[: _heading_rows(edges, first_line=rows[0][1][0].line if rows else 0)]
    return (_graph(edges) if edges else None), parts


def _pieces(line: str) -> list[str]:
    return [line] if '"' in line or "#" in line else _NEXT_SIDE.split(line)


def _ends(words: list[Word]) -> list[Word]:
    if len(words) == 1 and len(halves := re.split("->|--|[-–→]", words[0].text)) == 2 and all(halves):
        return [words[0]._replace(text=half) for half in halves]
    return [words[0], words[2]] if len(words) == 3 and words[1].keyword in _LINKS else words


def _heading_rows(rows: list[list[Word]], first_line: int) -> int:
    """How many rows are column names and whatever stands above them, or else a title."""
    for count, row in enumerate(rows[:4], 1):
        if tuple(word.text.lower() for word in row) in _HEADERS:
            names = {word.text for other in rows[count:] for word in other}
            if names.isdisjoint(word.text for word in [*row, *(above[0] for above in rows[:count])]):
                return count
    return int(len(rows) > 1 and rows[0][0].line == first_line and _is_title(rows[0], rows[1:]))


def _is_title(row: list[Word], others: list[list[Word]]) -> bool:
    """A title opens with a word found nowhere else."""
    names = {word.text for other in others for word in other}
    if row[0].text in names or not row[0].text[:1].isalpha():
        return False
    if len(row) != 2:
        return len(others[0]) <= 2
    # Two words could be an edge. They are a title only if they look nothing like the other names.
    longest = max(map(len, names))
    return row[1].text not in names and any(word.text.isalpha() and len(word.text) > longest + 1 for word in row)


def _graph(edges: list[list[Word]]) -> Any:
    graph = nx.Graph()
    for edge in edges:
        if len(edge) != 2:
            found = quoted(" ".join(word.text for word in edge))
            raise at_line(edge[0].line, f"expected an edge of two vertices, not {found}; or an instance like {EXAMPLE}")
        graph.add_edge(edge[0].text, edge[1].text)
    return graph
