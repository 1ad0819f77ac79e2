"""What names and tags must keep clear of, and the places that this leaves for a name."""

import cmath
import math
from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise, product

from spider_core.drawing.geometry import Region, RegionIndex, SegmentIndex, beside, centre, region_around, unit_vector
from spider_core.drawing.labels.text_size import INK_SHARE, shortened, text_width
from spider_core.drawing.palette import BAND_WIDTH, FLOW_RADIUS, RING_OUTER_RADIUS
from spider_core.model.tree import Tree

SMALL_FONT, SEARCHED_FONT = 0.55, 1.0
_NAME_GAP = 0.045
_SMALL_TREE, _LARGE_TREE = 100, 500
_PLAINLY_NEARER, _JUST_NEARER = 1.25, 1.06
_EXTRA_DISTANCES = (0.0, 0.12, 0.25, 0.4, 0.6, 0.8)
_COMPASS = [cmath.rect(1, turn * math.pi / 8) for turn in (12, 4, 0, 8, 14, 10, 2, 6, 13, 11, 3, 5)]


@cache
def ring_radius(height: float) -> float:
    """Beside names of this height. Large names mean a small scale, at which the player enlarges its rings."""
    return RING_OUTER_RADIUS * min(max(1, 1.7 * height), 2.4)


class Obstacles:
    """Vertices go by their index, and edges by their outer end's."""

    def __init__(self, tree: Tree, points: list[complex]) -> None:
        self.tree, self.points, self.vertices = tree, points, list(tree.vertices())
        # The larger the tree, the fewer places are tried for each name and tag.
        self.is_small, self.is_large = tree.size <= _SMALL_TREE, tree.size > _LARGE_TREE
        self.texts = [shortened(tree.name(vertex)) for vertex in self.vertices]
        self.widths = list(map(text_width, self.texts))
        self.inner = [0, *(tree.index(tree.inner(vertex)) for vertex in self.vertices[1:])]
        self.adjacent: list[list[complex]] = [[] for _ in points]
        for outer, inner in list(enumerate(self.inner))[1:]:
            self.adjacent[inner].append(points[outer])
            self.adjacent[outer].append(points[inner])
        edges = [(points[inner], far) for inner, far in zip(self.inner, points, strict=True)][1:]
        self._vertices = RegionIndex(region_around(point, 0, 0) for point in points)
        self._flows = RegionIndex(region_around((near + far) / 2, 0, 0, FLOW_RADIUS) for near, far in edges)
        # Two rings and a flow's arrow cover a short edge already.
        self._long_edges = SegmentIndex(((near, far) for near, far in edges if abs(far - near) > 1.05), BAND_WIDTH)
        self.directions = [self._open_directions(vertex) for vertex in range(len(points))]

    def preference(self, point: complex, direction: complex) -> float:
        """Higher for a better direction. Among many legs, names all keep to the same side of their leg."""
        if self.tree.is_spider and len(self.tree.legs) > 4 and point:
            return (direction / unit_vector(0, point)).imag
        down, right = 1 if point.imag > 0.01 else -1, 1 if point.real > -0.01 else -1
        return down * direction.imag + 0.1 * right * direction.real

    def _open_directions(self, vertex: int) -> list[complex]:
        """The middles of the angles between the vertex's edges, widest first."""
        point = self.points[vertex]
        angles = sorted(cmath.phase(other - point) for other in self.adjacent[vertex])
        gaps = [(b - a, cmath.rect(1, (a + b) / 2)) for a, b in pairwise([*angles, angles[0] + math.tau])]
        if len(gaps) == 1:
            gaps += [(math.pi, gaps[0][1] * 1j), (math.pi, gaps[0][1] * -1j)]
        gaps.sort(key=lambda gap: -gap[0] - 0.1 * self.preference(point, gap[1]))
        (gap, best), directions = gaps[0], [direction for _, direction in gaps]
        # Straight above or below is closer still, if a fork's angle is wide enough.
        is_nearly_upright = len(angles) > 2 and gap > 2 and 0.01 < abs(best.real) < 0.4
        return [1j * round(best.imag), *directions] if is_nearly_upright else directions

    def is_clear(self, region: Region, ring: float) -> bool:
        return self._vertices.is_free((*region[:4], ring)) and self.is_off_edges(region)

    def is_off_edges(self, region: Region) -> bool:
        return self._flows.is_free(region) and self._long_edges.is_free(region)

    def name_region(self, vertex: int, direction: complex, height: float, extra: float = 0) -> Region:
        half = self.widths[vertex] * height / 2, INK_SHARE * height / 2
        distance = ring_radius(height) + _NAME_GAP + extra
        return region_around(beside(self.points[vertex], direction, distance, *half), *half)

    def places(self, vertex: int, height: float, is_open: Callable[[Region], bool] = bool) -> Iterator[Region]:
        """Where the name could stand, best first. `is_open` tests for other names and tags."""
        directions, degree = self.directions[vertex][:6], len(self.adjacent[vertex])
        if self.is_large and height > SMALL_FONT and degree != 2 and vertex != 0:
            directions = directions[:1]
        is_searched = self.is_small and height <= SEARCHED_FONT
        # Between many edges, a name only has room further out.
        is_hub = degree > 3 and (is_searched or height <= SMALL_FONT or vertex == 0)
        for attempt in range(2 if is_searched else 1):
            if attempt:
                directions = self._other_directions(vertex)
            for extra, direction in product(_EXTRA_DISTANCES[: 6 if is_hub else 1 + is_searched], directions):
                region = self.name_region(vertex, direction, height, extra)
                if is_open(region) and self.fits(vertex, region, height):
                    yield region

    def _other_directions(self, vertex: int) -> list[complex]:
        """Neither tried already nor along an edge."""
        tried = self.directions[vertex] + [unit_vector(self.points[vertex], other) for other in self.adjacent[vertex]]
        return [direction for direction in _COMPASS if min([abs(direction - other) for other in tried]) > 0.2]

    def fits(self, vertex: int, region: Region, height: float) -> bool:
        return self.is_clear(region, ring_radius(height)) and self._is_nearest(vertex, centre(region))

    def _is_nearest(self, vertex: int, place: complex) -> bool:
        """A name is nearer to its vertex than to a neighbour, and much nearer than to any other."""
        point = self.points[vertex]
        own = abs(place - point)
        for x, y, _, _, _ in self._vertices.near(region_around(place, 0, 0, own * _PLAINLY_NEARER)):
            other = complex(x, y)
            ratio = abs(place - other) / own
            if (
                ratio < _PLAINLY_NEARER
                and other != point
                and (ratio < _JUST_NEARER or other not in self.adjacent[vertex])
            ):
                return False
        return True
