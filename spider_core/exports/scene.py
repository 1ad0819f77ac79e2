"""A solution as primitives: a background that stays, and a foreground for each step."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from spider_core.drawing import palette as sizes
from spider_core.drawing.labels.text_size import shortened, text_width
from spider_core.drawing.palette import LIGHT, Palette
from spider_core.drawing.tree_layout import FONT_HEIGHTS, Box, TreeLayout, tree_layout
from spider_core.explain.narration import try_summary
from spider_core.exports.overlay_marks import MarkPainter
from spider_core.exports.primitives import Disc, Picture, Primitive, Stroke, Text
from spider_core.formats.instance.text import write_text
from spider_core.model.rule import detour_steps
from spider_core.model.vertex import Slide, Vertex
from spider_core.model.wording import counted
from spider_core.player.overlays import BLOCKED, proof_overlays
from spider_core.player.views import Mark
from spider_core.solver.given_sequence import TriedSolution
from spider_core.solver.solution import Solution

_READABLE_PIXELS = 13
_LARGEST_SCALE, _NUMBERED_SCALE, _ENLARGED_BELOW_SCALE = 160, 30, 22


@dataclass(frozen=True)
class Scene:
    """Draws within `pixels` (width, height); the font is chosen to be readable at that size.

    By default the overlays are those that the player starts with. Uncaptioned scenes are exercises, and have none.
    """

    solution: Solution
    palette: Palette = LIGHT
    pixels: tuple[int, int] = (1200, 760)
    captioned: bool = True
    overlays: Collection[str] | None = None

    @cached_property
    def layout(self) -> TreeLayout:
        return tree_layout(self.solution.instance.tree)

    @cached_property
    def frame(self) -> Box:
        """Around the drawing, without its caption."""
        return self.layout.box

    @cached_property
    def scale(self) -> float:
        """Pixels to an edge."""
        return min(self.pixels[0] / self.frame.width, self.pixels[1] / self.frame.height, _LARGEST_SCALE)

    @property
    def name_height(self) -> float:
        return next((height for height in FONT_HEIGHTS if height * self.scale >= _READABLE_PIXELS), FONT_HEIGHTS[-1])

    @property
    def enlargement(self) -> float:
        """Tokens and rings are enlarged on a large tree, as in the player."""
        return min(max(1, _ENLARGED_BELOW_SCALE / self.scale), 2.4)

    @cached_property
    def marks(self) -> list[Mark]:
        if self.overlays is None:
            chosen = [overlay for overlay in proof_overlays(self.solution) if overlay.on] if self.captioned else []
        else:
            chosen = [overlay for overlay in proof_overlays(self.solution) if overlay.key in self.overlays]
        return [mark for overlay in chosen for mark in overlay.marks]

    @cached_property
    def mark_painter(self) -> MarkPainter:
        return MarkPainter(self.layout, self.palette, list(self.layout.tree.vertices()))

    def point(self, vertex: Vertex) -> complex:
        return complex(*self.layout.at(vertex))

    @cached_property
    def background(self) -> list[Primitive]:
        colours, height, enlargement = self.palette, self.name_height, self.enlargement
        body, *others = (complex(*point) for point in self.layout.points)
        line, ring = max(sizes.EDGE_WIDTH, 1 / self.scale), (enlargement * sizes.RING_RADIUS, colours.ring)
        return [
            *self.mark_painter.under(self.marks),
            *(Stroke(tuple(complex(*point) for point in leg), line, colours.edge) for leg in self.layout.legs()),
            *(Disc(point, enlargement * sizes.DOT_RADIUS, colours.edge) for point in others),
            Disc(body, enlargement * sizes.BODY_RADIUS, colours.ink),
            *(Disc(self.point(end), *ring, enlargement * sizes.RING_WIDTH) for end in self.solution.instance.final),
            *self.mark_painter.between(self.marks),
            *(Text(text, complex(x, y), height, colours.muted) for text, x, y in self.layout.labels(height)),
        ]

    @cached_property
    def top_marks(self) -> list[Primitive]:
        """The marks that go above the tokens."""
        return list(self.mark_painter.over(self.marks))

    def foreground(self, step: int, done: float = 1) -> Iterator[Primitive]:
        """All that changes from step to step."""
        yield from self.tokens(step, done)
        if BLOCKED.key in (self.overlays or ()) and done == 1:
            neighbours = self.layout.tree.neighbours
            for vertex in sorted({other for token in self.solution.state_at(step) for other in neighbours(token)}):
                yield from self.mark_painter.cross(self.point(vertex))
        yield from self.caption(self.step_caption(step))

    def tokens(self, step: int, done: float = 1) -> Iterator[Primitive]:
        """With their numbers. The slide that leads to `step` has gone the share `done` of its way."""
        tokens, slide = self.position(step)
        locked = {mark.at[0] for mark in self.marks if mark.kind == "lock"}
        for number, token in enumerate(tokens, 1):
            point = self.point(token)
            if slide and token == slide[1]:
                point += (1 - done) * (self.point(slide[0]) - point)
            yield self.token(point)
            if self.scale >= _NUMBERED_SCALE and self.layout.tree.index(token) not in locked:
                yield Text(str(number), point, min(0.26, 0.4 / text_width(str(number))), self.palette.paper, bold=True)

    def token(self, point: complex) -> Primitive:
        return Disc(point, self.enlargement * sizes.TOKEN_RADIUS, self.palette.token)

    def at(self, step: int) -> Picture:
        return self.picture([*self.background, *self.foreground(step), *self.top_marks])

    def picture(self, primitives: Iterable[Primitive]) -> Picture:
        box = self.frame._replace(height=self.frame.height + 2 * self._caption_height * self.captioned)
        return Picture(list(primitives), box, self.scale, self.palette, write_text(self.solution.instance))

    @property
    def _caption_height(self) -> float:
        return max(0.8 * FONT_HEIGHTS[0], 1.3 * _READABLE_PIXELS / self.scale)

    def caption(self, text: str) -> list[Primitive]:
        left, top, width, height = self.frame
        centre = complex(left + width / 2, top + height + 0.8 * self._caption_height)
        size = min(self._caption_height, 1.1 * width / text_width(text))
        return [Text(text, centre, size, self.palette.ink)] if self.captioned else []

    def position(self, step: int) -> tuple[list[Vertex], Slide | None]:
        """Each token's vertex, in the order of I, and the last slide."""
        numbers = {vertex: number for number, vertex in enumerate(self.solution.instance.initial)}
        toward, slide = self.layout.tree.toward, None
        # The start needs no runs, which can take long to work out.
        for run in self.solution.runs if step else ():
            if step <= 0:
                break
            steps = min(step, run.length)
            slide = toward(run.source, run.target, steps - 1), toward(run.source, run.target, steps)
            numbers[slide[1]] = numbers.pop(run.source)
            step -= steps
        return sorted(numbers, key=numbers.__getitem__), slide

    @property
    def summary(self) -> str:
        solution = self.solution
        if isinstance(solution, TriedSolution):
            return try_summary(solution)
        if solution.length is None:
            return "No sequence leads from I to J"
        return f"{solution.m_star:,} (M*) + {solution.d_star:,} (D*) = {counted(solution.length, 'slide')}"

    def step_caption(self, step: int) -> str:
        _, slide = self.position(step)
        if slide is None:
            return f"Start: {self.summary}" if self.solution.reachable else self.summary
        source, target = (shortened(self.layout.tree.name(end)) for end in slide)
        detour = " (detour)" if step in detour_steps(self.solution.detours) else ""
        return f"Step {step:,} of {self.solution.length:,}: {source} to {target}{detour}"
