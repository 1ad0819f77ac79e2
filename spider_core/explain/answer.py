"""The answer in words: its headline, its case, and the facts of this instance that select that case."""

from spider_core.explain.facts import Fact, rigid_fact, sentence
from spider_core.explain.spider.facts import crowd_names as crowd_names
from spider_core.explain.spider.facts import leg_counts as leg_counts
from spider_core.explain.spider.facts import spider_facts
from spider_core.explain.tree.answer import part_fact, tree_facts
from spider_core.model.vertex import along
from spider_core.solver.case import Case
from spider_core.solver.solution import Solution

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
_TREE_CASES = {
    Case.UNREACHABLE_RIGID: _CASES[Case.UNREACHABLE_RIGID][0],
    Case.UNREACHABLE_COUNT: "Rigid tokens cut off a part whose counts differ",
    Case.TREE: "Solved as a tree",
}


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
    return _CASES[case][0] if case in _CASES else _TREE_CASES[case]


def case_source(solution: Solution) -> str:
    """The lemma, down to the paper's finest split."""
    if not solution.instance.tree.is_spider:
        return "the paper's cases are for spiders"
    source, subcase = _CASES[solution.case][1], solution.subcase
    if subcase is None:
        return source
    return f"{source}, {subcase}" if subcase.startswith("f") else source + subcase[1:]


def plain_case_title(solution: Solution) -> str:
    """For beside the board, which leaves the lemma to the proof."""
    if solution.instance.tree.is_spider:
        return case_name(solution.case)
    return f"{_TREE_CASES[solution.case]} ({case_source(solution)})"


def case_title(solution: Solution) -> str:
    """With the lemma, for output that comes without the proof."""
    title = plain_case_title(solution)
    return f"{title} ({case_source(solution)})" if solution.instance.tree.is_spider else title


def answer_facts(solution: Solution) -> list[Fact]:
    """Two or three."""
    if solution.case is Case.UNREACHABLE_RIGID:
        differing = tuple(sorted(solution.rigidity.start ^ solution.rigidity.target))
        return [rigid_fact(solution), Fact("A rigid token never moves, and none can arise by sliding.", differing)]
    return spider_facts(solution) if solution.instance.tree.is_spider else tree_facts(solution)


def case_facts(solution: Solution) -> list[str]:
    return [fact.text for fact in answer_facts(solution)]


def uneven_facts(solution: Solution) -> list[Fact]:
    """Each leg or part that rigid tokens cut off with differing counts, lit whole: for trees that can be drawn."""
    facts = [part_fact(solution, part) for part in solution.rigidity.uneven_parts]
    for leg in solution.rigidity.uneven_legs:
        vertices = tuple(along(leg, range(1, solution.instance.legs[leg] + 1)))
        facts.append(Fact(sentence(leg_counts(solution, leg)), vertices, vertices[1:]))
    return facts
