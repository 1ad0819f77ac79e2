"""Branches on one side of a straight strand, which runs along the x axis.

A *sketch* is a drawn branch, with its first vertex at the origin and heading right. A *fan* holds the branches of
one vertex, each in a wedge of its own. A *shore* is how far right the fans reach so far, at each *level* from the
strand. Fans keep at least 1 from the strand's line, so its two sides never meet.
"""

import cmath
import math
from itertools import accumulate

from spider_core.drawing.geometry import dotted

Sketch = dict[int, complex]

GAP = 1.5
_LEVEL = 0.5
_KEEP_OFF = [(levels, math.sqrt(GAP**2 - (levels * _LEVEL) ** 2)) for levels in range(-2, 3)]


class Fan:
    """`outline` has the least and greatest x at each level. The strand's own edges here should be `hub` long."""

    def __init__(self, branches: list[Sketch], parents: list[int], elbows: list[float]) -> None:
        self.points: Sketch = {}
        self.hub = 1.0
        # The heaviest in the middle.
        branches = branches[1::2][::-1] + branches[::2]
        shares = list(accumulate((len(branch) ** 0.4 for branch in branches), initial=0.5))
        borders = [math.pi * share / (shares[-1] + 0.5) for share in shares]
        for place, branch in enumerate(branches):
            angle = (borders[place] + borders[place + 1]) / 2
            fences = [(0.0, 1.0, 1), (math.pi, 1.0, -1)]
            fences += [(borders[place], GAP / 2, 1)] * (place > 0)
            fences += [(borders[place + 1], GAP / 2, -1)] * (place + 1 < len(branches))
            way = cmath.rect(1, angle)
            self.hub = max(self.hub, 1 / way.imag)
            stem = max(_stem(branch, angle - fence, margin, side) for fence, margin, side in fences)
            first = next(vertex for vertex, point in branch.items() if not point)
            stem = max(stem, elbows[first], elbows[parents[first]])
            self.points |= {vertex: way * (stem + point) for vertex, point in branch.items()}
        self.outline: dict[int, tuple[float, float]] = {}
        for vertex, point in self.points.items():
            for dot in dotted(self.points.get(parents[vertex], 0), point):
                if (level := round(dot.imag / _LEVEL)) > 1:
                    least, most = self.outline.get(level, (dot.real, dot.real))
                    self.outline[level] = min(least, dot.real), max(most, dot.real)


def _stem(branch: Sketch, angle: float, margin: float, side: int) -> float:
    """How far out a branch must start to keep `margin` from a line through its root, `angle` behind it."""
    sine, cosine = side * math.sin(angle), side * math.cos(angle)
    # Twigs may run alongside the line, and need more room than a stem that leaves it.
    return max(
        (max(margin, margin * GAP * bool(point.imag)) - point.imag * cosine) / sine - point.real
        for point in branch.values()
    )


class Shore:
    """Nothing may stand left of `wall`."""

    def __init__(self, wall: float = -math.inf) -> None:
        self.wall = wall
        self.farthest = -math.inf
        self._free_from: dict[int, float] = {}

    def clears(self, fan: Fan) -> float:
        """The least x at which the fan fits, as it is or mirrored."""
        return min(self._needs(fan, False), self._needs(fan, True)) if fan.points else -math.inf

    def _needs(self, fan: Fan, mirrored: bool) -> float:
        return max(
            max(self.wall, self._free_from.get(level, -math.inf)) + (most if mirrored else -least)
            for level, (least, most) in fan.outline.items()
        )

    def add(self, fan: Fan, x: float) -> Sketch:
        if not fan.points:
            return {}
        mirrored = self._needs(fan, False) > x
        for level, (least, most) in fan.outline.items():
            reach = x + (-least if mirrored else most)
            self.farthest = max(self.farthest, reach)
            for levels, gap in _KEEP_OFF:
                self._free_from[level + levels] = max(reach + gap, self._free_from.get(level + levels, -math.inf))
        return {vertex: x + (-point.conjugate() if mirrored else point) for vertex, point in fan.points.items()}
