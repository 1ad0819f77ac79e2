"""Where a sequence first leaves every shortest route.

It is *astray* once its slides made plus the slides left exceed the optimum. That sum never falls, so bisection finds
the place.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence

from spider_core.model.instance import Instance
from spider_core.model.vertex import Slide, Vertex
from spider_core.solver.solution import Solution, solve
from spider_core.solver.tree.position import Position
from spider_core.solver.tree.shape import shape_of


def first_wasted(best: Solution, length: int, state_at: Callable[[int], frozenset[Vertex]]) -> int | None:
    """The first of `length` legal slides that is on no shortest route.

    Solving a large tree is slow, so the place is found with its lower bound, and one solve confirms that the step
    before was not yet astray.
    """
    instance, least = best.instance, best.length
    if least is None or (length == least and state_at(length) == instance.target):
        return None
    steps = range(1, min(length, least + 1) + 1)

    def astray_by(slides_left: Callable[[Instance], int]) -> Callable[[int], bool]:
        return lambda step: step + slides_left(instance.starting_at(state_at(step))) > least

    is_astray = astray_by(_slides_left)
    good = bisect_left(steps, True, key=is_astray if instance.tree.is_spider else astray_by(_bound))
    if good and not instance.tree.is_spider and is_astray(good):
        good = bisect_left(steps, True, hi=good, key=is_astray)
    return good + 1 if good < length else None


def _slides_left(instance: Instance) -> int:
    return solve(instance).length or 0


def _bound(instance: Instance) -> int:
    shape = shape_of(instance.tree)
    return Position(shape, shape.numbers(instance.start), shape.numbers(instance.target)).bound


class Cursor:
    """Moves to and fro along legal slides, so that a whole bisection costs about one replay."""

    def __init__(self, start: Iterable[Vertex], slides: Sequence[Slide]) -> None:
        self._tokens, self._slides, self._step = set(start), slides, 0

    def state_at(self, step: int) -> frozenset[Vertex]:
        # Made or taken back, a slide toggles its two ends.
        for slide in self._slides[min(step, self._step) : max(step, self._step)]:
            self._tokens.symmetric_difference_update(slide)
        self._step = step
        return frozenset(self._tokens)
