"""An adjacency matrix, with or without names above its columns and before its rows."""

from spider_core.formats.graphs.build import first_number, graph_of, is_number
from spider_core.formats.graphs.cells import Row
from spider_core.formats.source import Found, Source
from spider_core.model.errors import FormatError, quoted

_WORDS = {"": 0.0, ".": 0.0, "false": 0.0, "true": 1.0}
_LARGEST_SPARSE = 1_000


def as_matrix(rows: list[Row], source: Source) -> Found | None:
    """None if the rows are something else. A title or a count may stand above them."""
    for skipped in range(min(3, len(rows) - 1) if all(row.cells for row in rows) else 0):
        if skipped and not _could_be_a_title(rows[skipped - 1], rows[-1]):
            break
        if shape := _square([row.cells for row in rows[skipped:]], source):
            for row in rows[:skipped]:
                source.note(f"Line {row.line}, {quoted(' '.join(row.cells))}, was skipped as a title or a count.")
            return _found(*shape, source)
    if source.hints.get("format") == "matrix":
        raise FormatError("This is not an adjacency matrix: it needs as many rows of numbers as columns.")
    return None


def _could_be_a_title(row: Row, last: Row) -> bool:
    is_narrow = len(row.cells) < len(last.cells) or len(last.cells) == 1
    return is_narrow or not any(map(is_number, row.cells[1:2]))


def _square(cells: list[list[str]], source: Source) -> tuple[list[str] | None, list[list[float]]] | None:
    """The names, if there are any, and the entries."""
    if all(len(row) == 1 and len(row[0]) == len(cells) for row in cells):  # nauty writes no spaces.
        cells = [list(row[0]) for row in cells]
    top, size = cells[0], len(cells) - 1
    if max(map(len, cells)) < size:
        return None
    heads = [row[0] for row in cells[1:]]
    # Names, entries, and the fewest rows at which this could not as well be a short list of edges.
    layouts: list[tuple[list[str] | None, list[list[str]], int]] = []
    has_corner = len(top) == size + 1 and not is_number(top[0])
    if (has_corner or len(top) == size) and sorted(heads) == sorted(names := top[-size:]):
        by_name = {row[0]: row[1:] for row in cells[1:]}
        layouts.append((names, [by_name[name] for name in names], 2))
    layouts += [(None, cells, 3), (top, cells[1:], 3), ([top[0], *heads], [row[1:] for row in cells], 3)]
    for labels, body, fewest in layouts:
        entries = _entries(body) if labels is None or len(set(labels)) == len(labels) == len(body) else None
        if entries and (source.hints.get("format") == "matrix" or (len(body) >= fewest and _is_adjacency(entries))):
            return labels, entries
    return None


def _entries(body: list[list[str]]) -> list[list[float]] | None:
    """A spreadsheet leaves out the empty cells at the end of a row, but then leaves out every 0."""
    values = {cell for row in body for cell in row}
    if not all(cell.lower() in _WORDS or is_number(cell) for cell in values):
        return None
    number = {
        cell: _WORDS[cell.lower()] if cell.lower() in _WORDS else float(cell.replace(",", ".")) for cell in values
    }
    is_sparse = "" in values and "0" not in values and len(body) <= _LARGEST_SPARSE
    if not all(len(row) == len(body) or (is_sparse and len(row) < len(body)) for row in body):
        return None
    return [[number[cell] for cell in row] + [0.0] * (len(body) - len(row)) for row in body]


def _is_adjacency(entries: list[list[float]]) -> bool:
    """Each edge stands once or twice, with one weight. Only a table of 0 and 1, or a wide one, may have loops."""
    pairs = [(row[other], entries[other][place]) for place, row in enumerate(entries) for other in range(place)]
    if all(value in (0, 1) for row in entries for value in row):
        return True
    has_loops = any(row[place] for place, row in enumerate(entries))
    return all(one == other or not (one and other) for one, other in pairs) and (len(entries) > 3 or not has_loops)


def _found(names: list[str] | None, entries: list[list[float]], source: Source) -> Found:
    size = len(entries)
    if names is None:
        first = first_number(source, size)
        names = [str(first + place) for place in range(size)]
    if any(value not in (0, 1) for row in entries for value in row):
        source.note("Every entry but 0 was read as an edge; the weights were ignored.", format="edge list")
    if any(
        bool(row[other]) != bool(entries[other][place]) for place, row in enumerate(entries) for other in range(place)
    ):
        source.note("The matrix is not symmetric. An entry on either side of the diagonal was read as an edge.")
    edges = (
        (name, other)
        for name, row in zip(names, entries, strict=True)
        for other, value in zip(names, row, strict=True)
        if value
    )
    return Found("an adjacency matrix", graph_of(source, edges, names))
