"""A tree ready to draw: its points, the frame around them, and the places of its names and tags."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from spider_core import limits
from spider_core.drawing.geometry import Region, bounds, frame_height, region_around
from spider_core.drawing.labels.edge_tags import EdgeTags
from spider_core.drawing.labels.obstacles import Obstacles, ring_radius
from spider_core.drawing.labels.placing import Label, NamePlacer
from spider_core.drawing.labels.text_size import shortened, text_width
from spider_core.drawing.layout.positions import WIDE, Point, positions
from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex

FONT_HEIGHTS = (0.25, 0.32, 0.39, 0.46, 0.55, 0.63, 0.72, 0.85, 1.0, 1.4, 2.0, 2.8, 4.0)
# Placing names is most of the work of drawing a large tree, and zooming doubles the scale anyway.
_FEW_FONT_HEIGHTS = (0.25, 0.46, 0.72, 1.4, 2.8)
# The frame leaves room for names of 12 px on a board that is 300 px high.
_NAME_SHARE = 12 / 300
_MARK_ROOM, _MARGIN = 0.16, 0.08
_SPREAD_UP_TO = 60


class Box(NamedTuple):
    left: float
    top: float
    width: float
    height: float


class TreeLayout:
    """`points` are in the order of `tree.vertices()`."""

    def __init__(self, tree: Tree, points: Iterable[complex], aspect: float) -> None:
        self.tree, self.aspect = tree, aspect
        self.points = tuple(_rounded(point, 3) for point in points)

    def spread(self, factor: float) -> "TreeLayout":
        """With longer edges, and so more room between rings."""
        return TreeLayout(self.tree, (factor * complex(*point) for point in self.points), self.aspect)

    def at(self, vertex: Vertex) -> Point:
        return self.points[self.tree.index(vertex)]

    def legs(self) -> Iterator[tuple[Point, ...]]:
        """Each leg as a line from its root."""
        for leg, length in enumerate(self.tree.legs):
            first = self.tree.index(Vertex(leg, 1))
            yield self.at(self.tree.root(leg)), *self.points[first : first + length]

    def tag_point(self, edge: Vertex) -> Point:
        """The centre of a tag beside the edge, which goes by its outer end."""
        return _rounded(self._tags.centres[self.tree.index(edge)], 2)

    def labels(self, height: float) -> list[Label]:
        """The names that fit at this font height, each nearer to its own vertex than to any other."""
        return self._names.at(height, self._frame)

    def font_heights(self, enough: float) -> list[float]:
        """The heights worth placing names for, up to the first that is `enough`."""
        heights = _FEW_FONT_HEIGHTS if self._obstacles.is_large else FONT_HEIGHTS
        return list(heights[: bisect_left(heights, enough) + 1])

    @property
    def box(self) -> Box:
        left, top, right, bottom, _ = self._frame
        return Box(left, top, round(right - left, 2), round(bottom - top, 2))

    @cached_property
    def _obstacles(self) -> Obstacles:
        return Obstacles(self.tree, [complex(*point) for point in self.points])

    @cached_property
    def _tags(self) -> EdgeTags:
        return EdgeTags(self._obstacles)

    @cached_property
    def _names(self) -> NamePlacer:
        return NamePlacer(self._obstacles, self._tags.regions)

    @cached_property
    def _frame(self) -> Region:
        points = self._obstacles.points
        wanted = _NAME_SHARE * frame_height(points, self.aspect)
        height = next((height for height in FONT_HEIGHTS if height >= wanted), FONT_HEIGHTS[-1])
        reach = ring_radius(height) + _MARK_ROOM
        first_choices = (self._names.first_choice(vertex, height) for vertex in range(len(points)))
        regions = [*first_choices, *(region_around(point, reach, reach) for point in points)]
        left, top, right, bottom, _ = bounds(regions)
        first, last = complex(left - _MARGIN, top - _MARGIN), complex(right + _MARGIN, bottom + _MARGIN)
        return *_rounded(first, 2), *_rounded(last, 2), 0


def _spread(tree: Tree) -> float:
    """Long names push the vertices of a small tree apart."""
    if not tree.labels or tree.size > _SPREAD_UP_TO:
        return 1
    return min(max(1, 1.2 * FONT_HEIGHTS[0] * max(text_width(shortened(label)) for label in tree.labels)), 2.2)


def _rounded(point: complex, digits: int) -> Point:
    return round(point.real, digits) + 0.0, round(point.imag, digits) + 0.0


def tree_layout(tree: Tree, aspect: float = WIDE) -> TreeLayout:
    limits.require_drawable(tree)
    return TreeLayout(tree, positions(tree, aspect), aspect).spread(_spread(tree))
