"""One game has one list of wasted slides, which is that of search, on every page and on the command line."""

from itertools import pairwise
from random import Random

import networkx as nx
import pytest

from spider_core.cli import main
from spider_core.formats.instance.link import link_fields, query_string
from spider_core.model.draft import Draft
from spider_core.teaching.gallery import GALLERY
from spider_core.teaching.puzzles import PUZZLES
from tests.activities.tab import Tab
from tests.oracle import reconfiguration_graph, tree_graph

SHAPES = [([2, 1, 1], 2), ([3, 2, 2], 3), ([4, 3, 1, 1], 3), ([3, 2, 1, "1@a1"], 3), ([4, 2, 1, "2@a2"], 4)]


def random_game(seed):
    """A random walk and then a shortest way to J: the instance as a link, the slides, and the wasted ones' numbers."""
    dice = Random(seed)
    legs, count = SHAPES[seed % len(SHAPES)]
    states = reconfiguration_graph(tree_graph(legs), count)
    start, target = dice.sample(sorted(max(nx.connected_components(states), key=len), key=sorted), 2)
    left, walk = nx.single_source_shortest_path_length(states, target), [start]
    while walk[-1] != target:
        onward = sorted(states[walk[-1]], key=sorted)
        walk.append(dice.choice(onward) if len(walk) <= seed % 12 else min(onward, key=left.get))
    steps = list(pairwise(walk))
    query = f"legs={','.join(map(str, legs))}&I={','.join(sorted(start))}&J={','.join(sorted(target))}"
    slides = [f"{min(before - after)}-{min(after - before)}" for before, after in steps]
    return query, slides, [number for number, (before, after) in enumerate(steps, 1) if left[after] > left[before]]


def wasted_on(tab):
    """The slides that are marked, and what is said of them."""
    (words,) = (fact.text for fact in tab.view.panel.facts if "wasted" in fact.text)
    return [number for number, flag in tab.view.sequence.flags if flag == "wasted"], words


def test_no_slide_of_a_shortest_sequence_is_called_wasted():
    for instance in [*GALLERY.values(), *dict(PUZZLES).values()]:
        view = Tab("explore", query_string(link_fields(Draft.of(instance)))).press("proof", "open").view
        assert view.proof and "wast" not in repr(view).lower(), instance


@pytest.mark.parametrize("seed", range(30))
def test_a_game_has_the_same_wasted_slides_everywhere(seed, tmp_path, capsys):
    query, slides, wasted = random_game(seed)
    play, explore, warned = Tab("play", query).press("feedback"), Tab("explore", query), []
    for number, slide in enumerate(slides, 1):
        warned += [number] * ("wasted" in play.slide(slide).notice)
        explore.slide(slide, step=number - 1)
    marked, words = wasted_on(play)
    assert warned == marked == wasted
    assert words.startswith(f"{len(wasted)} wasted slide" if wasted else "No slide is wasted")
    assert all(f"{number} ({slides[number - 1].replace('-', ' → ')})" in words for number in wasted[:4])
    assert wasted_on(explore) == (wasted, words)

    retried = []
    while play.press("retry").notice.startswith("Your slide"):
        retried.append(int(play.notice.split()[2].rstrip(",")))
    assert retried == wasted

    flags = play.view.sequence.flags
    assert wasted_on(play.click("Open in Check")) == (wasted, words) and play.view.sequence.flags == flags

    (tmp_path / "instance").write_text(query.replace("&", "\n").replace("=", " "), encoding="utf-8")
    (tmp_path / "slides").write_text("\n".join(slides).replace("-", "->"), encoding="utf-8")
    assert main(["check", str(tmp_path / "instance"), str(tmp_path / "slides")]) == 0
    assert words in capsys.readouterr().out.splitlines()
