"""PNG and animated GIF, drawn with Pillow so that the server needs no browser."""

import io
import warnings
from collections.abc import Iterable

from PIL import Image, ImageDraw

from spider_core.exports.fonts import Typeface
from spider_core.exports.scene import Scene
from spider_core.exports.shapes import Disc, Polygon, Sheet, Stroke, Text
from spider_core.model.wording import listed

# Pillow does not smooth shapes, so they are drawn large and scaled down.
_OVERSAMPLING = 2
_PNG_DENSITY, _PNG_MOST_PIXELS = 1.5, 5_000_000
_GIF_FRAMES = 240
_GLIDE_MILLISECONDS, _REST_MILLISECONDS, _END_MILLISECONDS = 60, 600, 2000


def font_advice(typeface: Typeface) -> str:
    if not typeface.missing:
        return ""
    return (
        f"The computer that makes this picture has no font that can draw {listed(typeface.missing, 3)}, so some "
        "names will be wrong or show empty boxes. Export SVG instead, which uses the fonts of whoever views it."
    )


def _typeface(texts: Iterable[str]) -> Typeface:
    typeface = Typeface(texts)
    if advice := font_advice(typeface):
        warnings.warn(advice, stacklevel=2)
    return typeface


def _painted(sheet: Sheet, typeface: Typeface, ground: Image.Image | None = None) -> Image.Image:
    width, height = (side * _OVERSAMPLING for side in sheet.size)
    image = ground.copy() if ground else Image.new("RGB", (width, height), sheet.palette.paper)
    pen, sheet = ImageDraw.Draw(image), sheet._replace(scale=sheet.scale * _OVERSAMPLING)

    def disc(centre: complex, radius: float, colour: str, width: float = 0) -> None:
        (x, y), reach = sheet.pixels(centre), max(0, (radius + width / 2) * sheet.scale - 0.5)
        fill, thickness = None if width else colour, max(1, round(width * sheet.scale))
        pen.ellipse((x - reach, y - reach, x + reach, y + reach), fill, colour, thickness)

    for shape in sheet.shapes:
        if isinstance(shape, Stroke):
            pen.line(list(map(sheet.pixels, shape.points)), shape.colour, max(1, round(shape.width * sheet.scale)))
            for joint in shape.points:
                disc(joint, shape.width / 2, shape.colour)
        elif isinstance(shape, Polygon):
            pen.polygon(list(map(sheet.pixels, shape.points)), shape.colour)
        elif isinstance(shape, Disc):
            disc(*shape)
        else:
            size, (x, y) = max(1, round(shape.height * sheet.scale)), sheet.pixels(shape.centre)
            runs = typeface.runs(shape.text, size, shape.bold)
            x -= sum(font.getlength(text) for text, font in runs) / 2
            for text, font in runs:
                pen.text((x, y + 0.35 * size), text, shape.colour, font, anchor="ls")
                x += font.getlength(text)
    return image


def png_of(sheet: Sheet) -> bytes:
    width, height = sheet.size
    density, file = min(_PNG_DENSITY, (_PNG_MOST_PIXELS / (width * height)) ** 0.5), io.BytesIO()
    typeface = _typeface(shape.text for shape in sheet.shapes if isinstance(shape, Text))
    _painted(sheet._replace(scale=density * sheet.scale), typeface).reduce(_OVERSAMPLING).save(file, "PNG")
    return file.getvalue()


def gif_of(scene: Scene) -> bytes:
    """Longer sequences get fewer frames to a slide, since Pillow holds every frame in memory."""
    length, file = scene.solution.length or 0, io.BytesIO()
    glide = max(1, min(6, _GIF_FRAMES // (length or 1)))
    moments = [(0, 1.0), *((step, (part + 1) / glide) for step in range(1, length + 1) for part in range(glide))]
    durations = [_REST_MILLISECONDS if done == 1 else _GLIDE_MILLISECONDS for _, done in moments]
    durations[0] = durations[-1] = _END_MILLISECONDS
    backdrop, fronts = scene.sheet(scene.backdrop), [list(scene.foreground(*moment)) for moment in moments]
    everything = (shape for shapes in (scene.backdrop, scene.cover, *fronts) for shape in shapes)
    typeface = _typeface(shape.text for shape in everything if isinstance(shape, Text))
    ground = _painted(backdrop, typeface)
    sheets = (backdrop._replace(shapes=front + scene.cover) for front in fronts)
    frames = (_painted(sheet, typeface, ground).reduce(_OVERSAMPLING) for sheet in sheets)
    # One palette for all frames keeps the colours from flickering.
    first = next(frames).quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    # Pillow matches colours roughly, and would take a near-white for the paper.
    first.putpalette([255 if level > 245 else level for level in first.getpalette() or []])
    rest = (frame.quantize(palette=first, dither=Image.Dither.NONE) for frame in frames)
    first.save(file, "GIF", save_all=True, append_images=rest, duration=durations, loop=0, optimize=False)
    return file.getvalue()
