"""A tree with its vertices numbered, for the work that visits them all."""

from collections.abc import Iterable
from functools import cached_property, lru_cache
from itertools import accumulate
from operator import sub
from weakref import WeakKeyDictionary

from spider_core.model.instance import Instance
from spider_core.model.placement import Placement
from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex


class NumberedTree:
    """Vertices go by their place in `Tree.vertices()`: the body is 0, and each comes after its `inner` neighbour.

    An edge goes by the number of its outer end.
    """

    def __init__(self, tree: Tree) -> None:
        self._tree, self._offsets = tree, [0, *accumulate(tree.legs)]
        self.size = tree.size
        self.inner = list(range(-1, tree.size - 1))
        for leg, offset in enumerate(self._offsets[:-1]):
            self.inner[offset + 1] = tree.index(tree.root(leg))
        self.neighbours: list[list[int]] = [[]] + [[inner] for inner in self.inner[1:]]
        for vertex in range(1, self.size):
            self.neighbours[self.inner[vertex]].append(vertex)
        self.outside_in = range(self.size - 1, 0, -1)
        self._placed: WeakKeyDictionary[Placement, NumberedPlacement] = WeakKeyDictionary()

    @cached_property
    def vertices(self) -> list[Vertex]:
        return list(self._tree.vertices())

    def numbers(self, tokens: Placement) -> list[int]:
        offsets = self._offsets
        in_legs = [offsets[leg] + depth for leg, depths in tokens.depths.items() for depth in depths]
        return [0, *in_legs] if tokens.on_body else in_legs

    def placed(self, placement: Placement) -> "NumberedPlacement":
        """Kept for as long as the placement is, since a hunt or a game pairs it with many others."""
        if (found := self._placed.get(placement)) is None:
            found = self._placed[placement] = NumberedPlacement(self, self.numbers(placement))
        return found

    def crowding(self, tokens: Iterable[int]) -> list[int]:
        """For each vertex, how many of these are next to it."""
        crowd, neighbours = [0] * self.size, self.neighbours
        for token in tokens:
            for other in neighbours[token]:
                crowd[other] += 1
        return crowd


# A hunt or a game solves many instances on one tree.
numbered = lru_cache(maxsize=4)(NumberedTree)


class NumberedPlacement:
    """The `tokens`; and for each vertex, whether it `holds` one, and how many are on it or `beyond` it."""

    def __init__(self, tree: NumberedTree, tokens: list[int]) -> None:
        self.tokens, self.holds = tokens, [False] * tree.size
        for token in tokens:
            self.holds[token] = True
        self.beyond = beyond = list(map(int, self.holds))
        inner = tree.inner
        for vertex in tree.outside_in:
            beyond[inner[vertex]] += beyond[vertex]


class NumberedInstance:
    """I and J on a numbered tree, and each edge's flow, which is positive outward."""

    __slots__ = ("flows", "start", "target", "tree")

    def __init__(self, instance: Instance) -> None:
        self.tree = tree = numbered(instance.tree)
        self.start, self.target = tree.placed(instance.initial), tree.placed(instance.final)
        self.flows: list[int] = list(map(sub, self.target.beyond, self.start.beyond))

    @property
    def m_star(self) -> int:
        return sum(map(abs, self.flows))
