"""The marks of the overlays as primitives. They look as player/web/board/marks.js draws them."""

import cmath
import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from spider_core.drawing.geometry import unit_vector
from spider_core.drawing.labels.text_size import text_width
from spider_core.drawing.palette import BAND_WIDTH, FLOW_RADIUS, RING_OUTER_RADIUS, TAG_HEIGHT, Palette
from spider_core.drawing.tree_layout import TreeLayout
from spider_core.exports.primitives import Disc, Polygon, Primitive, Stroke, Text, arrow
from spider_core.model.vertex import BODY, Vertex
from spider_core.player.views import Mark

_LINE = 0.035
_CIRCLE = [cmath.rect(1, math.tau * (part - 0.5) / 32) for part in range(32)]
_FLOW_TAG = (-0.92 - 0.75j, 0.4 - 0.75j, 1, 0.4 + 0.75j, -0.92 + 0.75j)
_PADLOCK = (-0.11 - 0.04j, 0.11 - 0.04j, 0.11 + 0.13j, -0.11 + 0.13j)
_SHACKLE = (0.062, *(cmath.rect(0.062, -math.pi * part / 6) - 0.08j for part in range(7)), -0.062)


def _dashed(stops: list[complex], colour: str) -> Iterator[Primitive]:
    return (Stroke(dash, 0.025, colour) for dash in zip(stops[::2], stops[1::2], strict=True))


def _painted(marks: list[Mark], **painters: Callable[[Mark], Iterable[Primitive]]) -> Iterator[Primitive]:
    return (part for kind, paint in painters.items() for mark in marks if mark.kind == kind for part in paint(mark))


@dataclass(frozen=True)
class MarkPainter:
    layout: TreeLayout
    palette: Palette
    vertices: list[Vertex]

    def under(self, marks: list[Mark]) -> Iterator[Primitive]:
        """Shading, which goes below the tree."""
        shades = {"part": (0.5, self.palette.border), "detour": (BAND_WIDTH, self.palette.band)}
        for kind, (width, colour) in shades.items():
            for ends in (self._ends(mark) for mark in marks if mark.kind == kind):
                yield Stroke(tuple(ends), width, colour) if len(ends) > 1 else Disc(ends[0], width / 2, colour)

    def between(self, marks: list[Mark]) -> Iterator[Primitive]:
        """Above the tree and below the tokens, in an order that strikes through no number."""
        return _painted(marks, box=self._box, stays=self._stays, arc=self._arc, flow=self._flow, detour=self._detour)

    def over(self, marks: list[Mark]) -> Iterator[Primitive]:
        return _painted(marks, cross=lambda mark: self.cross(*self._ends(mark)), lock=self._lock)

    def cross(self, point: complex) -> list[Primitive]:
        return [Stroke((point - arm, point + arm), 0.06, self.palette.alarm) for arm in (0.13 + 0.13j, 0.13 - 0.13j)]

    def _ends(self, mark: Mark) -> list[complex]:
        return [complex(*self.layout.points[index]) for index in mark.at]

    def _along_edge(self, mark: Mark) -> complex:
        """The direction of one of the vertex's edges, where no name can be."""
        vertex, tree = self.vertices[mark.at[0]], self.layout.tree
        other = tree.outer(vertex)[0] if vertex == BODY else tree.inner(vertex)
        return unit_vector(complex(*self.layout.at(vertex)), complex(*self.layout.at(other)))

    def _box(self, mark: Mark) -> Iterator[Primitive]:
        """Square to its edge, which keeps it off the name."""
        (centre,), direction = self._ends(mark), self._along_edge(mark) * (RING_OUTER_RADIUS + 0.015)
        stops = [
            complex(1, share) * 1j**turn for turn in range(4) for share in (-1, -0.7, -0.4, -0.15, 0.15, 0.4, 0.7, 1)
        ]
        return _dashed([centre + direction * stop for stop in stops], self.palette.ink)

    def _stays(self, mark: Mark) -> Iterator[Primitive]:
        return _dashed(
            [self._ends(mark)[0] + (RING_OUTER_RADIUS + 0.035) * point for point in _CIRCLE], self.palette.good
        )

    def _arc(self, mark: Mark) -> list[Primitive]:
        """Bent away from the names, which sit on the outer side of a leg."""
        source, target = self._ends(mark)
        bend = -0.25j if (source.real < target.real) == (source.imag + target.imag > 0.01) else 0.25j
        control = (source + target) / 2 + bend * (target - source)
        tail, tip = source + 0.25 * unit_vector(source, control), target + 0.25 * unit_vector(target, control)
        curve = [
            (1 - t) ** 2 * tail + 2 * t * (1 - t) * control + t**2 * tip for t in (part / 24 for part in range(24))
        ]
        return arrow([*(point for point in curve if abs(point - tip) > 0.2), tip], _LINE, 0.2, self.palette.good)

    def _flow(self, mark: Mark) -> list[Primitive]:
        source, target = self._ends(mark)
        middle, direction = (source + target) / 2, unit_vector(source, target) * (FLOW_RADIUS - 0.01)
        outline = tuple(middle + direction * corner for corner in _FLOW_TAG)
        height = min(0.18, 0.22 / text_width(mark.text))
        return [
            Polygon(outline, self.palette.paper),
            Stroke((*outline, outline[0]), 0.02, self.palette.ink),
            Text(mark.text, middle - 0.12 * direction, height, self.palette.ink, bold=True),
        ]

    def _lock(self, mark: Mark) -> Iterator[Primitive]:
        """On the token; or, if only J has it, inside the ring."""
        (centre,), colours = self._ends(mark), self.palette
        behind, padlock = (colours.paper, colours.ring) if mark.text == "J" else (colours.token, colours.paper)
        yield Disc(centre, 0.185, behind)
        yield Polygon(tuple(centre + corner for corner in _PADLOCK), padlock)
        yield Stroke(tuple(centre + point for point in _SHACKLE), _LINE, padlock)
        if mark.text:
            place = centre + 0.31 * self._along_edge(mark)
            yield from (Disc(place, 0.115, colours.ink), Text(mark.text, place, 0.17, colours.paper, bold=True))

    def _detour(self, mark: Mark) -> list[Primitive]:
        """Paper behind the text hides any line that crosses it."""
        place = complex(*self.layout.tag_point(self.vertices[max(mark.at)]))
        paper = Stroke((place - 0.08, place + 0.08), TAG_HEIGHT, self.palette.paper)
        return [paper, Text(mark.text, place, TAG_HEIGHT, self.palette.detour, bold=True)] if mark.text else []
