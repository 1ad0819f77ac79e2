"""What a newcomer meets on Explore."""

import re

import pytest

from spider_core.explain.answer import case_source
from spider_core.solver.solution import solve
from spider_core.teaching.course.lessons import lessons
from spider_core.teaching.gallery import GALLERY
from tests.activities.tab import FIGURE_1, Tab


def test_the_opening_example_starts_with_sliding_and_a_link_with_placing():
    assert Tab().view.editor.mode == Tab().reloaded().view.editor.mode == "slide"
    assert Tab("explore", FIGURE_1).view.editor.mode == "I"


@pytest.mark.parametrize(("name", "value", "mode"), [("legs", "5 5 5", "I"), ("clear", "", "I"), ("swap", "", "slide")])
def test_new_legs_and_clearing_switch_to_placing(name, value, mode):
    assert Tab().press(name, value).view.editor.mode == mode


def test_a_tap_on_an_empty_vertex_says_how_to_place_a_token():
    assert Tab().lift("c2").notice == "There is no token on c2. To add one, choose Place I or Place J."
    assert Tab().lift("a1").notice.startswith("a1 cannot move now")


def test_the_offer_leads_to_the_first_lesson_wherever_the_course_was_left():
    tab = Tab("learn", "lesson=detours").press("go", "explore")
    offer = tab.view.intro.offer
    tab.press(offer.name, offer.value)
    assert (tab.page, tab.reply.address) == ("learn", f"lesson={lessons()[0].slug}")


@pytest.mark.parametrize(("place", "instance"), list(enumerate(GALLERY.values())))
def test_lemmas_are_cited_in_the_proof_alone_and_nothing_in_a_shortest_sequence_is_wasted(place, instance):
    view = Tab().press("example", str(place)).press("proof", "open").view
    assert not re.search("Lemma|Section", repr(view.panel))
    assert not instance.tree.is_spider or case_source(solve(instance)) in repr(view.proof)
    assert "wast" not in repr(view)


def test_examples_are_named_without_codes():
    labels = [option.label for option in Tab().control("Examples").options]
    assert "Beside the body twice, apart (Case 2)" in labels and not re.search(r"\d[i/]", " ".join(labels))


def test_an_empty_board_asks_for_tokens_and_claims_no_answer():
    tab = Tab().press("clear")
    assert (tab.headline, tab.view.proof) == ("0 in I 0 in J", None) and "place the tokens" in tab.view.prompt


def test_with_no_slides_to_list_the_proof_is_open():
    tab = Tab("explore", "legs=3,3,1,1&I=a3,c1,d1&J=b2,c1,d1")
    assert (tab.view.proof[-1].question, tab.view.proof[-1].answer) == ("Can J be reached?", "No")
    assert tab.slide("a3-a2").view.proof == []
