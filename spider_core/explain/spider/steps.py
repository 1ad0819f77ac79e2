"""The paper's argument on one spider without rigid tokens: from the legs' counts to the leg that stays."""

from collections.abc import Iterator
from heapq import nsmallest
from itertools import product

from spider_core.explain.answer import case_name, case_source
from spider_core.explain.facts import Fact, Step, sentence
from spider_core.explain.spider.facts import balance_fact, crowd_fact, subcase_fact
from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex
from spider_core.model.wording import counted, listed
from spider_core.solver.case import Case
from spider_core.solver.solution import Solution
from spider_core.solver.spider.clearing import ClearingChoices

Kept = tuple[int | None, int | None]
_CROWDS = {
    1: ("Nobody", "Case 1: the body is free, and no detour is needed (Lemma 6)"),
    2: ("At most one in I and one in J", "Case 2: one detour at most (Lemma 8)"),
    3: ("Two or more in I or in J", "Case 3: all their legs but one are pushed (Lemma 9)"),
}
_IN_THE_WAY = f"{case_name(Case.SAME_NEIGHBOUR)}, and costs a detour (Lemma 8(i))"


def spider_steps(solution: Solution) -> Iterator[Step]:
    yield _balance_step(solution)
    if number := solution.case.number:
        yield _crowd_step(solution, number)
    if number == 2:
        yield _in_the_way_step(solution)
    if number == 3:
        yield _kept_step(solution)


def _balance_step(solution: Solution) -> Step:
    question, fact = "Must a token enter the body?", balance_fact(solution)
    if solution.case is Case.BALANCED:
        reason = fact + f"The spider is balanced ({case_source(solution)})."
        return Step("balance", question, "No", reason, "assignment", (("Yes", "Ask who crowds the body"),))
    other = "No", "The spider is balanced, and no detour is needed (Lemma 7)"
    return Step("balance", question, "Yes", fact, "assignment", (other,))


def _crowd_step(solution: Solution, number: int) -> Step:
    start, target = len(solution.instance.initial.crowd), len(solution.instance.final.crowd)
    answer = f"{start:,} in I, {target:,} in J" if start or target else "Nobody"
    reason = crowd_fact(solution) + f"That is Case {number} ({case_source(solution)})."
    others = tuple(branch for other, branch in _CROWDS.items() if other != number)
    return Step("crowd", "Who crowds the body?", answer, reason, "neighbours", others)


def _in_the_way_step(solution: Solution) -> Step:
    question, fact = "Is a token in the way?", subcase_fact(solution)
    assert fact is not None
    if solution.case is Case.SAME_NEIGHBOUR:
        neighbour = solution.instance.name(Vertex(solution.instance.initial.crowd[0], 1))
        reason = Fact(f"Nobody else can enter the body while {neighbour} is held, and it is in both I and J.") + fact
        return Step("way", question, f"Yes, on {neighbour}", reason, "neighbours", (("No", "No detour (Lemma 8(ii))"),))
    reason = fact + "An I token next to the body can move first, and a J target there can be filled last."
    return Step("way", question, "No", reason, "assignment", (("Yes", _IN_THE_WAY),))


def _kept_step(solution: Solution) -> Step:
    tree, clearing, lengths = solution.instance.tree, solution.clearing, kept_leg_lengths(solution)
    best = clearing.kept_start, clearing.kept_target
    pushed = listed((tree.leg_title(leg) for leg in sorted({*clearing.pushed_start, *clearing.pushed_target})), 3)
    neighbours = tuple(Vertex(leg, 1) for leg in dict.fromkeys(best) if leg is not None)
    reason = Fact(f"One leg can be kept on each side; here we push {pushed}.", neighbours, neighbours)
    if packed := subcase_fact(solution):
        reason += packed.text
    if len(lengths) == 1:
        reason += "There is no other choice."
    elif (worst := max(lengths.values())) == lengths[best]:
        reason += f"All {len(lengths):,} choices take {counted(worst, 'slide')}."
    else:
        reason += f"Of the {len(lengths):,} choices, the best takes {lengths[best]:,} slides and the worst {worst:,}."
    runners_up = nsmallest(5, (pair for pair in lengths if pair != best), key=lengths.__getitem__)
    others = tuple((_kept_legs(tree, pair), counted(lengths[pair], "slide")) for pair in runners_up)
    return Step("kept", "Which leg stays?", _kept_legs(tree, best), reason, "neighbours", others)


def _kept_legs(tree: Tree, kept: Kept) -> str:
    sides = (f"{tree.leg_title(leg)} in {part}" for part, leg in zip("IJ", kept, strict=True) if leg is not None)
    return sentence(", ".join(sides))[:-1]


def kept_leg_lengths(solution: Solution) -> dict[Kept, int]:
    """The length for every pair of legs that Case 3 could keep, in I and in J."""
    choices = ClearingChoices(solution.instance)
    pairs = product(choices.start_options, choices.target_options)
    return {pair: solution.m_star + choices.detours(*pair) for pair in pairs}


def kept_name(tree: Tree, leg: int | None) -> str:
    return "nothing" if leg is None else tree.name(Vertex(leg, 1))
