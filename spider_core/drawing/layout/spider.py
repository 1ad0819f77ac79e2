"""The layout of a spider.

Legs are straight rays, clockwise from the left, unless *folding* them into bands on both sides of the body makes
the picture much larger. Only the body's own edges are ever longer than 1, to keep many legs apart.
"""

import cmath
import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate, pairwise, product
from typing import NamedTuple

from spider_core.drawing.geometry import frame_height, least_edge_length

_LARGEST_UNFOLDED_FRAME = 17
_FOLDING_GAIN = 1.5
_COLUMN_GAP = 2
_BAND_GAP = 1.7
_SQUASHES = (1.0, 0.75, 0.55, 0.42, 0.35)


def spider_points(legs: tuple[int, ...], aspect: float) -> list[complex]:
    rays = ray_points(legs, aspect)
    if frame_height(rays, aspect) <= _LARGEST_UNFOLDED_FRAME:
        return rays
    folded = _folded(legs, aspect)
    return folded if frame_height(rays, aspect) > _FOLDING_GAIN * frame_height(folded, aspect) else rays


def ray_points(legs: tuple[int, ...], aspect: float) -> list[complex]:
    """Evenly spread, then turned by quarters of the gap between legs and squashed toward the frame's shape."""
    count = len(legs)

    def cost(pose: tuple[int, float]) -> float:
        turn, squash = pose
        rays = zip(legs, _rays(count, *pose), strict=True)
        tips = [direction * (start + length - 1) for length, (direction, start) in rays]
        # A slight liking for leg a on the left keeps the picture from spinning while the legs are edited.
        turn_cost = 1 if turn == 0 else 1.12 if count <= 4 else 1.02 if turn == 2 else 1.08
        return frame_height([0, *tips], aspect) * turn_cost * (1 + 0.04 * abs(math.log(squash)))

    turns = range(0, 4 * count, 1 if count <= 4 else 2 * (1 + count // 12))
    best = min(product(sorted({2, *turns}), _SQUASHES), key=lambda pose: round(cost(pose), 6))
    rays = zip(legs, _rays(count, *best), strict=True)
    return [0, *(direction * (start + step) for length, (direction, start) in rays for step in range(length))]


@lru_cache(maxsize=1024)
def _rays(count: int, turn: int, squash: float) -> list[tuple[complex, float]]:
    """Each leg's direction, and how far out it must start to be clear of the legs beside it."""
    even = (math.pi * (1 + (4 * leg + turn) / (2 * count)) for leg in range(count))
    angles = [math.atan2(squash * math.sin(angle), math.cos(angle)) for angle in even]
    gaps = [(second - first) % math.tau or math.tau for first, second in pairwise([angles[-1], *angles, angles[0]])]
    half_gap = 0.6 if count <= 4 else 0.72
    starts = (
        max(least_edge_length(count), half_gap / math.sin(min(*beside, math.pi) / 2)) for beside in pairwise(gaps)
    )
    return [(cmath.rect(1, angle), start) for angle, start in zip(angles, starts, strict=True)]


class _Side(NamedTuple):
    """Legs stacked on one side of the body. They begin `start` from it. A band of height 0 is a straight leg."""

    bands: list[int]
    start: float
    width: float
    height: float


def _folded(legs: tuple[int, ...], aspect: float) -> list[complex]:
    weights = list(accumulate(legs))
    split = 1 + min(range(len(legs)), key=lambda leg: abs(2 * weights[leg] - weights[-1]))
    lefts, rights = (list(_sides(lengths)) for lengths in (legs[:split], legs[split:]))

    def size(pair: tuple[_Side, _Side]) -> tuple[float, float]:
        height = max(side.height for side in pair)
        return max(sum(side.width for side in pair) / aspect, height), height

    left, right = min(product(lefts, rights), key=size)
    return [0, *(-point for point in _stack(legs[:split], left)), *_stack(legs[split:], right)]


def _sides(lengths: tuple[int, ...]) -> Iterator[_Side]:
    """Ways to stack these legs, from straight to narrow."""
    if not lengths:
        yield _Side([], 0, 0, 0)
        return
    reach = float(max(lengths))
    while reach >= min(4, max(lengths)):
        columns = max(2, int(reach / _COLUMN_GAP))
        # The first column may be half empty.
        bands = [0 if length <= reach else max(2, math.ceil(length / (columns - 0.5)) - 1) for length in lengths]
        height = sum(bands) + _BAND_GAP * (len(bands) - 1)
        # The body's edges spread out to the near ends of the outer bands, and must clear the bands between.
        start = max(1.0, 0.5 * (height / 2 - min(bands[0], bands[-1])))
        yield _Side(bands, start, start + reach, height)
        reach *= 0.9


def _stack(lengths: tuple[int, ...], side: _Side) -> Iterator[complex]:
    top = -side.height / 2
    for length, band in zip(lengths, side.bands, strict=True):
        if band:
            yield from _meander(length, side.start, top, band)
        else:
            yield from (complex(side.start + step, top) for step in range(length))
        top += band + _BAND_GAP


def _meander(length: int, x: float, top: float, band: int) -> Iterator[complex]:
    """Up and down between `top` and `top + band`, with one vertex in each bend, starting level with the body."""
    row = min(max(round(-top), 0), band)
    direction = 1 if row <= band / 2 else -1
    for _ in range(length):
        if 0 <= row <= band:
            yield complex(x, top + row)
        else:
            yield complex(x + _COLUMN_GAP / 2, top + row - direction)
            x, direction = x + _COLUMN_GAP, -direction
        row += direction
