"""What a lesson can ask about an instance: the right answer, from the solver, and the answers to choose from."""

from collections.abc import Callable, Sequence
from random import Random
from typing import NamedTuple

from spider_core.model.vertex import leg_name
from spider_core.solver.case import Case
from spider_core.solver.solution import Solution
from spider_core.solver.spider.packing import packed_legs
from spider_core.teaching.course.worked_answers import case_label

_VERDICTS = {Case.UNREACHABLE_RIGID: "No: rigid tokens differ", Case.UNREACHABLE_COUNT: "No: a leg's counts differ"}
_NUMBERS_OFFERED = 5


class Question(NamedTuple):
    """`choices` serve where a step lists no options. With `plays`, an answer is followed by a shortest sequence."""

    answer: Callable[[Solution], object]
    choices: Callable[[Solution, Random], Sequence[object]] = lambda solution, dice: ()
    plays: bool = False


def _numbers_around(number: int, dice: Random) -> range:
    """The right one may be in any place."""
    first = max(1, number - int(dice.random() * _NUMBERS_OFFERED))
    return range(first, first + _NUMBERS_OFFERED)


def _yes_or_no(holds: bool) -> str:
    return "Yes" if holds else "No"


def _rigid_tokens(solution: Solution) -> str:
    rigid = solution.rigidity.start
    return "All" if rigid == solution.instance.start else f"Only {min(rigid)}" if rigid else "None"


def _flow_into_leg_b(solution: Solution) -> str:
    outward = sum(flow.outward for flow in solution.flows if (flow.leg, flow.near) == (1, 0))
    return f"{abs(outward)} {'outward' if outward > 0 else 'inward'}" if outward else "None"


QUESTIONS = {
    "packed": Question(
        lambda solution: f"Leg {leg_name(*packed_legs(solution.instance.tree, solution.instance.initial))}"
    ),
    "rigid": Question(_rigid_tokens),
    "possible": Question(lambda solution: _yes_or_no(solution.reachable)),
    "verdict": Question(lambda solution: _VERDICTS.get(solution.case, "Yes"), lambda *_: ["Yes", *_VERDICTS.values()]),
    "flow": Question(_flow_into_leg_b),
    "m_star": Question(lambda solution: solution.m_star, lambda solution, dice: _numbers_around(solution.m_star, dice)),
    "balanced": Question(lambda solution: _yes_or_no(solution.case is Case.BALANCED), plays=True),
    "free": Question(
        lambda solution: "Neither" if solution.case.number in (2, 3) else case_label(solution),
        lambda *_: ["Balanced", "Case 1", "Neither"],
    ),
    "case": Question(case_label, lambda *_: ["Balanced", "Case 1", "Case 2", "Case 3"]),
    "d_star": Question(lambda solution: solution.d_star, lambda *_: range(0, 8, 2), plays=True),
    "length": Question(
        lambda solution: solution.length, lambda solution, dice: _numbers_around(solution.length or 0, dice), plays=True
    ),
    "answer": Question(
        lambda solution: solution.length or "No way",
        lambda solution, dice: [*_numbers_around(solution.length or solution.m_star, dice), "No way"],
        plays=True,
    ),
}
