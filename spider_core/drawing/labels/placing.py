"""Each name stands just outside its vertex's ring, nearer to that vertex than to any other, or is left out."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from spider_core.drawing.geometry import Ground, Patch, centre, holds
from spider_core.drawing.labels.edge_tags import CLEAR_UP_TO
from spider_core.drawing.labels.obstacles import SMALL_TYPE, Terrain

_SMALLEST, _SETTLED_AT, _EXPOSED_AT = 0.25, 0.46, 0.72
_HUGE = 1000


class Label(NamedTuple):
    """Centred on (x, y)."""

    text: str
    x: float
    y: float


class Names:
    """A name's patch only grows with its height, so a test at one height saves the tests at several others."""

    def __init__(self, terrain: Terrain, tags: Ground) -> None:
        self._terrain, self._tags = terrain, tags
        self._is_plain = [len(others) == 2 for others in terrain.adjacent]
        self._ranked = [0, *sorted(range(1, len(terrain.points)), key=self._is_plain.__getitem__)]

    def wish(self, vertex: int, height: float) -> Patch:
        """Where the name would stand if nothing were in its way."""
        return self._terrain.name_patch(vertex, self._terrain.ways[vertex][0], height)

    def at(self, height: float, frame: Patch) -> list[Label]:
        wanted, settled = self._wanted(height), self._settled if height <= _SETTLED_AT else set()
        wishes = ((vertex, self.wish(vertex, height)) for vertex in wanted if vertex in settled)
        placed = {vertex: patch for vertex, patch in wishes if holds(frame, patch)}
        if rest := [vertex for vertex in wanted if vertex not in placed]:
            taken = Ground(_spaced(patch, height) for patch in placed.values())
            for vertex in rest:
                if patch := next(self._places(vertex, height, frame, taken), None):
                    taken.take(_spaced(patch, height))
                    placed[vertex] = patch
        spots = ((self._terrain.texts[vertex], centre(placed[vertex])) for vertex in sorted(placed))
        return [Label(text, round(spot.real, 2), round(spot.imag, 2)) for text, spot in spots]

    def _wanted(self, height: float) -> list[int]:
        """Ends and forks come first. Along a leg, large type names every second vertex, or fifth, and so on."""
        width = min(max(self._terrain.widths), 3) * height * 0.9 if height > CLEAR_UP_TO else 0
        stride = next((step for step in (1, 2, 5, 10, 20) if step >= width), 50)
        candidates = self._exposed if height >= _EXPOSED_AT else self._ranked
        # A huge tree shows these sizes only while it is being zoomed.
        if len(self._ranked) > _HUGE and _SMALLEST < height < _EXPOSED_AT:
            candidates = sorted(self._settled) if height <= _SETTLED_AT else self._exposed
        return [
            vertex
            for vertex in candidates
            if self._terrain.vertices[vertex].depth % stride == 0 or not self._is_plain[vertex]
        ]

    def _places(self, vertex: int, height: float, frame: Patch, taken: Ground) -> Iterator[Patch]:
        on_tags = []
        for patch in self._terrain.places(vertex, height, lambda patch: holds(frame, patch) and taken.is_free(patch)):
            if height > SMALL_TYPE or self._tags.is_free(patch):
                yield patch
            elif height > CLEAR_UP_TO:
                on_tags.append(patch)
        yield from on_tags

    @cached_property
    def _settled(self) -> set[int]:
        """Vertices whose names get their wish at every small height."""
        taken, settled = Ground(), set()
        for vertex in self._ranked:
            patch = self.wish(vertex, _SETTLED_AT)
            if self._tags.is_free(patch) and self._terrain.suits(vertex, patch, _SETTLED_AT) and taken.is_free(patch):
                taken.take(_spaced(patch, _SETTLED_AT))
                settled.add(vertex)
        return settled

    @cached_property
    def _exposed(self) -> list[int]:
        """Vertices with any room for a large name."""
        hopeful = (
            self._ranked if len(self._ranked) <= _HUGE else [0, *filter(self._settled.__contains__, self._ranked[1:])]
        )
        return [vertex for vertex in hopeful if any(self._terrain.places(vertex, _EXPOSED_AT))]


def _spaced(patch: Patch, height: float) -> Patch:
    return *patch[:4], 0.35 * height
