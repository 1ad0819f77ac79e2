"""A *tag* such as "+2" has a place beside each edge, clear of rings, edges, flows and other tags."""

import math
from functools import cached_property
from itertools import islice, product
from operator import itemgetter

from spider_core.drawing.geometry import Region, RegionIndex, region_around, unit_vector
from spider_core.drawing.labels.obstacles import Obstacles
from spider_core.drawing.labels.text_size import INK_SHARE
from spider_core.drawing.palette import FLOW_RADIUS, RING_OUTER_RADIUS, TAG_HEIGHT

HALF_SIZE = 0.7 * TAG_HEIGHT, INK_SHARE * TAG_HEIGHT / 2
# With larger names than these the picture is so small that a name matters more than a tag.
CLEAR_UP_TO = 0.39
_GAP = 0.03
# How far off the edge, and how far along it.
_CANDIDATES = list(product((1, 1.35, 1.7), (0.5, 0.6, 0.7, 0.4, 0.78, 0.86, 0.3)))


class EdgeTags:
    """`centres` go by the index of each edge's outer end."""

    def __init__(self, obstacles: Obstacles) -> None:
        self._obstacles, self.regions = obstacles, RegionIndex()
        self.centres = [obstacles.points[0], *map(self._place, range(1, len(obstacles.points)))]

    def _place(self, edge: int) -> complex:
        """On the side away from the names, if there is room. A large tree takes the first place that is clear."""
        obstacles = self._obstacles
        near, far = obstacles.points[obstacles.inner[edge]], obstacles.points[edge]
        middle, normal = (near + far) / 2, unit_vector(near, far) * 1j
        side = normal if obstacles.preference(middle, normal) < 0 else -normal
        side *= FLOW_RADIUS + _GAP + abs(side.real) * HALF_SIZE[0] + abs(side.imag) * HALF_SIZE[1]
        best = math.inf, middle + side
        for (distance, share), offset in product(_CANDIDATES, (side, -side)):
            if best[0] < 2 and (distance > 1 or (share != 0.5 and abs(far - near) < 1.1)):
                break
            place = near + (far - near) * share + distance * offset
            region = region_around(place, *HALF_SIZE)
            if obstacles.is_clear(region, RING_OUTER_RADIUS + 0.01) and self.regions.is_free(region):
                flaws = 0 if obstacles.is_large else self._flaws(region, place + 0.6 * offset)
                best = min(best, (flaws, place), key=itemgetter(0))
                if not flaws:
                    break
        self.regions.add(region_around(best[1], *HALF_SIZE, _GAP / 2))
        return best[1]

    def _flaws(self, region: Region, beyond: complex) -> int:
        """With empty space beyond it, a tag plainly belongs to its edge. Taking a name's place is worse."""
        is_open = self._obstacles.is_off_edges(region_around(beyond, 0, 0, 0.3))
        return (not is_open) + 2 * (not self._kept_for_names.is_free(region))

    @cached_property
    def _kept_for_names(self) -> RegionIndex:
        """A fork has few places for its name, so tags leave it one. A body of three legs has enough."""
        obstacles = self._obstacles
        forks = (vertex for vertex, others in enumerate(obstacles.adjacent) if len(others) > (2 if vertex else 3))
        return RegionIndex(region for fork in forks for region in islice(obstacles.places(fork, CLEAR_UP_TO), 1))
