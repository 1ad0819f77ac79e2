"""Token sliding on a plain networkx graph of names. Uses none of the project's code to get its answers."""

from collections import Counter
from itertools import combinations
from string import ascii_lowercase

import networkx as nx


def spider_graph(legs):
    graph = nx.Graph()
    for letter, length in zip(ascii_lowercase, legs, strict=False):
        nx.add_path(graph, ["v", *(f"{letter}{depth}" for depth in range(1, length + 1))])
    return graph


def independent_sets(graph, count):
    return [
        frozenset(tokens)
        for tokens in combinations(graph, count)
        if not any(graph.has_edge(*pair) for pair in combinations(tokens, 2))
    ]


def reconfiguration_graph(graph, count):
    states = nx.Graph()
    states.add_nodes_from(independent_sets(graph, count))
    for state in list(states):
        for token in state:
            moves = (state - {token} | {neighbour} for neighbour in graph[token])
            states.add_edges_from((state, moved) for moved in moves if moved in states)
    return states


def names(vertices):
    return frozenset(map(str, vertices))


def assert_sound(graph, solution):
    """Each slide is legal, the last state is J, and the length and detours are as stated."""
    tokens = set(names(solution.instance.start))
    slides = [(str(source), str(target)) for source, target in solution.slides()]
    for source, target in slides:
        tokens.remove(source)
        assert graph.has_edge(source, target), solution
        assert target not in tokens and tokens.isdisjoint(graph[target]), solution
        tokens.add(target)
    assert tokens == names(solution.instance.target), solution
    assert len(slides) == solution.length == solution.m_star + solution.d_star, solution
    used = Counter(slides)
    assert sum(min(times, used[target, source]) for (source, target), times in used.items()) == solution.d_star
    marked = [number for detour in solution.detours for number in (detour.there, detour.back)]
    assert len(set(marked)) == len(marked) == solution.d_star, solution
    for edge, there, back in solution.detours:
        assert slides[there - 1] == slides[back - 1][::-1] and str(edge) in slides[there - 1], solution
