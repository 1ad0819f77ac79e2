"""Solving a spider: the paper's case, and the cheapest way to clear the body."""

from dataclasses import dataclass
from itertools import chain

from spider_core.model.instance import Instance
from spider_core.model.rule import Detour
from spider_core.model.vertex import Vertex
from spider_core.solver.case import Case
from spider_core.solver.flow import leg_surplus
from spider_core.solver.rigidity import Rigidity
from spider_core.solver.runs import Run
from spider_core.solver.spider.assignment import body_leg, least_distance, pair_up
from spider_core.solver.spider.classify import classify
from spider_core.solver.spider.clearing import NO_CLEARING, Clearing, ClearingChoices
from spider_core.solver.spider.packing import find_rigidity
from spider_core.solver.spider.sweeps import build_runs, detours_of


@dataclass(frozen=True)
class SpiderProof:
    case: Case
    clearing: Clearing

    @property
    def excess(self) -> int:
        return self.clearing.detours

    def runs(self, instance: Instance) -> tuple[Run, ...]:
        return build_runs(instance, self.clearing)

    def detours(self, instance: Instance, runs: tuple[Run, ...]) -> list[Detour]:
        return detours_of(instance.tree, runs)

    def assignment(self, instance: Instance) -> dict[Vertex, Vertex]:
        """Algorithm 1's."""
        return dict(chain(*pair_up(instance.initial, instance.final, body_leg(instance, leg_surplus(instance)))))


def solve_spider(instance: Instance) -> tuple[int, Rigidity, SpiderProof]:
    """M*, the verdict with its evidence, and how the paper settles the instance."""
    surplus = leg_surplus(instance)
    rigidity = find_rigidity(instance, surplus)
    case = classify(instance, surplus, rigidity)
    clearing = ClearingChoices(instance).best() if case.number in (2, 3) else NO_CLEARING
    return least_distance(instance.initial, instance.final), rigidity, SpiderProof(case, clearing)
