"""The branches on one side of a straight path, which runs along the x axis.

A branch comes laid out already, with its first vertex at the origin and heading right. Branches keep at least 1 from
the path's line, so its two sides never meet. A *level* is a distance from that line, in half edges.
"""

import cmath
import math
from itertools import accumulate

from spider_core.drawing.geometry import points_along

Points = dict[int, complex]

GAP = 1.5
_LEVEL = 0.5
_KEEP_OFF = [(levels, math.sqrt(GAP**2 - (levels * _LEVEL) ** 2)) for levels in range(-2, 3)]


class BranchGroup:
    """The branches at one vertex, each in a wedge of its own.

    `outline` has the least and greatest x at each level. The path's own edges here should be `edge_length` long.
    """

    def __init__(self, branches: list[Points], parents: list[int], least_lengths: list[float]) -> None:
        self.points: Points = {}
        self.edge_length = 1.0
        # The heaviest in the middle.
        branches = branches[1::2][::-1] + branches[::2]
        shares = list(accumulate((len(branch) ** 0.4 for branch in branches), initial=0.5))
        borders = [math.pi * share / (shares[-1] + 0.5) for share in shares]
        for place, branch in enumerate(branches):
            angle = (borders[place] + borders[place + 1]) / 2
            boundaries = [(0.0, 1.0, 1), (math.pi, 1.0, -1)]
            boundaries += [(borders[place], GAP / 2, 1)] * (place > 0)
            boundaries += [(borders[place + 1], GAP / 2, -1)] * (place + 1 < len(branches))
            direction = cmath.rect(1, angle)
            self.edge_length = max(self.edge_length, 1 / direction.imag)
            length = max(
                _first_edge_length(branch, angle - boundary, margin, side) for boundary, margin, side in boundaries
            )
            first = next(vertex for vertex, point in branch.items() if not point)
            length = max(length, least_lengths[first], least_lengths[parents[first]])
            self.points |= {vertex: direction * (length + point) for vertex, point in branch.items()}
        self.outline: dict[int, tuple[float, float]] = {}
        for vertex, point in self.points.items():
            for dot in points_along(self.points.get(parents[vertex], 0), point):
                if (level := round(dot.imag / _LEVEL)) > 1:
                    least, most = self.outline.get(level, (dot.real, dot.real))
                    self.outline[level] = min(least, dot.real), max(most, dot.real)


def _first_edge_length(branch: Points, angle: float, margin: float, side: int) -> float:
    """How far out a branch must start to keep `margin` from a line through its root, `angle` behind it."""
    sine, cosine = side * math.sin(angle), side * math.cos(angle)
    # A branch's own branches may run alongside the line, so they need more room than its straight part.
    return max(
        (max(margin, margin * GAP * bool(point.imag)) - point.imag * cosine) / sine - point.real
        for point in branch.values()
    )


class Contour:
    """How far right the groups placed so far reach, at each level. Nothing may stand left of `least_x`."""

    def __init__(self, least_x: float = -math.inf) -> None:
        self.least_x = least_x
        self.farthest = -math.inf
        self._free_from: dict[int, float] = {}

    def first_fit(self, group: BranchGroup) -> float:
        """The least x at which the group fits, as it is or mirrored."""
        return min(self._least_x_for(group, False), self._least_x_for(group, True)) if group.points else -math.inf

    def _least_x_for(self, group: BranchGroup, mirrored: bool) -> float:
        return max(
            max(self.least_x, self._free_from.get(level, -math.inf)) + (most if mirrored else -least)
            for level, (least, most) in group.outline.items()
        )

    def add(self, group: BranchGroup, x: float) -> Points:
        if not group.points:
            return {}
        mirrored = self._least_x_for(group, False) > x
        for level, (least, most) in group.outline.items():
            reach = x + (-least if mirrored else most)
            self.farthest = max(self.farthest, reach)
            for levels, gap in _KEEP_OFF:
                self._free_from[level + levels] = max(reach + gap, self._free_from.get(level + levels, -math.inf))
        return {vertex: x + (-point.conjugate() if mirrored else point) for vertex, point in group.points.items()}
