"""Breadth-first search from I to J, counting the shortest sequences on the way."""

import time
from collections.abc import Callable
from dataclasses import dataclass

from spider_core import limits
from spider_core.model.errors import LimitError
from spider_core.model.instance import Instance
from spider_core.search.states import StateSpace


@dataclass(frozen=True)
class SearchResult:
    """`length` is None if J is unreachable; `states` is how many placements the search saw."""

    length: int | None
    shortest_sequences: int
    states: int


def search(
    instance: Instance, max_states: int, seconds: float, progress: Callable[[float], object] | None = None
) -> SearchResult:
    """Exact, and exponential in the tokens. Raises `LimitError` when either budget runs out.

    `progress` is told now and then what share of the budget is spent.
    """
    if instance.tree.size > limits.SEARCH_VERTICES:
        raise LimitError(f"Too large to search: the spider has more than {limits.SEARCH_VERTICES:,} vertices.")
    began = reported = time.monotonic()
    space = StateSpace(instance.tree)
    goal = space.state(instance.target)
    layer = {space.state(instance.start): 1}
    previous: dict[int, int] = {}
    length, seen = 0, 1
    while layer and goal not in layer:
        following: dict[int, int] = {}
        for state, ways in layer.items():
            for moved in space.moves(state):
                # Slides are reversible, so a state seen before is in this layer or the one before it.
                if moved not in previous and moved not in layer:
                    following[moved] = following.get(moved, 0) + ways
            now, found = time.monotonic(), seen + len(following)
            if found > max_states or now - began > seconds:
                raise LimitError(
                    f"Too large to search: no answer after {found:,} placements "
                    f"(the budget is {max_states:,} placements or {seconds:g} s)."
                )
            if progress and now - reported > 0.1:
                reported = now
                progress(max(found / max_states, (now - began) / seconds))
        previous, layer = layer, following
        length, seen = length + 1, seen + len(layer)
    return SearchResult(length if layer else None, layer.get(goal, 0), seen)
