import pytest

from spider_core import solve
from spider_core.teaching.puzzles import PUZZLES
from tests.activities.tab import FIGURE_1, Tab


@pytest.mark.parametrize("number", range(1, len(PUZZLES) + 1))
def test_hints_win_every_puzzle_in_the_fewest_slides(number):
    tab, length = Tab("play", f"puzzle={number}").press("impossible"), solve(PUZZLES[number - 1][1]).length
    while not tab.view.earned:
        (arrow,) = tab.press("hint").view.notice.marks
        tab.slide("-".join(tab.view.drawing.ids[index] for index in arrow.at))
    assert tab.notice == (
        f"Solved in {length} slides: the fewest possible." if length else "Right: no sequence leads from I to J."
    )


def test_mistakes_are_explained():
    tab = Tab("play", "puzzle=4").press("feedback")
    assert "?" in tab.headline and "no token on c1" in tab.lift("c1").notice
    assert "b1 cannot move now, because of the token on a1" in tab.lift("b1").notice
    assert "one edge at a time" in tab.slide("b1-c1").notice
    assert tab.slide("a1-a2").notice == "" and "no shortest route" in tab.slide("a2-a1").notice
    assert tab.press("undo").tokens == "a2 b1" and tab.headline == "1 slide used 4 is the optimum"


def test_each_wasted_slide_is_retried_before_the_better_one_is_shown():
    tab = Tab("play", "puzzle=4").slide("a1-a2 a2-a1 a1-a2 b1-v v-b1 b1-v v-c1 a2-a1")
    assert tab.view.sequence.flags == [(2, "wasted"), (5, "wasted")]
    tab = tab.click("Retry the wasted slides").reloaded()
    assert tab.tokens == "a2 b1" and "b1 → v" not in repr(tab.view)
    assert "costs two" in tab.slide("a2-a1").notice and tab.tokens == "a2 b1"
    assert tab.slide("b1-v").notice == "b1 → v is on a shortest route."
    assert tab.click("Next wasted slide").click("Show the better slide").notice == "v → c1 is on a shortest route."
    assert tab.click("Back to my slides").notice == "Solved in 8 slides: 4 more than needed."


def test_a_finished_game_is_handed_in_as_a_link_to_check():
    tab = Tab("play", "puzzle=4&moves=a1-a2,b1-v,v-c1,a2-a1")
    page, query = tab.control("Copy link to hand in").address.split("?")
    assert (page, query) == ("check", f"{FIGURE_1}&moves=a1-a2,b1-v,v-c1,a2-a1")
    assert Tab(page, query).notice == tab.click("Open in Check").notice
    assert tab.notice.endswith("a shortest one.")


def test_a_game_outlasts_a_visit_elsewhere_but_not_an_edit():
    tab = Tab("play", FIGURE_1).slide("a1-a2").press("hint").press("go", "explore").press("go", "play")
    assert tab.tokens == "a2 b1" and tab.view.panel.facts[-1].text == "1 hint taken."
    assert tab.press("go", "explore").press("swap").press("go", "play").tokens == "a1 c1"


def test_a_generated_puzzle_keeps_its_seed_until_a_new_one_is_asked_for():
    tab = Tab("play").press("puzzle", "generated").press("level", "medium").press("seed", "week4")
    assert tab.reply.address == "case=any&level=medium&seed=week4" and tab.linked().view.pieces == tab.view.pieces
    assert "week4" not in tab.click("New puzzle").reply.address
