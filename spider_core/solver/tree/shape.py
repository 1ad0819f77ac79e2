"""A tree with its vertices numbered, for the work that visits them all."""

from bisect import bisect_left
from collections.abc import Iterable
from functools import cached_property, lru_cache
from itertools import accumulate

from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex


class Shape:
    """Vertices go by their place in `Tree.vertices()`: the body is 0, and each comes after its `inner` neighbour."""

    def __init__(self, tree: Tree) -> None:
        self._tree, self._offsets = tree, [0, *accumulate(tree.legs)]
        self.inner = list(range(-1, self._offsets[-1]))
        for offset, root in zip(self._offsets, self.numbers(tree.roots or [BODY] * len(tree.legs)), strict=False):
            self.inner[offset + 1] = root
        self.neighbours: list[list[int]] = [[]] + [[inner] for inner in self.inner[1:]]
        for vertex in range(1, len(self.inner)):
            self.neighbours[self.inner[vertex]].append(vertex)
        self.outside_in = range(len(self.inner) - 1, 0, -1)
        # Depth first, so that going through them in turn passes each edge twice at most.
        self.tour, waiting = [], [0]
        while waiting:
            self.tour.append(vertex := waiting.pop())
            waiting += self.neighbours[vertex][: 0 if vertex else None : -1]

    @cached_property
    def vertices(self) -> list[Vertex]:
        return list(self._tree.vertices())

    def vertex(self, number: int) -> Vertex:
        """One of `vertices`, without listing them all."""
        leg = bisect_left(self._offsets, number) - 1
        return Vertex(leg, number - self._offsets[leg]) if number else BODY

    def numbers(self, vertices: Iterable[Vertex]) -> list[int]:
        return [self._offsets[leg] + depth if depth else 0 for leg, depth in vertices]

    def marked(self, tokens: Iterable[int]) -> list[bool]:
        """For each vertex, whether it is one of these."""
        marks = [False] * len(self.inner)
        for token in tokens:
            marks[token] = True
        return marks

    def crowding(self, tokens: Iterable[int]) -> list[int]:
        """For each vertex, how many of these are next to it."""
        crowd = [0] * len(self.inner)
        for token in tokens:
            for other in self.neighbours[token]:
                crowd[other] += 1
        return crowd


# A hunt or a game solves many instances on one tree.
shape_of = lru_cache(maxsize=8)(Shape)
