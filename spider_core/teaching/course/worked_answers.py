"""How a student works out each part of the answer, in the course's words. The results are the solver's."""

from collections.abc import Iterable

from spider_core.explain.facts import edge_name
from spider_core.explain.spider.steps import kept_leg_lengths
from spider_core.model.instance import Instance
from spider_core.model.vertex import Vertex, leg_name
from spider_core.model.wording import counted, listed
from spider_core.solver.case import Case
from spider_core.solver.flow import leg_surplus
from spider_core.solver.solution import Solution


def _legs(legs: Iterable[int]) -> str:
    names = [leg_name(leg) for leg in sorted(set(legs))]
    return f"leg{'s' if len(names) > 1 else ''} {listed(names)}"


def _counts(instance: Instance, leg: int) -> str:
    tokens, rings = (len(side.in_leg(leg)) for side in (instance.initial, instance.final))
    return f"leg {leg_name(leg)} has {counted(tokens, 'token')} and {counted(rings, 'ring')}"


def why_rigid(solution: Solution) -> str:
    rigid = solution.rigidity.start
    names = listed(solution.instance.tree.names(rigid))
    return f"{_legs(token.leg for token in rigid).capitalize()} are packed and lock each other, so {names} are rigid."


def why_reachable(solution: Solution) -> str:
    rigidity = solution.rigidity
    start, target = (listed(solution.instance.tree.names(side)) for side in (rigidity.start, rigidity.target))
    if solution.case is Case.UNREACHABLE_RIGID:
        return f"Rigid in I: {start}. In J: {target}. They differ, so J is not reachable."
    shut = f"In both I and J, {start} are rigid and shut the body."
    if solution.case is Case.UNREACHABLE_COUNT:
        return f"{shut} But {_counts(solution.instance, rigidity.uneven_legs[0])}, so J is not reachable."
    if solution.case is Case.RIGID:
        return f"{shut} Every leg has as many tokens as rings, so J is reachable."
    return "Neither I nor J is full or has two packed legs. No token is rigid, so J is reachable."


def why_m_star(solution: Solution) -> str:
    sums: dict[int, list[str]] = {}
    for leg, near, far, outward in solution.flows:
        sums.setdefault(leg, []).extend([str(abs(outward))] * (far - near))
    legs = listed(f"{' + '.join(flows)} in leg {leg_name(leg)}" for leg, flows in sums.items())
    return f"The flows are {legs}. So M* is {solution.m_star}."


def _why_not_balanced(instance: Instance) -> str:
    surplus = leg_surplus(instance)
    # A leg with a token to spare, since a token on the body could make up for one that is short.
    return f"It is not balanced: {_counts(instance, max(surplus, key=surplus.__getitem__))}."


def why_free(solution: Solution) -> str:
    """Whether it is balanced, in Case 1, or neither."""
    instance = solution.instance
    if solution.case is Case.BALANCED:
        uneven = leg_surplus(instance)
        body = f", if the token on the body counts for {_legs(uneven)}" if uneven else ""
        return f"Every leg has as many tokens as rings{body}: it is balanced."
    if solution.case is Case.BODY_CLEAR:
        return f"{_why_not_balanced(instance)} No token or ring is next to the body: Case 1."
    start, target = (listed(str(Vertex(leg, 1)) for leg in side.crowd) for side in (instance.initial, instance.final))
    return f"{_why_not_balanced(instance)} Next to the body in I: {start}. In J: {target}."


def why_case(solution: Solution) -> str:
    number = solution.case.number
    return why_free(solution) + (f" That is Case {number}." if number in (2, 3) else "")


def _why_pushes_cost(solution: Solution) -> str:
    clearing, tree = solution.clearing, solution.instance.tree
    sides = ("I", clearing.kept_start, clearing.pushed_start), ("J", clearing.kept_target, clearing.pushed_target)
    choices = [
        f"{side}: keep {_legs([kept])}{f', push {_legs(pushed)}' if pushed else ''}."
        for side, kept, pushed in sides
        if kept is not None
    ]
    edges = [edge_name(tree, edge) for edge in sorted(detour.edge for detour in solution.detours) if edge.depth > 1]
    twice = ["The kept leg's counts are equal: 2 more."] * clearing.steps_on_body
    return " ".join([*choices, f"Against the flow: {listed(edges)}.", *twice])


def _why_detours(solution: Solution) -> str:
    instance = solution.instance
    if solution.case.number == 3:
        return _why_pushes_cost(solution)
    if solution.case.number != 2:
        return "Nobody has to make way at the body."
    if instance.initial.crowd != instance.final.crowd:
        return "No vertex next to the body has both a token and a ring."
    leg = instance.initial.crowd[0]
    return f"A token and a ring share {Vertex(leg, 1)}, and {_counts(instance, leg)}."


def why_d_star(solution: Solution) -> str:
    """Also for the legs that a student chose to keep, which may cost more than D*."""
    return f"{_why_detours(solution)} That makes {solution.d_star} slides of detour."


def other_prices(solution: Solution) -> str:
    """What the pairs of kept legs cost, apart from the cheapest."""
    return "; ".join(
        f"{' and '.join(leg_name(leg) for leg in kept if leg is not None)} costs {length - solution.m_star}"
        for kept, length in kept_leg_lengths(solution).items()
        if length != solution.length
    )


def case_label(solution: Solution) -> str:
    return f"Case {solution.case.number}" if solution.case.number else solution.case.capitalize()


def why_length(solution: Solution) -> str:
    if not solution.reachable:
        return why_reachable(solution)
    total = f"M* + D* = {solution.m_star} + {solution.d_star} = {solution.length}."
    if solution.case is Case.RIGID:
        return f"{why_reachable(solution)} {total}"
    return f"{case_label(solution)}. {_why_detours(solution)} {total}"


def why_queue(solution: Solution) -> str:
    """For a queue of evenly spaced tokens, which all go equally far."""
    tokens = solution.instance.initial.size
    trips = f"{counted(tokens, 'trip')} of {solution.m_star // tokens} edges"
    return f"{trips}, on {solution.instance.tree.size} vertices: {solution.length} slides."
