"""The new instance that ends a lesson, small enough for a phone.

A topic may have several kinds of instance, and the kind is drawn first, so that no one answer is the likely one.
"""

from collections.abc import Callable, Container
from functools import cache
from random import Random
from typing import NamedTuple

from spider_core.model.instance import Instance
from spider_core.model.placement import Placement
from spider_core.model.tree import Tree
from spider_core.model.vertex import along
from spider_core.search.states import StateSpace
from spider_core.solver.case import Case
from spider_core.solver.runs import Reason
from spider_core.solver.solution import Solution, solve
from spider_core.solver.spider.packing import packed_legs

_ROOMY = ("4 3 2", "4 2 2", "3 3 2", "4 4 2", "3 2 2", "4 3 3", "4 2 1", "4 4 1", "3 2 2 2", "4 2 2 1")
_CROWDABLE = ("4 4 2", "4 2 2 2", "3 2 2 2", "4 2 2 1", "4 4 2 1", "2 2 2 2", "4 3 2 2")
_LOCKABLE = ("4 2 1 1", "3 3 1 1", "3 2 1 1", "4 3 2 1", "4 3 1 1", "3 3 2 1")
_TREES = ("4 2 1 1@a2", "3 2 1 2@a1", "3 2 2 1@a2", "4 1 1 2@a2", "3 2 1 1@a1")
_TOKENS = (2, 3, 3, 4, 4)
_M_STAR = range(3, 10)


class Kind(NamedTuple):
    """`shapes` are legs, as they are typed. With `rings_stay_away`, no ring is next to the body."""

    shapes: tuple[str, ...]
    holds: Callable[[Solution], bool]
    rings_stay_away: bool = False


def two_leg_family(tokens: int, start_gap: int = 0, target_gap: int = 0) -> Instance:
    """Every token crosses from one leg to another, where they stand two apart: from depth 2, or `gap` further out."""
    start, target = (range(2 + gap, 2 * tokens + gap + 1, 2) for gap in (start_gap, target_gap))
    return Instance([start[-1], target[-1], 1], along(0, start), along(1, target))


def _in_case(*cases: Case, d_star: int | None = None) -> Callable[[Solution], bool]:
    return lambda solution: solution.case in cases and d_star in (None, solution.d_star)


def _has_decoy(solution: Solution) -> bool:
    """Some tokens are rigid, and another stands next to the body without being so."""
    rigid = solution.rigidity.start
    return bool(rigid) and any(token.depth == 1 for token in solution.instance.start - rigid)


def _crosses_past_a_packed_leg(solution: Solution) -> bool:
    return solution.case.number is not None and bool(packed_legs(solution.instance.tree, solution.instance.initial))


def _needs_every_sweep(solution: Solution) -> bool:
    return {run.reason for run in solution.runs} == {Reason.OUTWARD, Reason.ACROSS, Reason.INWARD}


def _has_larger_flow(solution: Solution) -> bool:
    return solution.reachable and any(abs(flow.outward) > 1 for flow in solution.flows)


def _shares_a_neighbour_for_free(solution: Solution) -> bool:
    instance = solution.instance
    return solution.case is Case.UNPAIRED_NEIGHBOURS and instance.initial.crowd == instance.final.crowd


def _has_detour_at_second_fork(solution: Solution) -> bool:
    """In these trees, leg a and leg d meet there."""
    return solution.d_star == 2 and solution.detours[0].edge.leg in (0, 3)


_LOCKED = (Case.UNREACHABLE_RIGID, Case.UNREACHABLE_COUNT, Case.RIGID)
_CROWDED = (Case.START_CROWDED, Case.TARGET_CROWDED, Case.BOTH_CROWDED)
_KINDS = {
    "blocked": [Kind(_ROOMY, _in_case(Case.START_CROWDED, d_star=0))],
    "partly rigid": [Kind(_LOCKABLE, _has_decoy)],
    "any verdict": [Kind(_LOCKABLE, _in_case(case)) for case in (*_LOCKED, *_LOCKED[:2], Case.BOTH_CROWDED)],
    "one packed leg": [Kind(_ROOMY, _crosses_past_a_packed_leg)],
    "spread": [Kind(_ROOMY, _has_larger_flow)],
    "ordered": [Kind(_ROOMY, _needs_every_sweep)],
    "one detour": [Kind(_ROOMY, _in_case(*_CROWDED, d_star=2))],
    "free or not": [Kind(_ROOMY, _in_case(case)) for case in (Case.BALANCED, Case.BODY_CLEAR, Case.ONLY_TARGET)],
    "case 2": [Kind(_ROOMY, _in_case(Case.SAME_NEIGHBOUR)), Kind(_ROOMY, _shares_a_neighbour_for_free)],
    "crowd in I": [
        Kind(_CROWDABLE, _in_case(Case.START_CROWDED, d_star=cost), rings_stay_away=True) for cost in (0, 2, 4)
    ],
    "crowd in J": [Kind(_CROWDABLE, _in_case(*_CROWDED[1:], d_star=cost)) for cost in (0, 2, 4, 6)],
    "two crowds": [Kind(_CROWDABLE, _in_case(Case.BOTH_CROWDED, d_star=cost)) for cost in (2, 4)],
    "any case": [
        *(Kind(_LOCKABLE, _in_case(case)) for case in _LOCKED[1:]),
        *(Kind(_ROOMY, _in_case(case)) for case in (Case.BALANCED, Case.SAME_NEIGHBOUR)),
        *(Kind(_CROWDABLE, _in_case(*_CROWDED, d_star=cost)) for cost in (0, 2, 2, 4)),
    ],
    "tree": [Kind(_TREES, _has_detour_at_second_fork)],
}


@cache
def _placements(shape: str, tokens: int, stay_away: bool) -> tuple[Tree, list[Placement]]:
    tree = Tree.checked(int(leg) if leg.isdigit() else leg for leg in shape.split())
    space = StateSpace(tree)
    placements = (Placement.of(space.tokens(state)) for state in space.placements(tokens))
    return tree, [placement for placement in placements if not (stay_away and placement.crowd)]


def fresh_instance(topic: str, dice: Random, seen: Container[Instance]) -> Instance:
    """One that is not among those `seen`."""
    if topic == "queue":
        return two_leg_family(dice.choice((2, 3)), dice.choice((1, 2)), dice.choice((0, 1, 2)))
    kind = dice.choice(_KINDS[topic])
    while True:
        shape, tokens = dice.choice(kind.shapes), dice.choice(_TOKENS)
        tree, starts = _placements(shape, tokens, False)
        if targets := _placements(shape, tokens, kind.rings_stay_away)[1]:
            instance = Instance.trusted(tree, dice.choice(starts), dice.choice(targets))
            solution = solve(instance)
            if solution.m_star in _M_STAR and kind.holds(solution) and instance not in seen:
                return instance
