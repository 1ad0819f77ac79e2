"""Trees in our own forms, and found in graphs."""

import json
import random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spider_core import Instance, SpiderError, check_sequence, export, from_networkx, read_instance, solve, to_networkx
from spider_core.formats.instance.text import read_legs
from tests.strategies import trees

TREE = Instance([3, 2, 2, "2@a2"], ["a1", "d2"], ["b1", "c2"])


def branches(graph):
    return sum(degree > 2 for _, degree in graph.degree)


def test_only_a_tree_says_version_2():
    assert export(solve(TREE), "text") == b"version 2\nlegs 3 2 2 2@a2\nI a1 d2\nJ b1 c2\n"
    assert json.loads(export(solve(TREE), "json")).items() >= {"version": 2, "legs": [3, 2, 2, "2@a2"]}.items()
    assert read_instance("legs: 3, 2, 2, 2 @ A2; I a1 d2; J b1 c2") == TREE
    assert read_legs("3,2,2,2@a2") == TREE.tree


@pytest.mark.parametrize(
    ("legs", "message"), [("3 2@b1", "earlier leg"), ("3 2@a4", "ends at a3"), ("3 x@a1", "“x@a1”")]
)
def test_a_bad_root_is_named(legs, message):
    with pytest.raises(SpiderError, match=message):
        read_legs(legs)


@settings(max_examples=50)
@given(trees(), st.booleans())
def test_round_trips(instance, is_labelled):
    if is_labelled:
        labels = [f"room {place}" for place in range(instance.tree.size)]
        instance = Instance(instance.tree.spelling, instance.start, instance.target, labels=labels)
    solution, graph = solve(instance), to_networkx(instance)
    for name in ("text", "json"):
        assert read_instance(export(solution, name)) == instance
    for name in ("json", "csv", "answer"):
        assert check_sequence(instance, export(solution, name)).slides == tuple(solution.slides())
    assert solve(read_instance(export(solution, "col"), export(solution, "dat"))).length == solution.length
    for found in (from_networkx(graph), read_instance("\n".join(nx.generate_graphml(graph)))):
        assert found == instance if branches(graph) > 1 else found.tree.is_spider
        assert nx.utils.edges_equal(to_networkx(found).edges, graph.edges)


@settings(max_examples=50)
@given(trees(), st.randoms(use_true_random=False))
def test_standard_names_keep_their_places(instance, chance):
    edges = list(to_networkx(instance).edges)
    chance.shuffle(edges)
    if branches(nx.Graph(edges)) > 1:
        assert from_networkx(nx.Graph(edges), instance.start, instance.target) == instance


def test_any_tree_gets_a_central_body_and_the_fewest_legs():
    chance = random.Random(1)
    for graph in (tree for size in range(2, 10) for tree in nx.nonisomorphic_trees(size)):
        graph = nx.relabel_nodes(graph, dict(enumerate(map(str, chance.sample(range(99), len(graph))))))
        found = to_networkx(instance := from_networkx(graph, [], []))
        assert nx.utils.edges_equal(found.edges, graph.edges)
        assert instance.tree.is_spider == (branches(graph) < 2)
        if branches(graph):
            reach = nx.eccentricity(graph)
            assert reach[found.graph["body"]] == min(reach[node] for node in graph if graph.degree[node] > 2)
            assert len(instance.legs) == sum(degree == 1 for _, degree in graph.degree)


def test_a_deep_tree_needs_no_recursion():
    comb = nx.path_graph(3000)
    comb.add_edges_from((node, -node) for node in range(1, 3000))
    assert max(from_networkx(comb, [], []).legs) >= 1500


def test_a_changed_graph_outgrows_its_noted_legs():
    graph = to_networkx(TREE)
    graph.remove_edge("d1", "d2")
    graph.add_edge("b1", "d2")
    assert nx.utils.edges_equal(to_networkx(from_networkx(graph, [], [])).edges, graph.edges)
