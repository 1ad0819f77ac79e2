import pytest

from spider_core.jobs import results
from spider_core.jobs.cache import Cache
from tests.activities.tab import FIGURE_1, Tab

ENTRY = "Slides, or token sets"


def test_the_board_and_the_text_stay_in_step():
    tab = Tab("check", FIGURE_1).press("sequence", "a1 → a2  # mine").slide("b1-v")
    assert tab.control(ENTRY).value == "a1->a2, b1->v" and tab.reply.address == f"{FIGURE_1}&moves=a1-a2,b1-v"
    assert "is illegal" in tab.slide("a2-a1").notice and tab.tokens == "v a2"
    assert tab.slide("a2-a1", step=1).control(ENTRY).value == "a1->a2, a2->a1"
    assert tab.press("undo").press("undo").control(ENTRY).value == "a1 → a2  # mine"
    assert tab.press("undo").control(ENTRY).value == ""


def test_an_illegal_slide_travels_in_the_link_and_unreadable_text_stays():
    tab = Tab("check", FIGURE_1).press("sequence", "a1-a2 b1-v a2-a1 v-c1")
    assert tab.linked().notice == tab.notice == "Slide 3: a2 → a1 is illegal: a1 is next to the token on v."
    tab = tab.press("sequence", "a1->a9").press("tab", "hunt").reloaded().press("tab", "sequence")
    assert "no vertex “a9”" in tab.notice and tab.control(ENTRY).value == "a1->a9"


def test_labels_are_written_in_the_text_and_standard_names_in_the_link():
    tab = Tab("check", FIGURE_1 + '&labels=["hub","x y","to","z","w"]').slide("a1-a2")
    assert tab.control(ENTRY).value == '"x y"->"to"' and tab.reply.address.endswith("&moves=a1-a2")
    assert tab.linked().notice == tab.notice


def test_the_key_of_a_sequence_covers_its_flags():
    keys = {Tab("check", f"legs=3&I=a1&J={end}&moves=a1-a2").view.sequence.key for end in ("a3", "v")}
    assert len(keys) == 2


def test_a_long_sequence_is_checked_apart_and_left_out_of_the_link():
    tab = Tab("check", FIGURE_1).press("sequence", "a1->a2, a2->a1, " * 5000)
    assert tab.headline.startswith("10,000 legal slides") and tab.reply.address == FIGURE_1
    assert tab.reloaded().headline == tab.headline


def test_an_unfinished_instance_is_kept():
    tab = Tab("check", "legs=3,1&I=a1,a3&J=b1&tab=opinion").linked()
    assert "Place 1 more J token" in tab.view.prompt and tab.reply.screen.tabs.value == "opinion"


def test_second_opinion_and_state_graph_on_a_tree():
    tab = Tab("check", "legs=3,2,1,1@a1&I=b1,c1,d1&J=a1,a3,c1&tab=opinion")
    assert tab.headline == "11 says the solver 11 says search" and tab.view.panel.tone == "good"
    picked = tab.press("tab", "graph").pick("a2").reply.screen.boards[1]
    assert picked.prompt == "{b1, c1, d1}: 0 slides from I, 11 slides from J."


def test_a_hunt_that_the_server_lost_is_run_again(monkeypatch):
    tab = Tab("check", "tab=hunt").press("preset", "leaves = degree")
    assert tab.linked().control("Claim").value == "leaves = degree" and not tab.reply.screen.boards
    verdict = tab.press("hunt").finished().reply.screen.message.title
    assert "counterexample has 6 vertices" in verdict
    monkeypatch.setattr(results, "CACHE", Cache(10**6))
    assert tab.send().reply.screen.progress is not None
    assert tab.finished().reloaded().reply.screen.message.title == verdict
    assert "@" in tab.press("explore").reply.address and tab.page == "explore"


def test_the_values_shown_are_those_of_the_counterexample_on_the_board():
    tab, seen = Tab("check", "tab=hunt").press("claim", "if n = 6 then M* < 1").press("hunt").finished(), set()
    for place in range(6):
        title = tab.press("example", str(place)).reply.screen.message.title
        m_star = tab.view.panel.headline[1].number
        assert f"“if 6 = 6 then {m_star} < 1”" in title
        seen.add(m_star)
    assert len(seen) > 1
    coverage = tab.press("claim", "D* <= 2k").press("hunt").finished().reply.screen.message.facts[0].text
    assert "where D* is undefined (J is unreachable)" in coverage


@pytest.mark.parametrize(("tool", "label"), [("hunt", "Claim"), ("sequence", ENTRY)])
def test_an_emptied_field_stays_empty(tool, label):
    tab = Tab("check", f"{FIGURE_1}&moves=a1-a2&tab={tool}")
    assert tab.control(label).value
    tab.press(tab.control(label).name, "")
    assert tab.reloaded().control(label).value == tab.linked().control(label).value == ""
    assert tab.press("tab", "paper").reloaded().press("tab", tool).control(label).value == ""


def test_a_claim_with_a_fault_and_a_hunt_that_is_stopped():
    tab = Tab("check", "claim=lenght>0").press("hunt")
    assert tab.reply.screen.message.pointer == "lenght>0\n^^^^^^"
    tab.press("claim", "length >= M*").press("vertices", "16").press("hunt").click("Stop")
    assert tab.reloaded().reply.screen.message.title.endswith("Stopped.")


def test_the_paper_has_four_places_and_one_attempt():
    tab = Tab("check", "note=attempted-repair")
    assert tab.control("As attempted").pressed and "four places" in tab.view.panel.facts[-1].text
    assert tab.view.sequence.stop and not tab.click("Repaired").reloaded().view.sequence.stop
