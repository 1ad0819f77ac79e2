"""Wasted slides. A slide is *wasted* if J is farther away after it than before; a shortest sequence has none.

Every slide takes J one slide nearer or one farther. So slides made plus slides left rises by 2 at a wasted slide and
never falls, and bisection finds the wasted ones.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import islice
from typing import NamedTuple

from spider_core.explain.narration import slide_name
from spider_core.model.instance import Instance
from spider_core.model.vertex import Slide, Vertex
from spider_core.model.wording import counted, listed
from spider_core.solver.solution import solve

StateAt = Callable[[int], frozenset[Vertex]]
Progress = Callable[[float], object] | None

# Locating one wasted slide takes a few solves, so fewer are located on a larger instance.
_MOST_LOCATED, _LOCATING_BUDGET = 500, 100_000
_NAMED = 4


class Waste(NamedTuple):
    """How many slides of a sequence are `wasted`, the `numbers` of those (of the first ones, if they are very many),
    and the `words` that every page uses for them."""

    wasted: int
    numbers: tuple[int, ...]
    words: str


NO_WASTE = Waste(0, (), "No slide is wasted.")


def find_waste(instance: Instance, slides: Sequence[Slide], progress: Progress = None) -> Waste:
    """Of legal slides from I, which need not end at J. None is wasted if J is out of reach.

    >>> figure = Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"])
    >>> a1, a2 = Vertex(0, 1), Vertex(0, 2)
    >>> find_waste(figure, [(a1, a2), (a2, a1)]).words
    '1 wasted slide, which costs 2 extra: slide 2 (a2 → a1).'
    """
    return waste_along(instance, len(slides), _Cursor(instance.start, slides).state_at, progress)


def waste_along(instance: Instance, length: int, state_at: StateAt, progress: Progress = None) -> Waste:
    """`find_waste`, for `length` slides that are given by the tokens after each."""

    @cache
    def total(step: int) -> int:
        left = solve(instance.starting_at(state_at(step))).length
        return 0 if left is None else step + left

    def between(first: int, last: int) -> Iterator[int]:
        if progress and length:
            progress(first / length)
        if total(first) == total(last):
            return
        if last == first + 1:
            yield last
        else:
            yield from between(first, (first + last) // 2)
            yield from between((first + last) // 2, last)

    def name(number: int) -> str:
        before, after = state_at(number - 1), state_at(number)
        return f"{number:,} ({slide_name(instance.tree, (min(before - after), min(after - before)))})"

    wasted = (total(length) - total(0)) // 2
    if not wasted:
        return NO_WASTE
    size = len(instance.start) if instance.tree.is_spider else instance.tree.size
    most = max(1, min(_MOST_LOCATED, _LOCATING_BUDGET // size))
    numbers = tuple(islice(between(0, length), most))
    named = list(map(name, numbers[:_NAMED]))
    named += [f"{wasted - len(named):,} more"] * (wasted > len(named))
    cost, which = ("costs", "slide") if wasted == 1 else ("cost", "slides")
    words = f"{counted(wasted, 'wasted slide')}, which {cost} {2 * wasted:,} extra: {which} {listed(named)}."
    return Waste(wasted, numbers, words)


def is_wasted(instance: Instance, slide: Slide) -> bool:
    """Of a legal slide from I."""
    return find_waste(instance, [slide]).wasted > 0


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
