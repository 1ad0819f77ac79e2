"""Solving a tree, within the limits."""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from time import monotonic, thread_time

from spider_core import limits
from spider_core.model.errors import LimitError
from spider_core.model.instance import Instance
from spider_core.model.rule import Detour
from spider_core.model.vertex import Slide, Vertex
from spider_core.solver.case import Case
from spider_core.solver.rigidity import Rigidity
from spider_core.solver.runs import Run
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
    """A sequence, as trips by their two ends. Its `waste` is the bound's, unless it had to be `searched` for."""

    case: Case
    trips: tuple[Slide, ...] = ()
    waste: int = 0
    searched: bool = False

    def runs(self, instance: Instance) -> tuple[Run, ...]:
        return runs_of(instance.tree, self.trips, self.waste > 0)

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
    start, target = shape.numbers(instance.start), shape.numbers(instance.target)
    rigidity = find_rigidity(shape, start, target)
    if not rigidity.reachable:
        m_star = Position(shape, start, target).bound
        return m_star, rigidity, TreeProof(Case.UNREACHABLE_COUNT if rigidity.uneven_parts else Case.UNREACHABLE_RIGID)
    position = FocusedPosition(shape, start, target)
    bound, waste = position.bound, position.waste
    m_star = bound - waste
    if bound > limits.TREE_SLIDES:
        raise _too_long(bound, f"on a tree the limit is {limits.TREE_SLIDES:,}")
    clock = _Clock(bound, progress)
    # With nothing to waste, just following the flow often gets there, at a fraction of the cost.
    trips = None if waste else clock.walk(Position(shape, start, target))
    if trips is None:
        trips = clock.walk(position)
    if trips is None:
        slides = searched_slides(instance, bound)
        return m_star, rigidity, TreeProof(Case.TREE, slides, len(slides) - m_star, searched=True)
    named = tuple([(shape.vertices[source], shape.vertices[end]) for source, end in trips])
    return m_star, rigidity, TreeProof(Case.TREE, named, waste)


class _Clock:
    """Now and then reports the share of the slides made, and ends the work when time is up.

    The budget is processor time, so that a busy machine gives the same answers. That is slow to read, and is counted
    from the first report.
    """

    def __init__(self, bound: int, progress: Progress | None) -> None:
        self._bound, self._progress, self._made = bound, progress, 0
        self._due = monotonic() + _REPORT_SECONDS
        self._deadline: float | None = None

    def walk(self, position: Position) -> list[Trip] | None:
        return walk(position, lambda: None if monotonic() < self._due else self._report(position))

    def _report(self, position: Position) -> None:
        self._made = max(self._made, self._bound - position.bound)
        self._deadline = self._deadline or thread_time() + limits.TREE_SECONDS
        if thread_time() >= self._deadline:
            raise _too_long(self._bound, f"only {self._made:,} were found in the {limits.TREE_SECONDS:g} s allowed")
        if self._progress:
            self._progress(self._made / self._bound)
        self._due = monotonic() + _REPORT_SECONDS


def _too_long(bound: int, cause: str) -> LimitError:
    return LimitError(f"Too long to solve: J can be reached, but takes at least {bound:,} slides, and {cause}.")
