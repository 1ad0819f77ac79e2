"""To and from networkx graphs."""

import warnings
from collections.abc import Hashable, Iterable
from typing import Any

import networkx as nx

from spider_core import limits
from spider_core.formats.graphs.shape import tree_of
from spider_core.model.instance import Instance
from spider_core.model.tree import as_list


def from_networkx(
    graph: Any, start: Iterable[Hashable] | None = None, target: Iterable[Hashable] | None = None
) -> Instance:
    tree = tree_of(graph)

    def side(given: Iterable[Hashable] | None, part: str) -> list[str]:
        if given is None:
            given = [node for node, marked in graph.nodes(data=part) if marked]
        return [str(node) for node in as_list(given, part, "[1, 3]")]

    return Instance(tree.spelling, side(start, "I"), side(target, "J"), labels=tree.labels)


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
