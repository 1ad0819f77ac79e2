"""The proof on one instance: its way through the decision tree, and why nothing shorter exists."""

from dataclasses import dataclass
from itertools import product

from spider_core.explain.answer import balance_fact, case_facts, leg_counts, pairing_fact, rigid_fact, sentence
from spider_core.model.rule import detours_by_edge
from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex
from spider_core.model.wording import counted, listed
from spider_core.solver.case import Case
from spider_core.solver.solution import Solution
from spider_core.solver.spider.clearing import ClearingChoices


@dataclass(frozen=True)
class Question:
    """A test in the proof. Each answer leads to another test or to a case."""

    key: str
    text: str
    answers: dict[str, "Question | Case"]

    def reaches(self, case: Case) -> str | None:
        """The answer on the way to a case, if there is one."""
        for answer, outcome in self.answers.items():
            if outcome.reaches(case) if isinstance(outcome, Question) else outcome is case:
                return answer
        return None


_PAIRED = Question("paired", "Is x paired with y?", {"yes": Case.PAIRED_NEIGHBOURS, "no": Case.UNPAIRED_NEIGHBOURS})
_SAME = Question("same", "Is x = y, in a leg with equal counts?", {"yes": Case.SAME_NEIGHBOUR, "no": _PAIRED})
_ONE = Question(
    "sides",
    "Which side has one (x in I, y in J)?",
    {"I only": Case.ONLY_START, "J only": Case.ONLY_TARGET, "both": _SAME},
)
_CROWDED = Question(
    "sides",
    "Which side has two or more?",
    {"I only": Case.START_CROWDED, "J only": Case.TARGET_CROWDED, "both": Case.BOTH_CROWDED},
)
_CROWD = Question(
    "crowd",
    "How many tokens are next to the body, on the side with more?",
    {"none": Case.BODY_CLEAR, "one": _ONE, "two or more": _CROWDED},
)
_BALANCE = Question("balance", "Has every leg as many I as J tokens?", {"yes": Case.BALANCED, "no": _CROWD})
_SHUT = Question("shut", "Has every leg as many I as J tokens?", {"no": Case.UNREACHABLE_COUNT, "yes": Case.RIGID})
_ANY_RIGID = Question("any-rigid", "Are there any rigid tokens?", {"yes": _SHUT, "no": _BALANCE})
DECISION_TREE = Question(
    "rigid", "Do I and J have the same rigid tokens?", {"no": Case.UNREACHABLE_RIGID, "yes": _ANY_RIGID}
)


def evidence(question: Question, solution: Solution) -> str:
    """This instance's numbers for a test that lies on its path."""
    instance = solution.instance
    start, target = instance.initial.crowd, instance.final.crowd
    match question.key:
        case "rigid":
            return rigid_fact(solution)
        case "any-rigid":
            return f"{counted(len(solution.rigidity.start), 'rigid token')}."
        case "shut" | "balance":
            return sentence(balance_fact(solution))
        case "crowd":
            return f"max({len(start)}, {len(target)}) = {max(len(start), len(target))}."
        case "sides":
            return case_facts(solution)[0]
        case "same":
            x, y = (instance.name(Vertex(side[0], 1)) for side in (start, target))
            return f"x = {x}, y = {y}" + (f"; {leg_counts(solution, start[0])}." if start == target else ".")
    return pairing_fact(solution)


def edge_name(tree: Tree, edge: Vertex) -> str:
    return f"{tree.name(tree.inner(edge))}–{tree.name(edge)}"


def lower_bound(solution: Solution) -> list[str]:
    """The argument of Lemma 2 with this instance's numbers."""
    if solution.length is None:
        return ["No sequence exists, of any length.", *case_facts(solution)]
    tree = solution.instance.tree
    by_leg: dict[int, int] = {}
    for flow in solution.flows:
        by_leg[flow.leg] = by_leg.get(flow.leg, 0) + flow.slides
    shares = listed(f"{slides:,} in {tree.leg_title(leg)}" for leg, slides in by_leg.items())
    steps = [
        "Cut any edge. If one side has more I than J tokens, the extra ones must cross it, whatever the route. "
        f"Over all edges that forces M* = {counted(solution.m_star, 'slide')}{f': {shares}' if by_leg else ''}."
    ]
    if not solution.d_star:
        return [*steps, f"This sequence has {counted(solution.length, 'slide')}, so none is shorter."]
    edges = listed(edge_name(tree, edge) for edge in detours_by_edge(solution.detours))
    return [
        *steps,
        sentence(f"{balance_fact(solution)}, so some token must enter the body")
        + " That takes the body's other neighbours to be empty, so tokens next to it in I must move first, "
        "and tokens next to it in J must arrive last.",
        "A step against an edge's flow has to be undone, which makes a detour of two slides. The cheapest way to "
        f"clear the body wastes D* = {solution.d_star:,}, on {edges}.",
        f"So every sequence has at least {solution.m_star:,} + {solution.d_star:,} = {solution.length:,} slides, "
        "and this one has exactly that many.",
    ]


def kept_leg_lengths(solution: Solution) -> dict[tuple[int | None, int | None], int]:
    """The length for every pair of legs that Case 3 could keep, in I and in J."""
    choices = ClearingChoices(solution.instance)
    pairs = product(choices.start_options, choices.target_options)
    return {pair: solution.m_star + choices.detours(*pair) for pair in pairs}


def kept_name(tree: Tree, leg: int | None) -> str:
    return "nothing" if leg is None else tree.name(Vertex(leg, 1))
