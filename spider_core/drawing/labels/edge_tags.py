"""A *tag* such as "+2" has a place beside each edge, clear of rings, edges, flows and other tags."""

import math
from itertools import islice, product
from operator import itemgetter

from spider_core.drawing.geometry import RegionIndex, region_around, unit_vector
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
        # A fork has few places for its name, so tags leave it one. A body of three legs has enough.
        forks = (vertex for vertex, others in enumerate(obstacles.adjacent) if len(others) > (2 if vertex else 3))
        self._kept_for_names = RegionIndex(
            region for fork in forks for region in islice(obstacles.places(fork, CLEAR_UP_TO), 1)
        )
        self.centres = [obstacles.points[0], *map(self._place, range(1, len(obstacles.points)))]

    def _place(self, edge: int) -> complex:
        """Away from the names, and with empty space beyond it so that it plainly belongs to this edge."""
        obstacles = self._obstacles
        near, far = obstacles.points[obstacles.inner[edge]], obstacles.points[edge]
        middle, normal = (near + far) / 2, unit_vector(near, far) * 1j
        side = normal if obstacles.preference(middle, normal) < 0 else -normal
        side *= FLOW_RADIUS + _GAP + abs(side.real) * HALF_SIZE[0] + abs(side.imag) * HALF_SIZE[1]
        best, tolerated = (math.inf, middle + side), 3 if obstacles.is_large else 1
        for (distance, share), offset in product(_CANDIDATES, (side, -side)):
            if best[0] <= tolerated and (distance > 1 or (share != 0.5 and abs(far - near) < 1.1)):
                break
            place = near + (far - near) * share + distance * offset
            region = region_around(place, *HALF_SIZE)
            if obstacles.is_clear(region, RING_OUTER_RADIUS + 0.01) and self.regions.is_free(region):
                is_open = obstacles.is_off_edges(region_around(place + 0.6 * offset, 0, 0, 0.3))
                flaws = (not is_open) + 2 * (not self._kept_for_names.is_free(region))
                best = min(best, (flaws, place), key=itemgetter(0))
                if not flaws:
                    break
        self.regions.add(region_around(best[1], *HALF_SIZE, _GAP / 2))
        return best[1]
