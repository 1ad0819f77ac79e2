"""To and from networkx graphs: finding the body and the legs under any labelling."""

from collections import Counter
from collections.abc import Hashable, Iterable
from typing import Any

import networkx as nx

from spider_core import limits
from spider_core.model.errors import ShapeError
from spider_core.model.instance import Instance
from spider_core.model.tree import as_list
from spider_core.model.vertex import parse_vertex
from spider_core.model.wording import listed


def from_networkx(
    graph: Any, start: Iterable[Hashable] | None = None, target: Iterable[Hashable] | None = None
) -> Instance:
    """The instance on a graph that is a spider or a path; `str(node)` becomes each vertex's label.

    `start` and `target` default to the nodes whose attributes `I` and `J` are true. Directions are ignored.
    Raises a `SpiderError` that names the cycle, the two branch vertices or the separate parts.

    >>> from_networkx(nx.star_graph(3), [1], [2])
    Instance(legs=[1, 1, 1], start=['1'], target=['2'], labels=['0', '1', '2', '3'])
    """
    simple = nx.Graph(graph) if graph.is_directed() or graph.is_multigraph() else graph
    _require_spider(simple)
    body = _body(simple)
    legs = [_leg(simple, body, first) for first in _in_order(simple, body)]
    labels = [str(body), *(str(node) for leg in legs for node in leg)]

    def side(given: Iterable[Hashable] | None, part: str) -> list[str]:
        if given is None:
            given = [node for node, marked in graph.nodes(data=part) if marked]
        return [str(node) for node in as_list(given, part, "[1, 3]")]

    return Instance(map(len, legs), side(start, "I"), side(target, "J"), labels=labels)


def to_networkx(instance: Instance) -> Any:
    """A graph of vertex names, each with true or false for `I` and `J`. `graph.graph["body"]` names the body."""
    tree = instance.tree
    limits.require_listable(tree.size)
    body, *others = vertices = list(tree.vertices())
    graph = nx.Graph(body=tree.name(body))
    for vertex in vertices:
        graph.add_node(tree.name(vertex), I=vertex in instance.start, J=vertex in instance.target)
    graph.add_edges_from((tree.name(tree.inner(vertex)), tree.name(vertex)) for vertex in others)
    return graph


def _require_spider(graph: Any) -> None:
    def refuse(cause: str, nodes: Iterable[Hashable]) -> ShapeError:
        names = [str(node) for node in nodes]
        return ShapeError(f"This graph is no spider or path: {cause.format(listed(names))}.", vertices=names)

    if not graph.number_of_edges():
        raise refuse("it has no edges", [])
    parts = list(nx.connected_components(graph))
    if graph.number_of_edges() > len(graph) - len(parts):
        raise refuse("it has a cycle through {}", (edge[0] for edge in nx.find_cycle(graph)))
    if len(parts) > 1:
        ends = (next(node for node in graph if node in part) for part in parts[:2])
        raise refuse("it is not connected, as no path joins {}", ends)
    branches = [node for node, degree in graph.degree if degree > 2]
    if len(branches) > 1:
        raise refuse("it branches at both {}", branches[:2])
    if len({str(node) for node in graph}) < len(graph):
        raise refuse("two vertices are both written {}", [Counter(map(str, graph)).most_common(1)[0][0]])


def _body(graph: Any) -> Hashable:
    """The branch vertex. A path has none: take the one that the graph names, or `v`, or the middle."""
    branches = [node for node, degree in graph.degree if degree > 2]
    body: Hashable = next((node for node in [*branches, graph.graph.get("body"), "v"] if node in graph), None)
    if body is not None:
        return body
    end = next(node for node, degree in graph.degree if degree == 1)
    line = [end, *_leg(graph, end, next(iter(graph[end])))]
    body = line[(len(line) - 1) // 2]
    return body


def _in_order(graph: Any, body: Hashable) -> list[Hashable]:
    """Legs come in the graph's order, except that standard names keep their own."""
    firsts = [node for node in graph if node in graph[body]]
    standard = {node: vertex for node in firsts if (vertex := parse_vertex(str(node)))}
    named = body == "v" and len(standard) == len(firsts) and "body" not in graph.graph
    return sorted(firsts, key=standard.__getitem__) if named else firsts


def _leg(graph: Any, body: Hashable, first: Hashable) -> list[Hashable]:
    leg = [body, first]
    while onward := [node for node in graph[leg[-1]] if node != leg[-2]]:
        leg += onward
    return leg[1:]
