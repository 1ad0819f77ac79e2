"""Placements as bit masks, and the slides between them, straight from the definition."""

from collections.abc import Iterable, Iterator
from itertools import combinations

from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex


class StateSpace:
    """A *state* is an integer with one bit for each occupied vertex."""

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self._vertices = list(tree.vertices())
        self._neighbours = [[tree.index(other) for other in tree.neighbours(vertex)] for vertex in self._vertices]
        self._around = [sum(1 << other for other in others) for others in self._neighbours]

    def state(self, tokens: Iterable[Vertex]) -> int:
        return sum(1 << self.tree.index(vertex) for vertex in tokens)

    def tokens(self, state: int) -> frozenset[Vertex]:
        return frozenset(self._vertices[index] for index in _bits(state))

    def moves(self, state: int) -> Iterator[int]:
        for index in _bits(state):
            others = state ^ (1 << index)
            for neighbour in self._neighbours[index]:
                if not others & self._around[neighbour]:
                    yield others | (1 << neighbour)


def _bits(state: int) -> Iterator[int]:
    while state:
        lowest = state & -state
        yield lowest.bit_length() - 1
        state ^= lowest


LegTokens = tuple[int, ...]


def placements(legs: tuple[int, ...], count: int) -> Iterator[tuple[bool, tuple[LegTokens, ...]]]:
    """Every placement of `count` tokens, as (the body is occupied, the depths in each leg)."""
    for on_body in (False, True):
        if count >= on_body:
            for depths in _fill(legs, count - on_body, 1 + on_body):
                yield on_body, depths


def _fill(legs: tuple[int, ...], count: int, first: int) -> Iterator[tuple[LegTokens, ...]]:
    if not count:
        yield ((),) * len(legs)
        return
    room = [(length - first + 2) // 2 for length in legs]
    if count > sum(room):
        return
    for here in range(max(0, count - sum(room[1:])), min(count, room[0]) + 1):
        # Spreading a combination by one more place for each token keeps the tokens apart.
        for places in combinations(range(first, legs[0] - here + 2), here):
            depths = tuple(place + order for order, place in enumerate(places))
            for rest in _fill(legs[1:], count - here, first):
                yield (depths, *rest)
