"""Each name stands just outside its vertex's ring, nearer to that vertex than to any other, or is left out."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from spider_core.drawing.geometry import Region, RegionIndex, centre, contains
from spider_core.drawing.labels.edge_tags import CLEAR_UP_TO
from spider_core.drawing.labels.obstacles import SEARCHED_FONT, SMALL_FONT, Obstacles

_SMALLEST, _UNCROWDED_AT = 0.25, 0.46


class Label(NamedTuple):
    """Centred on (x, y)."""

    text: str
    x: float
    y: float


class NamePlacer:
    """A name's region only grows with its height, so a test at one height saves the tests at several others."""

    def __init__(self, obstacles: Obstacles, tags: RegionIndex) -> None:
        self._obstacles, self._tags = obstacles, tags
        self._has_degree_two = [len(others) == 2 for others in obstacles.adjacent]
        self._ranked = [0, *sorted(range(1, len(obstacles.points)), key=self._has_degree_two.__getitem__)]

    def first_choice(self, vertex: int, height: float) -> Region:
        """Where the name would stand if nothing were in its way."""
        return self._obstacles.name_region(vertex, self._obstacles.directions[vertex][0], height)

    def at(self, height: float, frame: Region) -> list[Label]:
        wanted, uncrowded = self._wanted(height), self._uncrowded if height <= _UNCROWDED_AT else set()
        first_choices = ((vertex, self.first_choice(vertex, height)) for vertex in wanted if vertex in uncrowded)
        placed = {vertex: region for vertex, region in first_choices if contains(frame, region)}
        if rest := [vertex for vertex in wanted if vertex not in placed]:
            taken = RegionIndex(_spaced(region, height) for region in placed.values())
            for vertex in rest:
                if region := next(self._places(vertex, height, frame, taken), None):
                    taken.add(_spaced(region, height))
                    placed[vertex] = region
        centres = ((self._obstacles.texts[vertex], centre(placed[vertex])) for vertex in sorted(placed))
        return [Label(text, round(place.real, 2), round(place.imag, 2)) for text, place in centres]

    def _wanted(self, height: float) -> list[int]:
        """Ends and forks come first. On a long leg, a large font names every second vertex, or fifth, and so on."""
        if self._obstacles.is_small and height <= SEARCHED_FONT:
            return self._ranked
        width = min(max(self._obstacles.widths), 3) * height * 0.9 if height > CLEAR_UP_TO else 0
        stride = next((step for step in (1, 2, 5, 10, 20) if step >= width), 50)
        candidates = self._ranked
        if self._obstacles.is_large and height > _SMALLEST:
            candidates = [vertex for vertex in candidates if vertex in self._uncrowded or vertex == 0]
        return [
            vertex
            for vertex in candidates
            if self._obstacles.vertices[vertex].depth % stride == 0 or not self._has_degree_two[vertex]
        ]

    def _places(self, vertex: int, height: float, frame: Region, taken: RegionIndex) -> Iterator[Region]:
        def is_open(region: Region) -> bool:
            return contains(frame, region) and taken.is_free(region)

        on_tags = []
        for region in self._obstacles.places(vertex, height, is_open):
            if height > SMALL_FONT or self._tags.is_free(region):
                yield region
            elif height > CLEAR_UP_TO:
                on_tags.append(region)
        yield from on_tags

    @cached_property
    def _uncrowded(self) -> set[int]:
        """Vertices whose names get their first choice at every small height."""
        taken, uncrowded = RegionIndex(), set()
        for vertex in self._ranked:
            region = self.first_choice(vertex, _UNCROWDED_AT)
            if (
                self._tags.is_free(region)
                and self._obstacles.fits(vertex, region, _UNCROWDED_AT)
                and taken.is_free(region)
            ):
                taken.add(_spaced(region, _UNCROWDED_AT))
                uncrowded.add(vertex)
        return uncrowded


def _spaced(region: Region, height: float) -> Region:
    return *region[:4], (0.35 if height <= SMALL_FONT else 0.18) * height
