"""The solver's answer beside that of exact search."""

from collections.abc import Callable
from dataclasses import dataclass

from spider_core import limits
from spider_core.model.instance import Instance
from spider_core.model.rule import after, replay
from spider_core.search.breadth_first import search
from spider_core.solver.solution import solve


@dataclass(frozen=True)
class Opinion:
    """A length is None for "unreachable". `replays` says that the solver's slides are legal and end at J."""

    solver_length: int | None
    search_length: int | None
    shortest_sequences: int
    states: int
    replays: bool

    @property
    def agrees(self) -> bool:
        return self.replays and self.solver_length == self.search_length


def second_opinion(
    instance: Instance,
    *,
    max_states: int = limits.SEARCH_STATES,
    seconds: float = limits.SEARCH_SECONDS,
    progress: Callable[[float], object] | None = None,
) -> Opinion:
    """Breadth-first search over placements. Raises a `SpiderError` when either budget runs out.

    >>> opinion = second_opinion(Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"]))
    >>> opinion.agrees, opinion.search_length, opinion.shortest_sequences
    (True, 4, 1)
    """
    found, solution = search(instance, max_states, seconds, progress, trace=False), solve(instance)
    slides, violation = replay(instance.tree, instance.start, solution.slides())
    arrives = not violation and len(slides) == solution.length and after(instance.start, slides) == instance.target
    replays = arrives or not solution.reachable
    return Opinion(solution.length, found.length, found.shortest_sequences, found.states, replays)
