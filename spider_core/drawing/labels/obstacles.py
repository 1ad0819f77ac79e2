"""The drawn tree as words see it: what they must keep clear of, and where a name can stand."""

import cmath
import math
from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise, product

from spider_core.drawing.geometry import Ground, Patch, beside, centre, centred, dotted, heading
from spider_core.drawing.labels.text_size import INK_SHARE, shortened, text_width
from spider_core.drawing.palette import BAND_WIDTH, FLOW_RADIUS, RING_REACH
from spider_core.model.tree import Tree

SMALL_TYPE = 0.55
_NAME_GAP = 0.045
_SEARCHED_UP_TO = 100
_PLAINLY_NEARER, _JUST_NEARER = 1.25, 1.06
_STAND_OFFS = (0.0, 0.12, 0.25, 0.4, 0.6, 0.8)
_COMPASS = [cmath.rect(1, turn * math.pi / 8) for turn in (12, 4, 0, 8, 14, 10, 2, 6, 13, 11, 3, 5)]


@cache
def ring_room(height: float) -> float:
    """Where the type is large the tree is small, and the player enlarges its tokens."""
    return RING_REACH * min(max(1, 1.7 * height), 2.4)


class Terrain:
    """Vertices go by their index, and edges by their outer end's."""

    def __init__(self, tree: Tree, points: list[complex]) -> None:
        self.tree, self.points, self.vertices = tree, points, list(tree.vertices())
        self.texts = [shortened(tree.name(vertex)) for vertex in self.vertices]
        self.widths = list(map(text_width, self.texts))
        self.inner = [0, *(tree.index(tree.inner(vertex)) for vertex in self.vertices[1:])]
        self.adjacent: list[list[complex]] = [[] for _ in points]
        self.dots, self.edges = Ground(centred(point, 0, 0) for point in points), Ground()
        for outer, inner in list(enumerate(self.inner))[1:]:
            near, far = points[inner], points[outer]
            self.adjacent[inner].append(far)
            self.adjacent[outer].append(near)
            self.edges.take(centred((near + far) / 2, 0, 0, FLOW_RADIUS))
            if abs(far - near) > 1.05:
                for dot in dotted(near, far, BAND_WIDTH)[1:-2]:
                    self.edges.take(centred(dot, 0, 0, BAND_WIDTH / 2))
        self.ways = [self._open_ways(vertex) for vertex in range(len(points))]

    def lean(self, point: complex, way: complex) -> float:
        """How much a name likes that way. Among many legs, names that keep to one hand cannot be confused."""
        if self.tree.is_spider and len(self.tree.legs) > 4 and point:
            return (way / heading(0, point)).imag
        return way.imag * (1 if point.imag > 0.01 else -1) + 0.1 * way.real * (1 if point.real > -0.01 else -1)

    def _open_ways(self, vertex: int) -> list[complex]:
        """Where a name would like to be: in the widest angle between its vertex's edges."""
        point = self.points[vertex]
        angles = sorted(cmath.phase(other - point) for other in self.adjacent[vertex])
        gaps = [(b - a, cmath.rect(1, (a + b) / 2)) for a, b in pairwise([*angles, angles[0] + math.tau])]
        if len(gaps) == 1:
            gaps += [(math.pi, gaps[0][1] * 1j), (math.pi, gaps[0][1] * -1j)]
        gaps.sort(key=lambda gap: -gap[0] - 0.1 * self.lean(point, gap[1]))
        (gap, best), ways = gaps[0], [way for _, way in gaps]
        # Straight above or below is closer still, if a fork's angle is wide enough.
        is_nearly_upright = len(angles) > 2 and gap > 2 and 0.01 < abs(best.real) < 0.4
        return [1j * round(best.imag), *ways] if is_nearly_upright else ways

    def is_clear(self, patch: Patch, ring: float) -> bool:
        return self.dots.is_free((*patch[:4], ring)) and self.edges.is_free(patch)

    def name_patch(self, vertex: int, way: complex, height: float, extra: float = 0) -> Patch:
        half = self.widths[vertex] * height / 2, INK_SHARE * height / 2
        return centred(beside(self.points[vertex], way, ring_room(height) + _NAME_GAP + extra, *half), *half)

    def places(self, vertex: int, height: float, is_open: Callable[[Patch], bool] = bool) -> Iterator[Patch]:
        """Where the name could stand, best first. `is_open` knows of the other words."""
        ways, edges = self.ways[vertex][:6], len(self.adjacent[vertex])
        is_searched = height <= SMALL_TYPE and len(self.points) <= _SEARCHED_UP_TO
        # Among many edges, a name has to stand off to where they have parted.
        is_hub = edges > 3 and (height <= SMALL_TYPE or vertex == 0)
        for attempt in range(2 if is_searched else 1):
            if attempt:
                ways = self._other_ways(vertex)
            for extra, way in product(_STAND_OFFS[: 6 if is_hub else 1 + is_searched], ways):
                patch = self.name_patch(vertex, way, height, extra)
                if is_open(patch) and self.suits(vertex, patch, height):
                    yield patch

    def _other_ways(self, vertex: int) -> list[complex]:
        """Neither tried already nor along an edge."""
        spent = self.ways[vertex] + [heading(self.points[vertex], other) for other in self.adjacent[vertex]]
        return [way for way in _COMPASS if min([abs(way - other) for other in spent]) > 0.2]

    def suits(self, vertex: int, patch: Patch, height: float) -> bool:
        return self.is_clear(patch, ring_room(height)) and self._is_plainly(vertex, centre(patch))

    def _is_plainly(self, vertex: int, spot: complex) -> bool:
        """A name is nearer to its vertex than to a neighbour, and much nearer than to any other."""
        point = self.points[vertex]
        own = abs(spot - point)
        for x, y, _, _, _ in self.dots.near(centred(spot, 0, 0, own * _PLAINLY_NEARER)):
            other = complex(x, y)
            ratio = abs(spot - other) / own
            if (
                ratio < _PLAINLY_NEARER
                and other != point
                and (ratio < _JUST_NEARER or other not in self.adjacent[vertex])
            ):
                return False
        return True
