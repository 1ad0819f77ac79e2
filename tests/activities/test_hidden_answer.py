import pytest

from spider_core import jobs
from tests.activities.tab import FIGURE_1, Tab


@pytest.mark.parametrize("query", ["", FIGURE_1, "legs=3,3,1,1&I=a3,c1,d1&J=b2,c1,d1", "legs=2,1@a1&I=v&J=b1"])
def test_a_hidden_answer_is_not_even_worked_out(query, monkeypatch):
    tab = Tab("explore", query).press("proof", "open")
    answer = tab.view.panel
    with monkeypatch.context() as patch:
        patch.delattr(jobs, "solved")
        view = tab.press("hide").reloaded().view
    assert (view.proof, view.overlays, view.sequence.runs, view.playback) == (None, [], [], False)
    assert view.panel == Tab().press("hide").view.panel and tab.control("Examples").value == ""
    assert tab.press(view.presentation.next.name).view.panel == answer


def test_the_room_may_slide_tokens_and_gets_no_verdict_but_the_rule():
    tab = Tab("explore", FIGURE_1).slide("a1-a2").press("hide")
    assert tab.tokens == "a1 b1" and "is illegal" in tab.slide("b1-v").notice
    tab.slide("a1-a2 a2-a1 a1-a2")
    assert (tab.reloaded().tokens, tab.notice, tab.view.sequence.opening) == ("a2 b1", "", "3 slides so far.")
    assert tab.slide("b1-v v-c1 a2-a1").view.sequence.opening.startswith("That reaches J in 6 slides.")
    assert tab.click("Start again").tokens == "a1 b1" and tab.headline == "How many slides?"


def test_the_answer_stays_hidden_while_the_teacher_edits():
    tab = Tab("explore", FIGURE_1).press("hide").slide("a1-a2").pick("c1", "J").pick("b1", "J")
    assert (tab.headline, tab.tokens) == ("How many slides?", "a1 b1")
    assert tab.click("Show the answer").headline.startswith("0 slides")


def test_a_step_in_the_address_does_not_tell_the_length():
    tab = Tab("explore", FIGURE_1).press("hide")
    assert Tab("explore", f"{FIGURE_1}&step=9", tab.state).banner == ""
