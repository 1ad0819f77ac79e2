"""SVG."""

from collections.abc import Iterator
from html import escape

from spider_core.exports.primitives import Disc, Picture, Polygon, Primitive, Stroke
from spider_core.exports.scene import Scene


def write_svg(picture: Picture) -> Iterator[str]:
    """Coordinates are written in pixels, since some viewers round very small font sizes."""
    width, height = picture.size
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" '
        'role="img" font-family="Helvetica, Arial, sans-serif" text-anchor="middle" stroke-linecap="round" '
        f'stroke-linejoin="round">\n<title>{escape(picture.title)}</title>\n'
        f'<rect width="100%" height="100%" fill="{picture.palette.paper}"/>\n'
    )
    yield from (_element(picture, primitive) + "\n" for primitive in picture.primitives)
    yield "</svg>\n"


def _element(picture: Picture, primitive: Primitive) -> str:
    def pixels(length: float) -> str:
        return f"{length * picture.scale:.1f}"

    def outline(width: float) -> str:
        return f'fill="none" stroke="{primitive.colour}" stroke-width="{pixels(width)}"'

    fill = f'fill="{primitive.colour}"'
    if isinstance(primitive, Stroke | Polygon):
        points = " ".join(f"{x:.1f},{y:.1f}" for x, y in map(picture.pixels, primitive.points))
        tag, paint = ("polyline", outline(primitive.width)) if isinstance(primitive, Stroke) else ("polygon", fill)
        return f'<{tag} points="{points}" {paint}/>'
    x, y = picture.pixels(primitive.centre)
    if isinstance(primitive, Disc):
        paint = outline(primitive.width) if primitive.width else fill
        return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{pixels(primitive.radius)}" {paint}/>'
    place = f'x="{x:.1f}" y="{y + 0.35 * primitive.height * picture.scale:.1f}"'
    weight = ' font-weight="bold"' if primitive.bold else ""
    return f'<text {place} font-size="{pixels(primitive.height)}" {fill}{weight}>{escape(primitive.text)}</text>'


def scene_svg(scene: Scene, step: int) -> Iterator[str]:
    return write_svg(scene.at(step))
