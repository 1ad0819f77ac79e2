from hypothesis import given

from spider_core import Case, Instance, solve
from spider_core.explain.answer import case_facts, case_title, headline
from spider_core.explain.proof import DECISION_TREE, Question, evidence, kept_leg_lengths, lower_bound
from spider_core.teaching.gallery import GALLERY, OPENING_EXAMPLE
from tests.strategies import instances


def test_the_gallery_has_every_case_and_opens_on_a_detour():
    assert {solve(instance).case for instance in GALLERY.values()} == set(Case) - {Case.TREE}
    assert solve(OPENING_EXAMPLE).d_star


def test_figure_1_in_words():
    solution = solve(Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"]))
    assert headline(solution) == "4 slides = 2 that any route needs (M*) + 2 of detour (D*)"
    assert case_title(solution).endswith("in both I and J (Lemma 9, case 3)")
    assert case_facts(solution)[0] == "Next to the body in I: a1 and b1. In J: a1 and c1."
    assert "D* = 2, on a1–a2" in " ".join(lower_bound(solution))


@given(instances(max_legs=5, max_length=5))
def test_the_lit_path_has_evidence_and_ends_at_the_case(instance):
    solution, node = solve(instance), DECISION_TREE
    while isinstance(node, Question):
        assert evidence(node, solution).endswith(".")
        node = node.answers[node.reaches(solution.case)]
    assert node is solution.case
    assert all(line.endswith(".") and "None" not in line for line in [*case_facts(solution), *lower_bound(solution)])


def test_keeping_the_leg_that_is_dearest_to_push_loses():
    lengths = kept_leg_lengths(solve(Instance([4, 2, 1], ["a1", "a3", "b1"], ["v", "a2", "a4"])))
    assert lengths == {(0, None): 5, (1, None): 3}
