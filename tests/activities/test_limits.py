"""However large the work in a tab grows, the tab can go on."""

import msgspec
import pytest

from spider_core import limits
from spider_core.activities.opening_files import openings
from spider_core.activities.workspace import read_draft, write_draft
from spider_core.model.draft import Draft
from spider_core.model.tree import Tree
from spider_core.player.messages import Press
from tests.activities.tab import FIGURE_1, Tab


def megabytes(tab):
    return len(msgspec.json.encode(tab.state)) / 2**20


def test_the_largest_upload_of_chinese_labels_can_be_edited():
    labels = [f"{'蛛' * 170}{number}" for number in range(3_900)]
    file = msgspec.json.encode({"legs": [3_899], "labels": labels, "I": [], "J": []})
    tab = Tab().press("opened", openings([("tree.json", file)], read_draft(""))[0].report).pick("a1 a3")
    assert tab.tokens == "a1 a3" and tab.view.drawing.labels == labels and megabytes(tab) < limits.STATE_MEGABYTES


def test_labels_come_back_from_the_state_whatever_signs_they_hold():
    draft = Draft(Tree.checked([5], ["a&b=c", "&amp;", "1+1", "100%25", '"\\#?;', " é "]))
    assert read_draft(write_draft(draft)) == draft


def test_an_action_that_would_make_the_state_too_large_is_refused_alone(monkeypatch):
    monkeypatch.setattr(limits, "STATE_MEGABYTES", 0.01)
    tab = Tab("check", FIGURE_1).press("dialog", "sequence")
    tab.send(Press("sequence", "a1->a2"), Press("uploaded", "a1->a2, a2->a1\n" * 1000), Press("tab", "sequence"))
    assert "nothing has changed" in tab.banner and "popups.dialog" not in tab.state
    assert tab.reply.address == f"{FIGURE_1}&moves=a1-a2" and megabytes(tab) < 0.01


def test_a_state_that_is_too_large_already_may_shrink(monkeypatch):
    tab = Tab("check", FIGURE_1).press("sequence", "a1->a2 #" + "x" * 20_000).press("sequence", "#" + "y" * 20_000)
    monkeypatch.setattr(limits, "STATE_MEGABYTES", 0.01)
    assert tab.press("undo").tokens == "a2 b1" and not tab.banner


@pytest.mark.parametrize(
    ("page", "query"), [("play", "puzzle=4&moves="), ("check", "moves="), ("check", f"{FIGURE_1}&moves=")]
)
def test_nothing_is_taken_from_a_link_that_is_too_long(page, query):
    tab = Tab(page, query + "a1-a2,a2-a1," * (limits.LINK_CHARACTERS // 10))
    assert "over 48,000 characters" in tab.banner and tab.press("dismiss").state == Tab(page).state


def test_leaving_a_page_closes_its_dialog():
    tab = Tab("explore", FIGURE_1).press("dialog", "export")
    assert "popups.dialog" in tab.state and "popups.dialog" not in tab.press("go", "play").press("go", "explore").state


@pytest.mark.parametrize(
    ("page", "query"),
    [
        ("explore", "legs=31,32,33&I=a1&J=b1"),
        ("explore", f"{FIGURE_1}&tries=" + ",".join(f"{step}:a1-a2,{step + 1}:a2-a1" for step in range(0, 60, 2))),
        ("play", f"{FIGURE_1}&moves={'a1-a2,a2-a1,' * 800}a1-a2,b1-v,v-c1,a2-a1"),
    ],
    ids=["layout", "tries", "review"],
)
def test_long_work_goes_to_a_worker(page, query):
    assert Tab(page, query).waits
