"""A tree as the player draws it. There are names for each font height, and it shows the smallest that can be read."""

import hashlib

from spider_core import jobs
from spider_core.drawing.layout.positions import WIDE
from spider_core.drawing.palette import BODY_RADIUS, DOT_RADIUS, EDGE_WIDTH
from spider_core.drawing.phone_layout import phone_layout
from spider_core.drawing.tree_layout import tree_layout
from spider_core.model.tree import Tree
from spider_core.player.views import Display, Dots, Drawing, LabelSet, Lines

# The least room in pixels that the front page leaves the drawing, on phones of 360×640 and 360×760.
PHONE_BOARDS: dict[Display, tuple[int, int]] = {"short phone": (339, 271), "tall phone": (339, 391)}
_QUICK_VERTICES, _QUICK_PHONE_VERTICES = 60, 20
_SMALLEST_BOARD = (220, 160)
_READABLE_PIXELS = 12


def fingerprint(*values: object) -> str:
    """Tells the player whether it has shown this before."""
    return hashlib.blake2s(repr(values).encode(), digest_size=8).hexdigest()


def tree_drawing(tree: Tree, display: Display = "wide", aspect: float = WIDE) -> Drawing:
    """On a wide display, it is for a space `aspect` times as wide as it is high."""
    is_slow = tree.size > (_QUICK_VERTICES if display == "wide" else _QUICK_PHONE_VERTICES)
    return jobs.result("Drawing", is_slow, _draw, tree, display, aspect)


def _draw(tree: Tree, display: Display, aspect: float, progress: jobs.Progress) -> Drawing:
    board = PHONE_BOARDS.get(display)
    layout = phone_layout(tree, *board, _READABLE_PIXELS) if board else tree_layout(tree, aspect)
    body, *others = tree.vertices()
    points = list(layout.points)
    least_scale = min(_SMALLEST_BOARD[0] / layout.box.width, _SMALLEST_BOARD[1] / layout.box.height)
    heights = layout.font_heights(_READABLE_PIXELS / least_scale)
    label_sets = [LabelSet(height, list(layout.labels(height))) for height in jobs.tracked(heights, progress)]
    return Drawing(
        key=fingerprint(tree, display, aspect),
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
