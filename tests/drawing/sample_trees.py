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


def written(legs):
    return Tree.checked([leg if "@" in leg else int(leg) for leg in legs.split()])


def scribbled(size, seed):
    """Short legs grown from anywhere, as a user would."""
    chance = random.Random(seed)
    tree = Tree(tuple(chance.randint(1, 3) for _ in range(3)))
    while tree.size < size:
        tree = grown(tree, chance.choice(list(tree.vertices())), min(chance.randint(1, 3), size - tree.size))
    return tree


TALL = 0.8
KINDS = [comb, caterpillar, binary, bushy, uniform]
SPIDERS = [
    "1",
    "9 5",
    "2 1 1",
    "4 2 1",
    "4 3 3",
    "6 3 3 2 2",
    "3 2 4 " * 4,
    "14 14 14",
    "150 2 2",
    "40 40 40 3",
    "5 " * 40,
]
AWKWARD = ["3 2 2 2@a2", "1 1@a1", "1 " * 12 + "2@c1", "2 2 " + "1@a1 " * 60, "90 90 90 1@a3", "1 " + "30@a1 " * 7]
SHAPES = {
    **{legs[:24].strip(): written(legs) for legs in SPIDERS + AWKWARD},
    **{f"{kind.__name__} {size}": kind(size) for kind in KINDS for size in (15, 30, 60, 250)},
    **{f"scribbled {size}": scribbled(size, size) for size in range(10, 50, 3)},
}
