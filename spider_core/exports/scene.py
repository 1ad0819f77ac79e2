"""A step of a solution as plain shapes, which each picture format only has to spell out."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from spider_core.drawing import palette as sizes
from spider_core.drawing.layout import Point
from spider_core.drawing.palette import LIGHT, Palette
from spider_core.drawing.lettering import text_width
from spider_core.drawing.plan import HEIGHTS, Box, plan
from spider_core.model.rule import detour_steps
from spider_core.model.vertex import Slide, Vertex
from spider_core.model.wording import counted
from spider_core.solver.solution import Solution

_READABLE_PIXELS = 13


class Stroke(NamedTuple):
    points: tuple[Point, ...]
    width: float
    colour: str


class Disc(NamedTuple):
    """A ring if `width` is given."""

    x: float
    y: float
    radius: float
    colour: str
    width: float = 0


class Text(NamedTuple):
    """Centred on (x, y)."""

    text: str
    x: float
    y: float
    height: float
    colour: str
    bold: bool = False


Shape = Stroke | Disc | Text


@dataclass(frozen=True)
class Scene:
    """Draws within `pixels` (width, height); the type is chosen to be readable at that size."""

    solution: Solution
    palette: Palette = LIGHT
    pixels: tuple[int, int] = (1200, 760)
    captioned: bool = True

    @cached_property
    def scale(self) -> float:
        """Pixels to an edge."""
        box = plan(self.solution.instance.tree).box
        return min(self.pixels[0] / box.width, self.pixels[1] / box.height, 160)

    @cached_property
    def box(self) -> Box:
        box = plan(self.solution.instance.tree).box
        return box._replace(height=box.height + 2 * self._caption_height * self.captioned)

    @property
    def size(self) -> tuple[int, int]:
        return round(self.box.width * self.scale), round(self.box.height * self.scale)

    @property
    def _caption_height(self) -> float:
        return max(HEIGHTS[0], 1.3 * _READABLE_PIXELS / self.scale)

    @cached_property
    def backdrop(self) -> list[Shape]:
        """What is the same at every step. Uncaptioned scenes are exercises, so they do not show the detours."""
        instance, colours = self.solution.instance, self.palette
        laid = plan(instance.tree)
        height = next((height for height in HEIGHTS if height * self.scale >= _READABLE_PIXELS), HEIGHTS[-1])
        wasted = sorted({detour.edge for detour in self.solution.detours if self.captioned})
        return [
            *(
                Stroke((laid.at(instance.tree.inner(edge)), laid.at(edge)), sizes.BAND_WIDTH, colours.band)
                for edge in wasted
            ),
            *(Stroke(leg, max(sizes.EDGE_WIDTH, 1 / self.scale), colours.edge) for leg in laid.legs()),
            *(Disc(*point, sizes.DOT_RADIUS, colours.edge) for point in laid.points[1:]),
            Disc(*laid.points[0], sizes.BODY_RADIUS, colours.ink),
            *(Disc(*laid.at(end), sizes.RING_RADIUS, colours.ring, sizes.RING_WIDTH) for end in instance.final),
            *(Text(*label, height, colours.muted) for label in laid.labels(height)),
        ]

    def foreground(self, step: int, done: float = 1) -> Iterator[Shape]:
        """The tokens and the caption, with the slide that leads to `step` `done` of the way."""
        laid = plan(self.solution.instance.tree)
        tokens, slide = self._position(step)
        for number, token in enumerate(tokens, 1):
            x, y = laid.at(token)
            if slide and token == slide[1]:
                from_x, from_y = laid.at(slide[0])
                x, y = from_x + (x - from_x) * done, from_y + (y - from_y) * done
            yield Disc(x, y, sizes.TOKEN_RADIUS, self.palette.token)
            if self.scale >= 36:
                yield Text(str(number), x, y, 0.24, self.palette.paper, bold=True)
        if self.captioned:
            box, caption = self.box, self._caption(step, slide)
            height = min(self._caption_height, box.width / text_width(caption))
            middle = box.top + box.height - 1.2 * self._caption_height
            yield Text(caption, box.left + box.width / 2, middle, height, self.palette.ink)

    def at(self, step: int) -> list[Shape]:
        return [*self.backdrop, *self.foreground(step)]

    def _position(self, step: int) -> tuple[list[Vertex], Slide | None]:
        """Each token's vertex, in the order of I, and the last slide."""
        numbers = {vertex: number for number, vertex in enumerate(self.solution.instance.initial)}
        slide = None
        for run in self.solution.runs:
            if step <= 0:
                break
            steps = min(step, run.length)
            slide = (
                self.solution.instance.tree.toward(run.source, run.target, steps - 1),
                self.solution.instance.tree.toward(run.source, run.target, steps),
            )
            numbers[slide[1]] = numbers.pop(run.source)
            step -= steps
        return sorted(numbers, key=numbers.__getitem__), slide

    def _caption(self, step: int, slide: Slide | None) -> str:
        solution = self.solution
        if solution.length is None:
            return "No sequence leads from I to J"
        if slide is None:
            return f"Start: {solution.m_star:,} (M*) + {solution.d_star:,} (D*) = {counted(solution.length, 'slide')}"
        source, target = map(solution.instance.name, slide)
        detour = " (detour)" if step in detour_steps(solution.detours) else ""
        return f"Step {step:,} of {solution.length:,}: {source} to {target}{detour}"


def shifted(shapes: Iterable[Shape], across: float, down: float) -> Iterator[Shape]:
    for shape in shapes:
        if isinstance(shape, Stroke):
            yield shape._replace(points=tuple((x + across, y + down) for x, y in shape.points))
        else:
            yield shape._replace(x=shape.x + across, y=shape.y + down)
