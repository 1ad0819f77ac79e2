"""The answer in words: its headline, its case, and the facts of this instance that select that case."""

from spider_core.model.placement import Placement
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex
from spider_core.model.wording import listed
from spider_core.solver.case import Case
from spider_core.solver.flow import leg_surplus
from spider_core.solver.solution import Solution
from spider_core.solver.spider.assignment import body_leg
from spider_core.solver.spider.classify import uneven_legs
from spider_core.solver.spider.packing import packed_legs

_CASES = {
    Case.UNREACHABLE_RIGID: ("I and J have different rigid tokens", "Section 3"),
    Case.UNREACHABLE_COUNT: ("Rigid tokens shut the body, and a leg's counts differ", "Section 3"),
    Case.RIGID: ("Rigid tokens shut the body, so each leg is solved alone", "Section 3"),
    Case.BALANCED: ("Balanced: every leg has as many I as J tokens", "Lemma 7"),
    Case.BODY_CLEAR: ("Case 1: no token is next to the body", "Lemma 6"),
    Case.SAME_NEIGHBOUR: ("Case 2: the one token next to the body is in the way", "Lemma 8(i)"),
    Case.ONLY_START: ("Case 2: one token is next to the body, in I only", "Lemma 8(ii), case 1"),
    Case.ONLY_TARGET: ("Case 2: one token is next to the body, in J only", "Lemma 8(ii), case 2"),
    Case.UNPAIRED_NEIGHBOURS: ("Case 2: I and J each have a token next to the body, not paired", "Lemma 8(ii), case 3"),
    Case.PAIRED_NEIGHBOURS: ("Case 2: I and J each have a token next to the body, paired", "Lemma 8(ii), case 4"),
    Case.START_CROWDED: ("Case 3: two or more tokens crowd the body, in I only", "Lemma 9, case 1"),
    Case.TARGET_CROWDED: ("Case 3: two or more tokens crowd the body, in J only", "Lemma 9, case 2"),
    Case.BOTH_CROWDED: ("Case 3: two or more tokens crowd the body, in both I and J", "Lemma 9, case 3"),
}
CASES_IN_READING_ORDER = tuple(_CASES)


def headline_parts(solution: Solution) -> list[tuple[str, str, str]]:
    """The headline as lines of (sign, figure, words), so that the figures can be set large."""
    if solution.length is None:
        distance = "", f"{solution.m_star:,}", "is the least total distance (M*)"
        return [("", "Impossible.", ""), ("", "", "No sequence leads from I to J."), distance]
    return [
        ("", f"{solution.length:,}", "slide" if solution.length == 1 else "slides"),
        ("=", f"{solution.m_star:,}", "that any route needs (M*)"),
        ("+", f"{solution.d_star:,}", "of detour (D*)"),
    ]


def headline(solution: Solution) -> str:
    return " ".join(part for line in headline_parts(solution) for part in line if part)


def case_name(case: Case) -> str:
    return _CASES[case][0]


def case_source(solution: Solution) -> str:
    """The lemma, down to the paper's finest split."""
    source, subcase = _CASES[solution.case][1], solution.subcase
    if subcase is None:
        return source
    return f"{source}, {subcase}" if subcase.startswith("f") else source + subcase[1:]


def case_title(solution: Solution) -> str:
    return f"{case_name(solution.case)} ({case_source(solution)})"


def crowd_names(tree: Tree, tokens: Placement) -> str:
    return listed(tree.name(Vertex(leg, 1)) for leg in tokens.crowd)


def leg_counts(solution: Solution, leg: int, with_body: bool = False) -> str:
    instance = solution.instance
    start, target = (
        len(side.in_leg(leg)) + (with_body and side.on_body) for side in (instance.initial, instance.final)
    )
    body = ", with the body," if with_body else ""
    return f"{instance.tree.leg_title(leg)}{body} holds {start:,} in I and {target:,} in J"


def balance_fact(solution: Solution) -> str:
    """Whether the legs' counts agree, as the paper counts them."""
    instance = solution.instance
    surplus = leg_surplus(instance)
    home = body_leg(instance, surplus) if instance.initial.on_body or instance.final.on_body else None
    if uneven := uneven_legs(instance, surplus):
        leg = min(uneven)
        return leg_counts(solution, leg, with_body=leg == home)
    body = "" if home is None else f", counting the body as part of {instance.tree.leg_title(home)}"
    return f"the counts agree in every leg{body}"


def rigid_fact(solution: Solution) -> str:
    names = solution.instance.tree.names
    return f"Rigid in I: {listed(names(solution.rigidity.start))}. In J: {listed(names(solution.rigidity.target))}."


def sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:]}."


def case_facts(solution: Solution) -> list[str]:
    instance, case = solution.instance, solution.case
    tree = instance.tree
    if case is Case.UNREACHABLE_RIGID:
        return [rigid_fact(solution), "A rigid token never moves, and none can arise by sliding."]
    if case is Case.UNREACHABLE_COUNT:
        counts = leg_counts(solution, solution.rigidity.uneven_legs[0])
        return [rigid_fact(solution), f"No token can change legs, yet {counts}."]
    if case is Case.RIGID:
        return [rigid_fact(solution), "Every leg has as many I as J tokens."]
    if case is Case.BALANCED:
        return [sentence(balance_fact(solution)), "So no token has to change legs."]
    return [
        f"Next to the body in I: {crowd_names(tree, instance.initial)}. In J: {crowd_names(tree, instance.final)}.",
        sentence(f"{balance_fact(solution)}, so the body is needed"),
        *_finer_facts(solution),
    ]


def _finer_facts(solution: Solution) -> list[str]:
    instance, case = solution.instance, solution.case
    tree = instance.tree
    if case is Case.SAME_NEIGHBOUR:
        return [sentence(f"{leg_counts(solution, instance.initial.crowd[0])}, so what steps aside must come back")]
    if case.number == 2:
        return [pairing_fact(solution)]
    facts = []
    for part, tokens in (("I", instance.initial), ("J", instance.final)):
        if len(tokens.crowd) > 1 and (packed := packed_legs(tree, tokens)):
            facts.append(f"In {part}, {tree.leg_title(packed[0])} is packed and cannot step back.")
    return facts


def pairing_fact(solution: Solution) -> str:
    """Where the assignment sends the I token next to the body; failing that, what it sends to the J one."""
    instance = solution.instance
    if instance.initial.crowd:
        source = Vertex(instance.initial.crowd[0], 1)
        target = solution.assignment[source]
    else:
        target = Vertex(instance.final.crowd[0], 1)
        source = next(token for token, end in solution.assignment.items() if end == target)
    source_name, target_name = ("the body" if vertex == BODY else instance.name(vertex) for vertex in (source, target))
    return f"The assignment pairs {source_name} with {target_name}."
