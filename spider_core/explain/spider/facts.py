"""The facts that decide a spider's case. They light tokens, not whole legs, to stay small on a long leg."""

from spider_core.explain.facts import Fact, rigid_fact, sentence
from spider_core.model.placement import Placement
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex, along
from spider_core.model.wording import listed
from spider_core.solver.case import Case
from spider_core.solver.flow import leg_surplus
from spider_core.solver.solution import Solution
from spider_core.solver.spider.assignment import body_leg
from spider_core.solver.spider.classify import uneven_legs
from spider_core.solver.spider.packing import packed_legs


def spider_facts(solution: Solution) -> list[Fact]:
    case = solution.case
    if case is Case.UNREACHABLE_COUNT:
        counts = _leg_fact(solution, solution.rigidity.uneven_legs[0], before="no token can change legs, yet ")
        return [rigid_fact(solution), counts]
    if case is Case.RIGID:
        return [rigid_fact(solution), Fact("Every leg has as many I as J tokens.")]
    if case is Case.BALANCED:
        return [balance_fact(solution), Fact("So no token has to change legs.")]
    subcase = subcase_fact(solution)
    return [crowd_fact(solution), balance_fact(solution), *([subcase] if subcase else [])]


def crowd_names(tree: Tree, tokens: Placement) -> str:
    return listed(tree.name(Vertex(leg, 1)) for leg in tokens.crowd)


def crowd_fact(solution: Solution) -> Fact:
    tree, start, target = solution.instance.tree, solution.instance.initial, solution.instance.final
    neighbours = tuple(Vertex(leg, 1) for leg in sorted({*start.crowd, *target.crowd}))
    text = f"Next to the body in I: {crowd_names(tree, start)}. In J: {crowd_names(tree, target)}."
    return Fact(text, neighbours or (BODY,), neighbours)


def leg_counts(solution: Solution, leg: int, with_body: bool = False) -> str:
    instance = solution.instance
    start, target = (
        len(side.in_leg(leg)) + (with_body and side.on_body) for side in (instance.initial, instance.final)
    )
    body = ", with the body," if with_body else ""
    return f"{instance.tree.leg_title(leg)}{body} holds {start:,} in I and {target:,} in J"


def _leg_fact(solution: Solution, leg: int, before: str = "", after: str = "", with_body: bool = False) -> Fact:
    depths = {*solution.instance.initial.in_leg(leg), *solution.instance.final.in_leg(leg)}
    tokens = (BODY,) * with_body + tuple(along(leg, sorted(depths)))
    return Fact(sentence(before + leg_counts(solution, leg, with_body) + after), tokens, (Vertex(leg, 1),))


def balance_fact(solution: Solution) -> Fact:
    """Whether the legs' counts agree, as the paper counts them."""
    instance = solution.instance
    surplus = leg_surplus(instance)
    home = body_leg(instance, surplus) if instance.initial.on_body or instance.final.on_body else None
    if uneven := uneven_legs(instance, surplus):
        return _leg_fact(solution, min(uneven), after=", so the body is needed", with_body=min(uneven) == home)
    body = "" if home is None else f", counting the body as part of {instance.tree.leg_title(home)}"
    return Fact(f"The counts agree in every leg{body}.", tuple(sorted(instance.start | instance.target)))


def subcase_fact(solution: Solution) -> Fact | None:
    """The fact that decides between the subcases of Case 2 or Case 3."""
    if solution.case is Case.SAME_NEIGHBOUR:
        return _leg_fact(solution, solution.instance.initial.crowd[0], after=", so what steps aside must come back")
    return _pairing_fact(solution) if solution.case.number == 2 else _packed_fact(solution)


def _pairing_fact(solution: Solution) -> Fact:
    """Where the assignment sends the I token next to the body; failing that, what it sends to the J one."""
    instance = solution.instance
    if instance.initial.crowd:
        source = Vertex(instance.initial.crowd[0], 1)
        target = solution.assignment[source]
    else:
        target = Vertex(instance.final.crowd[0], 1)
        source = next(token for token, end in solution.assignment.items() if end == target)
    source_name, target_name = ("the body" if vertex == BODY else instance.name(vertex) for vertex in (source, target))
    return Fact(f"The assignment pairs {source_name} with {target_name}.", (source, target))


def _packed_fact(solution: Solution) -> Fact | None:
    instance, tree = solution.instance, solution.instance.tree
    packed = [
        (part, leg, tokens)
        for part, tokens in (("I", instance.initial), ("J", instance.final))
        if len(tokens.crowd) > 1
        for leg in packed_legs(tree, tokens)
    ]
    if not packed:
        return None
    (part, leg, _), *more = packed
    also = "".join(f"; in {other}, so is {tree.leg_title(its)}" for other, its, _ in more)
    lit = {vertex for _, its, tokens in packed for vertex in along(its, tokens.in_leg(its))}
    return Fact(f"In {part}, {tree.leg_title(leg)} is packed and cannot step back{also}.", tuple(sorted(lit)))
