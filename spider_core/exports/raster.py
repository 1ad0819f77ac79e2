"""PNG and animated GIF, drawn with Pillow so that the server needs no browser."""

import io
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache

from PIL import Image, ImageDraw, ImageFont

from spider_core.exports.scene import Disc, Scene, Shape, Stroke, shifted
from spider_core.solver.solution import Solution

# Pillow does not smooth shapes, so they are drawn large and scaled down.
_OVERSAMPLING = 2
_GIF_FRAMES = 240
_GLIDE_MILLISECONDS, _REST_MILLISECONDS, _END_MILLISECONDS = 60, 600, 2000


@lru_cache(maxsize=64)
def _font(size: int, bold: bool) -> ImageFont.FreeTypeFont | ImageFont.ImageFont:
    """Pillow's own font is the last resort, as it has little beyond ASCII."""
    for name in ("DejaVuSans-Bold", "arialbd", "Arial Bold") if bold else ("DejaVuSans", "arial", "Arial"):
        with suppress(OSError):
            return ImageFont.truetype(f"{name}.ttf", size)
    return ImageFont.load_default(size)


def _painted(scene: Scene, shapes: Iterable[Shape], ground: Image.Image | None = None) -> Image.Image:
    width, height = (side * _OVERSAMPLING for side in scene.size)
    image = ground.copy() if ground else Image.new("RGB", (width, height), scene.palette.paper)
    pen, scale = ImageDraw.Draw(image), scene.scale * _OVERSAMPLING
    for shape in shifted(shapes, -scene.box.left, -scene.box.top):
        if isinstance(shape, Stroke):
            points = [(x * scale, y * scale) for x, y in shape.points]
            pen.line(points, shape.colour, round(shape.width * scale), joint="curve")
        elif isinstance(shape, Disc):
            x, y, radius = shape.x * scale, shape.y * scale, (shape.radius + shape.width / 2) * scale
            fill, thickness = None if shape.width else shape.colour, max(1, round(shape.width * scale))
            pen.ellipse((x - radius, y - radius, x + radius, y + radius), fill, shape.colour, thickness)
        else:
            font = _font(max(1, round(shape.height * scale)), shape.bold)
            pen.text((shape.x * scale, shape.y * scale), shape.text, shape.colour, font, anchor="mm")
    return image


def write_png(solution: Solution, step: int) -> Iterator[bytes]:
    scene, file = Scene(solution, pixels=(1800, 1140)), io.BytesIO()
    _painted(scene, scene.at(step)).reduce(_OVERSAMPLING).save(file, "PNG")
    yield file.getvalue()


def write_gif(solution: Solution) -> Iterator[bytes]:
    """Longer sequences get fewer frames to a slide, since Pillow holds every frame in memory."""
    scene, length, file = Scene(solution, pixels=(800, 480)), solution.length or 0, io.BytesIO()
    glide = max(1, min(6, _GIF_FRAMES // (length or 1)))
    moments = [(0, 1.0), *((step, (part + 1) / glide) for step in range(1, length + 1) for part in range(glide))]
    durations = [_REST_MILLISECONDS if done == 1 else _GLIDE_MILLISECONDS for _, done in moments]
    durations[0] = durations[-1] = _END_MILLISECONDS
    ground = _painted(scene, scene.backdrop)
    frames = (_painted(scene, scene.foreground(*moment), ground).reduce(_OVERSAMPLING) for moment in moments)
    # One palette for all frames keeps the colours from flickering.
    first = next(frames).quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    # Pillow matches colours roughly, and would take a near-white for the paper.
    first.putpalette([255 if level > 245 else level for level in first.getpalette() or []])
    rest = (frame.quantize(palette=first, dither=Image.Dither.NONE) for frame in frames)
    first.save(file, "GIF", save_all=True, append_images=rest, duration=durations, loop=0, optimize=False)
    yield file.getvalue()
