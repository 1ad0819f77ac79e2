"""The layout of any tree, built from the leaves inward.

The tree is cut into *strands*, paths that follow the heavier branch; the *trunk* is the strand through the centre.
A strand is drawn straight. What branches off one of its vertices forms a *fan* on each side, and the vertex moves
along until its fans are clear of the earlier ones. A strand that is too long for the frame is *folded* into rows.
"""

import math
from collections.abc import Iterator
from itertools import pairwise
from operator import itemgetter

from spider_core.drawing.geometry import corners, elbow_room, room
from spider_core.drawing.layout.side_branches import GAP, Fan, Shore, Sketch
from spider_core.model.tree import Tree

_FOLDING_GAIN = 1.3
_ROOM_UNFOLDED = 9


def frond_points(tree: Tree, aspect: float) -> list[complex]:
    frond = _Frond(tree)
    trunk = frond.trunk()
    straight = frond.rows(trunk)
    length = abs(straight[trunk[-1]])
    options = [(1.0, straight), (1.15, {vertex: point * 1j for vertex, point in straight.items()})]
    if room(straight.values(), aspect) > _ROOM_UNFOLDED:
        rows = round(math.sqrt(length / _thickness(straight) / aspect))
        counts = range(max(2, rows), rows + 3)
        options += [(_FOLDING_GAIN, frond.rows(trunk, length / count)) for count in counts]
    _, best = min(options, key=lambda option: option[0] * room(option[1].values(), aspect))
    return [best[vertex] - best[0] for vertex in range(tree.size)]


def _thickness(sketch: Sketch) -> float:
    first, last = corners(sketch.values())
    return last.imag - first.imag + GAP


def _between(first: float, last: float, count: int) -> list[float]:
    return [first + (last - first) * step / (count + 1) for step in range(1, count + 1)]


class _Frond:
    """The tree hung from its centre, with vertices by their index."""

    def __init__(self, tree: Tree) -> None:
        self.vertices = list(tree.vertices())
        self.parents = [-1, *(tree.index(tree.inner(vertex)) for vertex in self.vertices[1:])]
        self.elbows = [elbow_room(len(tree.neighbours(vertex))) for vertex in self.vertices]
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
        self.branches: list[list[Sketch]] = [[] for _ in self.vertices]
        self.fans: dict[tuple[int, bool], tuple[Fan, Fan]] = {}
        self._sketch_branches(max(12, 1.5 * math.sqrt(tree.size)))

    def trunk(self) -> list[int]:
        left, *right = sorted(map(self._strand, self.children[self.centre][:2]), key=itemgetter(-1))
        return [*reversed(left), self.centre, *(right[0] if right else [])]

    def _strand(self, first: int) -> list[int]:
        strand = [first]
        while self.children[strand[-1]] and not self._forks(strand[-1]):
            strand.append(self.children[strand[-1]][0])
        return strand

    def _forks(self, vertex: int) -> bool:
        """Like halves part to both sides, which draws a binary tree as an H."""

        def halves(vertex: int) -> bool:
            weights = [self.weights[child] for child in self.children[vertex]]
            return len(weights) == 2 and weights[0] <= 2 * weights[1] + 1 and (weights[0] == 1 or weights[1] > 1)

        return halves(vertex) and (halves(self.parents[vertex]) or all(map(halves, self.children[vertex])))

    def _sketch_branches(self, longest: float) -> None:
        strands = [self.trunk()]
        for strand in strands:
            members = set(strand)
            strands += [self._strand(child) for at in strand for child in self.children[at] if child not in members]
        # Outer strands first, as inner ones are made of them.
        for strand in reversed(strands[1:]):
            sketch = self.rows(strand)
            if (length := abs(sketch[strand[-1]])) > longest:
                sketch = self.rows(strand, math.sqrt(length * _thickness(sketch)))
            self.branches[self.parents[strand[0]]].insert(0, sketch)

    def _fans(self, vertex: int, one_sided: bool) -> tuple[Fan, Fan]:
        if (vertex, one_sided) not in self.fans:
            branches = self.branches[vertex]
            first, second = (branches, []) if one_sided else (branches[::2], branches[1::2])
            self.fans[vertex, one_sided] = Fan(first, self.parents, self.elbows), Fan(second, self.parents, self.elbows)
        return self.fans[vertex, one_sided]

    def rows(self, strand: list[int], width: float = math.inf) -> Sketch:
        """From the origin to the right, then to and fro below that."""
        whole: Sketch = {}
        rest, direction, x, bottom = iter(strand), 1, 0.0, 0.0
        while row := self._row(rest, width, strand[-1], turned=bool(whole)):
            heights = [point.imag for point in row.values()]
            y = bottom + GAP - min(heights) if whole else 0
            whole |= {vertex: complex(x + direction * point.real, y + point.imag) for vertex, point in row.items()}
            x, direction, bottom = whole[next(reversed(row))].real, -direction, y + max(heights)
        return whole

    def _row(self, rest: Iterator[int], width: float, last: int, turned: bool) -> Sketch:
        """Ends with its last vertex of the strand. At a turn, fans keep off the side where the next row joins."""
        row: Sketch = {}
        above, below, x, stride = Shore(GAP if turned else -math.inf), Shore(), 0.0, 0.0
        anchor, bare = 0.0, list[int]()
        for vertex in rest:
            turns = x + 1 >= width and bool(row) and vertex != last
            if turns:
                x, ways = max(x, below.farthest + GAP - 1), [self._fans(vertex, True)]
            elif turned and not row:
                ways = [self._fans(vertex, True)[::-1]]
            else:
                # Sides alternate by depth, which a new leg does not change.
                fans = self._fans(vertex, False)
                ways = [fans, fans[::-1]] if self.vertices[vertex].depth % 2 else [fans[::-1], fans]
            hub = max(self.elbows[vertex], *(fan.hub for fan in ways[0]))
            least = x + max(hub, stride) if row else 0.0
            places = [max(least, above.clears(upper), below.clears(lower)) for upper, lower in ways]
            way = -1 if places[-1] < places[0] - 0.3 else 0
            x, stride, (upper, lower) = places[way], hub, ways[way]
            row |= {branch: point.conjugate() for branch, point in above.add(upper, x).items()}
            row |= below.add(lower, x)
            # Bare vertices share the room that the fans around them need.
            if upper.points or lower.points or turns or not row:
                row |= dict(zip(bare, _between(anchor, x - hub + 1, len(bare)), strict=True))
                anchor, bare = x + hub - 1, []
            else:
                bare.append(vertex)
            row[vertex] = x
            if turns:
                break
        return row
