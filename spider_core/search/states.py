"""Placements as bit masks, and the slides between them, straight from the definition."""

from collections.abc import Iterable, Iterator

from spider_core.model.tree import Tree
from spider_core.model.vertex import Slide, Vertex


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

    def slide(self, state: int, moved: int) -> Slide:
        (source,), (target,) = self.tokens(state & ~moved), self.tokens(moved & ~state)
        return source, target

    def placements(self, count: int) -> Iterator[int]:
        """Every state with `count` tokens, each in O(n).

        Vertices are taken or left from the body outward. The *slack* is how many more tokens would still fit than
        are wanted. No choice is followed that makes it negative, so none leads to a dead end.
        """
        room, gain = self._room()
        choices = [(0, 0, count, room - count)] if count <= room else []
        while choices:
            index, state, wanted, slack = choices.pop()
            while wanted:
                if not state & self._around[index]:
                    if gain[index] <= slack:
                        choices.append((index + 1, state, wanted, slack - max(0, gain[index])))
                    if -gain[index] > slack:
                        break
                    state, wanted, slack = state | 1 << index, wanted - 1, slack - max(0, -gain[index])
                index += 1
            else:
                yield state

    def _room(self) -> tuple[int, list[int]]:
        """The most tokens that fit; and for each vertex, how many more fit from it outward if it is taken."""
        taken, left = [1] * self.tree.size, [0] * self.tree.size
        for index in range(self.tree.size - 1, 0, -1):
            inner = self._neighbours[index][0]
            taken[inner] += left[index]
            left[inner] += max(taken[index], left[index])
        return max(taken[0], left[0]), [more - fewer for more, fewer in zip(taken, left, strict=True)]


def _bits(state: int) -> Iterator[int]:
    while state:
        lowest = state & -state
        yield lowest.bit_length() - 1
        state ^= lowest
