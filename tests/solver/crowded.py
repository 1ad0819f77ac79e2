"""Large random trees with as many tokens as can still move. The benchmarks use them too."""

import random

import networkx as nx

from spider_core import Instance
from spider_core.model.tree import Tree
from spider_core.solver.tree.numbering import NumberedTree
from spider_core.solver.tree.reachability import rigid_tokens
from tests.oracle import spelled


def crowded_instance(size, seed, graph=None):
    """Fill a tree twice at random, and take tokens away until none is rigid and the counts agree."""
    chance = random.Random(seed)
    legs, _ = spelled(graph or nx.random_labeled_tree(size, seed=seed), 0)
    tree = NumberedTree(Tree.checked(legs))
    start, target = ([tree.vertices[token] for token in _movable(tree, chance)] for _ in "IJ")
    count = min(len(start), len(target))
    return Instance(legs, start[:count], target[:count])


def _movable(tree, chance):
    tokens, shut = [], set()
    for vertex in chance.sample(range(tree.size), tree.size):
        if vertex not in shut:
            tokens.append(vertex)
            shut.update(tree.neighbours[vertex])
    while rigid := sorted(rigid_tokens(tree, tokens)):
        taken = set(chance.sample(rigid, 1 + len(rigid) // 20))
        tokens = [token for token in tokens if token not in taken]
    return tokens
