"""Solving a tree, within the limits."""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from time import monotonic, thread_time

from spider_core import limits
from spider_core.model.errors import LimitError
from spider_core.model.instance import Instance
from spider_core.model.rule import Detour
from spider_core.model.vertex import Vertex
from spider_core.solver.case import Case
from spider_core.solver.rigidity import Rigidity
from spider_core.solver.runs import Reason, Run
from spider_core.solver.tree.fallback import searched_slides
from spider_core.solver.tree.focus import FocusedPosition
from spider_core.solver.tree.position import Position
from spider_core.solver.tree.reachability import find_rigidity
from spider_core.solver.tree.reasons import detours_of, runs_of
from spider_core.solver.tree.shape import shape_of
from spider_core.solver.tree.walk import Trip, walk

Progress = Callable[[float], object]
_REPORT_SECONDS = 0.1


@dataclass(frozen=True)
class TreeProof:
    """A sequence, as trips not yet cut by their reasons. Its `waste` is the bound's, unless it was `searched` for."""

    case: Case
    trips: tuple[Run, ...] = ()
    waste: int = 0
    searched: bool = False

    def runs(self, instance: Instance) -> tuple[Run, ...]:
        return runs_of(instance.tree, self.trips) if self.waste else self.trips

    def detours(self, instance: Instance, runs: tuple[Run, ...]) -> list[Detour]:
        return detours_of(instance.tree, runs)

    def assignment(self, instance: Instance) -> dict[Vertex, Vertex]:
        """Pair what can be paired beyond each edge, farthest first, so that only the edge's flow crosses it."""
        shape, pairs = shape_of(instance.tree), dict[Vertex, Vertex]()
        spare = [(deque[Vertex](), deque[Vertex]()) for _ in shape.vertices]
        for vertex, inner in zip(reversed(shape.vertices), reversed(shape.inner), strict=True):
            sources, targets = spare.pop()
            sources += instance.start & {vertex}
            targets += instance.target & {vertex}
            while sources and targets:
                source = sources.popleft()
                pairs[source] = targets.popleft()
            if spare:
                spare[inner][0].extend(sources)
                spare[inner][1].extend(targets)
        return dict(sorted(pairs.items()))


def solve_tree(instance: Instance, progress: Progress | None) -> tuple[int, Rigidity, TreeProof]:
    """M*, the verdict with its evidence, and a shortest sequence if there is one."""
    limits.require_solvable(instance.tree)
    shape = shape_of(instance.tree)
    start, target = shape.numbers(instance.initial), shape.numbers(instance.final)
    rigidity, position = find_rigidity(shape, start, target), Position(shape, start, target)
    m_star, clock = position.bound, _Clock(progress)
    if not rigidity.reachable:
        return m_star, rigidity, TreeProof(Case.UNREACHABLE_COUNT if rigidity.uneven_parts else Case.UNREACHABLE_RIGID)
    # Just following the flow often gets there, at a fraction of the cost; and nothing is shorter than M*.
    trips = clock.walk(position)
    if trips is None:
        trips = clock.walk(FocusedPosition(shape, start, target))
    if trips is None:
        slides = tuple(Run(*slide, 1, Reason.TRAVEL) for slide in searched_slides(instance, clock.bound))
        return m_star, rigidity, TreeProof(Case.TREE, slides, len(slides) - m_star, searched=True)
    at = instance.tree.at
    named = tuple(Run(at(source), at(end), length, Reason.TRAVEL) for source, end, length in trips)
    return m_star, rigidity, TreeProof(Case.TREE, named, clock.bound - m_star)


class _Clock:
    """Walks within the limits, and now and then reports the share of the slides made.

    The budget is processor time, so that a busy machine gives the same answers. That is slow to read, and is counted
    from the first report.
    """

    def __init__(self, progress: Progress | None) -> None:
        self.bound = 0
        self._progress, self._share = progress, 0.0
        self._due = monotonic() + _REPORT_SECONDS
        self._deadline: float | None = None

    def walk(self, position: Position) -> list[Trip] | None:
        self.bound = position.bound
        if self.bound > limits.TREE_SLIDES:
            raise self._too_long(f"on a tree the limit is {limits.TREE_SLIDES:,}")
        return walk(position, lambda: None if monotonic() < self._due else self._report(self.bound - position.bound))

    def _report(self, made: int) -> None:
        self._deadline = self._deadline or thread_time() + limits.TREE_SECONDS
        if thread_time() >= self._deadline:
            raise self._too_long(f"only {made:,} were found in the {limits.TREE_SECONDS:g} s allowed")
        self._share = max(self._share, made / self.bound)
        if self._progress:
            self._progress(self._share)
        self._due = monotonic() + _REPORT_SECONDS

    def _too_long(self, cause: str) -> LimitError:
        least = f"J can be reached, but takes at least {self.bound:,} slides"
        return LimitError(f"Too long to solve: {least}, and {cause}.")
