"""A *tag* such as "+2" has a place beside each edge, clear of rings, edges, flows and other tags."""

import math
from itertools import islice, product
from operator import itemgetter

from spider_core.drawing.geometry import Ground, centred, heading
from spider_core.drawing.labels.obstacles import Terrain
from spider_core.drawing.labels.text_size import INK_SHARE
from spider_core.drawing.palette import FLOW_RADIUS, RING_REACH, TAG_HEIGHT

HALF_SIZE = 0.7 * TAG_HEIGHT, INK_SHARE * TAG_HEIGHT / 2
# With larger names than these the picture is so small that a name matters more than a tag.
CLEAR_UP_TO = 0.39
_HAIR = 0.03
# How far off the edge, and how far along it.
_STATIONS = list(product((1, 1.35, 1.7), (0.5, 0.6, 0.7, 0.4, 0.78, 0.86, 0.3)))


class Tags:
    """`spots` go by the index of each edge's outer end."""

    def __init__(self, terrain: Terrain) -> None:
        self._terrain, self.ground = terrain, Ground()
        # A fork has few places for its name, so tags leave it one. A body of three legs has enough.
        forks = (vertex for vertex, others in enumerate(terrain.adjacent) if len(others) > (2 if vertex else 3))
        self._spared = Ground(patch for fork in forks for patch in islice(terrain.places(fork, CLEAR_UP_TO), 1))
        self.spots = [terrain.points[0], *map(self._place, range(1, len(terrain.points)))]

    def _place(self, edge: int) -> complex:
        """Away from the names, and with open ground beyond it so that it plainly belongs to this edge."""
        terrain = self._terrain
        near, far = terrain.points[terrain.inner[edge]], terrain.points[edge]
        middle, square = (near + far) / 2, heading(near, far) * 1j
        side = square if terrain.lean(middle, square) < 0 else -square
        side *= FLOW_RADIUS + _HAIR + abs(side.real) * HALF_SIZE[0] + abs(side.imag) * HALF_SIZE[1]
        best = math.inf, middle + side
        for (distance, share), offset in product(_STATIONS, (side, -side)):
            if best[0] < 2 and (distance > 1 or (share != 0.5 and abs(far - near) < 1.1)):
                break
            spot = near + (far - near) * share + distance * offset
            patch = centred(spot, *HALF_SIZE)
            if terrain.is_clear(patch, RING_REACH + 0.01) and self.ground.is_free(patch):
                is_open = terrain.edges.is_free(centred(spot + 0.6 * offset, 0, 0, 0.3))
                flaws = (not is_open) + 2 * (not self._spared.is_free(patch))
                best = min(best, (flaws, spot), key=itemgetter(0))
                if not flaws:
                    break
        self.ground.take(centred(best[1], *HALF_SIZE, _HAIR / 2))
        return best[1]
