"""Nodes and edges as records: the node-link data of networkx and D3, and its adjacency, tree and Cytoscape kin."""

from typing import Any

import networkx as nx

from spider_core.formats.graphs.python_literal import name_of
from spider_core.formats.graphs.reader_helpers import quoted_list
from spider_core.formats.reader_interface import Source
from spider_core.model.errors import FormatError, quoted

_Edge = tuple[str, str, dict[str, Any]]
_NODES = ("nodes", "vertices", "objects")
_EDGES = ("edges", "links")
_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v"), ("v", "w"), ("tail", "head"))


def is_node_link(data: dict[str, Any]) -> bool:
    data = _unwrapped(data)
    nodes, edges = _entry(data, _NODES), _entry(data, (*_EDGES, "adjacency"))
    has_records = isinstance(edges, list | tuple) and all(isinstance(edge, dict | list | tuple) for edge in edges)
    return (isinstance(nodes, list | tuple | dict) and has_records) or _is_tree_data(data)


def node_link_graph(data: dict[str, Any], source: Source) -> Any:
    data = _unwrapped(data)
    graph = nx.MultiDiGraph() if data.get("directed") is True else nx.MultiGraph()
    own: Any = data.get("graph", data.get("data"))
    pairs = isinstance(own, list) and all(isinstance(pair, list | tuple) and len(pair) == 2 for pair in own)
    graph.graph.update({str(key): item for key, item in own} if pairs else own if isinstance(own, dict) else {})
    if _is_tree_data(data):
        _add_tree_data(graph, data)
        return graph
    graph.graph.update(data)
    nodes, edges = _entry(data, _NODES), _entry(data, _EDGES)
    if isinstance(nodes, dict):
        nodes = [_record(item) | {"id": key} for key, item in nodes.items()]
    ids = [_add_node(graph, _record(item)) for item in nodes]
    if edges is None:  # Adjacency data lists each edge at both of its ends.
        rows = zip(ids, _entry(data, ("adjacency",)), strict=False)
        listed = dict.fromkeys((node, name_of(_record(item).get("id"))) for node, row in rows for item in row)
        edges = [(node, other) for node, other in listed if node <= other or (other, node) not in listed]
    graph.add_edges_from((*ends, None, rest) for *ends, rest in _by_id(list(map(_edge, edges)), ids, source))
    return graph


def _unwrapped(data: dict[str, Any]) -> dict[str, Any]:
    """Cytoscape keeps the nodes and edges under "elements", and the JSON Graph Format under "graph"."""
    for key in ("elements", "graph"):
        if isinstance(data.get(key), dict) and isinstance(_entry(data[key], _NODES), list | dict):
            return {name: item for name, item in data.items() if name != key} | dict(data[key])
    return data


def _entry(data: dict[str, Any], keys: tuple[str, ...]) -> Any:
    return next((item for key, item in data.items() if key.lower() in keys), None)


def _record(item: Any) -> dict[str, Any]:
    if not isinstance(item, dict):
        return {"id": item}
    if item.get("label") == "\\N":  # Graphviz's way to say: by its name.
        item = item | {"label": None}
    inner = (item[key] for key in ("data", "attributes", "metadata") if isinstance(item.get(key), dict))
    return {key: value for key, value in item.items() if not isinstance(value, dict)} | next(inner, {})


def _add_node(graph: Any, record: dict[str, Any]) -> str:
    """A node without an id goes by its place."""
    node = name_of(next((record[key] for key in ("_gvid", "id", "key", "name") if key in record), len(graph)))
    if node in graph:
        raise FormatError(f"Two of the nodes have the id {quoted(node)}.")
    graph.add_nodes_from([(node, record)])
    return node


def _edge(item: Any) -> _Edge:
    if isinstance(item, list | tuple) and len(item) >= 2:
        return name_of(item[0]), name_of(item[1]), {"data": item[2]} if item[2:] else {}
    record = {key.lower(): value for key, value in _record(item).items()}
    for key in _ENDS[0]:  # D3 replaces each end by the node's whole record.
        if isinstance(item, dict) and isinstance(end := item.get(key), dict):
            record[key] = end.get("id", end.get("name"))
    for first, second in _ENDS:
        if first in record and second in record:
            return name_of(record.pop(first)), name_of(record.pop(second)), record
    raise FormatError('One of the edges has no "source" and "target".')


def _by_id(edges: list[_Edge], ids: list[str], source: Source) -> list[_Edge]:
    """D3 and old networkx give each end as a place in the list of nodes."""
    ends = {end for first, second, _ in edges for end in (first, second)}
    if not ids or ends <= set(ids):
        return edges
    at_place = {str(place): node for place, node in enumerate(ids)}
    if not ends <= at_place.keys():
        raise FormatError(f"Edges end at {quoted_list(sorted(ends - set(ids)))}, but the nodes do not include that.")
    source.note("The ends of the edges are not all ids, so they were read as places in the list of nodes, from 0.")
    return [(at_place[first], at_place[second], rest) for first, second, rest in edges]


def _is_tree_data(data: dict[str, Any]) -> bool:
    children = data.get("children")
    return isinstance(children, list) and bool(children) and all(isinstance(child, dict) for child in children)


def _add_tree_data(graph: Any, root: dict[str, Any]) -> None:
    family: list[tuple[str | None, Any]] = [(None, root)]
    for parent, item in family:
        record = _record(item)
        node, children = _add_node(graph, record), record.get("children")
        graph.add_edges_from([(parent, node)] if parent else [])
        family += [(node, child) for child in children] if isinstance(children, list) else []
