"""The whole sequence in one picture, with a numbered arrow for each slide.

The slides over one edge get *lanes* beside it, in their order. Edges are lengthened until every arrow is clear.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import count
from typing import NamedTuple

from spider_core.drawing.geometry import Region, RegionIndex, bounds, points_along, region_around, unit_vector
from spider_core.drawing.labels.text_size import INK_SHARE, text_width
from spider_core.drawing.palette import BAND_WIDTH, RING_OUTER_RADIUS
from spider_core.drawing.tree_layout import Box, TreeLayout, tree_layout
from spider_core.exports.primitives import Picture, Primitive, Stroke, Text, arrow
from spider_core.exports.scene import Scene
from spider_core.model.rule import detour_steps
from spider_core.model.vertex import Vertex
from spider_core.player.views import Mark
from spider_core.solver.solution import Solution

NUMBER_HEIGHT = 0.28
_HALF_LENGTH, _HEAD, _LINE, _GAP = 0.48, 0.18, 0.03, 0.05
_LEAST_SPREAD = 1.65
_LEAST_SCALE, _MOST_ENLARGED = 40, 2.5
_LEAST_READABLE_PIXELS = 7


class Lane(NamedTuple):
    number: int
    edge: Vertex
    centre: complex
    direction: complex

    def regions(self) -> list[Region]:
        shaft = (self.centre + self.direction * _HALF_LENGTH * part / 4 for part in (-4, -3, -2, 2, 3, 4))
        return [
            region_around(self.centre, *_half_size(self.number)),
            *(region_around(dot, 0, 0, 0.09) for dot in shaft),
        ]

    def primitives(self, colour: str) -> list[Primitive]:
        """The number interrupts the shaft."""
        half_width, half_height = _half_size(self.number)
        gap = _GAP + min(
            half_width / (abs(self.direction.real) + 1e-9), half_height / (abs(self.direction.imag) + 1e-9)
        )
        near, far = self.direction * gap, self.direction * _HALF_LENGTH
        return [
            Stroke((self.centre - far, self.centre - near), _LINE, colour),
            *arrow([self.centre + near, self.centre + far], _LINE, _HEAD, colour),
            Text(str(self.number), self.centre, NUMBER_HEIGHT, colour, bold=True),
        ]


def _half_size(number: int) -> tuple[float, float]:
    return text_width(str(number)) * NUMBER_HEIGHT / 2, INK_SHARE * NUMBER_HEIGHT / 2


def lanes(solution: Solution, layout: TreeLayout) -> Iterator[Lane]:
    crossings = defaultdict(list)
    for number, slide in enumerate(solution.slides(), 1):
        crossings[layout.tree.edge_of(slide)].append((number, slide[1]))
    for edge, slides in crossings.items():
        near, far = complex(*layout.at(layout.tree.inner(edge))), complex(*layout.at(edge))
        middle, direction = (near + far) / 2, unit_vector(near, far)
        # Lanes read downward, or to the right.
        across = max(direction * 1j, direction * -1j, key=lambda side: side.imag + 0.9 * side.real)
        half_width, half_height = _half_size(slides[-1][0])
        pitch = 2 * (abs(across.real) * half_width + abs(across.imag) * half_height) + _GAP
        odd_one_before = ((complex(*layout.tag_point(edge)) - middle) / across).real < 0
        for place, (number, target) in enumerate(slides, -((len(slides) + odd_one_before) // 2)):
            offset = (place + 0.5) * pitch + (BAND_WIDTH / 2 if place >= 0 else -BAND_WIDTH / 2)
            yield Lane(number, edge, middle + across * offset, direction if target == edge else -direction)


def _is_legible(layout: TreeLayout, placed: list[Lane]) -> bool:
    """No arrow meets a ring, a name, another edge or another edge's arrows."""
    tree, at = layout.tree, dict(zip(layout.tree.vertices(), (complex(*point) for point in layout.points), strict=True))
    regions = defaultdict[Vertex, list[Region]](list)
    for lane in placed:
        regions[lane.edge] += lane.regions()
    taken = RegionIndex()
    for own in regions.values():
        if not all(taken.is_free((*region[:4], region[4] + 2 * _GAP)) for region in own):
            return False
        for region in own:
            taken.add(region)
    edges = ((at[tree.inner(vertex)], at[vertex]) for vertex in list(at)[1:])
    return (
        all(taken.is_free(region_around(point, 0, 0, RING_OUTER_RADIUS + _GAP)) for point in at.values())
        and all(taken.is_free(region_around(dot, 0, 0, 0.09)) for edge in edges for dot in points_along(*edge, 0.25))
        and all(
            taken.is_free(region_around(complex(x, y), text_width(text) * NUMBER_HEIGHT / 2, NUMBER_HEIGHT / 2, _GAP))
            for text, x, y in layout.labels(NUMBER_HEIGHT)
        )
    )


class ArrowScene(Scene):
    """Numbers must be read, so the picture may outgrow `pixels`."""

    @cached_property
    def layout(self) -> TreeLayout:
        tight = tree_layout(self.solution.instance.tree)
        factor = 1.1 if tight.tree.size <= 200 else 1.7
        layouts = (tight.spread(_LEAST_SPREAD * factor**attempt) for attempt in count())
        return next(layout for layout in layouts if _is_legible(layout, list(lanes(self.solution, layout))))

    @cached_property
    def lanes(self) -> list[Lane]:
        return list(lanes(self.solution, self.layout))

    @cached_property
    def frame(self) -> Box:
        left, top, width, height = self.layout.box
        arrows = (region_around(lane.centre, _HALF_LENGTH, _HALF_LENGTH) for lane in self.lanes)
        left, top, right, bottom, _ = bounds([(left, top, left + width, top + height, 0), *arrows])
        return Box(left, top, right - left, bottom - top)

    @cached_property
    def scale(self) -> float:
        fitting = super().scale
        return max(fitting, min(_LEAST_SCALE, _MOST_ENLARGED * fitting))

    @cached_property
    def marks(self) -> list[Mark]:
        return [Mark(mark.kind, mark.at) if mark.kind == "detour" else mark for mark in super().marks]

    @property
    def name_height(self) -> float:
        return NUMBER_HEIGHT

    @property
    def enlargement(self) -> float:
        return 1

    def whole(self) -> Picture:
        """Tokens have no numbers here, and detours no "+2": every number is a slide's."""
        detours, colours = detour_steps(self.solution.detours), self.palette
        arrows = (lane.primitives(colours.detour if lane.number in detours else colours.ink) for lane in self.lanes)
        return self.picture(
            [
                *self.background,
                *(self.token(self.point(vertex)) for vertex in self.solution.instance.initial),
                *self.top_marks,
                *(primitive for primitives in arrows for primitive in primitives),
                *self.caption(self.summary),
            ]
        )


def size_advice(scene: ArrowScene) -> str:
    if NUMBER_HEIGHT * scene.scale >= _LEAST_READABLE_PIXELS:
        return ""
    return "The tree is so large that the arrows' numbers are tiny. An SVG stays sharp when zoomed in."
