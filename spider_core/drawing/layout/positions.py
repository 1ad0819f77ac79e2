"""Chooses among the three layouts. In each, no edges cross, and vertices are at least one unit apart.

A spider has its own (spider.py). A small tree is drawn as its spider plus extra legs (extra_legs.py), so that a new
leg moves nothing. Where those do not fit, or leave the frame half empty, the general layout is used (branching.py).
"""

from spider_core.drawing.geometry import frame_height
from spider_core.drawing.layout.branching import branching_points
from spider_core.drawing.layout.extra_legs import FEW_EXTRA_LEGS, extra_leg_points
from spider_core.drawing.layout.spider import spider_points
from spider_core.model.tree import Tree

Point = tuple[float, float]

WIDE = 2.2
_BRANCHING_GAIN = 1.5
_SMALL_FRAME = 8


def positions(tree: Tree, aspect: float = WIDE) -> list[complex]:
    """In the order of `tree.vertices()`, for a frame `aspect` times as wide as it is high."""
    if aspect < 1:
        # The wide layout, turned a quarter: leg a points up, and not to the left.
        return [1j * point for point in positions(tree, 1 / aspect)]
    if tree.is_spider:
        return spider_points(tree.legs, aspect)
    extended = extra_leg_points(tree, aspect)
    extra_legs = sum(root.depth > 0 for root in tree.roots)
    if extended and (extra_legs <= FEW_EXTRA_LEGS or frame_height(extended, aspect) <= _SMALL_FRAME):
        return extended
    general = branching_points(tree, aspect)
    if extended and frame_height(extended, aspect) <= _BRANCHING_GAIN * frame_height(general, aspect):
        return extended
    return general
