"""Solving an instance, and the answer with its reasons."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, pairwise
from types import MappingProxyType

from spider_core.model.errors import SpiderError, quoted
from spider_core.model.instance import Instance
from spider_core.model.rule import Detour
from spider_core.model.vertex import Slide, Vertex
from spider_core.solver.case import Case
from spider_core.solver.flow import Flow, flows, leg_surplus
from spider_core.solver.rigidity import Rigidity
from spider_core.solver.runs import Run
from spider_core.solver.spider.assignment import body_leg, least_distance, pair_up
from spider_core.solver.spider.classify import classify, find_subcase
from spider_core.solver.spider.clearing import Clearing, ClearingChoices
from spider_core.solver.spider.packing import find_rigidity
from spider_core.solver.spider.sweeps import build_runs, detours_of

_NO_CLEARING = Clearing()


@dataclass(frozen=True)
class Solution:
    """What `solve` returns. The reasons are worked out on first use."""

    instance: Instance
    case: Case
    m_star: int
    rigidity: Rigidity
    clearing: Clearing

    @property
    def reachable(self) -> bool:
        return self.rigidity.reachable

    @property
    def d_star(self) -> int | None:
        return self.clearing.detours if self.reachable else None

    @property
    def length(self) -> int | None:
        return self.m_star + self.clearing.detours if self.reachable else None

    @cached_property
    def runs(self) -> tuple[Run, ...]:
        return build_runs(self.instance, self.clearing) if self.reachable else ()

    @cached_property
    def detours(self) -> tuple[Detour, ...]:
        return tuple(detours_of(self.instance.tree, self.runs))

    @cached_property
    def flows(self) -> tuple[Flow, ...]:
        return tuple(flows(self.instance))

    @cached_property
    def assignment(self) -> Mapping[Vertex, Vertex]:
        """Algorithm 1's target for each token. It costs M*; the sequence may deal the targets out differently."""
        instance = self.instance
        within, across = pair_up(instance.initial, instance.final, body_leg(instance, leg_surplus(instance)))
        return MappingProxyType(dict(chain(within, across)))

    @property
    def subcase(self) -> str | None:
        return find_subcase(self.instance, self.case, self.assignment)

    def slides(self) -> Iterator[Slide]:
        """Each slide as (from, to), lazily and in constant memory."""
        return chain.from_iterable(pairwise(self.instance.tree.path(run.source, run.target)) for run in self.runs)

    def state_at(self, step: int) -> frozenset[Vertex]:
        """The occupied vertices after `step` slides, in O(k) however large `step` is."""
        last = self.length or 0
        if not isinstance(step, int) or not 0 <= step <= last:
            raise SpiderError(f"There is no step {quoted(step)}: the steps run from 0 to {last:,}.")
        tokens = set(self.instance.start)
        for run in self.runs:
            if step <= 0:
                break
            tokens.remove(run.source)
            tokens.add(self.instance.tree.toward(run.source, run.target, min(step, run.length)))
            step -= run.length
        return frozenset(tokens)


def solve(instance: Instance) -> Solution:
    """A shortest sequence from I to J, or the evidence that there is none.

    Theorem 1 of Hoang, Khorramian and Uehara (CIAC 2019), in O(k log k + d) time for k tokens and d legs.
    An unreachable J is an answer, not an error.

    >>> solution = solve(Instance(legs=[2, 1, 1], start=["a1", "b1"], target=["a1", "c1"]))
    >>> solution.length, solution.m_star, solution.d_star, str(solution.case)
    (4, 2, 2, '3/3')
    >>> list(solution.slides())
    [(a1, a2), (b1, v), (v, c1), (a2, a1)]
    """
    surplus = leg_surplus(instance)
    rigidity = find_rigidity(instance, surplus)
    case = classify(instance, surplus, rigidity)
    clearing = ClearingChoices(instance).best() if case.number in (2, 3) else _NO_CLEARING
    return Solution(instance, case, least_distance(instance.initial, instance.final), rigidity, clearing)


def keeping(solution: Solution, kept_start: int | None, kept_target: int | None) -> Solution:
    """The best sequence that keeps these legs. Its length and `d_star` are that sequence's, not the least."""
    return replace(solution, clearing=ClearingChoices(solution.instance).choose(kept_start, kept_target))
