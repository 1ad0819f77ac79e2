"""The new instance that ends a lesson, small enough for a phone.

Each sort of instance has several kinds, and the kind is drawn first, so that no one answer is the likely one.
"""

from collections.abc import Callable, Container
from functools import cache
from random import Random

from spider_core.model.instance import Instance
from spider_core.model.placement import Placement
from spider_core.model.tree import Tree
from spider_core.model.vertex import along
from spider_core.search.states import StateSpace
from spider_core.solver.case import Case
from spider_core.solver.runs import Reason
from spider_core.solver.solution import Solution, solve

Kind = Callable[[Solution], object]
Shapes = tuple[str, ...]

_ROOMY = ("4 3 2", "4 2 2", "3 3 2", "4 4 2", "3 2 2", "4 3 3", "4 2 1", "4 4 1", "3 2 2 2", "4 2 2 1")
_CROWDABLE = ("4 4 2", "4 2 2 2", "3 2 2 2", "4 2 2 1", "4 4 2 1", "2 2 2 2", "4 3 2 2")
_LOCKABLE = ("4 2 1 1", "3 3 1 1", "3 2 1 1", "4 3 2 1", "4 3 1 1", "3 3 2 1")
_TREES = ("4 2 1 1@a2", "3 2 1 2@a1", "3 2 2 1@a2", "4 1 1 2@a2", "3 2 1 1@a1")
_TOKENS = (2, 3, 3, 4, 4)
_M_STAR = range(3, 10)


def two_leg_family(tokens: int, start_gap: int = 0, target_gap: int = 0) -> Instance:
    """Every token crosses from one leg to another, where they stand two apart: from depth 2, or `gap` further out."""
    start, target = (range(2 + gap, 2 * tokens + gap + 1, 2) for gap in (start_gap, target_gap))
    return Instance([start[-1], target[-1], 1], along(0, start), along(1, target))


def _in_case(*cases: Case, d_star: int | None = None) -> Kind:
    return lambda solution: solution.case in cases and d_star in (None, solution.d_star)


def _has_decoy(solution: Solution) -> bool:
    """Some tokens are rigid, and another stands next to the body without being so."""
    rigid = solution.rigidity.start
    return bool(rigid) and any(token.depth == 1 for token in solution.instance.start - rigid)


def _needs_every_sweep(solution: Solution) -> bool:
    return {run.reason for run in solution.runs} == {Reason.OUTWARD, Reason.ACROSS, Reason.INWARD}


def _shares_a_neighbour(solution: Solution) -> bool:
    return not set(solution.instance.initial.crowd).isdisjoint(solution.instance.final.crowd)


def _crowd_in_start(d_star: int) -> Kind:
    """Without a ring next to the body, which a later lesson deals with."""
    return lambda solution: _in_case(Case.START_CROWDED, d_star=d_star)(solution) and not solution.instance.final.crowd


_LOCKED = [_in_case(case) for case in (Case.UNREACHABLE_RIGID, Case.UNREACHABLE_COUNT, Case.RIGID)]
_CROWDED = (Case.START_CROWDED, Case.TARGET_CROWDED, Case.BOTH_CROWDED)
_SORTS: dict[str, list[tuple[Shapes, Kind]]] = {
    "blocked": [(_ROOMY, _in_case(Case.START_CROWDED, d_star=0))],
    "partly rigid": [(_LOCKABLE, _has_decoy)],
    "any verdict": [(_LOCKABLE, kind) for kind in (*_LOCKED, *_LOCKED[:2], _in_case(*_CROWDED))],
    "spread": [(_ROOMY, lambda solution: solution.reachable and any(abs(flow.outward) > 1 for flow in solution.flows))],
    "ordered": [(_ROOMY, _needs_every_sweep)],
    "one detour": [(_ROOMY, _in_case(*_CROWDED, d_star=2))],
    "free or not": [(_ROOMY, _in_case(case)) for case in (Case.BALANCED, Case.BODY_CLEAR, Case.ONLY_TARGET)],
    "case 2": [
        (_ROOMY, _in_case(Case.SAME_NEIGHBOUR)),
        (_ROOMY, lambda solution: solution.case is Case.UNPAIRED_NEIGHBOURS and _shares_a_neighbour(solution)),
    ],
    "crowd in I": [(_CROWDABLE, _crowd_in_start(d_star)) for d_star in (0, 2, 4)],
    "crowd in J": [(_CROWDABLE, _in_case(*_CROWDED[1:], d_star=d_star)) for d_star in (0, 2, 4, 6)],
    "any case": [
        *((_LOCKABLE, kind) for kind in _LOCKED[1:]),
        *((_ROOMY, _in_case(case)) for case in (Case.BALANCED, Case.SAME_NEIGHBOUR, *_CROWDED)),
        (_CROWDABLE, _in_case(*_CROWDED, d_star=4)),
    ],
    "tree": [(_TREES, _in_case(Case.TREE, d_star=2))],
}


@cache
def _placements(shape: str, tokens: int) -> tuple[Tree, list[Placement]]:
    tree = Tree.checked(int(leg) if leg.isdigit() else leg for leg in shape.split())
    space = StateSpace(tree)
    return tree, [Placement.of(space.tokens(state)) for state in space.placements(tokens)]


def fresh_instance(sort: str, dice: Random, seen: Container[Instance]) -> Instance:
    """One that is not among those `seen`."""
    if sort == "queue":
        return two_leg_family(dice.choice((2, 3)), dice.choice((1, 2)), dice.choice((0, 1, 2)))
    shapes, is_of_kind = dice.choice(_SORTS[sort])
    while True:
        tree, placements = _placements(dice.choice(shapes), dice.choice(_TOKENS))
        instance = Instance.trusted(tree, dice.choice(placements), dice.choice(placements))
        solution = solve(instance)
        if solution.m_star in _M_STAR and is_of_kind(solution) and instance not in seen:
            return instance
