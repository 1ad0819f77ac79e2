"""A tree with its vertices numbered, for the work that visits them all."""

from collections.abc import Iterable
from functools import cached_property, lru_cache

from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex


class Shape:
    """Vertices go by their place in `Tree.vertices()`: the body is 0, and each comes after its `inner` neighbour."""

    def __init__(self, tree: Tree) -> None:
        self._tree, self.inner, first = tree, list(range(-1, tree.size - 1)), 1
        for leg, length in enumerate(tree.legs):
            self.inner[first] = tree.index(tree.root(leg))
            first += length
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

    def numbers(self, vertices: Iterable[Vertex]) -> list[int]:
        return list(map(self._tree.index, vertices))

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
