"""A spider ready to draw: its frame, and its names placed clear of every token, edge and other name."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import chain, pairwise, product
from typing import NamedTuple
from unicodedata import east_asian_width

from spider_core import limits
from spider_core.drawing.layout import WIDE, Point, positions
from spider_core.drawing.palette import BAND_WIDTH, RING_RADIUS, RING_WIDTH
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex

HEIGHTS = (0.25, 0.32, 0.42, 0.55, 0.75, 1.0, 1.4, 2.0, 2.8, 4.0)
_LONGEST = 18
_PLAINLY_NEARER = 1.25
_COMPASS = [(math.sin(turn * math.pi / 8), -math.cos(turn * math.pi / 8)) for turn in (0, 8, 4, 12, *range(1, 16))]


class Label(NamedTuple):
    """Centred on (x, y)."""

    text: str
    x: float
    y: float


class Box(NamedTuple):
    left: float
    top: float
    width: float
    height: float


def text_width(text: str) -> float:
    """A generous estimate, in font heights."""
    return sum(1.0 if letter in "mwMW@" or east_asian_width(letter) in "WF" else 0.64 for letter in text)


class _Raster:
    """Occupied cells, one integer of bits a row, so that testing a box takes a few ANDs."""

    def __init__(self, box: Box, rows: list[int] | None = None) -> None:
        self.box = box
        self.cell = max(0.04, max(box.width, box.height) / 1200)
        self.rows = list(rows or [0] * (int(box.height / self.cell) + 1))

    def cover(self, x: float, y: float, half_width: float, half_height: float) -> tuple[range, int] | None:
        x, y = x - self.box.left, y - self.box.top
        if not (half_width <= x <= self.box.width - half_width and half_height <= y <= self.box.height - half_height):
            return None
        first, last = int((x - half_width) / self.cell), int((x + half_width) / self.cell)
        top, bottom = int((y - half_height) / self.cell), int((y + half_height) / self.cell)
        return range(top, bottom + 1), (2 << last) - (1 << first)

    def fill(self, x: float, y: float, half_width: float, half_height: float) -> None:
        rows, mask = self.cover(x, y, half_width, half_height) or ((), 0)
        for row in rows:
            self.rows[row] |= mask

    def is_free(self, x: float, y: float, half_width: float, half_height: float) -> bool:
        cover = self.cover(x, y, half_width, half_height)
        return cover is not None and not any(self.rows[row] & cover[1] for row in cover[0])


@dataclass(frozen=True)
class Plan:
    """A spider laid out: its points, the frame around them, and its labels at any font height."""

    tree: Tree
    points: tuple[Point, ...]

    def at(self, vertex: Vertex) -> Point:
        return self.points[self.tree.index(vertex)]

    def legs(self) -> Iterator[tuple[Point, ...]]:
        """Each leg as a line from the body."""
        for leg, length in enumerate(self.tree.legs):
            first = self.tree.index(Vertex(leg, 1))
            yield self.points[0], *self.points[first : first + length]

    @cached_property
    def _texts(self) -> dict[Vertex, str]:
        names = {vertex: self.tree.name(vertex) for vertex in self.tree.vertices()}
        return {vertex: name[: _LONGEST - 1] + "…" if len(name) > _LONGEST else name for vertex, name in names.items()}

    @cached_property
    def _widest(self) -> float:
        return max(map(text_width, self._texts.values()))

    @cached_property
    def box(self) -> Box:
        xs, ys = zip(*self.points, strict=True)
        width, height = max(xs) - min(xs), max(ys) - min(ys)
        above = max(0.8, 0.35 + 0.055 * max(width, height))
        beside = max(above, 0.2 + self._widest * HEIGHTS[0] / 2, 0.07 * width)
        return Box(min(xs) - beside, min(ys) - above, width + 2 * beside, height + 2 * above)

    @cached_property
    def _obstacles(self) -> _Raster:
        raster, outer = _Raster(self.box), RING_RADIUS + RING_WIDTH / 2
        for x, y in self.points:
            for half_width, half_height in ((1, 0.5), (0.87, 0.87), (0.5, 1)):
                raster.fill(x, y, outer * half_width, outer * half_height)
        for (x, y), (far_x, far_y) in chain.from_iterable(map(pairwise, self.legs())):
            length = math.dist((x, y), (far_x, far_y))
            for step in range(2, round(length * 6) - 1):
                share = step / (length * 6)
                raster.fill(x + (far_x - x) * share, y + (far_y - y) * share, BAND_WIDTH / 2, BAND_WIDTH / 2)
        return raster

    def labels(self, height: float) -> list[Label]:
        raster = _Raster(self.box, self._obstacles.rows)
        # Where the type is large the spider is small, and the player enlarges its tokens.
        gap = (RING_RADIUS + RING_WIDTH) * min(max(1, 1.7 * height), 2.4) + 1.5 * raster.cell
        stride = next((step for step in (1, 2, 5, 10, 20) if step >= min(self._widest, 3) * height * 1.1), 50)
        tips = [Vertex(leg, length) for leg, length in enumerate(self.tree.legs)]
        wanted = dict.fromkeys([BODY, *tips, *(vertex for vertex in self._texts if vertex.depth % stride == 0)])
        placed = []
        for vertex in wanted:
            text, (x, y) = self._texts[vertex], self.at(vertex)
            half_width, half_height = text_width(text) * height / 2, height / 2
            for across, down, extra in self._directions(vertex):
                reach = gap + extra + abs(across) * half_width + abs(down) * half_height
                spot = x + across * reach, y + down * reach
                if raster.is_free(*spot, half_width, half_height) and self._is_plainly(vertex, spot, reach):
                    raster.fill(*spot, half_width + 0.1 * height, half_height)
                    placed.append(Label(text, round(spot[0], 2), round(spot[1], 2)))
                    break
        return placed

    @cached_property
    def _cells(self) -> dict[tuple[int, int], list[tuple[Vertex, Point]]]:
        cells: dict[tuple[int, int], list[tuple[Vertex, Point]]] = {}
        for vertex, (x, y) in zip(self._texts, self.points, strict=True):
            cells.setdefault((math.floor(x / 2), math.floor(y / 2)), []).append((vertex, (x, y)))
        return cells

    def _is_plainly(self, vertex: Vertex, spot: Point, reach: float) -> bool:
        """A name must be clearly nearer to its vertex than to any other, bar that vertex's own stretch of leg."""
        radius = reach * _PLAINLY_NEARER
        columns, rows = (range(math.floor((at - radius) / 2), math.floor((at + radius) / 2) + 1) for at in spot)
        return not any(
            math.dist(point, spot) < radius and self.tree.distance(vertex, other) > 0.7 * reach
            for cell in product(columns, rows)
            for other, point in self._cells.get(cell, ())
        )

    def _directions(self, vertex: Vertex) -> Iterator[tuple[float, float, float]]:
        """Square to the leg if possible, on the side away from the other legs. The body's name may stand off."""
        if vertex == BODY:
            yield from ((across, down, extra) for extra in (0, 0.2) for across, down in _COMPASS)
            return
        (x, y), (inner_x, inner_y) = self.at(vertex), self.at(self.tree.inner(vertex))
        length = math.dist((x, y), (inner_x, inner_y))
        across, down = (y - inner_y) / length, (inner_x - x) / length
        # Among many legs, names that all keep to one hand cannot be taken for the next leg's.
        side = 1 if (down > 0) == (y > 0.01) or 4 < len(self.tree.legs) <= 24 else -1
        if abs(down) < 0.01 and x:  # The columns of a folded leg.
            side = 1 if across * x > 0 else -1
        yield from ((across * side, down * side, 0), (-across * side, -down * side, 0))
        yield from ((across, down, 0) for across, down in _COMPASS[: 4 if self.tree.size > 300 else None])


@lru_cache(maxsize=8)
def plan(tree: Tree, aspect: float = WIDE) -> Plan:
    limits.require_drawable(tree)
    return Plan(tree, positions(tree.legs, aspect))
