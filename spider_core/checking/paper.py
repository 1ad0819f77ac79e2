"""Four places where the paper's text needs repair, and a repair of our own that fails, each shown on an instance.

None touches the paper's Theorem 1.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from itertools import permutations

from spider_core.checking import printed_steps
from spider_core.checking.second_opinion import second_opinion
from spider_core.checking.sequences import Report, check_sequence
from spider_core.explain.answer import case_name
from spider_core.formats.reading import read_instance
from spider_core.model.instance import Instance
from spider_core.model.vertex import Vertex
from spider_core.model.wording import counted
from spider_core.solver.solution import Solution, solve


@dataclass(frozen=True)
class PaperNote:
    """`printed` paraphrases the step, `finding` is what following it gave, and `confirmed` whether that fails.

    `followed` holds the slides that the step leads to; `cycle` the tokens that it orders in a circle.
    An `attempt` is no step of the paper, but our own try at mending one. Links name a note by its `slug`.
    """

    slug: str
    place: str
    printed: str
    finding: str
    repair: str
    confirmed: bool
    followed: Report
    cycle: tuple[Vertex, ...] = ()
    attempt: bool = False

    @property
    def instance(self) -> Instance:
        return self.followed.solution.instance


def _ordered(tokens: Iterable[Vertex]) -> str:
    return " ≺ ".join(map(str, tokens))


def _repaired(solution: Solution) -> str:
    runs = ", then ".join(f"{run.source} to {run.target}" for run in solution.runs)
    return f"Here: {runs}; {counted(solution.length or 0, 'slide')} in all."


def _detours_in_case_3() -> PaperNote:
    solution = solve(read_instance("legs 2 1 1; I a1 b1; J a2 c1"))
    report, searched = check_sequence(solution.instance, solution.slides()), second_opinion(solution.instance)
    return PaperNote(
        "case-3",
        "Section 3.1: detours in Case 3",
        "The overview of the cases says that Case 3 always forces detours.",
        f"{case_name(solution.case)}. Yet search reaches J in {searched.search_length} slides with "
        f"M* = {solution.m_star}, and this sequence has {len(report.detours)} detours.",
        f"Case 3 may force detours. A step back is free if a token has to go that way anyway. {_repaired(solution)}",
        solution.case.number == 3 and report.correct and not report.detours,
        report,
    )


def _paired_neighbours() -> PaperNote:
    solution = solve(read_instance("legs 3 1 1; I a2 b1; J a1 a3"))
    x = Vertex(solution.instance.initial.crowd[0], 1)
    report = check_sequence(
        solution.instance, printed_steps.straight_slides(solution.instance.tree, [x], solution.assignment)
    )
    return PaperNote(
        "lemma-8",
        "Lemma 8(ii), case 4: the first two slides",
        "When the tokens x and y next to the body are paired, the sequence begins with x → v → y.",
        f"With x = {x} and y = {solution.assignment[x]}: {report.verdict}",
        f"Tokens that move outward in y's leg go first; the length is still M*. {_repaired(solution)}",
        solution.case == "2ii/4" and not report.legal,
        report,
    )


def _ordering_to_the_letter() -> PaperNote:
    solution = solve(read_instance("legs 6 1 1; I a2 a4 a6; J v a2 a4"))
    orders, cycle = printed_steps.printed_orders(solution.instance.tree, solution.assignment)
    rounds = "".join(f"Round {number} gives {_ordered(order)}. " for number, order in enumerate(orders[1:], 1))
    ending = f"Round {len(orders)} gives {_ordered([*cycle, cycle[0]])}, which is no order." if cycle else ""
    return PaperNote(
        "algorithm-2",
        "Algorithm 2, to the letter",
        "Each round puts the obstacles of one token w before w, and keeps the old order for every other pair.",
        f"The order starts as {_ordered(orders[0])}. {rounds}{ending}",
        f"Move in three sweeps: outward, across, inward. {_repaired(solution)}",
        cycle is not None,
        check_sequence(solution.instance, []),
        cycle or (),
    )


def _attempted_repair() -> PaperNote:
    solution = solve(read_instance("legs 5 4 2; I a3 a5 c2; J a4 b2 b4"))
    order = printed_steps.mended_order(solution.instance.tree, solution.assignment)
    report = check_sequence(
        solution.instance, printed_steps.straight_slides(solution.instance.tree, order, solution.assignment)
    )
    return PaperNote(
        "attempted-repair",
        "Algorithm 2: an attempted repair that fails",
        "Our own attempt, not the paper's: move the obstacles to just ahead of w, so that an order always remains.",
        f"It stops at {_ordered(order)}, as it only looks for tokens that have yet to move. {report.verdict}",
        f"Tokens that cross keep Algorithm 1's order, so the farthest target is filled first. {_repaired(solution)}",
        not report.legal,
        report,
        attempt=True,
    )


def _closest_target() -> PaperNote:
    solution = solve(read_instance("legs 4 4 1; I a2 a4; J b2 b4"))
    instance = solution.instance
    assignment = printed_steps.closest_assignment(instance.start, instance.target)
    reports = [
        check_sequence(instance, printed_steps.straight_slides(solution.instance.tree, order, assignment))
        for order in permutations(assignment)
    ]
    pairs = " and ".join(f"{source} to {target}" for source, target in assignment.items())
    return PaperNote(
        "algorithm-1",
        "Algorithm 1: the comment on y",
        "In the second loop, the comment calls y the closest target, while the formula beside it takes the farthest.",
        f"The comment would send {pairs}, and {sum(report.legal for report in reports)} of the {len(reports)} "
        f"orders work. {reports[0].verdict}",
        f"The formula is right; only the comment needs to say “farthest”. {_repaired(solution)}",
        not any(report.legal for report in reports),
        reports[0],
    )


@cache
def paper_notes() -> tuple[PaperNote, ...]:
    """
    >>> [note.slug for note in paper_notes() if note.confirmed and not note.attempt]
    ['case-3', 'lemma-8', 'algorithm-2', 'algorithm-1']
    """
    notes = (_detours_in_case_3, _paired_neighbours, _ordering_to_the_letter, _attempted_repair, _closest_target)
    return tuple(note() for note in notes)
