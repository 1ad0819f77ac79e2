"""To and from networkx graphs."""

import warnings
from collections.abc import Hashable, Iterable
from dataclasses import replace
from typing import Any

import networkx as nx

from spider_core import limits
from spider_core.formats.graphs.attributes import graph_lists, names_of, node_marks, truth
from spider_core.formats.graphs.body_and_legs import tree_of
from spider_core.formats.reader_interface import Source
from spider_core.formats.vertex_names import VertexFinder
from spider_core.model.errors import ShapeError, quoted
from spider_core.model.instance import Instance
from spider_core.model.tree import Tree, as_list


def from_networkx(
    graph: Any, start: Iterable[Hashable] | None = None, target: Iterable[Hashable] | None = None
) -> Instance:
    """The instance on a graph that is a tree; `str(node)` becomes each vertex's label. Directions are ignored.

    `start` and `target` default to what the graph carries, as in a file: true or false `I` and `J` on its nodes, or
    lists `I` and `J` on the graph itself. Warns if there are neither. Raises a `SpiderError` that names the cycle or
    the separate parts.

    >>> from_networkx(nx.star_graph(3), [1], [2])
    Instance(legs=[1, 1, 1], start=['1'], target=['2'], labels=['0', '1', '2', '3'])
    """
    if not isinstance(graph, nx.Graph):
        raise ShapeError(f"Expected a networkx graph, not {quoted(graph)}.")
    tree = tree_of(graph)
    sides = [
        _carried(graph, tree, side) if given is None else list(as_list(given, side, "[1, 3]"))
        for side, given in (("I", start), ("J", target))
    ]
    if sides == [None, None]:
        warnings.warn("The graph has no I or J, so there are no tokens. Pass start and target.", stacklevel=2)
    initial, final = ([str(node) for node in nodes or ()] for nodes in sides)
    return Instance(tree.spelling, initial, final, labels=tree.labels)


def _carried(graph: Any, tree: Tree, side: str) -> list[Hashable] | None:
    marks, lists = node_marks(graph, side), graph_lists(graph.graph)
    marked = [node for node, value in (marks or {}).items() if truth(value) is not False and value]
    if marked or side not in lists:
        return None if marks is None else marked
    # The list may go by the nodes' label or name, as in a file.
    name_of = names_of(graph, Source(sides=lists))
    nodes = {name: node for node, name in name_of.items()}
    by_label = {str(node): name for node, name in name_of.items()}
    finder = VertexFinder(replace(tree, labels=tuple(by_label[tree.name(vertex)] for vertex in tree.vertices())))
    names = finder.read_list(lists[side].text, [])
    if names and not any(map(finder.find, names)):
        warnings.warn(f"The graph's attribute {side} names no vertex, and was ignored.", stacklevel=4)
        return None
    return [nodes[finder.tree.name(finder.vertex(name))] for name in names]


def to_networkx(instance: Instance) -> Any:
    """A graph of vertex names, each with true or false for `I` and `J`.

    `graph.graph["body"]` names the body and, unless it is a spider, `graph.graph["spelling"]` gives the legs.
    """
    tree = instance.tree
    limits.require_listable(tree.size)
    body, *others = vertices = list(tree.vertices())
    graph = nx.Graph(body=tree.name(body))
    if not tree.is_spider:
        graph.graph["spelling"] = " ".join(map(str, tree.spelling))
    for vertex in vertices:
        graph.add_node(tree.name(vertex), I=vertex in instance.start, J=vertex in instance.target)
    graph.add_edges_from((tree.name(tree.inner(vertex)), tree.name(vertex)) for vertex in others)
    return graph
