from random import Random

import networkx as nx
import pytest

from spider_core import limits
from spider_core.formats.instance.link import link_fields, query_string
from spider_core.model.draft import Draft
from spider_core.teaching.random_instances import random_tree, scattered
from tests.activities.tab import FIGURE_1, Tab
from tests.oracle import names, reconfiguration_graph, tree_graph


def test_placing_refusing_and_undoing():
    tab = Tab("explore", FIGURE_1).pick("a2")
    assert tab.notice == "I cannot have a2: it is next to the token on a1." and tab.tokens == "a1 b1"
    assert tab.pick("a1").view.panel.title == "Place 1 more I token."
    assert tab.pick("a2").headline.startswith("3 slides")
    assert tab.reloaded().press("undo").press("undo").reply.address == FIGURE_1


def test_growing_and_cutting_legs():
    tab = Tab("explore", "legs=3,2,2&I=a3,c2&J=b2,c1").press("mode", "legs").pick("a2", "legs")
    assert tab.press("grow").press("longer").reply.address.startswith("legs=3,2,2,2@a2&")
    assert "paper's cases are for spiders" in tab.view.panel.title
    tab.pick("d2", "I").pick("a1", "legs").press("shorter").press("shorter")
    assert tab.reply.address == "legs=1,2,2&I=c2&J=b2,c1" and "d2 (I)" in tab.notice
    assert tab.press("remove").reply.address == "legs=2,2&I=b2&J=a2,b1"
    assert "no edge" in tab.pick("a1", "legs").press("remove").pick("a1", "legs").press("remove").notice


@pytest.mark.parametrize(
    ("text", "words"),
    [("3 two", "“two” is not a leg length"), ("2 2@b1", "earlier leg"), ("9999999999", "command line")],
)
def test_bad_legs_are_named_and_change_nothing(text, words):
    tab = Tab("explore", FIGURE_1).press("legs", text)
    assert words in tab.notice and tab.reply.address == FIGURE_1


def test_a_new_root_that_joins_two_tokens_costs_one():
    tab = Tab("explore", FIGURE_1).press("legs", "2 1@a1 1")
    assert tab.tokens == "a1" and "b1 (I)" in tab.notice


def test_a_tree_that_is_a_spider_is_redrawn_with_its_labels():
    tab = Tab("explore", 'legs=2,1@a1&I=v&J=b1&labels=["p","q","r","s"]')
    assert "spider after all" in tab.view.panel.facts[0].text
    assert tab.click("Redraw as a spider").view.drawing.labels == ["q", "p", "r", "s"]
    assert tab.reply.address.startswith("legs=1,1,1&I=a1&J=c1&") and tab.headline.startswith("2 slides")


@pytest.mark.parametrize("seed", range(12))
def test_tries_are_judged_as_search_judges_them(seed):
    dice = Random(seed)
    instance = scattered(random_tree(9, dice), dice)
    states = reconfiguration_graph(tree_graph(instance.tree.spelling), len(instance.start))
    left, state = nx.shortest_path_length(states, names(instance.target)), names(instance.start)
    tab = Tab("explore", query_string(link_fields(Draft.of(instance))))
    for step in range(1, 7):
        following = dice.choice(sorted(states[state], key=sorted))
        tab.slide(f"{min(state - following)}-{min(following - state)}")
        assert ("costs 2 more" in tab.notice) == (left[following] > left[state])
        assert tab.headline.startswith(f"{step + left[following]} slide")
        state = following
    assert tab.linked().headline == tab.headline


def test_a_try_in_the_middle_of_a_run_and_the_way_back():
    tab = Tab("explore", FIGURE_1)
    solved = tab.headline
    assert "costs 2 more" in tab.slide("v-b1", step=2).notice
    assert tab.view.sequence.step == 3 and tab.view.sequence.flags == [(3, "wasted")]
    assert "is illegal" in tab.slide("b1-v", step=0).notice and "tries=2:v-b1" in tab.reply.address
    assert tab.click("Back to the solution").headline == solved and tab.view.sequence.step == 2


def test_another_choice_of_kept_legs_plays_on_the_board():
    tab = Tab("explore", "legs=4,2,1&I=a1,a3,b1&J=v,a2,a4").press("proof", "open")
    (choice,) = (control for step in tab.view.proof for control in step.controls)
    assert [option.label for option in choice.options] == ["a1: 5 slides", "b1: 3 slides (best)"]
    tab.press(choice.name, choice.options[0].value)
    assert tab.reloaded().headline == "5 slides this way = 3 at best + 2 more"


def test_no_token_is_crossed_out_for_standing_where_j_is_shut():
    tab = Tab("explore", "legs=1,1,3&I=v,c3&J=a1,b1")
    (rigid,) = (overlay for overlay in tab.view.overlays if overlay.key == "rigid")
    assert [(mark.kind, mark.text) for mark in rigid.marks] == [("lock", "J"), ("lock", "J")]


def test_a_large_tree_is_solved_apart_and_a_refusal_leaves_it_editable(monkeypatch):
    tab = Tab("explore", "legs=150,1,1,1@a9&I=b1&J=a150")
    assert tab.waits and tab.headline.startswith("151 slides")
    monkeypatch.setattr(limits, "TREE_VERTICES", 5)
    tab = Tab("explore", "legs=7,1,1,1@a3&I=b1&J=a7")
    assert tab.view.panel.tone == "alarm" and tab.view.editor
