"""Trees of the kinds that a layout gets wrong."""

import random

from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex


def from_parents(parents):
    """Vertex i + 1 hangs from parents[i] <= i. Each leg takes the longest way on."""
    children, heights = [[] for _ in range(len(parents) + 1)], [0] * (len(parents) + 1)
    for child, parent in reversed(list(enumerate(parents, 1))):
        children[parent].insert(0, child)
        heights[parent] = max(heights[parent], heights[child] + 1)
    starts, legs = [(child, BODY) for child in children[0]], []
    for leg, (vertex, _) in enumerate(starts):
        legs.append(1)
        while children[vertex]:
            vertex, *others = sorted(children[vertex], key=lambda child: -heights[child])
            starts += [(other, Vertex(leg, legs[-1])) for other in others]
            legs[-1] += 1
    return Tree.of(legs, [root for _, root in starts])


def comb(size, tooth=2):
    spine = size // (tooth + 1)
    return Tree.checked([spine - 1, tooth, *(f"{tooth}@a{depth}" for depth in range(1, spine))])


def caterpillar(size):
    chance, spine = random.Random(size), size * 2 // 5
    return from_parents([*range(spine), *sorted(chance.randrange(1, spine) for _ in range(size - spine - 1))])


def binary(size):
    return from_parents([child // 2 for child in range(size - 1)])


def bushy(size, seed=0):
    chance = random.Random(seed)
    return from_parents([chance.randrange(child) for child in range(1, size)])


def uniform(size, seed=0):
    """By a random walk on the complete graph, which makes every labelled tree equally likely."""
    chance, numbers, parents, here = random.Random(seed), {0: 0}, [], 0
    while len(numbers) < size:
        there = chance.randrange(size)
        if there not in numbers:
            numbers[there] = len(numbers)
            parents.append(numbers[here])
        here = there
    return from_parents(parents)


def grown(tree, root, length=1):
    return Tree.checked([*tree.spelling, f"{length}@{root}"])


KINDS = [comb, caterpillar, binary, bushy, uniform]
