from collections import Counter
from itertools import count as counting
from itertools import product
from types import SimpleNamespace

import networkx as nx
import pytest
from hypothesis import given

from spider_core import Instance, SpiderError, second_opinion, state_graph
from spider_core.search import breadth_first
from spider_core.search.enumeration import all_trees, distinct_instances, spiders
from tests.oracle import independent_sets, names, reconfiguration_graph, spelled, tree_graph
from tests.strategies import instances, trees


@given(instances(max_legs=4, max_length=3) | trees(max_legs=5, max_length=2))
def test_search_and_the_state_graph_match_the_oracle(instance):
    states = reconfiguration_graph(tree_graph(instance.tree.spelling), len(instance.start))
    ends = names(instance.start), names(instance.target)
    routes = list(nx.all_shortest_paths(states, *ends)) if nx.has_path(states, *ends) else []
    opinion = second_opinion(instance, seconds=60)
    assert opinion.agrees and opinion.shortest_sequences == len(routes)
    assert opinion.search_length == (len(routes[0]) - 1 if routes else None)
    route = [ends[0]]
    for slide in breadth_first.search(instance, 10_000, 60).slides:
        assert str(slide[0]) in route[-1]
        route.append(route[-1] ^ names(slide))
    assert route in (routes or [[ends[0]]])
    graph = nx.relabel_nodes(state_graph(instance, max_states=10_000), names)
    assert set(graph) == set(states) and set(map(frozenset, graph.edges)) == set(map(frozenset, states.edges))
    marked = {frozenset(edge) for *edge, on_route in graph.edges(data="shortest") if on_route}
    assert marked == {frozenset(edge) for route in routes for edge in nx.utils.pairwise(route)}


def test_budgets_are_refusals():
    large = Instance([30, 30, 30], ["a2", "a9", "a20"], ["b2", "b9", "b20"])
    with pytest.raises(SpiderError, match="budget is 50 placements"):
        second_opinion(large, max_states=50)
    with pytest.raises(SpiderError, match="Too large to search"):
        second_opinion(large, seconds=0)
    with pytest.raises(SpiderError, match="more than 400 placements"):
        state_graph(large)


def test_the_seconds_are_processor_time_within_a_cap_on_the_wait(monkeypatch):
    def crawling(seconds_a_look):
        clock = SimpleNamespace(monotonic=counting(0, seconds_a_look).__next__, thread_time=lambda: 0)
        monkeypatch.setattr(breadth_first, "time", clock)
        return second_opinion(Instance([20], ["v"], ["a20"]), seconds=3, progress=shares.append)

    shares = []
    assert crawling(1).search_length == 20 and shares == sorted(shares) and 0.5 < shares[-1] < 1
    with pytest.raises(SpiderError, match="too busy"):
        crawling(2)


def test_the_state_graph_of_a_deep_and_crowded_tree():
    """A chain of cherries has one fullest placement, among more dead ends than blind search could try."""
    graph = nx.path_graph(600)
    graph.add_edges_from((node, (node, side)) for node in range(600) for side in "lr")
    legs, name = spelled(graph, 0)
    leaves = [name[node] for node in graph if isinstance(node, tuple)]
    assert len(state_graph(Instance(legs, leaves, leaves))) == 1
    with pytest.raises(SpiderError, match="more than 400 placements"):
        state_graph(Instance(legs, leaves[1:], leaves[1:]))


def test_every_tree_comes_once_and_spiders_are_written_as_spiders():
    for size, expected in zip(range(4, 11), [2, 3, 6, 11, 23, 47, 106], strict=True):
        found = [nx.path_graph(size)]
        for tree in all_trees(size):
            graph = tree_graph(tree.spelling)
            assert len(graph) == size and not any(nx.is_isomorphic(graph, other) for other in found)
            assert tree.is_spider == (sum(degree > 2 for _, degree in graph.degree) == 1)
            found.append(graph)
        assert len(found) == expected


@pytest.mark.parametrize("size", [6, 7, 8])
def test_enumeration_has_one_instance_for_each_way_up_to_symmetry(size):
    for tree, count in product((tree for tree in all_trees(size) if not tree.is_spider), range(1, size - 1)):
        graph = tree_graph(tree.spelling)
        symmetries = list(nx.isomorphism.GraphMatcher(graph, graph).isomorphisms_iter())
        images = [
            pair
            for one in distinct_instances(tree, count)
            for pair in {
                (names(map(swap.get, names(one.start))), names(map(swap.get, names(one.target)))) for swap in symmetries
            }
        ]
        assert Counter(images) == Counter(product(independent_sets(graph, count), repeat=2))


@pytest.mark.parametrize("size", [5, 6, 7])
def test_enumeration_has_one_instance_for_each_way_up_to_swapping_legs(size):
    def shape(legs, start, target):
        def leg(place):
            return legs[place], *(
                tuple(sorted(name[1:] for name in side if name[0] == "abcdef"[place])) for side in sides
            )

        sides = start, target
        return "v" in start, "v" in target, tuple(sorted(map(leg, range(len(legs)))))

    for tree, count in product(spiders(size), range(1, 4)):
        sets = independent_sets(tree_graph(tree.legs), count)
        found = [shape(tree.legs, names(one.start), names(one.target)) for one in distinct_instances(tree, count)]
        assert sorted(found) == sorted({shape(tree.legs, *pair) for pair in product(sets, sets)})
