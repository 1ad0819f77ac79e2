"""What an edit, an undo and a restart keep, and what they drop."""

import pytest

from spider_core import limits
from tests.activities.tab import FIGURE_1, Tab

EDITS = {
    "a token": lambda tab: tab.pick("c1", "J").pick("b1", "J"),
    "swap": lambda tab: tab.press("swap"),
    "legs": lambda tab: tab.press("legs", "3 1 1"),
    "a longer leg": lambda tab: tab.pick("c1", "legs").press("longer"),
    "an example": lambda tab: tab.press("example", "0"),
    "undo": lambda tab: tab.press("undo"),
}


@pytest.mark.parametrize("edit", EDITS)
def test_after_an_edit_the_board_is_that_of_the_new_instance_alone(edit):
    tried = EDITS[edit](Tab("explore", FIGURE_1).slide("a1-a2", step=0).slide("a2-a1"))
    untried = EDITS[edit](Tab("explore", FIGURE_1))
    assert "tries" not in tried.reply.address and tried.reply.address == untried.reply.address != FIGURE_1
    assert (tried.headline, tried.view.sequence) == (untried.headline, untried.view.sequence)


def test_a_refused_edit_keeps_the_tries():
    assert "tries=2:v-b1" in Tab("explore", FIGURE_1).slide("v-b1", step=2).pick("a2").reply.address


def test_another_try_at_the_same_step_replaces_the_first_and_what_followed():
    tab = Tab("explore", "legs=2,2,2&I=v&J=c2").slide("v-a1", step=0).slide("a1-a2").slide("v-b1", step=0)
    assert tab.reply.address.endswith("&tries=0:v-b1") and tab.notice.startswith("v → b1")


@pytest.mark.parametrize("edit", ["an example", "undo"])
def test_the_picked_vertex_does_not_pass_to_another_tree(edit):
    tab = Tab("explore", FIGURE_1).pick("b1", "legs")
    longer = tab.copy().press("longer").reply.address
    assert longer.startswith("legs=2,2,1&")
    other = EDITS[edit](tab).reply.address
    assert tab.press("longer").reply.address == other


@pytest.mark.parametrize(("most", "undoable"), [(100, 6), (3, 3)])
def test_undo_goes_back_through_the_newest_edits_in_order(monkeypatch, most, undoable):
    monkeypatch.setattr(limits, "UNDO_STEPS", most)
    tab = Tab("explore", FIGURE_1)
    addresses = [tab.press("legs", f"{length} 1 1").reply.address for length in range(3, 10)]
    assert [tab.press("undo").reply.address for _ in range(undoable)] == addresses[-2::-1][:undoable]
    assert tab.control("Undo").disabled == (most == undoable)


def test_undo_takes_back_the_call_of_impossible_and_then_the_slides():
    tab = Tab("play", "legs=3,1,1&I=a2,b1,c1&J=a1,a3,b1").slide("a2-a3").press("impossible")
    assert tab.notice.startswith("Right")
    assert [tab.press("undo").tokens for _ in range(2)] == ["a3 b1 c1", "a2 b1 c1"]


def test_restart_gives_a_game_as_new():
    new = Tab("play", "puzzle=4")
    restarted = Tab("play", "puzzle=4").press("hint").slide("a1-a2").press("hint").press("restart")
    assert (restarted.view.panel, restarted.tokens) == (new.view.panel, new.tokens)
    assert restarted.press("hint").view.panel == new.press("hint").view.panel
