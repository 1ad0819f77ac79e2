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
from spider_core.solver.flow import Flow, flows
from spider_core.solver.progress import Progress
from spider_core.solver.rigidity import Rigidity
from spider_core.solver.runs import Run
from spider_core.solver.spider.classify import find_subcase
from spider_core.solver.spider.clearing import NO_CLEARING, Clearing, ClearingChoices
from spider_core.solver.spider.proof import SpiderProof, solve_spider
from spider_core.solver.tree.solve import TreeProof, proof_sparing, solve_tree


@dataclass(frozen=True)
class Solution:
    """What `solve` returns. The slides and their reasons are worked out on first use.

    `proof` holds all that depends on the method: the paper's for a spider, or the bound's for another tree.
    """

    instance: Instance
    m_star: int
    rigidity: Rigidity
    proof: SpiderProof | TreeProof

    @property
    def reachable(self) -> bool:
        return self.rigidity.reachable

    @property
    def d_star(self) -> int | None:
        return self.proof.excess if self.reachable else None

    @property
    def length(self) -> int | None:
        return self.m_star + self.proof.excess if self.reachable else None

    @cached_property
    def runs(self) -> tuple[Run, ...]:
        return self.proof.runs(self.instance) if self.reachable else ()

    @cached_property
    def detours(self) -> tuple[Detour, ...]:
        return tuple(self.proof.detours(self.instance, self.runs))

    @cached_property
    def flows(self) -> tuple[Flow, ...]:
        return tuple(flows(self.instance))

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

    # The paper's terms. Another tree has a label and an assignment too, but no subcase and nothing to clear.

    @property
    def case(self) -> Case:
        return self.proof.case

    @property
    def subcase(self) -> str | None:
        return find_subcase(self.instance, self.case, self.assignment) if self.case.number else None

    @property
    def clearing(self) -> Clearing:
        return self.proof.clearing if isinstance(self.proof, SpiderProof) else NO_CLEARING

    @property
    def assignment(self) -> Mapping[Vertex, Vertex]:
        """A target for each token. It costs M*; the sequence may deal the targets out differently."""
        return MappingProxyType(self._pairs)

    @cached_property
    def _pairs(self) -> dict[Vertex, Vertex]:
        # Kept without its read-only cover, which cannot be pickled.
        return self.proof.assignment(self.instance)


def solve(instance: Instance, *, progress: Progress | None = None) -> Solution:
    """A shortest sequence from I to J, or the evidence that there is none. An unreachable J is not an error.

    On a spider this is Theorem 1 of Hoang, Khorramian and Uehara (CIAC 2019), in O(k log k + d) time for k tokens
    and d legs. On another tree of n vertices it is the theorem of docs/trees.md: the length takes O(n), and the
    slides O(n + length) on first use. `progress` is told now and then what share of the O(n) is done. A `SpiderError`
    is raised past the limit on vertices, and on asking for more slides than the limit on those.

    >>> solution = solve(Instance(legs=[2, 1, 1], start=["a1", "b1"], target=["a1", "c1"]))
    >>> solution.length, solution.m_star, solution.d_star, str(solution.case)
    (4, 2, 2, '3/3')
    >>> list(solution.slides())
    [(a1, a2), (b1, v), (v, c1), (a2, a1)]
    >>> solve(Instance(legs=[3, 2, 1, "1@a1"], start=["b1", "c1", "d1"], target=["a1", "a3", "c1"])).length
    11
    """
    if instance.tree.is_spider:
        return Solution(instance, *solve_spider(instance))
    return Solution(instance, *solve_tree(instance, progress))


def with_slides(solution: Solution, progress: Progress | None = None) -> Solution:
    """The same solution, with its runs and detours worked out now. On a large tree that is the long part."""
    if isinstance(solution.proof, TreeProof) and solution.reachable:
        # This is where `cached_property` keeps them.
        vars(solution)["runs"] = solution.proof.runs(solution.instance, progress)
    _ = solution.detours
    return solution


def sparing(solution: Solution, *edges: Vertex) -> Solution | None:
    """On a tree, the best sequence with no detour on these edges, if there is one. Its length is its own."""
    proof = proof_sparing(solution.instance, edges)
    return replace(solution, proof=proof) if proof else None


def keeping(solution: Solution, kept_start: int | None, kept_target: int | None) -> Solution:
    """On a spider, the best sequence that keeps these legs. Its length and `d_star` are its own, not the least."""
    clearing = ClearingChoices(solution.instance).choose(kept_start, kept_target)
    return replace(solution, proof=SpiderProof(solution.case, clearing))
