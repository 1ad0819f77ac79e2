"""Judging someone's sequence against the rule and against the optimum."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from spider_core.checking.wasted_slides import Waste, find_waste
from spider_core.explain.facts import edge_name
from spider_core.explain.narration import violation_words
from spider_core.formats.sequence.notations import Attempt, read_sequence
from spider_core.model.errors import FormatError
from spider_core.model.instance import Instance
from spider_core.model.rule import Detour, Violation, after, detours_by_edge, find_detours, replay
from spider_core.model.tree import as_list
from spider_core.model.vertex import Slide, Vertex
from spider_core.model.wording import counted, listed
from spider_core.solver.solution import Solution, solve


@dataclass(frozen=True)
class Report:
    """`slides` are the legal ones, up to the first illegal one. `says_no` is a CoRe answer's `a NO`.

    `account` says what was skipped or guessed in reading. What is worked out is kept, and is pickled along.
    """

    solution: Solution
    slides: tuple[Slide, ...]
    violation: Violation | None
    says_no: bool = False
    account: tuple[str, ...] = ()

    @property
    def legal(self) -> bool:
        return self.violation is None

    @property
    def first_illegal(self) -> int | None:
        """Slides are numbered from 1."""
        return None if self.legal else len(self.slides) + 1

    @cached_property
    def _end(self) -> frozenset[Vertex]:
        return after(self.solution.instance.start, self.slides)

    @property
    def ends_at_target(self) -> bool:
        return self.legal and not self.says_no and self._end == self.solution.instance.target

    @property
    def correct(self) -> bool:
        return not self.solution.reachable if self.says_no else self.ends_at_target

    @cached_property
    def detours(self) -> tuple[Detour, ...]:
        return tuple(find_detours(self.solution.instance.tree, self.slides))

    @cached_property
    def waste(self) -> Waste:
        return find_waste(self.solution.instance, self.slides)

    @property
    def first_wasted(self) -> int | None:
        return min(self.waste.numbers, default=None)

    @property
    def verdict(self) -> str:
        solution, made = self.solution, counted(len(self.slides), "slide")
        if self.says_no:
            truth = (
                "Right" if solution.length is None else f"Wrong: J is reached in {counted(solution.length, 'slide')}"
            )
            return f"The answer says that J is unreachable. {truth}."
        if self.violation:
            return f"Slide {self.first_illegal:,}: {violation_words(solution.instance.tree, self.violation)}"
        if not self.slides and not self.ends_at_target:
            return "There are no slides here, and I is not J."
        if not self.ends_at_target:
            return f"Legal for {made}, but it does not end at J."
        extra = len(self.slides) - (solution.length or 0)
        return f"Legal, and it ends at J in {made}: " + (f"{extra:,} more than needed." if extra else "a shortest one.")

    @property
    def findings(self) -> list[str]:
        return [*self.account, *self._judgements]

    @cached_property
    def _judgements(self) -> list[str]:
        if self.says_no:
            return []
        instance = self.solution.instance
        tree, found = instance.tree, []
        if self.legal and not self.ends_at_target:
            found.append(f"Targets left empty: {listed(tree.names(instance.target - self._end))}.")
        edges = [f"{slides} on {edge_name(tree, edge)}" for edge, slides in detours_by_edge(self.detours).items()]
        if self.slides:
            d_star = self.solution.d_star
            unavoidable = f" No way to J has fewer of these than D* = {d_star:,}." if d_star else ""
            found.append(f"Slides of detour: {listed(edges, 20)}.{unavoidable}")
        if not self.solution.reachable:
            found.append("No sequence leads from I to J.")
        elif self.slides:
            found.append(self.waste.words)
        return found


def check_sequence(instance: Instance, sequence: str | bytes | Iterable[tuple[str | Vertex, str | Vertex]]) -> Report:
    """Replay written slides, token sets or pairs. Raises a `SpiderError` only for what cannot be read.

    >>> report = check_sequence(Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"]), "b1->v, v->c1")
    >>> report.first_illegal, report.verdict
    (1, 'Slide 1: b1 → v is illegal: v is next to the token on a1.')
    """
    if isinstance(sequence, str | bytes):
        attempt = read_sequence(instance, sequence)
    else:
        attempt = Attempt([_slide(instance, pair) for pair in as_list(sequence, "sequence", '[("a1", "a2")]')])
    legal, violation = replay(instance.tree, instance.start, attempt.slides)
    # Equal slides share one object, which makes a long report small to keep and quick to unpickle.
    shared: dict[Slide, Slide] = {}
    slides = tuple(map(shared.setdefault, legal, legal))
    return Report(solve(instance), slides, violation or attempt.flaw, attempt.says_no, tuple(attempt.account))


def _slide(instance: Instance, pair: object) -> Slide:
    ends = [instance.tree.vertex(name) for name in as_list(pair, "A slide", '("a1", "a2")')]
    if len(ends) != 2:
        raise FormatError(f"A slide has two vertices, not {len(ends)}.")
    return ends[0], ends[1]
