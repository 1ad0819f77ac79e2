"""An export holds the sequence that is on the board."""

import csv
import json

import pytest

from spider_core import SpiderError, check_sequence, export, jobs, limits, solve
from spider_core.activities.explore.exporting import Export, ShownSequence
from spider_core.activities.tab_state import TabState
from spider_core.exports.registry import FORMATS
from spider_core.teaching.gallery import GALLERY
from tests.activities.tab import FIGURE_1, Tab


def shown(tab):
    explore = TabState("explore", tab.state).activity
    return ShownSequence(explore.workspace.draft.instance(), explore.tries, explore.kept, explore.avoided)


def saved(tab, name, step=0):
    return jobs.when_done(Export(shown(tab), name, step).file).decode()


def slides_on_the_board(tab):
    tree = shown(tab).instance.tree
    paths = [list(map(str, tree.path(tree.at(run.source), tree.at(run.target)))) for run in tab.view.sequence.runs]
    return [[path[place], path[place + 1]] for path in paths for place in range(len(path) - 1)]


@pytest.fixture
def trying():
    return Tab("explore", FIGURE_1).slide("a1-a2", step=0).slide("a2-a1", step=1)


def test_without_a_try_it_is_the_solvers():
    tab = Tab("explore", FIGURE_1)
    assert saved(tab, "svg", 2).encode() == export(solve(shown(tab).instance), "svg", 2, overlays=[])


def test_a_try_in_data_pictures_and_the_player(trying):
    data, rows = json.loads(saved(trying, "json")), list(csv.DictReader(saved(trying, "csv").splitlines()))
    assert data["slides"] == [[row["from"], row["to"]] for row in rows] == slides_on_the_board(trying)
    assert (len(rows), data["length"], data["d_star"]) == (6, 4, 2)
    assert [row["reason"] == "try" for row in rows] == [True, True, False, False, False, False]
    assert len(check_sequence(shown(trying).instance, saved(trying, "answer")).slides) == 6
    assert "Step 2 of 6: a2 to a1" in saved(trying, "svg", 2)
    for name in ("svg", "arrows", "html"):
        assert "A try of 6 slides; the shortest sequence has 4" in saved(trying, name)


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_takes_a_try_even_where_j_is_out_of_reach(name):
    tab = Tab("explore", "legs=1,1,3&I=a1,b1,c2&J=a1,c1,c3").slide("c2-c3", step=0)
    wanted = Export(shown(tab), name, 1)
    assert shown(tab).length() == 1 and any(wanted.preview()) and wanted.file()


def test_every_sequence_that_the_proofs_of_the_examples_offer():
    differing = set()
    for example in range(len(GALLERY)):
        tab = Tab().press("example", str(example)).press("proof", "open")
        for control in (control for step in tab.view.proof for control in step.controls):
            for option in getattr(control, "options", [control]):
                other = tab.copy().press(control.name, option.value)
                assert json.loads(saved(other, "json"))["slides"] == slides_on_the_board(other)
                if slides_on_the_board(other) != slides_on_the_board(tab):
                    differing.add(control.name)
    assert differing == {"kept", "avoid"}


def test_a_file_that_the_server_should_not_hold_is_refused(trying, monkeypatch):
    monkeypatch.setattr(limits, "APP_EXPORT_MEGABYTES", 0.01)
    with pytest.raises(SpiderError, match="command line streams"):
        Export(shown(trying), "html", 3).file()
