"""The whole sequence in one picture, with a numbered arrow for each slide.

The slides over one edge get *lanes* beside it, in their order. Edges are lengthened until every arrow is clear.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import count
from typing import NamedTuple

from spider_core.drawing.geometry import Ground, Patch, bounds, centred, dotted, heading
from spider_core.drawing.labels.text_size import INK_SHARE, text_width
from spider_core.drawing.palette import BAND_WIDTH, RING_REACH
from spider_core.drawing.plan import Box, Plan, plan
from spider_core.exports.scene import Scene
from spider_core.exports.shapes import Shape, Sheet, Stroke, Text, arrow
from spider_core.model.rule import detour_steps
from spider_core.model.vertex import Vertex
from spider_core.player.views import Mark
from spider_core.solver.solution import Solution

NUMBER_HEIGHT = 0.28
_HALF_LENGTH, _HEAD, _LINE, _AIR = 0.48, 0.18, 0.03, 0.05
_LEAST_SPREAD = 1.65
_LEAST_SCALE, _MOST_ENLARGED = 40, 2.5
_LEAST_READABLE_PIXELS = 7


class Lane(NamedTuple):
    number: int
    edge: Vertex
    centre: complex
    way: complex

    def patches(self) -> list[Patch]:
        shaft = (self.centre + self.way * _HALF_LENGTH * part / 4 for part in (-4, -3, -2, 2, 3, 4))
        return [centred(self.centre, *_half_size(self.number)), *(centred(dot, 0, 0, 0.09) for dot in shaft)]

    def shapes(self, colour: str) -> list[Shape]:
        """The number interrupts the shaft."""
        half_width, half_height = _half_size(self.number)
        gap = _AIR + min(half_width / (abs(self.way.real) + 1e-9), half_height / (abs(self.way.imag) + 1e-9))
        near, far = self.way * gap, self.way * _HALF_LENGTH
        return [
            Stroke((self.centre - far, self.centre - near), _LINE, colour),
            *arrow([self.centre + near, self.centre + far], _LINE, _HEAD, colour),
            Text(str(self.number), self.centre, NUMBER_HEIGHT, colour, bold=True),
        ]


def _half_size(number: int) -> tuple[float, float]:
    return text_width(str(number)) * NUMBER_HEIGHT / 2, INK_SHARE * NUMBER_HEIGHT / 2


def lanes(solution: Solution, laid: Plan) -> Iterator[Lane]:
    crossings = defaultdict(list)
    for number, slide in enumerate(solution.slides(), 1):
        crossings[laid.tree.edge_of(slide)].append((number, slide[1]))
    for edge, slides in crossings.items():
        near, far = complex(*laid.at(laid.tree.inner(edge))), complex(*laid.at(edge))
        middle, way = (near + far) / 2, heading(near, far)
        # Lanes read downward, or to the right.
        across = max(way * 1j, way * -1j, key=lambda side: side.imag + 0.9 * side.real)
        half_width, half_height = _half_size(slides[-1][0])
        pitch = 2 * (abs(across.real) * half_width + abs(across.imag) * half_height) + _AIR
        odd_one_before = ((complex(*laid.aside(edge)) - middle) / across).real < 0
        for place, (number, target) in enumerate(slides, -((len(slides) + odd_one_before) // 2)):
            offset = (place + 0.5) * pitch + (BAND_WIDTH / 2 if place >= 0 else -BAND_WIDTH / 2)
            yield Lane(number, edge, middle + across * offset, way if target == edge else -way)


def _is_legible(laid: Plan, placed: list[Lane]) -> bool:
    """No arrow meets a ring, a name, another edge or another edge's arrows."""
    tree, at = laid.tree, dict(zip(laid.tree.vertices(), (complex(*point) for point in laid.points), strict=True))
    patches = defaultdict[Vertex, list[Patch]](list)
    for lane in placed:
        patches[lane.edge] += lane.patches()
    taken = Ground()
    for own in patches.values():
        if not all(taken.is_free((*patch[:4], patch[4] + 2 * _AIR)) for patch in own):
            return False
        for patch in own:
            taken.take(patch)
    edges = ((at[tree.inner(vertex)], at[vertex]) for vertex in list(at)[1:])
    return (
        all(taken.is_free(centred(point, 0, 0, RING_REACH + _AIR)) for point in at.values())
        and all(taken.is_free(centred(dot, 0, 0, 0.09)) for edge in edges for dot in dotted(*edge, 0.25))
        and all(
            taken.is_free(centred(complex(x, y), text_width(text) * NUMBER_HEIGHT / 2, NUMBER_HEIGHT / 2, _AIR))
            for text, x, y in laid.labels(NUMBER_HEIGHT)
        )
    )


class ArrowScene(Scene):
    """Numbers must be read, so the picture may outgrow `pixels`."""

    @cached_property
    def laid(self) -> Plan:
        tight = plan(self.solution.instance.tree)
        pace = 1.1 if tight.tree.size <= 200 else 1.7
        plans = (tight.spread(_LEAST_SPREAD * pace**attempt) for attempt in count())
        return next(laid for laid in plans if _is_legible(laid, list(lanes(self.solution, laid))))

    @cached_property
    def lanes(self) -> list[Lane]:
        return list(lanes(self.solution, self.laid))

    @cached_property
    def frame(self) -> Box:
        left, top, width, height = self.laid.box
        arrows = (centred(lane.centre, _HALF_LENGTH, _HALF_LENGTH) for lane in self.lanes)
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
    def growth(self) -> float:
        return 1

    def whole(self) -> Sheet:
        """Tokens have no numbers here, and detours no "+2": every number is a slide's."""
        wasted, colours = detour_steps(self.solution.detours), self.palette
        arrows = (lane.shapes(colours.detour if lane.number in wasted else colours.ink) for lane in self.lanes)
        return self.sheet(
            [
                *self.backdrop,
                *(self.token(self.point(vertex)) for vertex in self.solution.instance.initial),
                *self.cover,
                *(shape for shapes in arrows for shape in shapes),
                *self.caption(self.summary),
            ]
        )


def size_advice(scene: ArrowScene) -> str:
    if NUMBER_HEIGHT * scene.scale >= _LEAST_READABLE_PIXELS:
        return ""
    return "The tree is so large that the arrows' numbers are tiny. An SVG stays sharp when zoomed in."
