"""Where words go: a *tag* such as "+2" beside each edge, and a *name* just outside each vertex's ring."""

import cmath
import math
from collections.abc import Iterator
from functools import cached_property
from itertools import islice, pairwise, product
from operator import itemgetter
from typing import NamedTuple

from spider_core.drawing.geometry import Ground, Patch, beside, centre, centred, dotted, heading, holds
from spider_core.drawing.palette import BAND_WIDTH, FLOW_RADIUS, RING_REACH, TAG_HEIGHT
from spider_core.drawing.words import INK_SHARE, shortened, text_width
from spider_core.model.tree import Tree

TAG_WIDTH = 1.7 * TAG_HEIGHT
# As names grow the picture shrinks: first its tags are too small to insist on, and then to read at all.
TAGS_CLEAR_UP_TO, _TAGS_SEEN_UP_TO = 0.39, 0.55
_HAIR = 0.03
_SEARCHED_UP_TO = 150
_SETTLED_AT, _EXPOSED_AT = 0.46, 0.72
_SHARES = (0.5, 0.6, 0.7, 0.78, 0.86, 0.4)
_EVERYWHERE = centred(0, math.inf, math.inf)
_PLAINLY_NEARER, _JUST_NEARER = 1.25, 1.06
_COMPASS = [cmath.rect(1, turn * math.pi / 8) for turn in (12, 4, 0, 8, 14, 10, 2, 6, 13, 11, 3, 5)]


class Label(NamedTuple):
    """Centred on (x, y)."""

    text: str
    x: float
    y: float


def ring_room(height: float) -> float:
    """Where the type is large the tree is small, and the player enlarges its tokens."""
    return RING_REACH * min(max(1, 1.7 * height), 2.4)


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
        self.ways = [self._open_ways(vertex) for vertex in range(len(points))]
        # A fork has few places for its name, so tags leave it one.
        self.tag_ground, self.spared = Ground(), Ground()
        for fork in (vertex for vertex, others in enumerate(self.adjacent) if len(others) > 3):
            for patch in islice(self._places(fork, TAGS_CLEAR_UP_TO), 1):
                self.spared.take(patch)
        self.tags = [points[0], *map(self._place_tag, range(1, len(points)))]

    def _lean(self, point: complex, way: complex) -> float:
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
        return [way for _, way in sorted(gaps, key=lambda gap: -gap[0] - 0.1 * self._lean(point, gap[1]))]

    def _place_tag(self, edge: int) -> complex:
        """Away from the names, and with open ground beyond it so that it plainly belongs to this edge."""
        near, far = self.points[self.inner[edge]], self.points[edge]
        middle, square = (near + far) / 2, heading(near, far) * 1j
        side = square if self._lean(middle, square) < 0 else -square
        half = TAG_WIDTH / 2, INK_SHARE * TAG_HEIGHT / 2
        side *= FLOW_RADIUS + _HAIR + abs(side.real) * half[0] + abs(side.imag) * half[1]
        best = 3, middle + side
        for share, offset in product(_SHARES if abs(far - near) > 1.1 else _SHARES[:1], (side, -side)):
            spot = near + (far - near) * share + offset
            patch = centred(spot, *half)
            if self._is_clear(patch, RING_REACH + 0.01) and self.tag_ground.is_free(patch):
                is_open = self.edges.is_free(centred(spot + 0.6 * offset, 0, 0, 0.3))
                flaws = (not is_open) + (0 if self.spared.is_free(patch) else 1.5)
                best = min(best, (flaws, spot), key=itemgetter(0))
                if not flaws:
                    break
        self.tag_ground.take(centred(best[1], *half, _HAIR / 2))
        return best[1]

    def _is_clear(self, patch: Patch, ring: float) -> bool:
        return self.dots.is_free((*patch[:4], ring)) and self.edges.is_free(patch)

    def _patch(self, vertex: int, way: complex, height: float, extra: float = 0) -> Patch:
        half = self.widths[vertex] * height / 2, INK_SHARE * height / 2
        return centred(beside(self.points[vertex], way, ring_room(height) + _HAIR + extra, *half), *half)

    def wishes(self, height: float) -> Iterator[Patch]:
        """Where the names would stand if nothing were in their way."""
        return (self._patch(vertex, ways[0], height) for vertex, ways in enumerate(self.ways))

    def names(self, height: float, frame: Patch) -> list[Label]:
        """Those that fit. Ends and forks come first; large type names every second vertex, or fifth, and so on."""
        stride = next((step for step in (1, 2, 5, 10, 20) if step >= min(max(self.widths), 3) * height * 0.9), 50)
        wanted = [
            vertex
            for vertex in (self._exposed if height >= _EXPOSED_AT else self._by_rank)
            if self.vertices[vertex].depth % stride == 0 or len(self.adjacent[vertex]) != 2
        ]
        settled = self._settled if height <= _SETTLED_AT else set()
        wishes = ((vertex, self._patch(vertex, self.ways[vertex][0], height)) for vertex in wanted if vertex in settled)
        placed = {vertex: patch for vertex, patch in wishes if holds(frame, patch)}
        if len(placed) < len(wanted):
            taken = Ground(_spaced(patch, height) for patch in placed.values())
            for vertex in (vertex for vertex in wanted if vertex not in placed):
                if patch := next(filter(taken.is_free, self._places(vertex, height, frame)), None):
                    taken.take(_spaced(patch, height))
                    placed[vertex] = patch
        spots = ((self.texts[vertex], centre(placed[vertex])) for vertex in sorted(placed))
        return [Label(text, round(spot.real, 2), round(spot.imag, 2)) for text, spot in spots]

    @cached_property
    def _by_rank(self) -> list[int]:
        return [0, *sorted(range(1, len(self.points)), key=lambda vertex: len(self.adjacent[vertex]) == 2)]

    # A name's patch only grows with its height, so one test at one height saves the tests at several others.

    @cached_property
    def _settled(self) -> set[int]:
        """Vertices whose names get their wish at every small height."""
        taken, settled = Ground(), set()
        for vertex in self._by_rank:
            patch = self._patch(vertex, self.ways[vertex][0], _SETTLED_AT)
            if self._suits(vertex, patch, _SETTLED_AT) and self.tag_ground.is_free(patch) and taken.is_free(patch):
                taken.take(_spaced(patch, _SETTLED_AT))
                settled.add(vertex)
        return settled

    @cached_property
    def _exposed(self) -> list[int]:
        """Vertices with any room for a large name."""
        return [vertex for vertex in self._by_rank if any(self._places(vertex, _EXPOSED_AT))]

    def _places(self, vertex: int, height: float, frame: Patch = _EVERYWHERE) -> Iterator[Patch]:
        """Where the name could stand but for other names, best first."""
        ways, extras, on_tags = self.ways[vertex][:6], [0.0], []
        if height <= _TAGS_SEEN_UP_TO and len(ways) > 4:
            # Among many edges, a name has to stand off to where they have parted.
            extras += [0.12, 0.25, 0.4, 0.6, 0.8]
        elif height <= _TAGS_SEEN_UP_TO and len(self.points) <= _SEARCHED_UP_TO:
            ways, extras = (ways + _COMPASS, [0, 0.12]) if height <= TAGS_CLEAR_UP_TO else (ways + _COMPASS[:4], extras)
        for extra, way in product(extras, ways):
            patch = self._patch(vertex, way, height, extra)
            if holds(frame, patch) and self._suits(vertex, patch, height):
                if height > _TAGS_SEEN_UP_TO or self.tag_ground.is_free(patch):
                    yield patch
                elif height > TAGS_CLEAR_UP_TO:
                    on_tags.append(patch)
        yield from on_tags

    def _suits(self, vertex: int, patch: Patch, height: float) -> bool:
        return self._is_clear(patch, ring_room(height)) and self._is_plainly(vertex, centre(patch))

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


def _spaced(patch: Patch, height: float) -> Patch:
    return *patch[:4], 0.35 * height
