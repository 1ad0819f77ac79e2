"""The lines, polygons, discs and texts that pictures are made of; writers only spell them out. Sizes are in edges."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from spider_core.drawing.geometry import unit_vector
from spider_core.drawing.palette import Palette
from spider_core.drawing.tree_layout import Box


class Stroke(NamedTuple):
    points: tuple[complex, ...]
    width: float
    colour: str


class Polygon(NamedTuple):
    points: tuple[complex, ...]
    colour: str


class Disc(NamedTuple):
    """A ring if `width` is given."""

    centre: complex
    radius: float
    colour: str
    width: float = 0


class Text(NamedTuple):
    text: str
    centre: complex
    height: float
    colour: str
    bold: bool = False


Primitive = Stroke | Polygon | Disc | Text


class Picture(NamedTuple):
    """A whole picture, at `scale` pixels to an edge. Later primitives cover earlier ones."""

    primitives: list[Primitive]
    box: Box
    scale: float
    palette: Palette
    title: str

    @property
    def size(self) -> tuple[int, int]:
        return round(self.box.width * self.scale), round(self.box.height * self.scale)

    def pixels(self, point: complex) -> tuple[float, float]:
        return (point.real - self.box.left) * self.scale, (point.imag - self.box.top) * self.scale


def shifted(primitives: Iterable[Primitive], offset: complex) -> Iterator[Primitive]:
    for primitive in primitives:
        if isinstance(primitive, Stroke | Polygon):
            yield primitive._replace(points=tuple(point + offset for point in primitive.points))
        else:
            yield primitive._replace(centre=primitive.centre + offset)


def arrow(line: list[complex], width: float, head: float, colour: str) -> list[Primitive]:
    """Along a line whose last stretch is at least `head` long."""
    tip, back = line[-1], head * unit_vector(line[-1], line[-2])
    barbs = tip + back * (1 + 0.45j), tip + back * 0.8, tip + back * (1 - 0.45j)
    return [Stroke((*line[:-1], tip + 0.7 * back), width, colour), Polygon((tip, *barbs), colour)]
