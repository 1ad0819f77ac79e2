"""A sequence of the user's choosing, in the form that the exports take."""

from dataclasses import dataclass
from functools import cached_property

from spider_core.model.rule import Detour, find_detours
from spider_core.solver.runs import Run
from spider_core.solver.solution import Solution


@dataclass(frozen=True)
class TriedSolution(Solution):
    """Legal slides from I, which end at J if that can be reached. The slides, their detours and their `length` are
    those of the try. All else, D* too, is still about the instance."""

    best: Solution
    tried_runs: tuple[Run, ...]

    @classmethod
    def of(cls, best: Solution, runs: tuple[Run, ...]) -> "TriedSolution":
        return cls(best.instance, best.m_star, best.rigidity, best.proof, best, runs)

    @cached_property
    def length(self) -> int:
        return sum(run.length for run in self.tried_runs)

    @cached_property
    def runs(self) -> tuple[Run, ...]:
        return self.tried_runs

    @cached_property
    def detours(self) -> tuple[Detour, ...]:
        return tuple(find_detours(self.instance.tree, self.slides()))


def shortest(solution: Solution) -> Solution:
    """The solver's own solution of the same instance."""
    return solution.best if isinstance(solution, TriedSolution) else solution
