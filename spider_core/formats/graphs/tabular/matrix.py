"""An adjacency matrix, with or without names above its columns and before its rows."""

from dataclasses import replace

from spider_core.formats.graphs.reader_helpers import graph_of, is_number, numberings
from spider_core.formats.reader_interface import Candidate, Source
from spider_core.formats.typed_text import Row, skipped_title
from spider_core.model.errors import FormatError

_WORDS = {"": "0", ".": "0", "false": "0", "true": "1"}
_LARGEST_SPARSE = 1_000

_Entries = dict[tuple[int, int], float]


def read_matrix(rows: list[Row], source: Source) -> list[Candidate]:
    """One candidate for each numbering, or none if the rows are something else. Titles or counts may stand above."""
    cells = [row.cells for row in rows]
    for top in range(min(3, len(rows) - 1) if all(cells) else 0):
        if top and 1 < len(cells[-1]) <= len(cells[top - 1]) and is_number(cells[top - 1][1]):
            break
        if square := _square(cells[top:], is_hinted="format" in source.hints):
            source.notes += (skipped_title(row.line, " ".join(row.cells)) for row in rows[:top])
            return _candidates(*square, source)
    if "format" in source.hints:
        raise FormatError("This is not an adjacency matrix: it needs as many rows of numbers as columns.")
    return []


def _square(cells: list[list[str]], is_hinted: bool) -> tuple[list[str] | int, _Entries] | None:
    """The names, or else the number of rows; and the entries that are not 0."""
    if all(len(row) == 1 and len(row[0]) == len(cells) for row in cells):  # nauty writes no spaces.
        cells = [list(row[0]) for row in cells]
    top, size = cells[0], len(cells) - 1
    if max(map(len, cells)) < size:
        return None
    by_name = {row[0]: row[1:] for row in cells[1:]}
    # Names, entries, and the fewest rows at which this could not as well be a short list of edges.
    layouts = [([], cells, 3), (top, cells[1:], 3), ([top[0], *by_name], [row[1:] for row in cells], 3)]
    has_corner = len(top) == size + 1 and not is_number(top[0])
    if (has_corner or len(top) == size) and sorted(by_name) == sorted(top[-size:]):
        layouts.insert(0, (top[-size:], [by_name[name] for name in top[-size:]], 2))
    for names, body, fewest in layouts:
        entries = _entries(body) if not names or len(set(names)) == len(names) == len(body) else None
        if entries is not None and (is_hinted or (len(body) >= fewest and _is_adjacency(entries, len(body)))):
            return names or len(body), entries
    return None


def _entries(body: list[list[str]]) -> _Entries | None:
    """A spreadsheet leaves out the empty cells at the end of a row, but then leaves out every 0."""
    written = {cell for row in body for cell in row}
    is_sparse = "" in written and "0" not in written and len(body) <= _LARGEST_SPARSE
    is_square = all(len(row) == len(body) or (is_sparse and len(row) < len(body)) for row in body)
    if not is_square or not all(cell.lower() in _WORDS or is_number(cell) for cell in written):
        return None
    value = {cell: float(_WORDS.get(cell.lower(), cell.replace(",", "."))) for cell in written}
    return {(y, x): value[cell] for y, row in enumerate(body) for x, cell in enumerate(row) if value[cell]}


def _is_adjacency(entries: _Entries, size: int) -> bool:
    """Each edge stands once or twice, with one weight. Only a table of 0 and 1, or a wide one, may have loops."""
    has_one_weight = all(entries.get((x, y), weight) == weight for (y, x), weight in entries.items())
    return set(entries.values()) <= {1} or (has_one_weight and (size > 3 or all(y != x for y, x in entries)))


def _candidates(names: list[str] | int, entries: _Entries, source: Source) -> list[Candidate]:
    if set(entries.values()) - {1}:
        source.note("Every entry but 0 was read as an edge; the weights were ignored.", format="edge list")
    if any((x, y) not in entries for y, x in entries):
        source.note("The matrix is not symmetric. An entry on either side of the diagonal was read as an edge.")
    candidates = []
    for first in numberings(source, names) if isinstance(names, int) else [0]:
        own = replace(source, notes=[])
        if isinstance(names, int):
            own.note(f"The vertices were numbered from {first}.", numbering=1 - first)
        labels = [str(first + place) for place in range(names)] if isinstance(names, int) else names
        graph = graph_of(own, ((labels[y], labels[x]) for y, x in entries), labels)
        candidates.append(Candidate("an adjacency matrix", graph, {}, own.notes, {"numbering": str(first)}))
    return candidates


def refuse_look_alikes(rows: list[Row]) -> None:
    """Tables of numbers that would pass for edges with weights, or for lists of neighbours."""
    top, *rest = (row.cells for row in rows)
    advice = "which is not read. Save the graph as an edge list or as GraphML."
    if len(rest) > 1 and min(map(len, rest)) > 2 and {cell for row in rest for cell in row} <= {"0", "1", "-1"}:
        raise FormatError(f"This looks like a matrix, but it is not square. It may be an incidence matrix, {advice}")
    if len(rest) > 2 and not top[0] and top[1:] == [row[0] for row in rest] and top[1:] != ["0", "1", "2"]:
        raise FormatError(
            "This looks like an adjacency matrix, but an entry is missing or no number, or an edge has two weights."
        )
    if len(rest) > 2 and top == [str(len(rest)), str(len(rest) - 1)] and sum(map(len, rest)) == 2 * len(rest) - 2:
        listed = {(str(place), cell) for place, row in enumerate(rest, 1) for cell in row}
        if all((second, first) in listed for first, second in listed):
            raise FormatError(f"This is a METIS file, {advice}")
    is_one_row_of_numbers = len(rest) == 1 and len(rest[0]) > 2 and all(map(is_number, rest[0]))
    if is_one_row_of_numbers and top in ([str(len(rest[0]))], [str(len(rest[0]) + 1)]):
        raise FormatError(f"This is a parent array, {advice}")
