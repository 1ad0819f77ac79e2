"""Clearing the body, which is where all detours come from (Lemmas 8(i), 9 and 10).

A token can enter the body only while no other stands next to it. To *push* a leg is to move its *chain*, the
tokens at depths 1, 3, 5, …, one step out. I pushes all its crowding legs but one, which it *keeps*; J does the
same, played backward at the end.

The paper solves the instance once for every pair of kept legs. The cost is a sum over legs, though, so the best
pair can be read off a table with four entries a leg.
"""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from heapq import nsmallest
from typing import NamedTuple

from spider_core.model.instance import Instance
from spider_core.solver.spider.packing import packed_legs


@dataclass(frozen=True)
class Clearing:
    """One way to clear the body, and the slides of detour that it costs.

    `steps_on_body` is Lemma 8(i): both sides keep the same leg, and it has equal counts, so its first token
    leaves by the body and another comes back in its place.
    """

    kept_start: int | None = None
    kept_target: int | None = None
    pushed_start: tuple[int, ...] = ()
    pushed_target: tuple[int, ...] = ()
    steps_on_body: bool = False
    detours: int = 0


NO_CLEARING = Clearing()


class _LegDetours(NamedTuple):
    """Slides of detour in one leg, by the sides that push it."""

    both: int = 0
    start_only: int = 0
    target_only: int = 0


def chain_length(depths: Sequence[int]) -> int:
    return next((place for place, depth in enumerate(depths) if depth != 2 * place + 1), len(depths))


def _undone_pushes(pushed: Sequence[int], other: Sequence[int]) -> list[bool]:
    """For each token of a chain: will its step out have to be undone? Yes, unless its edge flows outward."""
    if not pushed or pushed[0] > 1:
        return []
    chain = chain_length(pushed)
    return [len(pushed) - place - 1 >= len(other) - bisect_left(other, 2 * place + 2) for place in range(chain)]


def _leg_detours(sources: Sequence[int], targets: Sequence[int]) -> _LegDetours:
    start, target = _undone_pushes(sources, targets), _undone_pushes(targets, sources)
    # On an edge that both sides push, one push undoes the other: one detour, not two.
    shared = min(len(start), len(target))
    both = shared + sum(start[shared:]) + sum(target[shared:])
    return _LegDetours(2 * both, 2 * sum(start), 2 * sum(target))


class ClearingChoices:
    """The legs that each side may keep, and the price of any pair. For instances without rigid tokens."""

    def __init__(self, instance: Instance) -> None:
        self._start, self._target = start, target = instance.initial, instance.final
        # A packed leg cannot be pushed, so it is the one kept. There is at most one, or it would be rigid.
        self.start_options: Sequence[int | None] = packed_legs(instance.tree, start) or start.crowd or (None,)
        self.target_options: Sequence[int | None] = packed_legs(instance.tree, target) or target.crowd or (None,)
        self._legs: dict[int | None, _LegDetours] = {
            leg: _leg_detours(start.in_leg(leg), target.in_leg(leg)) for leg in {*start.crowd, *target.crowd}
        }
        self._push_all = sum(leg.both for leg in self._legs.values())
        self._legs[None] = _LegDetours()

    def detours(self, kept_start: int | None, kept_target: int | None) -> int:
        first, last = self._legs[kept_start], self._legs[kept_target]
        if kept_start == kept_target:
            return self._push_all - first.both + 2 * self._steps_on_body(kept_start, kept_target)
        return self._push_all - first.both + first.target_only - last.both + last.start_only

    def choose(self, kept_start: int | None, kept_target: int | None) -> Clearing:
        return Clearing(
            kept_start,
            kept_target,
            tuple(leg for leg in self._start.crowd if leg != kept_start),
            tuple(leg for leg in self._target.crowd if leg != kept_target),
            self._steps_on_body(kept_start, kept_target),
            self.detours(kept_start, kept_target),
        )

    def best(self) -> Clearing:
        """The cheapest pair is the same leg twice, or among each side's two best taken alone. O(d)."""
        legs = self._legs
        starts = nsmallest(2, self.start_options, key=lambda leg: legs[leg].target_only - legs[leg].both)
        targets = nsmallest(2, self.target_options, key=lambda leg: legs[leg].start_only - legs[leg].both)
        allowed_targets = set(self.target_options)
        pairs = [(first, last) for first in starts for last in targets]
        pairs += [(leg, leg) for leg in self.start_options if leg in allowed_targets]
        return self.choose(*min(pairs, key=lambda pair: self.detours(*pair)))

    def _steps_on_body(self, kept_start: int | None, kept_target: int | None) -> bool:
        if kept_start is None or kept_start != kept_target:
            return False
        return len(self._start.in_leg(kept_start)) == len(self._target.in_leg(kept_start))
