"""SVG."""

from collections.abc import Iterator
from html import escape

from spider_core.exports.scene import Scene
from spider_core.exports.shapes import Disc, Polygon, Shape, Sheet, Stroke


def write_svg(sheet: Sheet) -> Iterator[str]:
    """Coordinates are written in pixels, since some viewers round very small font sizes."""
    width, height = sheet.size
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" '
        'role="img" font-family="Helvetica, Arial, sans-serif" text-anchor="middle" stroke-linecap="round" '
        f'stroke-linejoin="round">\n<title>{escape(sheet.title)}</title>\n'
        f'<rect width="100%" height="100%" fill="{sheet.palette.paper}"/>\n'
    )
    yield from (_element(sheet, shape) + "\n" for shape in sheet.shapes)
    yield "</svg>\n"


def _element(sheet: Sheet, shape: Shape) -> str:
    def pixels(length: float) -> str:
        return f"{length * sheet.scale:.1f}"

    def outline(width: float) -> str:
        return f'fill="none" stroke="{shape.colour}" stroke-width="{pixels(width)}"'

    fill = f'fill="{shape.colour}"'
    if isinstance(shape, Stroke | Polygon):
        points = " ".join(f"{x:.1f},{y:.1f}" for x, y in map(sheet.pixels, shape.points))
        tag, paint = ("polyline", outline(shape.width)) if isinstance(shape, Stroke) else ("polygon", fill)
        return f'<{tag} points="{points}" {paint}/>'
    x, y = sheet.pixels(shape.centre)
    if isinstance(shape, Disc):
        paint = outline(shape.width) if shape.width else fill
        return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{pixels(shape.radius)}" {paint}/>'
    place = f'x="{x:.1f}" y="{y + 0.35 * shape.height * sheet.scale:.1f}"'
    weight = ' font-weight="bold"' if shape.bold else ""
    return f'<text {place} font-size="{pixels(shape.height)}" {fill}{weight}>{escape(shape.text)}</text>'


def scene_svg(scene: Scene, step: int) -> Iterator[str]:
    return write_svg(scene.at(step))
