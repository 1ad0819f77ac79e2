import json
import re
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spider_core import Case, Instance, solve
from spider_core.explain.answer import answer_facts, case_facts, case_name, case_title, headline, uneven_facts
from spider_core.explain.narration import run_template
from spider_core.explain.proof import argument, kept_leg_lengths
from spider_core.explain.terms import TERMS
from spider_core.teaching.gallery import GALLERY, OPENING_EXAMPLE
from tests.oracle import names, spelled
from tests.solver.crowded import crowded_instance
from tests.strategies import instances, trees

FIGURE_1 = Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"])


def steps_of(instance):
    return {step.key: step for step in argument(solve(instance))}


def reference_solutions():
    for row in json.loads((Path(__file__).parents[1] / "solver/tree-cases.json").read_text(encoding="utf-8")):
        graph = nx.Graph(row["edges"])
        legs, name = spelled(graph, min(node for node in graph if graph.degree(node) == 1))
        yield solve(Instance(legs, map(name.get, row["I"]), map(name.get, row["J"])))


def assert_well_told(solution):
    tree, steps, facts = solution.instance.tree, argument(solution), answer_facts(solution)
    detours = sum(step.key.startswith("detour") for step in steps)
    assert 3 <= len(steps) == len({step.key for step in steps}) <= 7 + detours and 2 <= len(facts) <= 3
    assert steps[-1].question == ("Why not shorter?" if solution.reachable else "Can J be reached?")
    for step in steps:
        assert step.question.endswith("?") and 0 < len(step.answer) < 40 and step.answer not in dict(step.others)
        assert step.overlay in ("", "rigid", "flow", "detours", "assignment", "neighbours")
        assert step.reason.vertices or step.reason.edges or not solution.length
    reasons = [*facts, *uneven_facts(solution), *(step.reason for step in steps)]
    for fact in reasons:
        assert fact.text.endswith(".") and len(re.findall(r"\. [A-Z]", fact.text)) < 6 and "None" not in fact.text
        assert all(vertex in tree for vertex in fact.vertices + fact.edges) and all(edge.depth for edge in fact.edges)
    lines = [run_template(run).format(**dict.fromkeys(["from", "to", "helps", "onward"])) for run in solution.runs]
    if not tree.is_spider:
        words = [case_title(solution), *lines, *(fact.text for fact in reasons)]
        words += [f"{step.question} {step.answer} {step.others}" for step in steps]
        assert "the paper's cases are for spiders" in words[0]
        assert not re.search(r"\b(body|legs?|lemma)\b", " ".join(words), re.IGNORECASE)


def test_the_gallery_has_every_case_and_opens_on_a_detour():
    assert {solve(instance).case for instance in GALLERY.values()} >= set(Case) - {Case.TREE}
    assert solve(OPENING_EXAMPLE).d_star and len(set(map(case_name, Case))) == len(Case)


@given(st.one_of(instances(max_legs=5, max_length=5), trees()))
def test_any_instance_is_well_told(instance):
    assert_well_told(solve(instance))


def test_every_case_and_every_rule_is_well_told():
    for solution in [*map(solve, GALLERY.values()), *reference_solutions(), solve(crowded_instance(300, 1))]:
        assert_well_told(solution)


def test_figure_1_in_words():
    solution, steps = solve(FIGURE_1), steps_of(FIGURE_1)
    assert headline(solution) == "4 slides = 2 that any route needs (M*) + 2 of detour (D*)"
    assert case_title(solution).endswith("in both I and J (Lemma 9, case 3)")
    assert case_facts(solution)[0] == "Next to the body in I: a1 and b1. In J: a1 and c1."
    assert {key: step.answer for key, step in steps.items()} == {
        "rigid": "No",
        "flow": "2 slides",
        "balance": "Yes",
        "crowd": "2 in I, 2 in J",
        "kept": "Leg b in I, leg c in J",
        "verdict": "M* + D* = 2 + 2 = 4",
    }
    assert "D* = 2 slides of detour, on a1–a2" in steps["verdict"].reason.text
    assert [names(steps[key].reason.edges) for key in ("flow", "verdict")] == [{"b1", "c1"}, {"a2"}]


def test_keeping_the_leg_that_is_dearest_to_push_loses():
    instance = Instance([4, 2, 1], ["a1", "a3", "b1"], ["v", "a2", "a4"])
    assert kept_leg_lengths(solve(instance)) == {(0, None): 5, (1, None): 3}
    assert steps_of(instance)["kept"].others == (("Leg a in I", "5 slides"),)


def test_the_facts_cost_nothing_on_long_legs():
    solution = solve(Instance([1, 1, 10**18, 10**18], ["a1", "b1", "c5"], ["a1", "b1", "d5"]))
    assert case_facts(solution)[1] == "No token can change legs, yet leg c holds 1 in I and 0 in J."


@pytest.mark.parametrize(
    ("legs", "lit", "text"),
    [
        ([2, 2, 1, 1], {"a1", "a2"}, "Leg a holds 1 in I and 0 in J."),
        ([2, 2, 1, 1, "1@a1"], {"a1", "a2", "e1"}, "The part with a1, a2 and e1 holds 1 in I and 0 in J."),
    ],
)
def test_what_rigid_tokens_cut_off_is_lit_whole(legs, lit, text):
    first, second = uneven_facts(solve(Instance(legs, ["a2", "c1", "d1"], ["b2", "c1", "d1"])))
    assert (first.text, names(first.vertices), names(first.edges)) == (text, lit, lit - {"a1"})
    assert names(second.vertices) == {"b1", "b2"}


def test_each_term_is_defined_in_a_sentence_or_two():
    assert {"packed", "rigid", "flow", "crowd", "detour", "M*", "D*", "balanced", "assignment", "push", "kept"} <= {
        *TERMS
    }
    assert [term for term, text in TERMS.items() if text.count(".") not in (1, 2)] == []


@pytest.mark.parametrize(
    ("start", "target", "answer"), [("v a3", "a1 a3", "No"), ("a1 a3", "v a3", "Yes"), ("v a2", "v a3", "No")]
)
def test_balanced_means_that_no_token_enters_the_body(start, target, answer):
    solution = solve(Instance([3, 2, 2], start.split(), target.split()))
    assert {step.question: step.answer for step in argument(solution)}["Must a token enter the body?"] == answer
    assert any(str(end) == "v" for _, end in solution.slides()) == (answer == "Yes")
