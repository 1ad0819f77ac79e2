"""A tree with its vertices numbered, for the work that visits them all."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex


class Shape:
    """Vertices go by their place in `Tree.vertices()`: the body is 0, and each comes after its `inner` neighbour."""

    def __init__(self, tree: Tree) -> None:
        self.vertices = list(tree.vertices())
        self.number = {vertex: number for number, vertex in enumerate(self.vertices)}
        self.neighbours = [[self.number[other] for other in tree.neighbours(vertex)] for vertex in self.vertices]
        self.inner = [-1, *(others[0] for others in self.neighbours[1:])]
        self.outside_in = range(tree.size - 1, 0, -1)
        # Depth first, so that going through them in turn passes each edge twice at most.
        self.tour, waiting = [], [0]
        while waiting:
            self.tour.append(vertex := waiting.pop())
            waiting += (other for other in reversed(self.neighbours[vertex]) if other > vertex)

    def numbers(self, vertices: Iterable[Vertex]) -> list[int]:
        return [self.number[vertex] for vertex in vertices]

    def marked(self, tokens: Iterable[int]) -> list[bool]:
        """For each vertex, whether it is one of these."""
        marks = [False] * len(self.vertices)
        for token in tokens:
            marks[token] = True
        return marks

    def crowding(self, tokens: Iterable[int]) -> list[int]:
        """For each vertex, how many of these are next to it."""
        crowd = [0] * len(self.vertices)
        for token in tokens:
            for other in self.neighbours[token]:
                crowd[other] += 1
        return crowd

    def flows(self, start: Sequence[bool], target: Sequence[bool]) -> list[int]:
        """For each edge, by its outer end, the J tokens beyond it less the I tokens beyond it."""
        outward = [wanted - held for held, wanted in zip(start, target, strict=True)]
        for vertex in self.outside_in:
            outward[self.inner[vertex]] += outward[vertex]
        return outward


# A hunt or a game solves many instances on one tree.
shape_of = lru_cache(maxsize=8)(Shape)
