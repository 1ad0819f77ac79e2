"""Where each vertex goes. The unit is one edge, and y grows downward.

Legs are straight rays, clockwise from the left, unless *folding* them into bands on both sides of the body makes
the picture much larger. Only the body's own edges are ever longer than 1, to keep many legs apart.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise, product
from typing import NamedTuple

Point = tuple[float, float]

WIDE = 2.0
TALL = 0.9
_ROOM_FOR_RAYS = 17
_FOLDING_GAIN = 1.5
_COLUMN_GAP = 2
_BAND_GAP = 1.7


def positions(legs: tuple[int, ...], aspect: float = WIDE) -> tuple[Point, ...]:
    """In the order of `Spider.vertices()`, for a frame `aspect` times as wide as it is high."""
    best = _rays(legs, aspect)
    if _room(best, aspect) > _ROOM_FOR_RAYS:
        folded = _folded(legs, aspect)
        best = folded if _room(best, aspect) > _FOLDING_GAIN * _room(folded, aspect) else best
    return tuple((round(x, 3) + 0.0, round(y, 3) + 0.0) for x, y in best)


def _room(points: Sequence[Point], aspect: float) -> float:
    """The height of the smallest frame that holds the points and a margin."""
    xs, ys = zip(*points, strict=True)
    return float(max((max(xs) - min(xs) + 1.5) / aspect, max(ys) - min(ys) + 1.5))


def _rays(legs: tuple[int, ...], aspect: float) -> list[Point]:
    count = len(legs)
    squashes = (1.0, 0.75, 0.55, 0.42, 0.35) if aspect > 1 else (1.0, 1.4, 2.0)
    best: tuple[float, float, list[float]] = (math.inf, 1.0, [])
    for turn, squash in product(range(0, 4 * count, 1 + count // 6), squashes):
        even = [math.pi * (1 + (4 * leg + turn) / (2 * count)) for leg in range(count)]
        angles = [math.atan2(squash * math.sin(angle), math.cos(angle)) for angle in even]
        gap = min((second - first) % math.tau or math.tau for first, second in pairwise([*angles, angles[0]]))
        hub = max(1.0, (0.52 if count <= 4 else 0.72) / math.sin(min(gap, math.pi) / 2))
        tips = [_polar(hub + length - 1, angle) for length, angle in zip(legs, angles, strict=True)]
        # A slight liking for leg a on the left keeps the picture from spinning while the legs are edited.
        room = _room([(0, 0), *tips], aspect) * (1.12 if turn else 1) * (1 + 0.04 * abs(math.log(squash)))
        if room < best[0] - 1e-9:
            best = room, hub, angles
    _, hub, angles = best
    return [(0, 0), *(_polar(hub + step, angles[leg]) for leg in range(count) for step in range(legs[leg]))]


def _polar(radius: float, angle: float) -> Point:
    return radius * math.cos(angle), radius * math.sin(angle)


class _Side(NamedTuple):
    """Legs stacked on one side of the body. A band of height 0 is a straight leg."""

    bands: list[int]
    hub: float
    width: float
    height: float


def _folded(legs: tuple[int, ...], aspect: float) -> list[Point]:
    weights = list(accumulate(legs))
    split = 1 + min(range(len(legs)), key=lambda leg: abs(2 * weights[leg] - weights[-1]))
    lefts, rights = (list(_sides(lengths)) for lengths in (legs[:split], legs[split:]))

    def room(pair: tuple[_Side, _Side]) -> tuple[float, float]:
        height = max(side.height for side in pair)
        return max(sum(side.width for side in pair) / aspect, height), height

    left, right = min(product(lefts, rights), key=room)
    return [(0, 0), *((-x, -y) for x, y in _stack(legs[:split], left)), *_stack(legs[split:], right)]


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
        # The body's edges fan out to the near ends of the outer bands, and must clear the bands between.
        hub = max(1.0, 0.5 * (height / 2 - min(bands[0], bands[-1])))
        yield _Side(bands, hub, hub + reach, height)
        reach *= 0.9


def _stack(lengths: tuple[int, ...], side: _Side) -> Iterator[Point]:
    top = -side.height / 2
    for length, band in zip(lengths, side.bands, strict=True):
        if band:
            yield from _meander(length, side.hub, top, band)
        else:
            yield from ((side.hub + step, top) for step in range(length))
        top += band + _BAND_GAP


def _meander(length: int, x: float, top: float, band: int) -> Iterator[Point]:
    """Up and down between `top` and `top + band`, with one vertex in each bend, starting level with the body."""
    row = min(max(round(-top), 0), band)
    direction = 1 if row <= band / 2 else -1
    for _ in range(length):
        if 0 <= row <= band:
            yield x, top + row
        else:
            yield x + _COLUMN_GAP / 2, top + row - direction
            x, direction = x + _COLUMN_GAP, -direction
        row += direction
