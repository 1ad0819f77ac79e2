"""Token sliding on a plain networkx graph of names. Uses none of the project's code to get its answers."""

from collections import Counter
from itertools import combinations, product
from string import ascii_lowercase

import networkx as nx


def leg_names():
    return ("".join(letters) for size in (1, 2, 3, 4) for letters in product(ascii_lowercase, repeat=size))


def tree_graph(spelling):
    """From legs as they are written: [3, 2, "2@a2"]."""
    graph = nx.Graph()
    for name, leg in zip(leg_names(), spelling, strict=False):
        length, _, root = str(leg).partition("@")
        nx.add_path(graph, [root or "v", *(f"{name}{depth}" for depth in range(1, int(length) + 1))])
    return graph


spider_graph = tree_graph


def spelled(graph, body):
    """The reverse, for any networkx tree: its legs as they are written, and the name of each node."""
    legs, name, unused, tip = [], {body: "v"}, leg_names(), None
    for inner, outer in nx.dfs_edges(graph, body):
        if inner != tip:
            leg = next(unused)
            legs.append([0, name[inner]])
        legs[-1][0] += 1
        name[outer], tip = f"{leg}{legs[-1][0]}", outer
    return [length if root == "v" else f"{length}@{root}" for length, root in legs], name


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
