"""Rows of names: an edge list with any other columns, or an adjacency list, in which a vertex heads its neighbours."""

import re
from typing import Any

from spider_core.formats.graphs.build import graph_of, is_number, is_tree
from spider_core.formats.graphs.cells import Grid, Row
from spider_core.formats.graphs.columns import column, end_columns, names_both_ends, words_in
from spider_core.formats.graphs.heading import split_heading
from spider_core.formats.graphs.matrix import as_matrix
from spider_core.formats.instance.text import EXAMPLE
from spider_core.formats.source import Found, Source
from spider_core.formats.typed_text import at_line
from spider_core.model.errors import FormatError, quoted

_NO_PARENT = {"na", "nan", "none", "null", "-1", "-"}
_CHOOSE = "Add the line “format: edge list” to ignore what follows two names, or “format: adjacency list”."


def read_rows(grid: Grid, source: Source) -> Found:
    hint = source.hints.get("format")
    if hint == "matrix" or (hint is None and grid.layout not in ("links", "heads")):
        if found := as_matrix(grid.rows, source):
            return found
        _refuse_look_alikes(grid.rows)
    header, rows = split_heading(grid, source)
    if len(grid.rows) == 1 and names_both_ends(rows[0].cells) and not source.has_token_on(rows[0].cells[0]):
        raise at_line(rows[0].line, "this is a header, but no rows follow it.")
    if max(len(row.cells) for row in rows) < 2:
        raise _not_an_edge(rows[0])
    if hint == "adjacency list" or (hint is None and _is_adjacency_list(header, rows, grid.layout, source)):
        edges = (edge for row in rows for edge in _to_neighbours(row))
        return Found("an adjacency list", graph_of(source, edges, filter(None, column(rows, 0))))
    return Found("an edge list", _edge_list(header, rows, source))


def _to_neighbours(row: Row) -> list[tuple[str, str]]:
    return [(row.cells[0], cell) for cell in row.cells[1:]]


def _not_an_edge(row: Row, advice: str = f"An instance looks like: {EXAMPLE}") -> FormatError:
    return at_line(row.line, f"expected an edge of two vertices, not {quoted(' '.join(row.cells))}. {advice}")


def _refuse_look_alikes(rows: list[Row]) -> None:
    """Tables of numbers that would pass for edges with weights."""
    top, *rest = (row.cells for row in rows)
    if len(rest) > 1 and min(map(len, rest)) > 2 and {cell for row in rest for cell in row} <= {"0", "1", "-1"}:
        raise FormatError(
            "This looks like a matrix, but it is not square. An incidence matrix is not read; save an edge list."
        )
    if len(rest) > 2 and not top[0] and top[1:] == [row[0] for row in rest] and top[1:] != ["0", "1", "2"]:
        raise FormatError(
            "This looks like an adjacency matrix, but an entry is missing or no number, or an edge has two weights."
        )
    if len(rest) > 2 and top == [str(len(rest)), str(len(rest) - 1)] and sum(map(len, rest)) == 2 * len(rest) - 2:
        listed = {(str(place), cell) for place, row in enumerate(rest, 1) for cell in row}
        if all((second, first) in listed for first, second in listed):
            raise FormatError("This is a METIS file, which is not read. Save the graph as an edge list or as GraphML.")


def _is_adjacency_list(header: list[str] | None, rows: list[Row], layout: str, source: Source) -> bool:
    """Refuses rows of uneven length that could be read either way, or that may be names with spaces."""
    widths = {len(row.cells) for row in rows}
    if layout == "heads":
        return widths != {2}
    if max(widths) <= max(2, len(header or ())) or "columns" in source.hints:
        return False
    heads = set(column(rows, 0))
    is_headed = len(heads) == len(rows)  # No vertex heads two rows.
    if is_headed and min(widths) < 3 and all(heads.issuperset(filter(None, row.cells)) for row in rows):
        return True
    if is_headed and 1 in widths:
        source.note("Each row was read as a vertex and its neighbours.", format="edge list")
        return True
    wide = [row for row in rows if len(row.cells) > 2]
    ends = {cell for row in rows for cell in row.cells[:2]}
    extras = {cell for row in wide for cell in row.cells[2:] if cell}
    could_be_words = layout == "space" and any(re.search(r"[^\W\d_]{2}", name) for name in ends)
    are_weights = all(map(is_number, extras)) and not all(cell.isdecimal() for cell in extras)
    as_edges = is_tree(row.cells for row in rows)
    as_lists = is_headed and not are_weights and is_tree(edge for row in rows for edge in _to_neighbours(row))
    if len(widths) == 1:
        if len({tuple(row.cells[:2]) for row in rows}) < len({tuple(row.cells) for row in rows}) and could_be_words:
            raise _not_an_edge(wide[0], f"Put names with spaces in double quotes. {_CHOOSE}")
        if as_lists:
            source.note("Each row was read as one edge, not as a vertex and its neighbours.", format="adjacency list")
        return False
    if as_lists and not as_edges and not could_be_words:
        source.note("Each row was read as a vertex and its neighbours.", format="edge list")
        return True
    if are_weights or (layout != "space" and not as_lists and ends.isdisjoint(extras)):
        return False
    raise _not_an_edge(wide[0], "Put names with spaces in double quotes. " * could_be_words + _CHOOSE)


def _blank_the_root(parents: list[str], children: set[str], source: Source) -> None:
    if roots := [cell for cell in parents if cell.lower() in _NO_PARENT and cell not in children]:
        source.note(f"The parent {quoted(roots[0])} was read as none. For a vertex, give it a row of its own.")
        parents[parents.index(roots[0])] = ""


def _edge_list(header: list[str] | None, rows: list[Row], source: Source) -> Any:
    total, *sums = rows[-1].cells
    if header and total.lower() in ("total", "sum") and all(is_number(cell) or not cell for cell in sums):
        raise _not_an_edge(rows[-1], "Delete the row of totals; or, if it is an edge, move it up.")
    places = end_columns(header, rows, source)
    ends = [column(rows, place) for place in places]
    for place, cells in zip(places, ends, strict=True):
        if header and place < len(header) and "parent" in words_in(header[place]):
            _blank_the_root(cells, set(ends[ends[0] is cells]), source)
    edges = list(zip(*ends, strict=True))
    joined = {name for edge in edges if all(edge) for name in edge}
    for row, edge in zip(rows, edges, strict=True):
        if not all(edge):
            if not any(edge) or not joined.issuperset(filter(None, edge)):
                raise _not_an_edge(row, "If it is a vertex without edges, the graph is not connected.")
            source.note(f"Line {row.line} names a vertex but no edge.")
    return graph_of(source, edges)
