"""What a tree is like however it is written, and a good way to write it.

A *fork* is a vertex with three neighbours or more. Hung from its centre, a tree gets all its symmetries from
swapping *twins*: equal branches side by side.
"""

from collections import deque
from collections.abc import Iterable
from itertools import pairwise

from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex

Branch = list[Vertex]
_Shape = tuple["_Shape", ...]


def degrees(tree: Tree) -> list[int]:
    return [len(tree.neighbours(vertex)) for vertex in tree.vertices()]


def forks(tree: Tree) -> int:
    return sum(degree > 2 for degree in degrees(tree))


def longest_path(tree: Tree) -> list[Vertex]:
    """The vertex farthest from any other is an end of one."""
    tips = [BODY, *(Vertex(leg, length) for leg, length in enumerate(tree.legs))]
    first = max(tips, key=lambda tip: tree.distance(BODY, tip))
    return list(tree.path(first, max(tips, key=lambda tip: tree.distance(first, tip))))


def twins(tree: Tree) -> list[tuple[Branch, Branch]]:
    """Each branch of a small tree with its next twin, their vertices in matching order.

    A spider is hung from its body instead, since the paper's cases depend on which vertex of a path that is.
    """
    pairs: list[tuple[Branch, Branch]] = []

    def side_by_side(tops: list[Vertex], above: list[Vertex]) -> tuple[_Shape, Branch]:
        branches = sorted(hanging(top, [*above, *tops]) for top in tops)
        pairs.extend((first, second) for (one, first), (other, second) in pairwise(branches) if one == other)
        return tuple(shape for shape, _ in branches), [vertex for _, branch in branches for vertex in branch]

    def hanging(top: Vertex, above: list[Vertex]) -> tuple[_Shape, Branch]:
        shape, below = side_by_side([other for other in tree.neighbours(top) if other not in above], [top])
        return shape, [top, *below]

    path = [BODY] if tree.is_spider else longest_path(tree)
    side_by_side(path[(len(path) - 1) // 2 : len(path) // 2 + 1], [])
    return pairs


def grown(edges: Iterable[tuple[int, int]]) -> Tree:
    """The tree whose edges each lead from a known number to a new one, starting from 0.

    Its body is the most central fork, and each leg goes on as far as it can.

    >>> grown([(0, 1), (1, 2), (1, 3), (3, 4), (3, 5), (5, 6), (6, 7)]).spelling
    [3, 2, 1, '1@b1']
    """
    place, roots = {0: BODY}, list[Vertex]()
    for known, new in edges:
        place[new] = Vertex(len(roots), 1)
        roots.append(place[known])
    rough = Tree.of([1] * len(roots), roots)
    path = longest_path(rough)
    outward = sorted(range(len(path)), key=lambda step: abs(2 * step + 1 - len(path)))
    return _hung_from(rough, max((path[step] for step in outward), key=lambda at: len(rough.neighbours(at)) > 2))


def _hung_from(tree: Tree, body: Vertex) -> Tree:
    order, below = [body], {body: tree.neighbours(body)}
    for vertex in order:
        for child in below[vertex]:
            below[child] = [other for other in tree.neighbours(child) if other != vertex]
            order.append(child)
    height: dict[Vertex, int] = {}
    for vertex in reversed(order):
        below[vertex].sort(key=height.__getitem__, reverse=True)
        height[vertex] = 1 + max(map(height.__getitem__, below[vertex]), default=0)
    legs: list[int] = []
    roots: list[Vertex] = []
    leg_starts = deque((first, BODY) for first in below[body])
    while leg_starts:
        vertex, root = leg_starts.popleft()
        length = height[vertex]
        for depth in range(1, length):
            vertex, *others = below[vertex]
            leg_starts.extend((other, Vertex(len(legs), depth)) for other in others)
        legs.append(length)
        roots.append(root)
    return Tree.of(legs, roots)
