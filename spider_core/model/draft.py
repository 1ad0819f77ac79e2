"""An instance under construction: I and J are each legal, but may still differ in size."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from spider_core.model.instance import Instance
from spider_core.model.placement import Placement
from spider_core.model.rule import tokens_next_to
from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex
from spider_core.model.wording import counted


class Reshaped(NamedTuple):
    """A new tree, and where each vertex of the old one went. Those that are not listed are gone."""

    tree: Tree
    places: Mapping[Vertex, Vertex]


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

    def moved_to(self, shape: Reshaped) -> tuple["Draft", list[str]]:
        """On another tree, with its labels and the tokens that still fit; also names those that do not."""
        tree, places = shape
        sides: dict[str, set[Vertex]] = {"I": set(), "J": set()}
        lost = []
        for part, kept in sides.items():
            for token in sorted(self.side(part)):
                if token in places and not tokens_next_to(tree, kept, places[token]):
                    kept.add(places[token])
                else:
                    lost.append(f"{self.tree.name(token)} ({part})")
        if self.tree.labels:
            tree = tree.labelled(_extend_labels(tree, {new: self.tree.name(old) for old, new in places.items()}))
        return Draft(tree, frozenset(sides["I"]), frozenset(sides["J"])), lost


def _extend_labels(tree: Tree, old: Mapping[Vertex, str]) -> list[str]:
    """Old vertices keep their labels; new ones get their standard names, primed where those are taken."""
    taken = set(old.values())

    def fresh(name: str) -> str:
        return fresh(name + "'") if name in taken else name

    return [old.get(vertex) or fresh(str(vertex)) for vertex in tree.vertices()]
