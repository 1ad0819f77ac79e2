"""Where each vertex goes. No edges cross, and vertices are at least one unit apart.

A spider has a layout of its own. A small tree is its spider with the other legs *sprouted* into the free space, so
that a new leg moves nothing. Where they do not fit, or waste the frame, the tree is laid out as a *frond*.
"""

from spider_core.drawing.geometry import room
from spider_core.drawing.layout.branching import frond_points
from spider_core.drawing.layout.extra_legs import FEW_SPROUTS, sprouted_points
from spider_core.drawing.layout.spider import spider_points
from spider_core.model.tree import Tree

Point = tuple[float, float]

WIDE = 2.2
TALL = 1.0
_FROND_GAIN = 1.5
_AMPLE_ROOM = 8


def positions(tree: Tree, aspect: float = WIDE) -> list[complex]:
    """In the order of `tree.vertices()`, for a frame `aspect` times as wide as it is high."""
    if tree.is_spider:
        return spider_points(tree.legs, aspect)
    sprouted = sprouted_points(tree, aspect)
    sprouts = sum(root.depth > 0 for root in tree.roots)
    if sprouted and (sprouts <= FEW_SPROUTS or room(sprouted, aspect) <= _AMPLE_ROOM):
        return sprouted
    frond = frond_points(tree, aspect)
    return sprouted if sprouted and room(sprouted, aspect) <= _FROND_GAIN * room(frond, aspect) else frond
