"""Large random trees with as many tokens as can still move. The benchmarks use them too."""

import random

import networkx as nx

from spider_core import Instance, solve
from tests.oracle import spelled, tree_graph


def crowded_instance(size, seed, graph=None):
    """Fill a tree twice at random, and take tokens away until none is rigid and the counts agree."""
    chance = random.Random(seed)
    legs, _ = spelled(graph or nx.random_labeled_tree(size, seed=seed), 0)
    named = tree_graph(legs)
    start, target = (_movable(legs, named, chance) for _ in "IJ")
    count = min(len(start), len(target))
    return Instance(legs, start[:count], target[:count])


def _movable(legs, graph, chance):
    tokens, shut = [], set()
    for vertex in chance.sample(list(graph), len(graph)):
        if vertex not in shut:
            tokens.append(vertex)
            shut.update(graph[vertex])
    while rigid := sorted(map(str, solve(Instance(legs, tokens, tokens)).rigidity.start)):
        taken = set(chance.sample(rigid, 1 + len(rigid) // 20))
        tokens = [token for token in tokens if token not in taken]
    return tokens
