"""Step 3 of the construction: what each slide has to wait for.

The crossings of an edge cut time into *gaps*, in which each end has only its *own* events, on other edges. Those of
one end are ordered against those of the other, so that the two are never both held.

Events are numbered as in `vertex_orders`.
"""

from array import array
from collections import defaultdict
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from spider_core.solver.progress import Progress, reported, stage
from spider_core.solver.tree.d_star import Choice, Ends
from spider_core.solver.tree.edge_words import word
from spider_core.solver.tree.numbering import NumberedInstance
from spider_core.solver.tree.vertex_orders import Piece, order_at_vertex, pieces


class _EdgePlan(NamedTuple):
    """A word, as the direction and length of each of its stretches; and its pieces at each end."""

    stretches: list[tuple[int, int]]
    at_inner: list[Piece]
    at_outer: list[Piece]


@lru_cache(2**12)
def _plan(ends: Ends, flow: int) -> _EdgePlan:
    inner, outer = ends
    outward = word(inner, outer, flow)
    stretches = [(direction, len(list(same))) for direction, same in groupby(outward)]
    return _EdgePlan(stretches, pieces(inner, outer, outward), pieces(outer, inner, word(outer, inner, -flow)))


class PartialOrder:
    """The slides of a choice. Every order of them that keeps to the waits is a legal sequence from I to J.

    Slide s goes from `sources[s]` to `targets[s]`. The slides of edge e are those from `first_slides[e]` up to
    `first_slides[e + 1]`. A slide waits for the one before it on its token's route, for `waits[s]`, and for any in
    `more_waits[s]`. A wait for a number from `size` on is for nothing.
    """

    def __init__(self, instance: NumberedInstance, choice: Choice, progress: Progress | None = None) -> None:
        self.instance = instance
        self._plans = list(map(_plan, choice, instance.flows))
        self.sources: list[int] = []
        self.targets: list[int] = []
        self.first_slides = [0]
        self._write_words()
        self.size = len(self.sources)
        # Each vertex's order is framed by two made-up events. The first is an in if the vertex is in I, and the last
        # is an out if it is in J. So a vertex is held after every in and before every out, even at the two ends.
        frames = range(2 * self.size, 2 * self.size + 4 * instance.tree.size, 4)
        self._starts = [frame + held for frame, held in zip(frames, instance.start.holds, strict=True)]
        self._ends = [frame + 3 - held for frame, held in zip(frames, instance.target.holds, strict=True)]
        self._next, self._previous = array("i", [0]) * frames.stop, array("i", [0]) * frames.stop
        self.more_waits: defaultdict[int, list[int]] = defaultdict(list)
        for vertex in reported(range(instance.tree.size), stage(progress, 0, 0.6)):
            self._link_events(vertex)
        self.waits = array("i", (event >> 1 for event in self._previous[1 : 2 * self.size : 2]))
        for edge in reported(range(1, instance.tree.size), stage(progress, 0.6, 1)):
            self._order_gaps(edge)

    def route(self, token: int) -> list[int]:
        """The slides of the token that starts on this vertex: each in is followed by the out of the same token."""
        following, made_up, slides = self._next, 2 * self.size, []
        event = following[self._starts[token]]
        while event < made_up:
            slides.append(event >> 1)
            event = following[event + 1]
        return slides

    def _write_words(self) -> None:
        for outer, (inner, plan) in enumerate(zip(self.instance.tree.inner, self._plans, strict=True)):
            for direction, length in plan.stretches:
                self.sources += [inner if direction > 0 else outer] * length
                self.targets += [outer if direction > 0 else inner] * length
            self.first_slides.append(len(self.sources))

    def _link_events(self, vertex: int) -> None:
        plans, first_slides, following, previous = self._plans, self.first_slides, self._next, self._previous
        words = [
            (first_slides[other], plans[other].at_inner)
            if other > vertex
            else (first_slides[vertex], plans[vertex].at_outer)
            for other in self.instance.tree.neighbours[vertex]
        ]
        before = self._starts[vertex]
        for event in (*order_at_vertex(words), self._ends[vertex]):
            following[before] = event
            previous[event] = before
            before = event

    def _order_gaps(self, edge: int) -> None:
        inner, slide = self.instance.tree.inner[edge], self.first_slides[edge]
        at_inner, at_outer = self._starts[inner], self._starts[edge]
        for direction, length in self._plans[edge].stretches:
            inward = direction < 0
            self._order_gap(at_inner, 2 * slide + inward, at_outer, 2 * slide + 1 - inward)
            if length > 1:
                self._order_gaps_of_run(slide, slide + length - 1)
            slide += length
            at_inner, at_outer = 2 * slide - 2 + inward, 2 * slide - 1 - inward
        self._order_gap(at_inner, self._ends[inner], at_outer, self._ends[edge])

    def _order_gap(self, our_start: int, our_end: int, their_start: int, their_end: int) -> None:
        """One gap, by the events that bound it at the two ends of its edge."""
        following, previous = self._next, self._previous
        if following[our_start] == our_end or following[their_start] == their_end:
            return
        # Let ours be the end that is held at the start; failing that, one that is not held at the end.
        if their_start & 1 or not (our_start & 1 or our_end & 1):
            our_start, our_end, their_start, their_end = their_start, their_end, our_start, our_end
        if our_start & 1 and not our_end & 1:
            leaving = following[our_start]
            self.more_waits[following[their_start] >> 1].append(leaving >> 1)
            self.more_waits[following[leaving] >> 1].append(previous[their_end] >> 1)
        else:
            self.more_waits[following[their_start] >> 1].append(previous[our_end] >> 1)

    def _order_gaps_of_run(self, first: int, last: int) -> None:
        """`_order_gap` between crossings in one direction: all of the target's own events, then the source's.

        Nearly all gaps are these. The wait implies the one that it replaces, which is for the earlier crossing.
        """
        following, previous, waits = self._next, self._previous, self.waits
        for out in range(2 * first, 2 * last, 2):
            waits[following[out] >> 1] = previous[out + 3] >> 1
