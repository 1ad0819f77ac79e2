"""Breadth-first search among the sequences that keep to some condition. It shares no code with the project."""

from math import inf

import networkx as nx

from tests.oracle import names, tree_graph


def searched_length(graph, instance, watch=lambda memory, source, target: memory, memory=()):
    """The fewest slides from I to J. `watch` sees each slide, and returns what to remember, or None to forbid it."""
    goal, layer, length = names(instance.target), {(frozenset(names(instance.start)), memory)}, 0
    neighbours, seen = {vertex: set(graph[vertex]) for vertex in graph}, set(layer)
    while layer:
        if any(tokens == goal for tokens, _ in layer):
            return length
        following = {
            (tokens ^ {source, target}, remembered)
            for tokens, known in layer
            for source in tokens
            for target in neighbours[source]
            if len(neighbours[target] & tokens) == 1 and (remembered := watch(known, source, target)) is not None
        }
        layer, length = following - seen, length + 1
        seen |= layer
    return inf


def flow_across(instance, source, target):
    """J targets less I tokens on the side of `target`."""
    graph = nx.restricted_view(tree_graph(instance.tree.spelling), [source], [])
    beyond = nx.node_connected_component(graph, target)
    return len(beyond & names(instance.target)) - len(beyond & names(instance.start))


def with_the_flow(instance, *edges):
    """A `watch` that allows no detour on these edges."""
    ends = [(str(edge), str(instance.tree.inner(edge))) for edge in edges]
    against = {slide for pair in ends for slide in (pair, pair[::-1]) if flow_across(instance, *slide) <= 0}
    return lambda memory, source, target: None if (source, target) in against else memory
