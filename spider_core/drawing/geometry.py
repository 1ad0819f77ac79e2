"""Plane geometry on complex numbers. The unit is one edge, and y grows downward."""

from collections.abc import Collection, Iterable, Iterator
from itertools import product
from math import ceil, floor

Patch = tuple[float, float, float, float, float]
"""Left, top, right and bottom of a box, and a margin all round it: a disc is a margin round a point."""
_CELL = 1.5


def room(points: Collection[complex], aspect: float) -> float:
    """The height of the smallest frame that holds the points and a margin: the less, the larger the picture."""
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return max((max(xs) - min(xs) + 1.5) / aspect, max(ys) - min(ys) + 1.5)


def heading(source: complex, target: complex) -> complex:
    return (target - source) / abs(target - source)


def dotted(source: complex, target: complex, spacing: float = 0.5) -> list[complex]:
    """Points along a segment, without its source and with its target."""
    count = ceil(abs(target - source) / spacing - 0.01)
    return [source + (target - source) * step / count for step in range(1, count + 1)]


def centred(point: complex, half_width: float, half_height: float, radius: float = 0) -> Patch:
    x, y = point.real, point.imag
    return x - half_width, y - half_height, x + half_width, y + half_height, radius


class Ground:
    """The patches that are taken, filed by square cells so that a test looks only nearby."""

    def __init__(self, patches: Iterable[Patch] = ()) -> None:
        self._cells: dict[tuple[int, int], list[Patch]] = {}
        for patch in patches:
            self.take(patch)

    def take(self, patch: Patch) -> None:
        for cell in _cells_under(*patch):
            self._cells.setdefault(cell, []).append(patch)

    def hits(self, patch: Patch) -> Iterator[Patch]:
        """What the patch overlaps, perhaps more than once."""
        left, top, right, bottom, margin = patch
        for cell in _cells_under(*patch):
            for other in self._cells.get(cell, ()):
                reach = margin + other[4]
                across = other[0] - right if other[0] > right else left - other[2] if left > other[2] else 0
                if across <= reach:
                    down = other[1] - bottom if other[1] > bottom else top - other[3] if top > other[3] else 0
                    if across * across + down * down <= reach * reach:
                        yield other

    def is_free(self, patch: Patch) -> bool:
        return next(self.hits(patch), None) is None


def _cells_under(left: float, top: float, right: float, bottom: float, margin: float) -> Iterator[tuple[int, int]]:
    return product(
        range(floor((left - margin) / _CELL), floor((right + margin) / _CELL) + 1),
        range(floor((top - margin) / _CELL), floor((bottom + margin) / _CELL) + 1),
    )
