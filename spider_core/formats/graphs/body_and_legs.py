"""Finding the body and the legs of a networkx graph, under any labelling.

A spider or a path is always laid out as one. Any other tree keeps the layout that it came with, if it has one;
otherwise its body is a branch vertex near the centre, and each leg runs as far as it can.
"""

from collections import Counter
from collections.abc import Hashable, Iterable
from contextlib import suppress
from typing import Any

import networkx as nx

from spider_core.formats.instance.text import read_legs
from spider_core.model.errors import ShapeError, SpiderError
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex, parse_vertex
from spider_core.model.wording import listed


def tree_of(graph: Any) -> Tree:
    """With `str(node)` as labels. Directions and repeated edges are ignored."""
    simple = nx.Graph(graph) if graph.is_directed() or graph.is_multigraph() else graph
    _require_tree(simple)
    branches = [node for node, degree in simple.degree if degree > 2]
    if len(branches) == 1:
        return _grown_from(simple, branches[0])
    if branches and (kept := _own_layout(simple)):
        return kept
    named = (node for node in (simple.graph.get("body"), "v") if node in simple)
    return _grown_from(simple, next(named, _most_central(simple, branches)))


def _require_tree(graph: Any) -> None:
    def refuse(cause: str, nodes: Iterable[Hashable]) -> ShapeError:
        names = [str(node) for node in nodes]
        shown = listed("".join(filter(str.isprintable, name[:40])) for name in names)
        return ShapeError(f"This graph is not a tree: {cause.format(shown)}.", vertices=names)

    if not graph.number_of_edges():
        raise refuse("it has no edges", [])
    if len(parts := list(nx.connected_components(graph))) > 1:
        ends = (next(node for node in graph if node in part) for part in parts[:2])
        raise refuse("it is not connected, as no path joins {}", ends)
    if graph.number_of_edges() >= len(graph):
        raise refuse("it has a cycle through {}", (node for node, _ in nx.find_cycle(graph)))
    if len({str(node) for node in graph}) < len(graph):
        raise refuse("two vertices are both written {}", [Counter(map(str, graph)).most_common(1)[0][0]])


def _most_central(graph: Any, branches: list[Any]) -> Any:
    """The vertex farthest from any other is an end of a longest path, so that path's ends measure centrality.

    Without branches, it is the middle of the path, on the side of the end that the graph lists first.
    """
    first = branches[0] if branches else next(node for node, degree in graph.degree if degree == 1)
    from_first = nx.single_source_shortest_path_length(graph, first)
    near = nx.single_source_shortest_path_length(graph, [*from_first][-1])
    far = nx.single_source_shortest_path_length(graph, [*near][-1])
    return min(branches or from_first, key=lambda node: max(near[node], far[node]))


def _grown_from(graph: Any, body: Hashable) -> Tree:
    outer: dict[Hashable, list[Hashable]] = {node: [] for node in graph}
    height = dict.fromkeys(graph, 0)
    edges = list(nx.bfs_edges(graph, body))
    for inner, node in edges:
        outer[inner].append(node)
    for inner, node in reversed(edges):
        height[inner] = max(height[inner], height[node] + 1)

    # Each leg's root and first vertex; the list grows as legs pass their branches.
    starts = [(BODY, first) for first in _in_order(graph, body)]
    nodes, legs = [body], []
    for leg, (_, first) in enumerate(starts):
        line = [first]
        while choices := outer[line[-1]]:
            onward = max(choices, key=height.__getitem__)
            starts += [(Vertex(leg, len(line)), other) for other in choices if other != onward]
            line.append(onward)
        nodes += line
        legs.append(len(line))
    return Tree.of(legs, (root for root, _ in starts)).labelled(map(str, nodes))


def _in_order(graph: Any, body: Hashable) -> list[Hashable]:
    """Legs come in the graph's order, except that standard names keep their own."""
    firsts = [node for node in graph if node in graph[body]]
    standard = {node: vertex for node in firsts if (vertex := parse_vertex(str(node)))}
    named = body == "v" and len(standard) == len(firsts) and "body" not in graph.graph
    return sorted(firsts, key=standard.__getitem__) if named else firsts


def _own_layout(graph: Any) -> Tree | None:
    """The one that `to_networkx` noted, or else that the nodes' standard names describe, if the edges still fit it."""
    with suppress(SpiderError):
        if noted := _if_it_fits(graph, read_legs(str(graph.graph.get("spelling", ""))), list(graph)):
            return noted
    place = {node: vertex for node in graph if (vertex := parse_vertex(str(node)))}
    if len(place) < len(graph):
        return None
    nodes = sorted(graph, key=place.__getitem__)
    legs = Counter(place[node].leg for node in nodes[1:])
    roots = [min(map(place.__getitem__, graph[node])) for node in nodes if place[node].depth == 1]
    tree = Tree.of(legs.values(), roots)
    in_place = list(tree.vertices()) == [place[node] for node in nodes]
    grows_outward = all(root.leg < leg for leg, root in enumerate(roots))
    return _if_it_fits(graph, tree, nodes) if in_place and grows_outward else None


def _if_it_fits(graph: Any, tree: Tree, nodes: list[Hashable]) -> Tree | None:
    if tree.size != len(nodes):
        return None
    node_at = dict(zip(tree.vertices(), nodes, strict=True))
    fits = all(graph.has_edge(node, node_at[tree.inner(vertex)]) for vertex, node in node_at.items() if vertex.depth)
    return tree.labelled(map(str, nodes)) if fits else None
