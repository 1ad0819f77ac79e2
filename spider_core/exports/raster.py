"""PNG and animated GIF, drawn with Pillow so that the server needs no browser."""

import io
import warnings
from collections.abc import Iterable

from PIL import Image, ImageDraw

from spider_core.exports.fonts import FontSet
from spider_core.exports.primitives import Disc, Picture, Polygon, Stroke, Text
from spider_core.exports.scene import Scene
from spider_core.jobs import Progress, tracked
from spider_core.model.wording import listed

# Pillow does not smooth edges, so they are drawn large and scaled down.
_OVERSAMPLING = 2
_PNG_DENSITY, _PNG_MOST_PIXELS = 1.5, 5_000_000
_GIF_FRAMES = 240
_MOVING_MILLISECONDS, _REST_MILLISECONDS, _END_MILLISECONDS = 60, 600, 2000


def font_advice(fonts: FontSet) -> str:
    if not fonts.missing:
        return ""
    return (
        f"The computer that makes this picture has no font that can draw {listed(fonts.missing, 3)}, so some "
        "names will be wrong or show empty boxes. Export SVG instead, which uses the fonts of whoever views it."
    )


def _checked_fonts(texts: Iterable[str]) -> FontSet:
    fonts = FontSet(texts)
    if advice := font_advice(fonts):
        warnings.warn(advice, stacklevel=2)
    return fonts


def _painted(picture: Picture, fonts: FontSet, base: Image.Image | None = None) -> Image.Image:
    width, height = (side * _OVERSAMPLING for side in picture.size)
    image = base.copy() if base else Image.new("RGB", (width, height), picture.palette.paper)
    pen, picture = ImageDraw.Draw(image), picture._replace(scale=picture.scale * _OVERSAMPLING)

    def disc(centre: complex, radius: float, colour: str, width: float = 0) -> None:
        (x, y), reach = picture.pixels(centre), max(0, (radius + width / 2) * picture.scale - 0.5)
        fill, thickness = None if width else colour, max(1, round(width * picture.scale))
        pen.ellipse((x - reach, y - reach, x + reach, y + reach), fill, colour, thickness)

    for primitive in picture.primitives:
        if isinstance(primitive, Stroke):
            pen.line(
                list(map(picture.pixels, primitive.points)),
                primitive.colour,
                max(1, round(primitive.width * picture.scale)),
            )
            for joint in primitive.points:
                disc(joint, primitive.width / 2, primitive.colour)
        elif isinstance(primitive, Polygon):
            pen.polygon(list(map(picture.pixels, primitive.points)), primitive.colour)
        elif isinstance(primitive, Disc):
            disc(*primitive)
        else:
            size, (x, y) = max(1, round(primitive.height * picture.scale)), picture.pixels(primitive.centre)
            runs = fonts.runs(primitive.text, size, primitive.bold)
            x -= sum(font.getlength(text) for text, font in runs) / 2
            for text, font in runs:
                pen.text((x, y + 0.35 * size), text, primitive.colour, font, anchor="ls")
                x += font.getlength(text)
    return image


def png_of(picture: Picture) -> bytes:
    width, height = picture.size
    density, file = min(_PNG_DENSITY, (_PNG_MOST_PIXELS / (width * height)) ** 0.5), io.BytesIO()
    fonts = _checked_fonts(primitive.text for primitive in picture.primitives if isinstance(primitive, Text))
    _painted(picture._replace(scale=density * picture.scale), fonts).reduce(_OVERSAMPLING).save(file, "PNG")
    return file.getvalue()


def gif_of(scene: Scene, progress: Progress = None) -> bytes:
    """Longer sequences get fewer frames to a slide, since Pillow holds every frame in memory."""
    length, file = scene.solution.length or 0, io.BytesIO()
    frames_per_slide = max(1, min(6, _GIF_FRAMES // (length or 1)))
    moments = [
        (0, 1.0),
        *((step, (part + 1) / frames_per_slide) for step in range(1, length + 1) for part in range(frames_per_slide)),
    ]
    durations = [_REST_MILLISECONDS if done == 1 else _MOVING_MILLISECONDS for _, done in moments]
    durations[0] = durations[-1] = _END_MILLISECONDS
    background, foregrounds = scene.picture(scene.background), [list(scene.foreground(*moment)) for moment in moments]
    everything = (
        primitive for primitives in (scene.background, scene.top_marks, *foregrounds) for primitive in primitives
    )
    fonts = _checked_fonts(primitive.text for primitive in everything if isinstance(primitive, Text))
    base = _painted(background, fonts)
    pictures = (background._replace(primitives=top + scene.top_marks) for top in tracked(foregrounds, progress))
    frames = (_painted(picture, fonts, base).reduce(_OVERSAMPLING) for picture in pictures)
    # One palette for all frames keeps the colours from flickering.
    first = next(frames).quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    # Pillow matches colours roughly, and would take a near-white for the paper.
    first.putpalette([255 if level > 245 else level for level in first.getpalette() or []])
    rest = (frame.quantize(palette=first, dither=Image.Dither.NONE) for frame in frames)
    first.save(file, "GIF", save_all=True, append_images=rest, duration=durations, loop=0, optimize=False)
    return file.getvalue()
