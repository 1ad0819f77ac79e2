"""The reconfiguration graph: a node for every placement, an edge for every slide."""

from itertools import islice
from typing import Any

import networkx as nx

from spider_core import limits
from spider_core.model.errors import LimitError
from spider_core.model.instance import Instance
from spider_core.search.enumeration import in_order
from spider_core.search.states import StateSpace


def state_graph(instance: Instance, *, max_states: int = limits.GRAPH_STATES) -> Any:
    """A networkx graph whose nodes are sets of vertices. Raises a `SpiderError` past `max_states`.

    Nodes and edges have `shortest`: whether they lie on a shortest route from I to J.

    >>> graph = state_graph(Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"]))
    >>> len(graph), sum(on_route for *_, on_route in graph.edges(data="shortest"))
    (6, 4)
    """
    limits.require_drawable(instance.tree)
    space = StateSpace(instance.tree)
    found = list(islice(space.placements(instance.initial.size), max_states + 1))
    if len(found) > max_states:
        raise LimitError(
            f"Too large to draw: these tokens have more than {max_states:,} placements. "
            "Try fewer tokens or shorter legs, or ask for a second opinion, which searches further."
        )
    states = {space.state(placement): placement.vertices for placement in in_order(space, found)}
    graph = nx.Graph()
    graph.add_nodes_from(states.values())
    graph.add_edges_from((tokens, states[moved]) for state, tokens in states.items() for moved in space.moves(state))
    gone, left = (nx.single_source_shortest_path_length(graph, end) for end in (instance.start, instance.target))
    length = gone.get(instance.target)
    for node, marks in graph.nodes(data=True):
        marks["shortest"] = length is not None and node in gone and gone[node] + left[node] == length
    for first, second, marks in graph.edges(data=True):
        # The graph is bipartite, so neighbours are never equally far from I.
        marks["shortest"] = graph.nodes[first]["shortest"] and graph.nodes[second]["shortest"]
    return graph
