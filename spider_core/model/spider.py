"""The graph: a body with paths for legs, and the user's own labels if it came with any."""

import operator
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Any

from spider_core.model.errors import ShapeError, VertexError, quoted
from spider_core.model.vertex import BODY, Vertex, along, leg_name, parse_vertex
from spider_core.model.wording import counted, listed

MAX_LEG_LENGTH = 10**18
MAX_LABEL_LENGTH = 200


@dataclass(frozen=True)
class Spider:
    """Leg lengths, and labels in the order of `vertices()`. Build one from outside data with `Spider.checked`."""

    legs: tuple[int, ...]
    labels: tuple[str, ...] | None = None

    @classmethod
    def checked(cls, legs: Iterable[int], labels: Iterable[str] | None = None) -> "Spider":
        lengths = tuple(_length(leg, value) for leg, value in enumerate(as_list(legs, "legs", "[3, 2, 2]")))
        if not lengths:
            raise ShapeError("A spider needs at least one leg, such as: legs 3 2 2.", part="legs")
        plain = cls(lengths)
        if labels is None:
            return plain
        names = tuple(as_list(labels, "labels", '["hub", "x", "y"]'))
        _check_labels(names, plain.size)
        is_plain = all(name == str(vertex) for name, vertex in zip(names, plain.vertices(), strict=True))
        return plain if is_plain else cls(lengths, names)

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

    def neighbours(self, vertex: Vertex) -> list[Vertex]:
        if vertex == BODY:
            return [Vertex(leg, 1) for leg in range(len(self.legs))]
        if vertex.depth == self.legs[vertex.leg]:
            return [vertex.inner]
        return [vertex.inner, Vertex(vertex.leg, vertex.depth + 1)]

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
        """The vertex that the user means. A labelled spider answers to its labels alone, or a typo could hit `a1`."""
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
    if isinstance(values, str | bytes | Mapping | Vertex) or not isinstance(values, Iterable):
        raise ShapeError(f"{part} must be a list such as {example}, not {quoted(values)}.", part=part)
    return values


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
