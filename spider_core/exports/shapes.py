"""The few shapes that pictures are made of, so that a format only has to spell these out. Sizes are in edges."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from spider_core.drawing.geometry import heading
from spider_core.drawing.palette import Palette
from spider_core.drawing.plan import Box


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


Shape = Stroke | Polygon | Disc | Text


class Sheet(NamedTuple):
    """A whole picture, at `scale` pixels to an edge. Later shapes cover earlier ones."""

    shapes: list[Shape]
    box: Box
    scale: float
    palette: Palette
    title: str

    @property
    def size(self) -> tuple[int, int]:
        return round(self.box.width * self.scale), round(self.box.height * self.scale)

    def pixels(self, point: complex) -> tuple[float, float]:
        return (point.real - self.box.left) * self.scale, (point.imag - self.box.top) * self.scale


def shifted(shapes: Iterable[Shape], offset: complex) -> Iterator[Shape]:
    for shape in shapes:
        if isinstance(shape, Stroke | Polygon):
            yield shape._replace(points=tuple(point + offset for point in shape.points))
        else:
            yield shape._replace(centre=shape.centre + offset)


def arrow(line: list[complex], width: float, head: float, colour: str) -> list[Shape]:
    """Along a line whose last stretch is at least `head` long."""
    tip, back = line[-1], head * heading(line[-1], line[-2])
    barbs = tip + back * (1 + 0.45j), tip + back * 0.8, tip + back * (1 - 0.45j)
    return [Stroke((*line[:-1], tip + 0.7 * back), width, colour), Polygon((tip, *barbs), colour)]
