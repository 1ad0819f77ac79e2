"""The layout of any tree, built from the leaves inward.

The tree is rooted at its centre and cut into paths that follow the heavier child; the *main path* runs through the
centre. Each path is drawn straight. The branches at one of its vertices form a group on each side, and the vertex moves
along until its groups are clear of the earlier ones. A path that is too long for the frame is folded into rows.
"""

import math
from collections.abc import Iterator
from itertools import pairwise
from operator import itemgetter

from spider_core.drawing.geometry import corners, frame_height, least_edge_length
from spider_core.drawing.layout.side_branches import GAP, BranchGroup, Contour, Points
from spider_core.model.tree import Tree

_FOLDING_GAIN = 1.3
_LARGEST_UNFOLDED_FRAME = 9
_NO_BRANCHES = BranchGroup([], [], [])


def branching_points(tree: Tree, aspect: float) -> list[complex]:
    rooted = _RootedTree(tree)
    path = rooted.main_path()
    straight = rooted.rows(path)
    length = abs(straight[path[-1]])
    options = [(1.0, straight), (1.15, {vertex: point * 1j for vertex, point in straight.items()})]
    if frame_height(straight.values(), aspect) > _LARGEST_UNFOLDED_FRAME:
        rows = round(math.sqrt(length / _thickness(straight) / aspect))
        counts = range(max(2, rows), rows + 3)
        options += [(_FOLDING_GAIN, rooted.rows(path, length / count)) for count in counts]
    _, best = min(options, key=lambda option: option[0] * frame_height(option[1].values(), aspect))
    return [best[vertex] - best[0] for vertex in range(tree.size)]


def _thickness(points: Points) -> float:
    first, last = corners(points.values())
    return last.imag - first.imag + GAP


def _between(first: float, last: float, count: int) -> list[float]:
    return [first + (last - first) * step / (count + 1) for step in range(1, count + 1)]


class _RootedTree:
    """The tree rooted at its centre, with vertices by their index."""

    def __init__(self, tree: Tree) -> None:
        self.vertices = list(tree.vertices())
        self.parents = [-1, *(tree.index(tree.inner(vertex)) for vertex in self.vertices[1:])]
        self.least_lengths = [least_edge_length(len(tree.neighbours(vertex))) for vertex in self.vertices]
        self.weights = [1] * tree.size
        for vertex in range(tree.size - 1, 0, -1):
            self.weights[self.parents[vertex]] += self.weights[vertex]
        # The body stays the centre unless one branch outweighs the rest twice over.
        inward = [vertex for vertex, weight in enumerate(self.weights) if 3 * weight > 2 * tree.size]
        for outer, inner in pairwise(inward):
            self.parents[outer], self.weights[outer] = inner, tree.size - self.weights[inner]
        self.centre = inward[-1]
        self.parents[self.centre], self.weights[self.centre] = -1, tree.size
        self.children: list[list[int]] = [[] for _ in self.vertices]
        for vertex in sorted(range(tree.size), key=self.weights.__getitem__, reverse=True)[1:]:
            self.children[self.parents[vertex]].append(vertex)
        self.branches: list[list[Points]] = [[] for _ in self.vertices]
        self.groups: dict[tuple[int, bool], tuple[BranchGroup, BranchGroup]] = {}
        self._lay_out_branches(max(12, 1.5 * math.sqrt(tree.size)))

    def main_path(self) -> list[int]:
        left, *right = sorted(map(self._heavy_path, self.children[self.centre][:2]), key=itemgetter(-1))
        return [*reversed(left), self.centre, *(right[0] if right else [])]

    def _heavy_path(self, first: int) -> list[int]:
        path = [first]
        while self.children[path[-1]] and not self._splits_evenly(path[-1]):
            path.append(self.children[path[-1]][0])
        return path

    def _splits_evenly(self, vertex: int) -> bool:
        """Whether two children of like weight should go to opposite sides, which draws a binary tree as an H."""

        def halves(vertex: int) -> bool:
            weights = [self.weights[child] for child in self.children[vertex]]
            return len(weights) == 2 and weights[0] <= 2 * weights[1] + 1 and (weights[0] == 1 or weights[1] > 1)

        return halves(vertex) and (halves(self.parents[vertex]) or all(map(halves, self.children[vertex])))

    def _lay_out_branches(self, longest: float) -> None:
        paths = [self.main_path()]
        for path in paths:
            members = set(path)
            paths += [self._heavy_path(child) for at in path for child in self.children[at] if child not in members]
        # Outer paths first, as inner ones are made of them.
        for path in reversed(paths[1:]):
            points = self.rows(path) if self.children[path[0]] else {path[0]: 0j}
            if (length := abs(points[path[-1]])) > longest:
                points = self.rows(path, math.sqrt(length * _thickness(points)))
            self.branches[self.parents[path[0]]].insert(0, points)

    def _groups(self, vertex: int, one_sided: bool) -> tuple[BranchGroup, BranchGroup]:
        if not self.branches[vertex]:
            return _NO_BRANCHES, _NO_BRANCHES
        if (vertex, one_sided) not in self.groups:
            branches = self.branches[vertex]
            first, second = (branches, []) if one_sided else (branches[::2], branches[1::2])
            self.groups[vertex, one_sided] = (
                BranchGroup(first, self.parents, self.least_lengths),
                BranchGroup(second, self.parents, self.least_lengths),
            )
        return self.groups[vertex, one_sided]

    def rows(self, path: list[int], width: float = math.inf) -> Points:
        """From the origin to the right, then to and fro below that."""
        whole: Points = {}
        rest, direction, x, bottom = iter(path), 1, 0.0, 0.0
        while row := self._row(rest, width, path[-1], turned=bool(whole)):
            heights = [point.imag for point in row.values()]
            y = bottom + GAP - min(heights) if whole else 0
            whole |= {vertex: complex(x + direction * point.real, y + point.imag) for vertex, point in row.items()}
            x, direction, bottom = whole[next(reversed(row))].real, -direction, y + max(heights)
        return whole

    def _row(self, rest: Iterator[int], width: float, last: int, turned: bool) -> Points:
        """Ends with its last vertex of the path. At a turn, branches keep off the side where the next row joins."""
        row: Points = {}
        above, below, x, last_length = Contour(GAP if turned else -math.inf), Contour(), 0.0, 0.0
        anchor, unbranched = 0.0, list[int]()
        for vertex in rest:
            turns = x + 1 >= width and bool(row) and vertex != last
            if turns:
                x, orders = max(x, below.farthest + GAP - 1), [self._groups(vertex, True)]
            elif turned and not row:
                orders = [self._groups(vertex, True)[::-1]]
            else:
                # Sides alternate by depth, which a new leg does not change.
                groups = self._groups(vertex, False)
                orders = [groups, groups[::-1]] if self.vertices[vertex].depth % 2 else [groups[::-1], groups]
            edge_length = max(self.least_lengths[vertex], *(group.edge_length for group in orders[0]))
            least = x + max(edge_length, last_length) if row else 0.0
            places = [max(least, above.first_fit(upper), below.first_fit(lower)) for upper, lower in orders]
            order = -1 if places[-1] < places[0] - 0.3 else 0
            x, last_length, (upper, lower) = places[order], edge_length, orders[order]
            row |= {branch: point.conjugate() for branch, point in above.add(upper, x).items()}
            row |= below.add(lower, x)
            # Vertices without branches are spaced evenly between those that have some.
            if upper.points or lower.points or turns or not row:
                row |= dict(zip(unbranched, _between(anchor, x - edge_length + 1, len(unbranched)), strict=True))
                anchor, unbranched = x + edge_length - 1, []
            else:
                unbranched.append(vertex)
            row[vertex] = x
            if turns:
                break
        return row
