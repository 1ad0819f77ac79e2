"""An instance under construction: I and J are each legal, but may still differ in size."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from spider_core.model.instance import Instance
from spider_core.model.placement import Placement
from spider_core.model.rule import tokens_next_to
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex
from spider_core.model.wording import counted


@dataclass(frozen=True)
class Draft:
    tree: Tree
    start: frozenset[Vertex] = frozenset()
    target: frozenset[Vertex] = frozenset()

    @classmethod
    def of(cls, instance: Instance) -> "Draft":
        return cls(instance.tree, instance.start, instance.target)

    def instance(self) -> Instance | None:
        """The finished instance, or None while the counts differ."""
        if len(self.start) != len(self.target):
            return None
        return Instance.trusted(self.tree, Placement.of(self.start), Placement.of(self.target))

    def missing(self) -> str:
        """What would even the counts."""
        gap = len(self.start) - len(self.target)
        return f"Place {counted(abs(gap), 'more ' + ('J' if gap > 0 else 'I') + ' token')}"

    def side(self, part: str) -> frozenset[Vertex]:
        return self.start if part == "I" else self.target

    def blockers(self, part: str, vertex: Vertex) -> list[Vertex]:
        return tokens_next_to(self.tree, self.side(part), vertex)

    def toggled(self, part: str, vertex: Vertex) -> "Draft":
        """With a token placed or removed; unchanged if `blockers` has any."""
        if self.blockers(part, vertex):
            return self
        tokens = self.side(part) ^ {vertex}
        return replace(self, start=tokens) if part == "I" else replace(self, target=tokens)

    def swapped(self) -> "Draft":
        return Draft(self.tree, self.target, self.start)

    def with_legs(self, legs: Sequence[int], removed_leg: int | None = None) -> tuple["Draft", list[str]]:
        """On new legs, with the tokens that still fit; also names those that do not.

        The legs after `removed_leg` move up one place, and their tokens with them.
        """
        tree = Tree.checked(legs)
        if tree.legs == self.tree.legs:
            return self, []

        def moved(vertex: Vertex) -> Vertex | None:
            if removed_leg is not None and vertex != BODY and vertex.leg >= removed_leg:
                return Vertex(vertex.leg - 1, vertex.depth) if vertex.leg > removed_leg else None
            return vertex if vertex in tree else None

        def kept(tokens: frozenset[Vertex]) -> frozenset[Vertex]:
            return frozenset(filter(None, map(moved, tokens)))

        lost = [
            f"{self.tree.name(vertex)} ({part})"
            for part in "IJ"
            for vertex in sorted(self.side(part))
            if moved(vertex) is None
        ]
        if self.tree.labels:
            old = {moved(vertex): self.tree.name(vertex) for vertex in self.tree.vertices()}
            tree = Tree.checked(legs, _extend_labels(tree, old))
        return Draft(tree, kept(self.start), kept(self.target)), lost


def _extend_labels(tree: Tree, old: dict[Vertex | None, str]) -> list[str]:
    """Old vertices keep their labels; new ones get their standard names, primed where those are taken."""
    taken = set(old.values())

    def fresh(name: str) -> str:
        return fresh(name + "'") if name in taken else name

    return [old.get(vertex) or fresh(str(vertex)) for vertex in tree.vertices()]
