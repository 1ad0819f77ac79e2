"""Solving a tree: the length from the bound, and the slides from a cheapest choice."""

from collections import deque
from dataclasses import dataclass
from functools import lru_cache
from math import inf

from spider_core import limits
from spider_core.model.instance import Instance
from spider_core.model.rule import Detour
from spider_core.model.vertex import Vertex
from spider_core.solver.case import Case
from spider_core.solver.progress import Progress, stage
from spider_core.solver.rigidity import Rigidity
from spider_core.solver.runs import Run
from spider_core.solver.tree.d_star import Bound
from spider_core.solver.tree.numbering import NumberedInstance, numbered
from spider_core.solver.tree.partial_order import PartialOrder
from spider_core.solver.tree.reachability import find_rigidity
from spider_core.solver.tree.run_reasons import detours_of, runs_of


@dataclass(frozen=True)
class TreeProof:
    """The least `excess` of the sequences that make no detour on the `spared` edges."""

    case: Case
    excess: int = 0
    spared: tuple[Vertex, ...] = ()

    def runs(self, instance: Instance, progress: Progress | None = None) -> tuple[Run, ...]:
        problem = NumberedInstance(instance)
        limits.require_buildable(instance.tree, problem.m_star + self.excess)
        choice = Bound(problem, set(map(instance.tree.index, self.spared)), stage(progress, 0, 0.1)).choice()
        return runs_of(PartialOrder(problem, choice, stage(progress, 0.1, 0.6)), stage(progress, 0.6, 1))

    def detours(self, instance: Instance, runs: tuple[Run, ...]) -> list[Detour]:
        return detours_of(instance.tree, runs)

    def assignment(self, instance: Instance) -> dict[Vertex, Vertex]:
        """Pair what can be paired beyond each edge, farthest first, so that only the edge's flow crosses it."""
        tree, pairs = numbered(instance.tree), dict[Vertex, Vertex]()
        # For each vertex, the I tokens or the J targets beyond it that are not yet paired.
        spare: dict[int, deque[Vertex]] = {}
        for number in reversed(range(tree.size)):
            vertex, waiting = tree.vertices[number], spare.pop(number, deque())
            if (vertex in instance.start) != (vertex in instance.target):
                waiting = _paired_off(waiting, deque([vertex]), instance, pairs)
            elif vertex in instance.start:
                pairs[vertex] = vertex
            if waiting:
                inner = tree.inner[number]
                spare[inner] = _paired_off(spare.get(inner, deque()), waiting, instance, pairs)
        return dict(sorted(pairs.items()))


# Few different ones occur, and a hunt would make millions.
_proof = lru_cache(256)(TreeProof)


def _paired_off(
    first: deque[Vertex], second: deque[Vertex], instance: Instance, pairs: dict[Vertex, Vertex]
) -> deque[Vertex]:
    """Each queue holds only I tokens or only J targets. Adds to `pairs`, and returns those left over."""
    sources, targets = (first, second) if first and first[0] in instance.start else (second, first)
    while sources and targets and sources[0] in instance.start and targets[0] in instance.target:
        source = sources.popleft()
        pairs[source] = targets.popleft()
    shorter, longer = sorted((first, second), key=len)
    longer += shorter
    return longer


def solve_tree(instance: Instance, progress: Progress | None) -> tuple[int, Rigidity, TreeProof]:
    """M*, the verdict with its evidence, and D* if J can be reached."""
    limits.require_solvable(instance.tree)
    problem = NumberedInstance(instance)
    rigidity = find_rigidity(problem)
    if rigidity.reachable:
        return problem.m_star, rigidity, _proof(Case.TREE, int(Bound(problem, progress=progress).excess))
    case = Case.UNREACHABLE_COUNT if rigidity.uneven_parts else Case.UNREACHABLE_RIGID
    return problem.m_star, rigidity, _proof(case)


def proof_sparing(instance: Instance, edges: tuple[Vertex, ...]) -> TreeProof | None:
    """None if every sequence makes a detour on one of these edges."""
    excess = Bound(NumberedInstance(instance), set(map(instance.tree.index, edges))).excess
    return None if excess == inf else TreeProof(Case.TREE, int(excess), edges)
