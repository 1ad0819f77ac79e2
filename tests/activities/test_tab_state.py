import msgspec
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spider_core.activities.opening_files import openings
from spider_core.activities.replies import answer
from spider_core.activities.tab_state import PAGES
from spider_core.activities.workspace import read_draft
from spider_core.player.messages import Lift, Move, Pick, Press, Request
from tests.activities.tab import FIGURE_1, Tab


@pytest.mark.parametrize(
    "query",
    [
        "?legs=2,1,1&amp;I=a1,b1&amp;amp;J=a1,c1",
        "legs=2,1,1&amp%3BI=a1,b1&#38;J=a1,c1",
        "LEGS=2,1,1&i=A1&I=b1&j=a1&J=C1",
        "legs=2&legs=1,1&I=a1%2Cb1&J=a1+c1&embed=true&embed_options=dark_theme&embed_options=show_padding&utm=x",
    ],
)
def test_links_as_mail_and_course_pages_leave_them(query):
    tab = Tab("explore", query)
    assert (tab.reply.address, tab.banner) == (FIGURE_1, "")


@pytest.mark.parametrize(
    ("page", "query", "words"),
    [
        ("explore", f"{FIGURE_1}&step=9", "past the last one, 4"),
        ("explore", f"{FIGURE_1}&step=x", "not a whole number"),
        ("explore", f"{FIGURE_1}&tries=0:b1-v", "try number 1"),
        ("explore", f"{FIGURE_1}&tries=oops", "“oops”"),
        ("explore", "legs=2,1@z4&I=&J=", "cannot grow from “z4”"),
        ("learn", "lesson=nope", "“nope”, does not exist"),
        ("play", "puzzle=99", "from 1 to 15"),
        ("play", "puzzle=4&puzzle=5", "twice"),
        ("play", "level=cruel", "“cruel”"),
        ("play", "puzzle=4&moves=a1-a2,a2-v", "stop at number 2"),
        ("check", f"{FIGURE_1}&moves=a1-a2,q9-v", "“q9-v”"),
        ("check", "tab=nope", "“nope”"),
    ],
)
def test_a_broken_link_says_what_is_wrong(page, query, words):
    tab = Tab(page, query)
    assert words in tab.banner and tab.reply.screen.boards and not tab.press("dismiss").banner


def test_values_in_any_letter_case():
    assert Tab("learn", "Lesson=Case-3").reply.address == "lesson=case-3"
    assert Tab("play", "CASE=2II/4&Level=Hard&seed=Ab").reply.address == "case=2ii/4&level=hard&seed=Ab"


def test_the_step_and_the_instance_follow_the_user():
    tab = Tab("explore", FIGURE_1).press("go", "learn", step=3).reloaded().press("go", "explore")
    assert tab.reply.address == FIGURE_1 and tab.view.sequence.step == 3


def test_a_file_without_tokens_opens_on_the_board_and_says_how_it_was_read():
    tab = Tab("explore", FIGURE_1).press("dialog", "open")
    tab.press("opened", openings([("g.csv", b"from,to,weight\nhub,x,1\nhub,y,2")], read_draft(FIGURE_1))[0].report)
    assert tab.banner == "Read an edge list: 3 vertices and 2 edges." and "weight" in repr(tab.reply.banner.facts)
    assert tab.pick("a1").view.panel.title == "Place 1 more J token." and "popups.dialog" not in tab.state
    assert tab.press("undo").press("undo").reply.address == FIGURE_1


def test_labels_too_long_for_a_link_survive_a_reload():
    edges = "\n".join(f"{'n' * 150}{number} {'n' * 150}{number + 1}" for number in range(400))
    tab = Tab().press("opened", openings([("", edges.encode())], read_draft(""))[0].report)
    assert "labels" not in tab.reply.address and len(tab.reloaded().view.drawing.labels) == 401


def test_a_stage_that_the_browser_holds_is_not_sent_again():
    tab = Tab("explore", "legs=10,10,9&I=a1,a3,b1,c5&J=a1,a3,c1,b6")
    sizes = [
        len(msgspec.json.encode(answer(Request("explore", tab.state, [], "wide", held))))
        for held in ([], [tab.view.drawing.key])
    ]
    assert sizes[1] < 0.6 * sizes[0]


NAMES = st.sampled_from(["v", "a1", "a2", "a3", "b1", "c1", "d1", "z9", ""])
STEPS = st.none() | st.integers(0, 6)
PRESSES = (
    "undo clear swap random grow longer shorter remove spider back hint impossible restart retry reveal optimum review "
    "replay next previous explore check feedback dismiss go:play go:learn go:check go:explore tab:graph tab:opinion "
    "tab:paper tab:sequence answer:0 answer:1 answer:shown mode:legs proof:open sequence:a1-a2 legs:2,1@a1 puzzle:4"
)
ACTIONS = st.one_of(
    st.builds(lambda text, step: Press(*text.partition(":")[::2], step), st.sampled_from(PRESSES.split()), STEPS),
    st.builds(Move, NAMES, NAMES, STEPS),
    st.builds(Pick, NAMES, st.sampled_from(["I", "J", "legs"])),
    st.builds(Lift, NAMES, STEPS),
)


@given(st.sampled_from(list(PAGES)), st.lists(ACTIONS, max_size=14))
def test_whatever_is_done_a_reload_keeps_it(page, actions):
    tab = Tab(page, FIGURE_1)
    for action in actions:
        tab.send(action)
    again = tab.reloaded()
    assert (again.reply.address, again.view.pieces, again.view.panel) == (
        tab.reply.address,
        tab.view.pieces,
        tab.view.panel,
    )
    assert not tab.linked().banner


@given(st.sampled_from(list(PAGES)), st.lists(ACTIONS, max_size=14))
def test_clicks_that_waited_do_what_they_would_have_done_one_by_one(page, actions):
    tab = Tab(page, FIGURE_1)
    for action in actions:
        tab.send(action)
    together = Tab(page, FIGURE_1).send(*actions)
    assert (together.reply.address, together.view.panel) == (tab.reply.address, tab.view.panel)
