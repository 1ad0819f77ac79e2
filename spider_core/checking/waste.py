"""Wasted slides. A slide is *wasted* if J is farther away after it than before; a shortest sequence has none.

Every slide takes J one slide nearer or one farther. So slides made plus slides left rises by 2 at a wasted slide and
never falls, and bisection finds the wasted ones.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache

from spider_core.model.instance import Instance
from spider_core.model.vertex import Slide, Vertex
from spider_core.solver.solution import solve


def wasted_steps(instance: Instance, length: int, state_at: Callable[[int], frozenset[Vertex]]) -> Iterator[int]:
    """The numbers of the wasted ones among `length` legal slides, in order. None is wasted if J is out of reach."""

    @cache
    def total(step: int) -> int:
        left = solve(instance.starting_at(state_at(step))).length
        return 0 if left is None else step + left

    def between(first: int, last: int) -> Iterator[int]:
        if total(first) == total(last):
            return
        if last == first + 1:
            yield last
        else:
            yield from between(first, (first + last) // 2)
            yield from between((first + last) // 2, last)

    return between(0, length)


def wasted_slides(instance: Instance, slides: Sequence[Slide]) -> Iterator[int]:
    """`wasted_steps`, for slides that are listed."""
    return wasted_steps(instance, len(slides), _Cursor(instance.start, slides).state_at)


def is_wasted(instance: Instance, slide: Slide) -> bool:
    """Of a legal slide from I."""
    return any(wasted_slides(instance, [slide]))


class _Cursor:
    """Moves to and fro along legal slides, so that a whole bisection costs about one replay."""

    def __init__(self, start: Iterable[Vertex], slides: Sequence[Slide]) -> None:
        self._tokens, self._slides, self._step = set(start), slides, 0

    def state_at(self, step: int) -> frozenset[Vertex]:
        # Made or taken back, a slide toggles its two ends.
        for slide in self._slides[min(step, self._step) : max(step, self._step)]:
            self._tokens.symmetric_difference_update(slide)
        self._step = step
        return frozenset(self._tokens)
