"""Tokens on their way to J."""

from collections.abc import Sequence

from spider_core.solver.tree.shape import Shape


class Position:
    """The tokens, and a `bound` on the slides that are left. Here that is just the flow, with no `waste`."""

    def __init__(self, shape: Shape, start: Sequence[int], target: Sequence[int]) -> None:
        self.shape = shape
        self.held, self.wanted = shape.marked(start), shape.marked(target)
        self.crowd = shape.crowding(start)
        self._outward = [wanted - held for held, wanted in zip(self.held, self.wanted, strict=True)]
        for vertex in shape.outside_in:
            self._outward[shape.inner[vertex]] += self._outward[vertex]
        self.bound, self.waste = sum(map(abs, self._outward)), 0

    def flow(self, source: int, target: int) -> int:
        """How many more tokens must still cross from `source` to its neighbour than the other way."""
        return self._outward[target] if target > source else -self._outward[source]

    def slide(self, source: int, target: int) -> None:
        """Make a legal slide that lowers the bound."""
        crowd, neighbours = self.crowd, self.shape.neighbours
        self.held[source], self.held[target] = False, True
        for other in neighbours[source]:
            crowd[other] -= 1
        for other in neighbours[target]:
            crowd[other] += 1
        if target > source:
            self._outward[target] -= 1
        else:
            self._outward[source] += 1
        self.bound -= 1

    def slide_if_lower(self, source: int, target: int, flow: int) -> bool:
        """Make a legal slide, over an edge with this flow, if it lowers the bound; and say whether it did."""
        if flow > 0:
            self.slide(source, target)
        return flow > 0
