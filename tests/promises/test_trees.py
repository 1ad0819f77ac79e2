"""What release 1.1 wrote still opens: files with trees (version 2), links and tabs. Its programs still run."""

import json
from urllib.parse import parse_qsl

import pytest

from spider_core import Instance, check_sequence, export, read_instance, solve, to_networkx
from tests.activities.tab import Tab
from tests.promises.program_with_trees import FORKED, PARTS
from tests.promises.test_promises import FILES, saved

LABELS = ["café", 'Room "A"', "room#2", "=1+1", "I", "2@a1", "Main Hall", "7"]
SAVED = {
    "tree": (FORKED, 11),
    "tree-labelled": (Instance([3, 2, 1, "1@a1"], FORKED.start, FORKED.target, labels=LABELS), 11),
    "tree-unreachable": (Instance([3, 1, 1, "1@a2"], ["b1", "c1"], ["a3", "b1"]), None),
}
TABS = json.loads((FILES / "tabs.json").read_bytes())


@pytest.mark.parametrize("name", SAVED)
def test_saved_files_open_unchanged(name):
    instance, length = SAVED[name]
    assert read_instance(saved(name, "text")) == read_instance(saved(name, "json")) == instance
    numbered = read_instance(saved(name, "col"), saved(name, "dat"))
    assert len(to_networkx(numbered)) == instance.tree.size and solve(numbered).length == length
    assert check_sequence(instance, saved(name, "answer")).correct
    assert check_sequence(numbered, saved(name, "answer")).correct
    for form in ("json", "csv"):
        report = check_sequence(instance, saved(name, form))
        assert (len(report.slides), report.correct) == (length or 0, length is not None)


@pytest.mark.parametrize("name", SAVED)
def test_a_tree_is_written_as_it_was_but_for_the_choice_of_shortest_sequence(name):
    solution = solve(SAVED[name][0])
    for form in ("text", "col", "dat"):
        assert export(solution, form) == saved(name, form)
    assert json.loads(export(solution, "json")) | {"slides": []} == json.loads(saved(name, "json")) | {"slides": []}
    assert export(solution, "csv").splitlines()[0] == saved(name, "csv").splitlines()[0]


@pytest.mark.parametrize("way", ["link", "tab"])
@pytest.mark.parametrize("name", TABS)
def test_saved_links_and_tabs_open_where_they_were(name, way):
    was = TABS[name]
    tab = Tab(was["page"], was["address"], was["state"] if way == "tab" else None)
    assert not tab.banner and dict(parse_qsl(tab.reply.address)).items() >= dict(parse_qsl(was["address"])).items()
    assert "tokens" not in was or tab.tokens == was["tokens"][way]


def test_a_saved_tab_keeps_its_undo():
    was = TABS["an edited tree"]
    assert Tab(was["page"], was["address"], was["state"]).press("undo").tokens == "b1 c1 d1"


@pytest.mark.parametrize("part", PARTS, ids=lambda part: part.__name__)
def test_a_program_written_against_the_release(part):
    part()
