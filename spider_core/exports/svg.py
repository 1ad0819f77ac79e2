"""SVG: one step, or the whole sequence as a strip of small figures in black and white."""

import math
from collections.abc import Iterable, Iterator
from html import escape

from spider_core.drawing.palette import PRINT
from spider_core.drawing.plan import Box
from spider_core.exports.scene import Disc, Scene, Shape, Stroke, shifted
from spider_core.formats.text import write_text
from spider_core.solver.solution import Solution

_STRIP_COLUMNS = 3


def svg_of(shapes: Iterable[Shape], box: Box, scale: float, title: str) -> Iterator[str]:
    """Coordinates are written in pixels, since some viewers round very small font sizes."""
    width, height = round(box.width * scale), round(box.height * scale)
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" '
        'role="img" font-family="Helvetica, Arial, sans-serif" text-anchor="middle" stroke-linecap="round" '
        f'stroke-linejoin="round">\n<title>{escape(title)}</title>\n<rect width="100%" height="100%" fill="#fff"/>\n'
    )
    for shape in shifted(shapes, -box.left, -box.top):
        yield _element(shape, scale) + "\n"
    yield "</svg>\n"


def _element(shape: Shape, scale: float) -> str:
    def pixels(length: float) -> str:
        return f"{length * scale:.1f}"

    def outline(width: float) -> str:
        return f'fill="none" stroke="{shape.colour}" stroke-width="{pixels(width)}"'

    if isinstance(shape, Stroke):
        points = " ".join(f"{pixels(x)},{pixels(y)}" for x, y in shape.points)
        return f'<polyline points="{points}" {outline(shape.width)}/>'
    if isinstance(shape, Disc):
        paint = outline(shape.width) if shape.width else f'fill="{shape.colour}"'
        return f'<circle cx="{pixels(shape.x)}" cy="{pixels(shape.y)}" r="{pixels(shape.radius)}" {paint}/>'
    weight = ' font-weight="bold"' if shape.bold else ""
    place = f'x="{pixels(shape.x)}" y="{pixels(shape.y + 0.35 * shape.height)}"'
    return f'<text {place} font-size="{pixels(shape.height)}" fill="{shape.colour}"{weight}>{escape(shape.text)}</text>'


def scene_svg(scene: Scene, step: int) -> Iterator[str]:
    return svg_of(scene.at(step), scene.box, scene.scale, write_text(scene.solution.instance))


def write_svg(solution: Solution, step: int) -> Iterator[str]:
    return scene_svg(Scene(solution), step)


def write_strip(solution: Solution) -> Iterator[str]:
    scene, count = Scene(solution, PRINT, (400, 280)), (solution.length or 0) + 1
    columns, box = min(count, _STRIP_COLUMNS), scene.box._replace(height=1.12 * scene.box.height)
    shapes = (
        shape
        for step in range(count)
        for shape in shifted(scene.at(step), step % columns * box.width, step // columns * box.height)
    )
    whole = box._replace(width=columns * box.width, height=math.ceil(count / columns) * box.height)
    return svg_of(shapes, whole, scene.scale, write_text(solution.instance))
