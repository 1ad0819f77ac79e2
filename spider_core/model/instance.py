"""An instance: a tree, where the tokens start (I) and where they must end (J)."""

from collections.abc import Iterable

from spider_core.model.errors import PlacementError
from spider_core.model.placement import Placement
from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex
from spider_core.model.wording import counted, listed


class Instance:
    """A checked instance. Raises a `SpiderError` that names the vertices at fault.

    A leg is a length, or text such as "2@a2" for one that grows from a vertex of an earlier leg.
    With `labels` (one for each vertex: the body, then each leg from the inside out), `start` and `target` are
    given by label.

    >>> Instance(legs=[2, 1, 1], start=["b1", "a1"], target=["a1", "c1"])
    Instance(legs=[2, 1, 1], start=['a1', 'b1'], target=['a1', 'c1'])
    """

    __slots__ = ("final", "initial", "tree")

    def __init__(
        self,
        legs: Iterable[int | str],
        start: Iterable[str | Vertex],
        target: Iterable[str | Vertex],
        *,
        labels: Iterable[str] | None = None,
    ) -> None:
        self.tree = Tree.checked(legs, labels)
        self.initial = Placement.checked(self.tree, start, "I")
        self.final = Placement.checked(self.tree, target, "J")
        if self.initial.size != self.final.size:
            ours, theirs = self.tree.names(self.initial), self.tree.names(self.final)
            raise PlacementError(
                f"I has {counted(len(ours), 'token')} ({listed(ours)}) but J has {len(theirs):,} ({listed(theirs)}); "
                "they need equally many.",
                vertices=ours if len(ours) > len(theirs) else theirs,
                part="J",
            )

    @classmethod
    def trusted(cls, tree: Tree, initial: Placement, final: Placement) -> "Instance":
        """Skip the checks, for placements that the project made itself."""
        instance = cls.__new__(cls)
        instance.tree, instance.initial, instance.final = tree, initial, final
        return instance

    @property
    def spider(self) -> Tree:
        """Release 1.0's name for `tree`."""
        return self.tree

    @property
    def legs(self) -> tuple[int, ...]:
        return self.tree.legs

    @property
    def start(self) -> frozenset[Vertex]:
        return self.initial.vertices

    @property
    def target(self) -> frozenset[Vertex]:
        return self.final.vertices

    def name(self, vertex: Vertex) -> str:
        """The user's label for a vertex, or its standard name if the instance has no labels."""
        return self.tree.name(vertex)

    def starting_at(self, tokens: Iterable[Vertex]) -> "Instance":
        """What is left to do from a position reached by legal slides."""
        return Instance.trusted(self.tree, Placement.of(tokens), self.final)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Instance):
            return NotImplemented
        return (self.tree, self.start, self.target) == (other.tree, other.start, other.target)

    def __hash__(self) -> int:
        return hash((self.tree, self.start, self.target))

    def __repr__(self) -> str:
        names = self.tree.names
        labels = f", labels={list(self.tree.labels)}" if self.tree.labels else ""
        return f"Instance(legs={self.tree.spelling}, start={names(self.initial)}, target={names(self.final)}{labels})"
