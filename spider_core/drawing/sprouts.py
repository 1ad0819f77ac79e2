"""The layout of a tree that is nearly a spider: each further leg in turn takes the best free straight line."""

import cmath
import math
from collections.abc import Iterator

from spider_core.drawing.geometry import dotted, heading, room
from spider_core.drawing.spiders import spider_points
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex, along

_MOST_VERTICES = 80
_MOST_SPROUTS = 12
_ZOOMS = (1.0, 1.3, 1.7)
_LEAST_GAP, _AMPLE_GAP = 1.15, 1.4
# Degrees from the line of the root's own leg, the first edge's length, and how much less tidy that looks.
_POSES = [
    (cmath.rect(1, math.radians(side * degrees)), stem, blemish)
    for degrees, stem, blemish in (
        (0, 1, 0),
        (90, 1, 0),
        (60, 1.4, 0.4),
        (120, 1.4, 0.45),
        (45, 1.7, 0.5),
        (135, 1.7, 0.55),
    )
    for side in (1, -1)
][1:]


def sprouted_points(tree: Tree, aspect: float) -> list[complex] | None:
    """None if some leg finds no room, even with the spider spread out."""
    own = [leg for leg, root in enumerate(tree.roots) if root == BODY]
    if tree.size > _MOST_VERTICES or len(tree.legs) - len(own) > _MOST_SPROUTS:
        return None
    vertices = [BODY, *(vertex for leg in own for vertex in _leg(tree, leg))]
    spider = list(zip(vertices, spider_points(tuple(tree.legs[leg] for leg in own), aspect), strict=True))
    attempts = (_grown(tree, {vertex: zoom * point for vertex, point in spider}, aspect) for zoom in _ZOOMS)
    return next(filter(None, attempts), None)


def _leg(tree: Tree, leg: int) -> Iterator[Vertex]:
    return along(leg, range(1, tree.legs[leg] + 1))


def _grown(tree: Tree, at: dict[Vertex, complex], aspect: float) -> list[complex] | None:
    ink = [dot for vertex in at if vertex != BODY for dot in dotted(at[tree.inner(vertex)], at[vertex])] + [0]
    for leg, root in enumerate(tree.roots):
        if root == BODY:
            continue
        forward = heading(at[tree.inner(root)], at[root])
        line = min(_free_lines(at[root], forward, tree.legs[leg], ink, list(at.values()), aspect), default=None)
        if line is None:
            return None
        for vertex, point in zip(_leg(tree, leg), line[2], strict=True):
            at[vertex] = point
            ink += dotted(at[tree.inner(vertex)], point)
    return [at[vertex] for vertex in tree.vertices()]


def _free_lines(
    root: complex, forward: complex, length: int, ink: list[complex], points: list[complex], aspect: float
) -> Iterator[tuple[float, int, list[complex]]]:
    """Each with its cost and its rank. `ink` dots the edges so closely that a line which keeps clear crosses none."""
    others = [dot for dot in ink if 0.99 < abs(dot - root) < length + 2.2]
    for rank, (turn, stem, blemish) in enumerate(_POSES):
        line = [root + forward * turn * (stem + step) for step in range(length)]
        gap = min([_AMPLE_GAP, *(abs(dot - point) for point in line for dot in others)])
        if gap >= _LEAST_GAP:
            # Of equals, the one that points away from the rest.
            outward = abs(line[-1] - sum(points) / len(points)) - stem - length
            cost = math.log(room([*points, line[-1]], aspect)) + blemish + _AMPLE_GAP - gap - 0.01 * outward
            yield round(cost, 6), rank, line
