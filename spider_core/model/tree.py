"""The graph: a body, legs that grow from it or from earlier legs, and the user's own labels if it came with any.

A leg's *root* is the vertex that it grows from. If every root is the body, the tree is written as a *spider*.
An edge goes by its *outer* end, the one farther from the body. Nothing here takes longer on a longer leg.
"""

import operator
import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, chain, starmap
from typing import Any

from spider_core.model.errors import ShapeError, VertexError, quoted
from spider_core.model.vertex import BODY, Slide, Vertex, along, leg_name, parse_vertex
from spider_core.model.wording import counted, listed

MAX_LEG_LENGTH = 10**18
MAX_LABEL_LENGTH = 200
_ROOTED_LEG = re.compile(r"\s*([0-9]{1,30})\s*@(.*)", re.DOTALL)


@dataclass(frozen=True)
class Tree:
    """Leg lengths, labels in the order of `vertices()`, and each leg's root; `roots` is empty for a spider.

    Build one from outside data with `Tree.checked`.
    """

    legs: tuple[int, ...]
    labels: tuple[str, ...] | None = None
    roots: tuple[Vertex, ...] = ()

    @classmethod
    def of(cls, legs: Iterable[int], roots: Iterable[Vertex]) -> "Tree":
        """From legs and roots that are known to be sound."""
        places = tuple(roots)
        return cls(tuple(legs), None, places if places.count(BODY) < len(places) else ())

    @classmethod
    def checked(cls, legs: Iterable[int | str], labels: Iterable[str] | None = None) -> "Tree":
        """
        >>> tree = Tree.checked([3, 2, 2, "2@a2"])
        >>> tree.neighbours(Vertex(0, 2)), tree.spelling
        ([a1, a3, d1], [3, 2, 2, '2@a2'])
        """
        lengths: list[int] = []
        roots: list[Vertex] = []
        for leg, value in enumerate(as_list(legs, "legs", "[3, 2, 2]")):
            rooted = _ROOTED_LEG.fullmatch(value) if isinstance(value, str) else None
            roots.append(_root(lengths, rooted[2]) if rooted else BODY)
            lengths.append(_length(leg, int(rooted[1]) if rooted else value))
        if not lengths:
            raise ShapeError("A spider needs at least one leg, such as: legs 3 2 2.", part="legs")
        plain = cls.of(lengths, roots)
        return plain if labels is None else plain.labelled(labels)

    def labelled(self, labels: Iterable[str]) -> "Tree":
        """Checks the labels. Standard names need none."""
        names = tuple(as_list(labels, "labels", '["hub", "x", "y"]'))
        _check_labels(names, self.size)
        is_plain = all(name == str(vertex) for name, vertex in zip(names, self.vertices(), strict=True))
        return replace(self, labels=None if is_plain else names)

    @property
    def is_spider(self) -> bool:
        """As written: `legs 1 1 1@a1` is a path, but not written as one."""
        return not self.roots

    @property
    def spelling(self) -> list[int | str]:
        """The legs as `checked` reads them. Roots go by their standard names."""
        roots = map(self.root, range(len(self.legs)))
        return [length if root == BODY else f"{length}@{root}" for length, root in zip(self.legs, roots, strict=True)]

    @cached_property
    def size(self) -> int:
        return 1 + sum(self.legs)

    def vertices(self) -> Iterator[Vertex]:
        """The body, then each leg from the inside out."""
        yield BODY
        for leg, length in enumerate(self.legs):
            yield from along(leg, range(1, length + 1))

    def index(self, vertex: Vertex) -> int:
        """The place of a vertex in `vertices()`."""
        return self._offsets[vertex.leg] + vertex.depth if vertex.depth else 0

    def at(self, index: int) -> Vertex:
        """The vertex at that place in `vertices()`."""
        leg = bisect_left(self._offsets, index) - 1
        return Vertex(leg, index - self._offsets[leg]) if index else BODY

    def root(self, leg: int) -> Vertex:
        return self.roots[leg] if self.roots else BODY

    def inner(self, vertex: Vertex) -> Vertex:
        """The neighbour on the way to the body, of any vertex but the body."""
        return Vertex(vertex.leg, vertex.depth - 1) if vertex.depth > 1 else self.root(vertex.leg)

    def outer(self, vertex: Vertex) -> list[Vertex]:
        """The other neighbours: the next on its own leg, then the first of each leg that grows from it."""
        goes_on = vertex.depth and vertex.depth < self.legs[vertex.leg]
        onward = [Vertex(vertex.leg, vertex.depth + 1)] if goes_on else []
        return onward + self._leg_starts.get(vertex, [])

    def neighbours(self, vertex: Vertex) -> list[Vertex]:
        return [self.inner(vertex), *self.outer(vertex)] if vertex.depth else self.outer(vertex)

    def are_adjacent(self, first: Vertex, second: Vertex) -> bool:
        return first != second and self.inner(max(first, second)) == min(first, second)

    def edge_of(self, slide: Slide) -> Vertex:
        """The edge that a slide crosses. Legs grow from earlier legs, so the outer end sorts last."""
        return max(slide)

    def distance(self, first: Vertex, second: Vertex) -> int:
        return sum(len(depths) for _, depths in self.stretches(first, second)) - 1

    def path(self, source: Vertex, target: Vertex) -> Iterator[Vertex]:
        """The vertices from `source` to `target`, both included, lazily."""
        return chain.from_iterable(starmap(along, self.stretches(source, target)))

    def toward(self, source: Vertex, target: Vertex, steps: int) -> Vertex:
        """The vertex `steps` edges along the path from `source` to `target`."""
        for leg, depths in self.stretches(source, target):
            if steps < len(depths):
                return Vertex(leg, depths[steps])
            steps -= len(depths)
        return target

    def stretches(self, source: Vertex, target: Vertex) -> list[tuple[int, range]]:
        """The path, as the depths that it passes in each leg."""
        inward, outward = [], []
        while source.leg != target.leg:
            if source.leg > target.leg:
                inward.append((source.leg, range(source.depth, 0, -1)))
                source = self.root(source.leg)
            else:
                outward.append((target.leg, range(1, target.depth + 1)))
                target = self.root(target.leg)
        direction = 1 if target.depth >= source.depth else -1
        return [*inward, (source.leg, range(source.depth, target.depth + direction, direction)), *reversed(outward)]

    def __contains__(self, vertex: Vertex) -> bool:
        return (0 <= vertex.leg < len(self.legs) and 1 <= vertex.depth <= self.legs[vertex.leg]) or vertex == BODY

    def name(self, vertex: Vertex) -> str:
        """What the user calls this vertex."""
        return self.labels[self.index(vertex)] if self.labels else str(vertex)

    def names(self, vertices: Iterable[Vertex]) -> list[str]:
        return [self.name(vertex) for vertex in sorted(vertices)]

    def leg_title(self, leg: int) -> str:
        return f"the leg of {self.name(Vertex(leg, 1))}" if self.labels else f"leg {leg_name(leg)}"

    def vertex(self, name: object) -> Vertex:
        """The vertex that the user means. A labelled tree answers to its labels alone, or a typo could hit `a1`."""
        if isinstance(name, Vertex):
            found: Vertex | None = name
        elif self.labels and isinstance(name, str | int):
            found = self._by_label.get(str(name)) or self._by_folded_label.get(str(name).casefold())
        else:
            found = parse_vertex(name) if isinstance(name, str) else None
        if found is not None and found in self:
            return found
        shown = str(name) if isinstance(name, str | Vertex) else name
        at_fault = [shown] if isinstance(shown, str) else []
        raise VertexError(f"There is no vertex {quoted(shown)}: {self._why_missing(found)}.", vertices=at_fault)

    def _why_missing(self, vertex: Vertex | None) -> str:
        if self.labels:
            return f"the graph has {listed(self.labels, 5)}"
        if vertex is None or vertex.leg < 0:
            return "a name is v for the body, or a leg and a depth such as b3"
        if vertex.leg >= len(self.legs):
            return f"the last leg is {leg_name(len(self.legs) - 1)}"
        return f"leg {leg_name(vertex.leg)} ends at {Vertex(vertex.leg, self.legs[vertex.leg])}"

    @cached_property
    def _leg_starts(self) -> dict[Vertex, list[Vertex]]:
        leg_starts: dict[Vertex, list[Vertex]] = {}
        for leg in range(len(self.legs)):
            leg_starts.setdefault(self.root(leg), []).append(Vertex(leg, 1))
        return leg_starts

    @cached_property
    def _offsets(self) -> list[int]:
        return [0, *accumulate(self.legs)]

    @cached_property
    def _by_label(self) -> dict[str, Vertex]:
        return dict(zip(self.labels or (), self.vertices(), strict=False))

    @cached_property
    def _by_folded_label(self) -> dict[str, Vertex | None]:
        folded: dict[str, Vertex | None] = {}
        for label, vertex in self._by_label.items():
            folded[label.casefold()] = None if label.casefold() in folded else vertex
        return folded


def as_list(values: Any, part: str, example: str) -> Iterable[Any]:
    """Refuse what only looks like a list: a string would be read letter by letter."""
    if type(values) is list:
        return values
    if isinstance(values, str | bytes | Mapping | Vertex) or not isinstance(values, Iterable):
        raise ShapeError(f"{part} must be a list such as {example}, not {quoted(values)}.", part=part)
    return values


def _root(earlier: list[int], name: str) -> Vertex:
    root = parse_vertex(name)
    if root is None:
        cause = "a root has a standard name, as in 2@a2"
    elif root.leg >= len(earlier):
        cause = "a leg grows from the body or from an earlier leg"
    elif root != BODY and root.depth > earlier[root.leg]:
        cause = f"leg {leg_name(root.leg)} ends at {Vertex(root.leg, earlier[root.leg])}"
    else:
        return root
    raise ShapeError(f"Leg {leg_name(len(earlier))} cannot grow from {quoted(name)}: {cause}.", part="legs")


def _length(leg: int, value: Any) -> int:
    try:
        length = 0 if isinstance(value, bool) else operator.index(value)
    except TypeError:
        length = 0
    if not 1 <= length <= MAX_LEG_LENGTH:
        rule = "at most 10^18" if length > 0 else "a whole number, 1 or more"
        raise ShapeError(f"The length of leg {leg_name(leg)} must be {rule}, not {quoted(value)}.", part="legs")
    return length


def _check_labels(labels: tuple[str, ...], size: int) -> None:
    if len(labels) != size:
        raise ShapeError(f"Found {counted(len(labels), 'label')} for {size:,} vertices.", part="labels")
    seen: set[str] = set()
    for label in labels:
        if not isinstance(label, str) or not label.strip() or not label.isprintable():
            problem = "is not printable text"
        elif "\ufffd" in label:
            problem = "has a character that could not be decoded; save the file as UTF-8"
        elif len(label) > MAX_LABEL_LENGTH:
            problem = f"is longer than {MAX_LABEL_LENGTH} characters"
        elif label in seen:
            problem = "names two vertices"
        else:
            seen.add(label)
            continue
        at_fault = [label] if isinstance(label, str) else []
        raise ShapeError(f"The label {quoted(label)} {problem}.", vertices=at_fault, part="labels")
