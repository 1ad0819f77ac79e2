"""Where words go: a *tag* such as "+2" beside each edge, and a *name* just outside each vertex's ring."""

import cmath
import math
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple
from unicodedata import east_asian_width

from spider_core.drawing.geometry import Ground, Patch, centred, dotted, heading
from spider_core.drawing.palette import BAND_WIDTH, FLOW_RADIUS, RING_REACH, TAG_HEIGHT
from spider_core.model.tree import Tree

INK_SHARE = 0.8
"""How much of a font's height its letters fill."""
TAG_WIDTH = 1.7 * TAG_HEIGHT
# Past this height of names the picture is too small for tags to be read, so names may take their room.
TAGS_READ_UP_TO = 0.55
_LONGEST = 18
_HAIR = 0.03
_PLAINLY_NEARER, _JUST_NEARER = 1.25, 1.06
_COMPASS = [cmath.rect(1, turn * math.pi / 8) for turn in (12, 4, 0, 8, 14, 10, 2, 6, 13, 11, 3, 5, 15, 9, 1, 7)]


class Label(NamedTuple):
    """Centred on (x, y)."""

    text: str
    x: float
    y: float


def text_width(text: str) -> float:
    """A generous estimate, in font heights."""
    return sum(1.0 if letter in "mwMW@" or east_asian_width(letter) in "WF" else 0.64 for letter in text)


def shortened(name: str) -> str:
    return name[: _LONGEST - 1] + "…" if len(name) > _LONGEST else name


def ring_room(height: float) -> float:
    """Where the type is large the tree is small, and the player enlarges its tokens."""
    return RING_REACH * min(max(1, 1.7 * height), 2.4)


def beside(point: complex, way: complex, distance: float, half_width: float, half_height: float) -> complex:
    """The centre of a box that lies `way` from a point, with its nearest part at that distance."""
    x, y = way.real, way.imag
    if abs(x) < 0.4:
        return point + complex(x * (distance + 2.5 * half_width), math.copysign(distance + half_height, y))
    if abs(y) < 0.4:
        return point + complex(math.copysign(distance + half_width, x), y * (distance + 2.5 * half_height))
    return point + way * distance + complex(math.copysign(half_width, x), math.copysign(half_height, y))


class Lettering:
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
        self.tag_ground = Ground()
        self.tags = [points[0], *map(self._place_tag, range(1, len(points)))]

    def _place_tag(self, edge: int) -> complex:
        """On the side away from the names if it can be; where edges fan out, toward their outer ends."""
        near, far = self.points[self.inner[edge]], self.points[edge]
        square = heading(near, far) * 1j
        side = min(square, -square, key=lambda way: _outwardness((near + far) / 2, way))
        half = TAG_WIDTH / 2, INK_SHARE * TAG_HEIGHT / 2
        reach = FLOW_RADIUS + _HAIR + abs(side.real) * half[0] + abs(side.imag) * half[1]
        shares = (0.5, 0.62, 0.38, 0.74, 0.26, 0.85)
        spots = (near + (far - near) * share + way * reach for share in shares for way in (side, -side))
        fallback = (near + far) / 2 + side * reach
        spot = next((spot for spot in spots if self._is_clear(centred(spot, *half), RING_REACH, True)), fallback)
        self.tag_ground.take(centred(spot, *half, _HAIR / 2))
        return spot

    def _is_clear(self, patch: Patch, ring: float, of_tags: bool) -> bool:
        return (
            self.dots.is_free((*patch[:4], ring))
            and self.edges.is_free(patch)
            and (not of_tags or self.tag_ground.is_free(patch))
        )

    @cached_property
    def _ways(self) -> list[list[complex]]:
        """Where each name would like to be: in the widest angle between its vertex's edges."""
        return [list(_open_ways(point, others)) for point, others in zip(self.points, self.adjacent, strict=True)]

    def _patch(self, vertex: int, way: complex, height: float, extra: float = 0) -> Patch:
        half = self.widths[vertex] * height / 2, INK_SHARE * height / 2
        return centred(beside(self.points[vertex], way, ring_room(height) + _HAIR + extra, *half), *half)

    def wishes(self, height: float) -> Iterator[Patch]:
        """Where the names would stand if nothing were in their way."""
        return (self._patch(vertex, ways[0], height) for vertex, ways in enumerate(self._ways))

    def names(self, height: float, frame: Patch) -> list[Label]:
        """Those that fit. Ends and forks come first; large type names every second vertex, or fifth, and so on."""
        stride = next((step for step in (1, 2, 5, 10, 20) if step >= min(max(self.widths), 3) * height * 0.9), 50)
        landmarks = [vertex for vertex, others in enumerate(self.adjacent) if len(others) != 2]
        regular = [index for index, vertex in enumerate(self.vertices) if vertex.depth % stride == 0]
        taken, labels, ring = Ground(), [], ring_room(height)
        for vertex in dict.fromkeys([0, *landmarks, *regular]):
            for patch in self._choices(vertex, height):
                left, top, right, bottom, _ = patch
                spot = complex(left + right, top + bottom) / 2
                if (
                    frame[0] <= left and frame[1] <= top and right <= frame[2] and bottom <= frame[3]
                    and self._is_clear(patch, ring, height <= TAGS_READ_UP_TO)
                    and taken.is_free(patch)
                    and self._is_plainly(vertex, spot)
                ):  # fmt: skip
                    taken.take((left, top, right, bottom, 0.25 * height))
                    labels.append(Label(self.texts[vertex], round(spot.real, 2), round(spot.imag, 2)))
                    break
        return labels

    def _choices(self, vertex: int, height: float) -> Iterator[Patch]:
        yield from (self._patch(vertex, way, height) for way in self._ways[vertex])
        if height <= TAGS_READ_UP_TO and (height < 0.4 or len(self.points) <= 300):
            # Among many edges, a name has to stand off to where they have parted.
            extras = (0, 0.12, 0.3, 0.55, 0.8) if len(self.adjacent[vertex]) > 3 else (0, 0.12)
            ways = self._ways[vertex] + _COMPASS
            yield from (self._patch(vertex, way, height, extra) for extra in extras for way in ways)

    def _is_plainly(self, vertex: int, spot: complex) -> bool:
        """A name is nearer to its vertex than to a neighbour, and much nearer than to any other."""
        own = abs(spot - self.points[vertex])
        for x, y, *_ in self.dots.hits(centred(spot, 0, 0, own * _PLAINLY_NEARER)):
            other = complex(x, y)
            if other != self.points[vertex] and (
                abs(spot - other) < own * _JUST_NEARER or other not in self.adjacent[vertex]
            ):
                return False
        return True


def _open_ways(point: complex, neighbours: list[complex]) -> Iterator[complex]:
    angles = sorted(cmath.phase(other - point) for other in neighbours)
    gaps = [
        (last - first, cmath.rect(1, (first + last) / 2)) for first, last in pairwise([*angles, angles[0] + math.tau])
    ]
    if len(gaps) == 1:
        gaps += [(math.pi, gaps[0][1] * 1j), (math.pi, gaps[0][1] * -1j)]
    return (way for _, way in sorted(gaps, key=lambda gap: -gap[0] - 0.1 * _outwardness(point, gap[1])))


def _outwardness(point: complex, way: complex) -> float:
    """Names lean away from the level of the body, upward when on it, and away from the body when sideways."""
    return way.imag * (1 if point.imag > 0.01 else -1) + 0.1 * way.real * (1 if point.real > -0.01 else -1)
