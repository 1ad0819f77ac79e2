"""An instance: a spider, where the tokens start (I) and where they must end (J)."""

from collections.abc import Iterable

from spider_core.model.errors import PlacementError
from spider_core.model.placement import Placement
from spider_core.model.spider import Spider
from spider_core.model.vertex import Vertex
from spider_core.model.wording import counted, listed


class Instance:
    """A checked instance. Raises a `SpiderError` that names the vertices at fault.

    With `labels` (one for each vertex: the body, then each leg from the inside out), `start` and `target` are
    given by label.

    >>> Instance(legs=[2, 1, 1], start=["b1", "a1"], target=["a1", "c1"])
    Instance(legs=[2, 1, 1], start=['a1', 'b1'], target=['a1', 'c1'])
    """

    __slots__ = ("final", "initial", "spider")

    def __init__(
        self,
        legs: Iterable[int],
        start: Iterable[str | Vertex],
        target: Iterable[str | Vertex],
        *,
        labels: Iterable[str] | None = None,
    ) -> None:
        self.spider = Spider.checked(legs, labels)
        self.initial = Placement.checked(self.spider, start, "I")
        self.final = Placement.checked(self.spider, target, "J")
        if self.initial.size != self.final.size:
            ours, theirs = self.spider.names(self.initial), self.spider.names(self.final)
            raise PlacementError(
                f"I has {counted(len(ours), 'token')} ({listed(ours)}) but J has {len(theirs):,} ({listed(theirs)}); "
                "they need equally many.",
                vertices=ours if len(ours) > len(theirs) else theirs,
                part="J",
            )

    @classmethod
    def trusted(cls, spider: Spider, initial: Placement, final: Placement) -> "Instance":
        """Skip the checks, for placements that the project made itself."""
        instance = cls.__new__(cls)
        instance.spider, instance.initial, instance.final = spider, initial, final
        return instance

    @property
    def legs(self) -> tuple[int, ...]:
        return self.spider.legs

    @property
    def start(self) -> frozenset[Vertex]:
        return self.initial.vertices

    @property
    def target(self) -> frozenset[Vertex]:
        return self.final.vertices

    def name(self, vertex: Vertex) -> str:
        """The user's label for a vertex, or its standard name if the instance has no labels."""
        return self.spider.name(vertex)

    def starting_at(self, tokens: Iterable[Vertex]) -> "Instance":
        """What is left to do from a position reached by legal slides."""
        return Instance.trusted(self.spider, Placement.of(tokens), self.final)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Instance):
            return NotImplemented
        return (self.spider, self.start, self.target) == (other.spider, other.start, other.target)

    def __hash__(self) -> int:
        return hash((self.spider, self.start, self.target))

    def __repr__(self) -> str:
        names = self.spider.names
        labels = f", labels={list(self.spider.labels)}" if self.spider.labels else ""
        return f"Instance(legs={list(self.legs)}, start={names(self.initial)}, target={names(self.final)}{labels})"
