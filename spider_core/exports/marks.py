"""The marks of the overlays as shapes. They look as player/web/board/marks.js draws them."""

import cmath
import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from spider_core.drawing.geometry import heading
from spider_core.drawing.labels.text_size import text_width
from spider_core.drawing.palette import BAND_WIDTH, FLOW_RADIUS, RING_REACH, TAG_HEIGHT, Palette
from spider_core.drawing.plan import Plan
from spider_core.exports.shapes import Disc, Polygon, Shape, Stroke, Text, arrow
from spider_core.model.vertex import BODY, Vertex
from spider_core.player.views import Mark

_LINE = 0.035
_CIRCLE = [cmath.rect(1, math.tau * (part - 0.5) / 32) for part in range(32)]
_FLOW_TAG = (-0.92 - 0.75j, 0.4 - 0.75j, 1, 0.4 + 0.75j, -0.92 + 0.75j)
_PADLOCK = (-0.11 - 0.04j, 0.11 - 0.04j, 0.11 + 0.13j, -0.11 + 0.13j)
_SHACKLE = (0.062, *(cmath.rect(0.062, -math.pi * part / 6) - 0.08j for part in range(7)), -0.062)


def _dashed(stops: list[complex], colour: str) -> Iterator[Shape]:
    return (Stroke(dash, 0.025, colour) for dash in zip(stops[::2], stops[1::2], strict=True))


def _painted(marks: list[Mark], **painters: Callable[[Mark], Iterable[Shape]]) -> Iterator[Shape]:
    return (part for shape, paint in painters.items() for mark in marks if mark.kind == shape for part in paint(mark))


@dataclass(frozen=True)
class Marker:
    laid: Plan
    palette: Palette
    vertices: list[Vertex]

    def under(self, marks: list[Mark]) -> Iterator[Shape]:
        """Shading, which goes below the tree."""
        shades = {"part": (0.5, self.palette.border), "detour": (BAND_WIDTH, self.palette.band)}
        for shape, (width, colour) in shades.items():
            for ends in (self._ends(mark) for mark in marks if mark.kind == shape):
                yield Stroke(tuple(ends), width, colour) if len(ends) > 1 else Disc(ends[0], width / 2, colour)

    def between(self, marks: list[Mark]) -> Iterator[Shape]:
        """Above the tree and below the tokens, in an order that strikes through no number."""
        return _painted(marks, box=self._box, stays=self._stays, arc=self._arc, flow=self._flow, detour=self._detour)

    def over(self, marks: list[Mark]) -> Iterator[Shape]:
        return _painted(marks, cross=lambda mark: self.cross(*self._ends(mark)), lock=self._lock)

    def cross(self, point: complex) -> list[Shape]:
        return [Stroke((point - arm, point + arm), 0.06, self.palette.alarm) for arm in (0.13 + 0.13j, 0.13 - 0.13j)]

    def _ends(self, mark: Mark) -> list[complex]:
        return [complex(*self.laid.points[index]) for index in mark.at]

    def _along_edge(self, mark: Mark) -> complex:
        """The heading of one of the vertex's edges, where no name can be."""
        vertex, tree = self.vertices[mark.at[0]], self.laid.tree
        other = tree.outer(vertex)[0] if vertex == BODY else tree.inner(vertex)
        return heading(complex(*self.laid.at(vertex)), complex(*self.laid.at(other)))

    def _box(self, mark: Mark) -> Iterator[Shape]:
        """Square to its edge, which keeps it off the name."""
        (centre,), way = self._ends(mark), self._along_edge(mark) * (RING_REACH + 0.015)
        stops = [
            complex(1, share) * 1j**turn for turn in range(4) for share in (-1, -0.7, -0.4, -0.15, 0.15, 0.4, 0.7, 1)
        ]
        return _dashed([centre + way * stop for stop in stops], self.palette.ink)

    def _stays(self, mark: Mark) -> Iterator[Shape]:
        return _dashed([self._ends(mark)[0] + (RING_REACH + 0.035) * point for point in _CIRCLE], self.palette.good)

    def _arc(self, mark: Mark) -> list[Shape]:
        """Bent away from the names, which sit on the outer side of a leg."""
        source, target = self._ends(mark)
        bend = -0.25j if (source.real < target.real) == (source.imag + target.imag > 0.01) else 0.25j
        control = (source + target) / 2 + bend * (target - source)
        tail, tip = source + 0.25 * heading(source, control), target + 0.25 * heading(target, control)
        curve = [
            (1 - t) ** 2 * tail + 2 * t * (1 - t) * control + t**2 * tip for t in (part / 24 for part in range(24))
        ]
        return arrow([*(point for point in curve if abs(point - tip) > 0.2), tip], _LINE, 0.2, self.palette.good)

    def _flow(self, mark: Mark) -> list[Shape]:
        source, target = self._ends(mark)
        middle, way = (source + target) / 2, heading(source, target) * (FLOW_RADIUS - 0.01)
        outline = tuple(middle + way * corner for corner in _FLOW_TAG)
        height = min(0.18, 0.22 / text_width(mark.text))
        return [
            Polygon(outline, self.palette.paper),
            Stroke((*outline, outline[0]), 0.02, self.palette.ink),
            Text(mark.text, middle - 0.12 * way, height, self.palette.ink, bold=True),
        ]

    def _lock(self, mark: Mark) -> Iterator[Shape]:
        """On the token; or, if only J has it, inside the ring."""
        (centre,), colours = self._ends(mark), self.palette
        seat, metal = (colours.paper, colours.ring) if mark.text == "J" else (colours.token, colours.paper)
        yield Disc(centre, 0.185, seat)
        yield Polygon(tuple(centre + corner for corner in _PADLOCK), metal)
        yield Stroke(tuple(centre + point for point in _SHACKLE), _LINE, metal)
        if mark.text:
            spot = centre + 0.31 * self._along_edge(mark)
            yield from (Disc(spot, 0.115, colours.ink), Text(mark.text, spot, 0.17, colours.paper, bold=True))

    def _detour(self, mark: Mark) -> list[Shape]:
        """Paper behind the text hides any line that crosses it."""
        spot = complex(*self.laid.aside(self.vertices[max(mark.at)]))
        paper = Stroke((spot - 0.08, spot + 0.08), TAG_HEIGHT, self.palette.paper)
        return [paper, Text(mark.text, spot, TAG_HEIGHT, self.palette.detour, bold=True)] if mark.text else []
