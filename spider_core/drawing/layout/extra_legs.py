"""The layout of a tree that is nearly a spider: each further leg in turn takes the best free straight line."""

import cmath
import math
from collections.abc import Iterator
from itertools import accumulate, pairwise

from spider_core.drawing.geometry import corners, frame_height, least_edge_length, points_along, unit_vector
from spider_core.drawing.layout.spider import ray_points, spider_points
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex, along

FEW_EXTRA_LEGS = 3
_MOST_VERTICES, _MOST_WITH_FEW = 40, 200
_ZOOMS = (1.0, 1.3, 1.7)
_LEAST_GAP, _AMPLE_GAP = 1.15, 1.4
# Tidiest first: degrees from the line of the root's own leg, and the length of the first edge.
_ANGLES_AND_LENGTHS = (((0, 90, -90), 1.0), ((60, -60, 120, -120), 1.4), ((45, -45, 135, -135), 1.7))


def extra_leg_points(tree: Tree, aspect: float) -> list[complex] | None:
    """None if some leg finds no room, even with the spider spread out."""
    own = [leg for leg, root in enumerate(tree.roots) if root == BODY]
    if tree.size > (_MOST_VERTICES if len(tree.legs) - len(own) > FEW_EXTRA_LEGS else _MOST_WITH_FEW):
        return None
    legs = tuple(tree.legs[leg] for leg in own)
    points = spider_points(legs, aspect)
    if points != ray_points(legs, aspect):
        return None
    spider = dict(zip([BODY, *(vertex for leg in own for vertex in _leg(tree, leg))], points, strict=True))
    attempts = (_with_extra_legs(tree, _stretched(tree, spider, zoom), aspect) for zoom in _ZOOMS)
    return next(filter(None, attempts), None)


def _leg(tree: Tree, leg: int) -> Iterator[Vertex]:
    return along(leg, range(1, tree.legs[leg] + 1))


def _least_length(tree: Tree, edge: Vertex) -> float:
    return max(least_edge_length(len(tree.neighbours(end))) for end in (edge, tree.inner(edge)))


def _stretched(tree: Tree, spider: dict[Vertex, complex], zoom: float) -> dict[Vertex, complex]:
    at = {BODY: 0j}
    for vertex, point in list(spider.items())[1:]:
        inner = tree.inner(vertex)
        length = max(zoom * abs(point - spider[inner]), _least_length(tree, vertex))
        at[vertex] = at[inner] + unit_vector(0, point) * length
    return at


def _with_extra_legs(tree: Tree, at: dict[Vertex, complex], aspect: float) -> list[complex] | None:
    occupied = [dot for vertex in at if vertex != BODY for dot in points_along(at[tree.inner(vertex)], at[vertex])] + [
        0
    ]
    for leg, root in enumerate(tree.roots):
        if root == BODY:
            continue
        forward = unit_vector(at[tree.inner(root)], at[root])
        line = _best_line(at[root], forward, [_least_length(tree, edge) for edge in _leg(tree, leg)], occupied, aspect)
        if line is None:
            return None
        for vertex, point in zip(_leg(tree, leg), line, strict=True):
            at[vertex] = point
            occupied += points_along(at[tree.inner(vertex)], point)
    return [at[vertex] for vertex in tree.vertices()]


def _best_line(
    root: complex, forward: complex, edges: list[float], occupied: list[complex], aspect: float
) -> list[complex] | None:
    """`occupied` has points so close along the edges that a line which keeps clear of them crosses no edge."""
    others = [dot for dot in occupied if 0.99 < abs(dot - root) < sum(edges) + 2.2]
    extent, middle = corners(occupied), sum(occupied) / len(occupied)

    def gap(line: list[complex]) -> float:
        # A long edge could step over another, between its ends.
        middles = [(near + far) / 2 for near, far in pairwise([root, *line]) if abs(far - near) > 1.75]
        least = min([_AMPLE_GAP, *(abs(dot - point) for point in line for dot in others)])
        return 0 if any(abs(dot - point) < 0.6 for point in middles for dot in others) else least

    def cost(line: list[complex]) -> float:
        # Of equals, the one that points away from the rest.
        return round(math.log(frame_height([*extent, line[-1]], aspect)) - gap(line) - 0.01 * abs(line[-1] - middle), 6)

    for angles, first_length in _ANGLES_AND_LENGTHS:
        directions = (forward * cmath.rect(1, math.radians(angle)) for angle in angles)
        distances = list(accumulate([max(first_length, edges[0]), *edges[1:]]))
        lines = ([root + direction * distance for distance in distances] for direction in directions)
        if free := [line for line in lines if gap(line) >= _LEAST_GAP]:
            return min(free, key=cost)
    return None
