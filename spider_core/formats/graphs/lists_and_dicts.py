"""The shapes that a graph takes in JSON or Python: node-link data, lists of edges, dictionaries of neighbours."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from spider_core.formats.graphs.attributes import graph_lists, with_attributes
from spider_core.formats.graphs.node_link import is_node_link, node_link_graph
from spider_core.formats.graphs.python_literal import load_literal, name_of
from spider_core.formats.graphs.reader_helpers import graph_of
from spider_core.formats.graphs.tabular.cells import Table
from spider_core.formats.graphs.tabular.columns import names_both_ends
from spider_core.formats.graphs.tabular.edge_and_adjacency_lists import read_rows
from spider_core.formats.graphs.tabular.matrix import read_matrix
from spider_core.formats.reader_interface import Candidate, Source
from spider_core.formats.typed_text import SIDE, SIDES, Row
from spider_core.model.errors import FormatError

_OPENING = re.compile(rf"(?:(?!{SIDE}\b)\w+ *= *)?(?:[\w.]+\()?[\[({{]")
_NOT_ONE_VALUE = re.compile(
    r"""[^"']*\w *(?:<->|--|->|(?<!\de)-) *\w"""  # {a -- b, b -- c}
    r"|[\[({][^\[\](){}]*[\])}](?:\s*[^\s,;#]|[,;]\s*[^\s\[({]|,\S+\n|;\s*\S)"  # [1] a b
    r"|[\[({][^\[\](){}\n]*[\])}], *\n(?!.*[\])}], *[\[({])"  # A pair a line.
    r"|[\[({][^\[\](){}:,]+,[^\[\](){}:,]+[\])}],?\s*\Z"  # One pair.
)
_COLLECTION = (list, tuple, dict)
_WRAPPERS = ("edges", "links", "adjacency", "matrix", "graph")
_NO_GRAPH = (
    "This list or dictionary is not a graph that can be read. Give pairs such as [[0, 1], [1, 2]], neighbours such as "
    '{"a": ["b", "c"]}, node-link data, or an instance with "legs", "I" and "J".'
)


def is_list_or_dict(text: str) -> bool:
    """One value in brackets, and not rows that each open with one."""
    return bool(_OPENING.match(text)) and not _NOT_ONE_VALUE.match(text)


def read_list_or_dict(source: Source) -> list[Candidate]:
    language, value = load_literal(source.text)
    return [replace(found, format=f"{found.format} in {language}") for found in _read(value, source)]


def _read(value: Any, source: Source) -> list[Candidate]:
    if _all_are(value, list | tuple):
        return _read_lists(value, source)
    if _all_are(value, dict):
        return _read_columns(list(value[0]), [map(record.get, value[0]) for record in value], source)
    if not isinstance(value, dict):
        raise FormatError(_NO_GRAPH)
    if is_node_link(value):
        return [with_attributes("node-link data", node_link_graph(value, source), source)]
    lowered = {key.lower(): item for key, item in value.items()}
    if "legs" in lowered and lowered.keys() <= {"legs", "labels", "version", *SIDES}:
        raise FormatError('An instance in this form must be JSON, with double quotes: {"legs": [2, 1], "I": …}')
    if names_both_ends(list(value)) and (columns := _columns(value)):
        return _read_columns(list(value), zip(*columns, strict=True), source)
    if isinstance(lowered.get("columns"), list) and _all_are(lowered.get("data"), list):  # pandas, orient="split"
        return _read_columns(list(map(str, lowered["columns"])), lowered["data"], source)
    wrapped = [item for item in map(lowered.get, _WRAPPERS) if _is_nested(item)]
    tokens = value if wrapped else _token_entries(value)
    sides = graph_lists(tokens)
    rest = {key: item for key, item in value.items() if key not in tokens}
    if not (wrapped or rest):
        for side in sides:
            source.add_side(side, sides[side])
        return []
    source = replace(source, sides=sides | source.sides)
    candidates = _read(wrapped[0], source) if wrapped else [_read_neighbours(rest, source)]
    return [replace(candidate, sides=candidate.sides | sides) for candidate in candidates]


def _all_are(value: Any, kind: Any) -> bool:
    return isinstance(value, list | tuple) and bool(value) and all(isinstance(item, kind) for item in value)


def _is_nested(value: Any) -> bool:
    """Lists or records in a list, or lists in a dictionary: more than one vertex's neighbours could be."""
    return _all_are(list(value.values()), list | tuple) if isinstance(value, dict) else _all_are(value, _COLLECTION)


def _token_entries(value: dict[str, Any]) -> dict[str, Any]:
    """The keys I and J, if there are both and no other key lists them as neighbours."""
    rows = (item if isinstance(item, _COLLECTION) else [item] for item in value.values())
    neighbours = {name for row in rows for name in row if isinstance(name, str)}
    entries = {key: item for key, item in value.items() if key.lower() in SIDES and key not in neighbours}
    return entries if len(graph_lists(entries)) == 2 or len(entries) == len(value) else {}


def _columns(value: dict[str, Any]) -> list[Any]:
    """Of a table that is given column by column, as pandas gives it. Lists of neighbours would name the keys."""
    columns = [list(column.values()) if isinstance(column, dict) else column for column in value.values()]
    is_table = all(_all_are(column, str | int | float | None) and len(column) == len(columns[0]) for column in columns)
    return columns if is_table and not any(cell in value for column in columns for cell in column) else []


def _rows(records: Iterable[Iterable[Any]]) -> list[Row]:
    return [Row(0, ["" if cell is None else str(cell) for cell in record]) for record in records]


def _read_columns(titles: list[str], records: Iterable[Iterable[Any]], source: Source) -> list[Candidate]:
    if len(titles) < 2:
        raise FormatError(_NO_GRAPH)
    return read_rows([Table(_rows(records), "comma", titles)], source)


def _read_neighbours(value: dict[str, Any], source: Source) -> Candidate:
    if not any(isinstance(item, _COLLECTION) for item in value.values()):
        source.note("Each key was joined to its value, as a vertex to its parent.")
        edges = [(key, "" if item in (None, -1) or str(item) == key else name_of(item)) for key, item in value.items()]
        return Candidate("a dictionary of parents", graph_of(source, edges))
    edges = [(key, name) for key, item in value.items() for name in _neighbours(item, value)]
    return Candidate("a dictionary of neighbours", graph_of(source, edges, value))


def _neighbours(item: Any, keys: dict[str, Any]) -> list[str]:
    if isinstance(item, dict):  # A weight of 0 is no edge, as in a matrix.
        if any(isinstance(inner, dict) for data in item.values() if isinstance(data, dict) for inner in data.values()):
            raise FormatError("This dictionary is nested more than two deep. List each vertex's neighbours.")
        return [name for name, weight in item.items() if weight != 0]
    if not isinstance(item, list | tuple):
        raise FormatError(_NO_GRAPH)
    if _all_are(item, list | tuple) and not all(name_of(pair) in keys for pair in item):
        raise FormatError("A neighbour is given as a list. Give names alone, or a dictionary from names to weights.")
    return list(map(name_of, item))


def _read_lists(lists: Any, source: Source) -> list[Candidate]:
    """The rows of a matrix; or edges; or, in place k, the neighbours of vertex k."""
    hint, widths = source.hints.get("format"), set(map(len, lists))
    if hint in (None, "matrix") and (matrices := read_matrix(_rows(lists), source)):
        return matrices
    are_edges = widths == {3} or all(len(item) == 2 or (item and not isinstance(item[-1], int)) for item in lists)
    if min(widths) > 1 and (hint == "edge list" or (hint is None and are_edges)):
        if max(widths) > 2:
            source.note("What follows the two ends of an edge was ignored.")
        return [Candidate("a list of edges", graph_of(source, ([*map(name_of, item[:2])] for item in lists)))]
    numbers = [number for item in lists for number in item]
    first = int(source.hints.get("numbering", len(lists) in numbers))
    if not _all_are(numbers, int) or not first <= min(numbers) <= max(numbers) < len(lists) + first:
        raise FormatError(_NO_GRAPH)
    source.note(f"Each list holds the neighbours of one vertex, numbered from {first}.", format="edge list")
    names = [str(place + first) for place in range(len(lists))]
    edges = ((name, str(number)) for name, item in zip(names, lists, strict=True) for number in item)
    return [Candidate("a list of neighbours", graph_of(source, edges, names))]
