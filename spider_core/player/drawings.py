"""A tree as the player draws it. There are names for each font height, and it shows the smallest that can be read."""

import hashlib

from spider_core import jobs
from spider_core.drawing.layout.positions import TALL, WIDE
from spider_core.drawing.palette import BODY_RADIUS, DOT_RADIUS, EDGE_WIDTH
from spider_core.drawing.tree_layout import tree_layout
from spider_core.model.tree import Tree
from spider_core.player.views import Dots, Drawing, LabelSet, Lines

_QUICK_VERTICES = 60
_SMALLEST_BOARD = (220, 160)
_READABLE_PIXELS = 12


def fingerprint(*values: object) -> str:
    """Tells the player whether it has shown this before."""
    return hashlib.blake2s(repr(values).encode(), digest_size=8).hexdigest()


def tree_drawing(tree: Tree, tall: bool = False) -> Drawing:
    return drawing_to_fit(tree, TALL if tall else WIDE)


def drawing_to_fit(tree: Tree, aspect: float) -> Drawing:
    """For a space `aspect` times as wide as it is high."""
    return jobs.result("Drawing", tree.size > _QUICK_VERTICES, _draw, tree, aspect)


def _draw(tree: Tree, aspect: float, progress: jobs.Progress) -> Drawing:
    layout = tree_layout(tree, aspect)
    body, *others = tree.vertices()
    points = list(layout.points)
    least_scale = min(_SMALLEST_BOARD[0] / layout.box.width, _SMALLEST_BOARD[1] / layout.box.height)
    heights = layout.font_heights(_READABLE_PIXELS / least_scale)
    label_sets = [LabelSet(height, list(layout.labels(height))) for height in jobs.tracked(heights, progress)]
    return Drawing(
        key=fingerprint(tree, aspect),
        kind="vertex",
        ids=[str(vertex) for vertex in (body, *others)],
        points=points,
        box=layout.box,
        traces=[
            Lines([list(leg) for leg in layout.legs()], EDGE_WIDTH, "edge"),
            Dots(points[1:], DOT_RADIUS, "edge"),
            Dots(points[:1], BODY_RADIUS, "ink"),
        ],
        labels=list(tree.labels or ()),
        label_sets=label_sets,
        inner=[-1, *(tree.index(tree.inner(vertex)) for vertex in others)],
        tag_points=[points[0], *map(layout.tag_point, others)],
    )
