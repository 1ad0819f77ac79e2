"""The bound, kept up to date as the tokens slide.

One vertex is the *focus*. Every other vertex keeps its side of the edge that leads toward the focus. A slide at the
focus changes none of those but its own edge's, so trying one, or moving the focus a step, looks at two vertices only.
"""

from collections import Counter
from collections.abc import Sequence
from math import inf

from spider_core.solver.tree.bound import LARGE_FLOW, NO_EDGES, Side, least_waste, side_of, with_edges
from spider_core.solver.tree.position import Position
from spider_core.solver.tree.shape import Shape

# From this degree on, a vertex's like edges are counted, and not taken one by one.
_HUB = 12


class FocusedPosition(Position):
    """A position whose bound includes the least waste. For a J that can be reached."""

    def __init__(self, shape: Shape, start: Sequence[int], target: Sequence[int]) -> None:
        super().__init__(shape, start, target)
        self._focus, self._toward = 0, shape.inner.copy()
        self._sides: dict[int, tuple[Side, float]] = {}
        for vertex in shape.outside_in:
            self._sides[vertex] = self._side(vertex, shape.inner[vertex], -self._outward[vertex])
        self.waste = int(self.waste_if(0, 1))
        self.bound += self.waste

    def waste_if(self, here: int, there: int, allowed: float = inf) -> float:
        """The least waste of the choices that waste no more than is `allowed` on this edge."""
        self._move_focus(here)
        (ours, some), (theirs, rest) = self._side(here, there, self.flow(here, there)), self._sides[there]
        return some + rest + least_waste(ours, theirs, allowed)

    def slide_if_lower(self, source: int, target: int, flow: int) -> bool:
        if source != self._focus:
            self._move_focus(source)
        held = self.held
        held[source], held[target] = False, True
        behind, ahead = self._side(source, target, flow - 1), self._side(target, source, 1 - flow)
        # A slide that does not go with the flow adds one to it, so it has to save two of waste.
        waste = self.waste if flow > 0 else self.waste - 2
        if behind[1] + ahead[1] + least_waste(behind[0], ahead[0]) != waste:
            held[source], held[target] = True, False
            return False
        self.slide(source, target)
        self.waste, self._sides[source], self._toward[source], self._focus = waste, behind, target, target
        return True

    def _move_focus(self, vertex: int) -> None:
        way = []
        while vertex != self._focus:
            way.append(vertex)
            vertex = self._toward[vertex]
        for onward in reversed(way):
            self._sides[vertex], self._toward[vertex] = self._side(vertex, onward, self.flow(vertex, onward)), onward
            vertex = onward
        self._focus = vertex

    def _side(self, here: int, there: int, flow: int) -> tuple[Side, float]:
        """Our side of the edge to `there`, and the waste that was taken out of it."""
        held, wanted, others, sides = self.held[here], self.wanted[here], self.shape.neighbours[here], self._sides
        tally, waste = NO_EDGES, 0.0
        if len(others) < _HUB:
            for other in others:
                if other != there:
                    beyond, behind_it = sides[other]
                    tally, more = with_edges(tally, beyond, 1, held, wanted)
                    waste += behind_it + more
        else:
            for (beyond, behind_it), count in Counter([sides[other] for other in others if other != there]).items():
                tally, more = with_edges(tally, beyond, count, held, wanted)
                waste += count * behind_it + more
        if abs(flow) > LARGE_FLOW:
            flow = LARGE_FLOW if flow > 0 else -LARGE_FLOW
        side, more = side_of(tally, held, wanted, flow)
        return side, waste + more
