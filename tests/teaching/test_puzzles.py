import hashlib
from collections import Counter
from itertools import product
from random import Random

import networkx as nx
import pytest

from spider_core import Case, Instance, SpiderError, limits, second_opinion, solve
from spider_core.formats.instance.text import write_text
from spider_core.model.tree import Tree
from spider_core.solver.case import SPIDER_CASES
from spider_core.teaching.gallery import GALLERY, gallery_title
from spider_core.teaching.puzzles import PUZZLES
from spider_core.teaching.random_instances import LEVELS, generate, random_tree, scattered
from tests.oracle import names, reconfiguration_graph, tree_graph


@pytest.mark.parametrize("level", LEVELS)
def test_the_generator_reaches_every_case(level):
    for case, seed in product(SPIDER_CASES, "12345"):
        instance = generate(case, level, seed)
        solution = solve(Instance(instance.legs, instance.start, instance.target))
        assert solution.case is case and (solution.length or solution.m_star) in LEVELS[level].slides


def test_seeds_in_links_keep_their_puzzles():
    texts = [write_text(generate(case, level, "42")) for case, level in product([None, *SPIDER_CASES], LEVELS)]
    assert hashlib.sha256("\n".join(texts).encode()).hexdigest()[:16] == "cd238594ed8c4597"


@pytest.mark.parametrize("legs", [(1,), (1, 1, 1), (4, 3, 3), (1,) * 30, (90, 2), (1, "1@a1"), (1, 1, *["1@a1"] * 9)])
def test_a_random_instance_is_sound_and_has_something_to_play(legs):
    for seed in range(10):
        instance = scattered(Tree.checked(legs), Random(seed))
        assert solve(Instance(legs, instance.start, instance.target)).length


@pytest.mark.parametrize("size", [6, 7, 15, 60, 1100])
def test_a_random_tree_is_no_spider_and_mostly_gets_a_detour(size):
    solutions = []
    for dice in map(Random, range(10 if size < 100 else 1)):
        tree = random_tree(size, dice)
        graph = tree_graph(tree.spelling)
        forks = [node for node, degree in graph.degree if degree > 2]
        reach = nx.eccentricity(graph, forks)
        assert len(graph) == size and len(forks) > 1 and reach["v"] == min(reach.values()) == tree.legs[0]
        limits.require_drawable(tree)
        instance = scattered(tree, dice)
        solutions.append(solve(Instance(tree.spelling, instance.start, instance.target)))
    assert all(found.length for found in solutions)
    assert size > 100 or sum(found.d_star > 0 for found in solutions) > 5


def test_what_no_number_of_tries_could_find_is_refused():
    with pytest.raises(SpiderError, match="6 vertices or more"):
        random_tree(5, Random(0))
    with pytest.raises(SpiderError, match="are spiders"):
        generate(Case.TREE, "easy", "1")


def test_search_agrees_on_every_puzzle_and_example():
    assert all(second_opinion(one, seconds=60).agrees for one in [*dict(PUZZLES).values(), *GALLERY.values()])


def test_the_tree_puzzles_come_last_and_are_graded():
    assert [instance.tree.is_spider for _, instance in PUZZLES] == [True] * 12 + [False] * 3
    for (_, instance), level in zip(PUZZLES[12:], LEVELS.values(), strict=True):
        assert solve(instance).length in level.slides and solve(instance).d_star


def test_the_tree_examples_show_what_their_titles_say():
    def crossings(title):
        """For each shortest sequence, how often it crosses each edge."""
        instance = GALLERY[title]
        states = reconfiguration_graph(tree_graph(instance.tree.spelling), len(instance.start))
        for route in nx.all_shortest_paths(states, names(instance.start), names(instance.target)):
            yield Counter(" ".join(sorted(old ^ new)) for old, new in nx.utils.pairwise(route))

    rigid = solve(GALLERY["Rigid tokens, and yet a detour"])
    assert rigid.rigidity.start and rigid.d_star
    assert {used["c1 v"] for used in crossings("Four crossings, no flow")} == {4}
    assert {(used["b1 b2"], used["a3 a4"]) for used in crossings("Making way at two forks")} == {(2, 2)}
    assert {"a4", "a5", "a6"} in map(names, solve(GALLERY["Cut off far from the body"]).rigidity.uneven_parts)
    assert [gallery_title(title).partition(" (")[2] for title in GALLERY][-7:] == [
        *["unreachable)"] * 2,
        *["tree)"] * 3,
        "tree, unreachable)",
        "tree)",
    ]
