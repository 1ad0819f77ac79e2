"""Breadth-first search from I to J, counting the shortest sequences on the way."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from spider_core import limits
from spider_core.model.errors import LimitError, TemporaryError
from spider_core.model.instance import Instance
from spider_core.model.vertex import Slide
from spider_core.search.states import StateSpace

# A search at low priority may get little of the processor. It waits this many times its seconds for them.
_PATIENCE = 10
_LOOK_SECONDS = 0.05


@dataclass(frozen=True)
class SearchResult:
    """`length` is None if J is unreachable; `states` is how many placements the search saw.

    `slides` are one shortest sequence, if there is one and it was traced.
    """

    length: int | None
    shortest_sequences: int
    states: int
    slides: tuple[Slide, ...] = ()


def search(
    instance: Instance,
    max_states: int,
    seconds: float,
    progress: Callable[[float], object] | None = None,
    *,
    trace: bool = True,
) -> SearchResult:
    """Exact, and exponential in the tokens. Raises `LimitError` when either budget runs out.

    `seconds` are processor time. `progress` is told now and then what share of the budget is spent. Without `trace`,
    only three layers of states are kept.
    """
    if instance.tree.size > limits.SEARCH_VERTICES:
        raise LimitError(f"Too large to search: there are more than {limits.SEARCH_VERTICES:,} vertices.")
    budget, space = _Budget(max_states, seconds, progress), StateSpace(instance.tree)
    goal = space.state(instance.target)
    layer = {space.state(instance.start): 1}
    previous: dict[int, int] = {}
    passed: list[dict[int, int]] = []
    length, seen = 0, 1
    while layer and goal not in layer:
        following: dict[int, int] = {}
        for state, ways in layer.items():
            for moved in space.moves(state):
                # Slides are reversible, so a state seen before is in this layer or the one before it.
                if moved not in previous and moved not in layer:
                    following[moved] = following.get(moved, 0) + ways
            budget.spend(seen + len(following))
        if trace:
            passed.append(layer)
        previous, layer = layer, following
        length, seen = length + 1, seen + len(layer)
    if not layer:
        return SearchResult(None, 0, seen)
    return SearchResult(length, layer[goal], seen, tuple(_backward(space, passed, goal))[::-1])


def _backward(space: StateSpace, layers: list[dict[int, int]], state: int) -> Iterator[Slide]:
    """The slides of a route through these layers to `state`, last first."""
    for layer in reversed(layers):
        before = next(moved for moved in space.moves(state) if moved in layer)
        yield space.slide(before, state)
        state = before


class _Budget:
    def __init__(self, states: int, seconds: float, progress: Callable[[float], object] | None) -> None:
        self._states, self._seconds, self._progress = states, seconds, progress
        self._began = self._next_look = time.monotonic()
        self._worked_before = time.thread_time()

    def spend(self, found: int) -> None:
        now = time.monotonic()
        if found <= self._states and now < self._next_look:
            return
        self._next_look = now + _LOOK_SECONDS
        worked, waited = time.thread_time() - self._worked_before, now - self._began
        if found > self._states or worked >= self._seconds:
            raise LimitError(
                f"Too large to search: no answer after {found:,} placements "
                f"(the budget is {self._states:,} placements or {self._seconds:g} s)."
            )
        if waited > _PATIENCE * self._seconds:
            raise TemporaryError(
                f"This computer is too busy to search: no answer after {found:,} placements in {waited:.0f} s. "
                "Try again later."
            )
        if self._progress:
            self._progress(max(found / self._states, worked / self._seconds, waited / (_PATIENCE * self._seconds)))
