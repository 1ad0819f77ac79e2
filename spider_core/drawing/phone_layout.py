"""The layout for a phone's board, which is so small that a tree's pose decides whether its names fit."""

import cmath
import math
from collections.abc import Iterator
from itertools import product

from spider_core.drawing.geometry import corners
from spider_core.drawing.layout.branching import branching_points
from spider_core.drawing.layout.positions import positions
from spider_core.drawing.tree_layout import TreeLayout, tree_layout
from spider_core.model.tree import Tree

_MOST_VERTICES = 40
# As in the player: a drawing with fewer pixels to an edge gives up a strip of the board to the zoom buttons.
_COMFORTABLE_SCALE, _ZOOM_STRIP = 30, 46
_MOST_STRETCH = 1.6
_OTHER_ASPECTS = (1.5, 2.2)
_TURNS = [cmath.rect(1, eighths * math.pi / 4) for eighths in (0, 2, 1, 3)]


def phone_layout(tree: Tree, width: int, height: int, text_pixels: int) -> TreeLayout:
    """The usual layout if every name fits, or else the first pose in which they do, or the one with the most."""

    def names(layout: TreeLayout) -> int:
        scale = min(width / layout.box.width, height / layout.box.height)
        if scale < _COMFORTABLE_SCALE:
            scale = min(scale, (width - _ZOOM_STRIP) / layout.box.width)
        # A slightly larger phone shows the next smaller font.
        return min(len(layout.labels(font)) for font in layout.font_heights(text_pixels / scale)[-2:])

    aspect = width / height
    best = tree_layout(tree, aspect)
    if tree.size > _MOST_VERTICES:
        return best
    aspect = (width - _ZOOM_STRIP) / height
    most, poses = names(best), _poses(tree, aspect)
    while most < tree.size and (points := next(poses, None)):
        layout = TreeLayout(tree, _stretched(points, aspect), aspect)
        if (count := names(layout)) > most:
            best, most = layout, count
    return best


def _poses(tree: Tree, aspect: float) -> Iterator[list[complex]]:
    """The general layout comes last, since it does not draw a spider as one."""
    for lay_out, shape in product((positions, branching_points), (aspect, *_OTHER_ASPECTS)):
        points = lay_out(tree, shape)
        yield from ([turn * point for point in points] for turn in _TURNS)


def _stretched(points: list[complex], aspect: float) -> list[complex]:
    """Toward the board's shape. No two vertices come nearer, and no edges come to cross."""
    first, last = corners(points)
    wanted = aspect * (last.imag - first.imag + 1.5) / (last.real - first.real + 1.5)
    across, down = (min(max(1, stretch), _MOST_STRETCH) for stretch in (wanted, 1 / wanted))
    return [complex(point.real * across, point.imag * down) for point in points]
