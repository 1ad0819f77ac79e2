"""Plane geometry on complex numbers. The unit is one edge, and y grows downward."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from itertools import pairwise
from math import ceil, copysign, floor

Region = tuple[float, float, float, float, float]
"""Left, top, right and bottom of a box, and a margin all round it: a disc is a margin round a point."""
_CELL, _LARGE_CELL = 1.7, 4.0
_ROW = 100_003


def corners(points: Collection[complex]) -> tuple[complex, complex]:
    """Top left and bottom right."""
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def frame_height(points: Collection[complex], aspect: float) -> float:
    """The height of the smallest frame that holds the points and a margin: the less, the larger the picture."""
    first, last = corners(points)
    return max((last.real - first.real + 1.5) / aspect, last.imag - first.imag + 1.5)


def least_edge_length(degree: int) -> float:
    """How long the edges at a vertex of this degree must be, to leave room for its name between them."""
    return 1.0 if degree < 4 else 1.3 if degree == 4 else min(0.2 * degree + 0.65, 2.5)


def unit_vector(source: complex, target: complex) -> complex:
    return (target - source) / abs(target - source)


def points_along(source: complex, target: complex, spacing: float = 0.5) -> list[complex]:
    """Points along a segment, without its source and with its target."""
    count = ceil(abs(target - source) / spacing - 0.01)
    return [source + (target - source) * step / count for step in range(1, count + 1)]


def region_around(point: complex, half_width: float, half_height: float, radius: float = 0) -> Region:
    x, y = point.real, point.imag
    return x - half_width, y - half_height, x + half_width, y + half_height, radius


def centre(region: Region) -> complex:
    return complex(region[0] + region[2], region[1] + region[3]) / 2


def bounds(regions: Iterable[Region]) -> Region:
    lefts, tops, rights, bottoms, _ = zip(*regions, strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms), 0


def contains(frame: Region, region: Region) -> bool:
    return frame[0] <= region[0] and frame[1] <= region[1] and region[2] <= frame[2] and region[3] <= frame[3]


class RegionIndex:
    """A spatial hash of the regions that are occupied, so that a test for overlap looks only nearby."""

    def __init__(self, regions: Iterable[Region] = ()) -> None:
        self._cells: defaultdict[int, list[Region]] = defaultdict(list)
        for region in regions:
            self.add(region)

    def add(self, region: Region) -> None:
        for cell in _cells_under(*region):
            self._cells[cell].append(region)

    def near(self, region: Region) -> list[Region]:
        """Every region that this one overlaps, and perhaps others."""
        return [other for cell in _cells_under(*region) for other in self._cells.get(cell, ())]

    def is_free(self, region: Region) -> bool:
        left, top, right, bottom, margin = region
        for cell in _cells_under(*region):
            for its_left, its_top, its_right, its_bottom, its_margin in self._cells.get(cell, ()):
                reach = margin + its_margin
                across = its_left - right if its_left > right else left - its_right if left > its_right else 0
                if across <= reach:
                    down = its_top - bottom if its_top > bottom else top - its_bottom if top > its_bottom else 0
                    if across * across + down * down <= reach * reach:
                        return False
        return True


class SegmentIndex:
    """The same for line segments of one width. Its cells are larger, since a segment may pass through hundreds."""

    def __init__(self, segments: Iterable[tuple[complex, complex]], width: float) -> None:
        self._half_width = margin = width / 2
        self._cells: defaultdict[int, list[tuple[complex, complex]]] = defaultdict(list)
        for segment in segments:
            pieces = pairwise([segment[0], *points_along(*segment, _LARGE_CELL)])
            boxes = (
                (min(p.real, q.real), min(p.imag, q.imag), max(p.real, q.real), max(p.imag, q.imag)) for p, q in pieces
            )
            for cell in {cell for box in boxes for cell in _cells_under(*box, margin, _LARGE_CELL)}:
                self._cells[cell].append(((segment[0] + segment[1]) / 2, (segment[1] - segment[0]) / 2))

    def is_free(self, region: Region) -> bool:
        """A box and a segment are apart if they are so across, down, or square to the segment."""
        left, top, right, bottom, margin = region
        middle, half_width, half_height = centre(region), (right - left) / 2, (bottom - top) / 2
        reach = margin + self._half_width
        for cell in _cells_under(*region, _LARGE_CELL):
            for its_middle, half in self._cells.get(cell, ()):
                x, y, apart = abs(half.real), abs(half.imag), middle - its_middle
                if (
                    abs(apart.real) <= half_width + x + reach
                    and abs(apart.imag) <= half_height + y + reach
                    and abs((apart * half.conjugate()).imag) <= half_width * y + half_height * x + reach * abs(half)
                ):
                    return False
        return True


def _cells_under(
    left: float, top: float, right: float, bottom: float, margin: float, size: float = _CELL
) -> Iterable[int]:
    first, last = floor((left - margin) / size), floor((right + margin) / size)
    upper, lower = floor((top - margin) / size) * _ROW, floor((bottom + margin) / size) * _ROW
    if upper == lower:
        return range(upper + first, upper + last + 1)
    if first == last:
        return range(upper + first, lower + first + 1, _ROW)
    return [row + column for row in range(upper, lower + 1, _ROW) for column in range(first, last + 1)]


def beside(point: complex, direction: complex, distance: float, half_width: float, half_height: float) -> complex:
    """The centre of a box that lies in that direction from a point, with its nearest part at that distance."""
    x, y = direction.real, direction.imag
    if abs(x) < 0.4:
        return point + complex(x * (distance + 2.5 * half_width), copysign(distance + half_height, y))
    if abs(y) < 0.4:
        return point + complex(copysign(distance + half_width, x), y * (distance + 2.5 * half_height))
    return point + direction * distance + complex(copysign(half_width, x), copysign(half_height, y))
