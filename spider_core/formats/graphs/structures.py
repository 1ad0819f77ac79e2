"""The shapes that a graph takes in JSON or Python: node-link data, lists of edges, dictionaries of neighbours."""

from typing import Any

from spider_core.formats.graphs.attributes import graph_lists, with_attributes
from spider_core.formats.graphs.build import graph_of
from spider_core.formats.graphs.cells import Row
from spider_core.formats.graphs.columns import end_columns, names_both_ends
from spider_core.formats.graphs.literal import load_literal, name_of
from spider_core.formats.graphs.matrix import as_matrix
from spider_core.formats.graphs.node_link import is_node_link, node_link_graph
from spider_core.formats.source import Found, Source
from spider_core.formats.typed_text import SIDES
from spider_core.model.errors import FormatError

_WRAPPERS = ("edges", "links", "adjacency", "matrix", "graph")
_EXPECTED = (
    "This {} is not a graph that can be read. Give pairs such as [[0, 1], [1, 2]], neighbours such as "
    '{{"a": ["b", "c"]}}, node-link data, or an instance with "legs", "I" and "J".'
)


def read_structure(source: Source) -> Found:
    language, value = load_literal(source.text)
    try:
        found = _read(value, source)
    except RecursionError:
        raise FormatError(f"This {language} is nested too deeply to be a graph.") from None
    if found is None:
        raise FormatError(_EXPECTED.format(language))
    found.format += f" in {language}"
    return found


def _read(value: Any, source: Source) -> Found | None:
    if isinstance(value, list | tuple):
        return _read_list(list(value), source)
    if not isinstance(value, dict):
        return None
    if is_node_link(value):
        return with_attributes("node-link data", node_link_graph(value, source), source)
    lowered = {key.lower(): item for key, item in value.items()}
    if "legs" in lowered and lowered.keys() <= {"legs", "labels", "version", *SIDES}:
        raise FormatError('An instance in this form must be JSON, with double quotes: {"legs": [2, 1], "I": …}')
    if names_both_ends(list(value)) and (records := _from_columns(value)):
        return _read_list(records, source)
    if isinstance(lowered.get("columns"), list) and _are_lists(lowered.get("data")):  # pandas, orient="split"
        return _read_list(
            [dict(zip(map(str, lowered["columns"]), row, strict=False)) for row in lowered["data"]], source
        )
    wrapped = [lowered[key] for key in _WRAPPERS if _are_lists(lowered.get(key)) or _is_nested(lowered.get(key))]
    sides = graph_lists(value) if wrapped else graph_lists(_token_entries(value))
    source.sides.update(sides | source.sides)
    rest = {
        key: item
        for key, item in value.items()
        if SIDES.get(key.lower()) not in sides or key not in _token_entries(value)
    }
    found = _read(wrapped[0], source) if wrapped else _read_neighbours(rest, source) if rest else Found("tokens")
    if found:
        found.sides |= sides
    return found


def _are_lists(value: Any) -> bool:
    return isinstance(value, list | tuple) and bool(value) and all(isinstance(item, list | tuple) for item in value)


def _is_nested(value: Any) -> bool:
    """Records, or a dictionary of lists: more than one vertex's neighbours could be."""
    if isinstance(value, dict):
        return bool(value) and all(isinstance(item, list | tuple) for item in value.values())
    return isinstance(value, list) and bool(value) and all(isinstance(item, dict) for item in value)


def _token_entries(value: dict[str, Any]) -> dict[str, Any]:
    """The keys I and J, if there are both and no other key lists them as neighbours."""
    rows = (item if isinstance(item, list | tuple | dict) else [item] for item in value.values())
    neighbours = {name for row in rows for name in row if isinstance(name, str)}
    entries = {key: item for key, item in value.items() if key.lower() in SIDES and key not in neighbours}
    return entries if len(graph_lists(entries)) == 2 or len(entries) == len(value) else {}


def _from_columns(value: dict[str, Any]) -> list[dict[str, Any]]:
    """The rows of a table that is given column by column, as pandas gives it."""
    columns = [list(column.values()) if isinstance(column, dict) else column for column in value.values()]
    if not all(isinstance(column, list) and len(column) == len(columns[0]) for column in columns):
        return []
    if not all(isinstance(cell, str | int | float | None) for column in columns for cell in column):
        return []
    is_table = not any(cell in value for column in columns for cell in column)
    return [dict(zip(value, row, strict=True)) for row in zip(*columns, strict=True)] if is_table else []


def _read_neighbours(value: dict[str, Any], source: Source) -> Found | None:
    if not any(isinstance(item, list | tuple | dict) for item in value.values()):
        source.note("Each key was joined to its value, as a vertex to its parent.")
        edges = [(key, "" if item in (None, -1) or str(item) == key else name_of(item)) for key, item in value.items()]
        return Found("a dictionary of parents", graph_of(source, edges))
    if not all(isinstance(item, list | tuple | dict) for item in value.values()):
        return None
    edges = [(key, name) for key, item in value.items() for name in _neighbours(item, value, source)]
    if any(isinstance(item, dict) and any(map(_is_subtree, item.values())) for item in value.values()):
        raise FormatError("This dictionary is nested more than two deep. Give each vertex a key, with its neighbours.")
    return Found("a dictionary of neighbours", graph_of(source, edges, value))


def _is_subtree(attributes: Any) -> bool:
    return isinstance(attributes, dict) and any(isinstance(item, dict) for item in attributes.values())


def _neighbours(item: Any, keys: dict[str, Any], source: Source) -> list[str]:
    if isinstance(item, dict):  # A weight of 0 is no edge, as in a matrix.
        return [name for name, weight in item.items() if weight != 0]
    if _are_lists(item) and not all(name_of(pair) in keys for pair in item):
        raise FormatError("A neighbour is given as a list. Give names alone, or a dictionary from names to weights.")
    return list(map(name_of, item))


def _read_list(items: list[Any], source: Source) -> Found | None:
    if items and all(isinstance(item, dict) for item in items):
        header = list(items[0])
        rows = [Row(0, [_cell(item.get(key)) for key in header]) for item in items]
        if len(header) < 2:
            return None
        first, second = end_columns(header, rows, source)
        return Found("a list of edges", graph_of(source, ((row.cells[first], row.cells[second]) for row in rows)))
    if not _are_lists(items):
        return None
    hint = source.hints.get("format")
    if hint in (None, "matrix") and (found := as_matrix([Row(0, list(map(_cell, item))) for item in items], source)):
        return found
    widths = {len(item) for item in items}
    has_data = all(len(item) == 2 or (len(item) > 2 and not isinstance(item[-1], int)) for item in items)
    if hint == "edge list" or ((hint is None and (has_data or widths == {3})) and min(widths) > 1):
        if min(widths) < 2:
            return None
        if max(widths) > 2:
            source.note("What follows the two ends of an edge was ignored.")
        return Found("a list of edges", graph_of(source, ((name_of(item[0]), name_of(item[1])) for item in items)))
    return _read_by_place(items, source)


def _cell(value: Any) -> str:
    return "" if value is None else str(int(value) if isinstance(value, bool) else value)


def _read_by_place(items: list[Any], source: Source) -> Found | None:
    """The list in place k holds the neighbours of vertex k."""
    numbers = [number for item in items for number in item]
    if not numbers or not all(isinstance(number, int) for number in numbers):
        return None
    first = int(source.hints.get("numbering", max(numbers) == len(items)))
    if not first <= min(numbers) <= max(numbers) < len(items) + first:
        return None
    source.note(f"Each list holds the neighbours of one vertex, numbered from {first}.", format="edge list")
    edges = ((str(place), str(number)) for place, item in enumerate(items, first) for number in item)
    return Found("a list of neighbours", graph_of(source, edges, (str(place + first) for place in range(len(items)))))
