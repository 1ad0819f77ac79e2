from itertools import product

import networkx as nx
import pytest
from hypothesis import given

from spider_core import Instance, SpiderError, second_opinion, state_graph
from spider_core.search.enumeration import distinct_instances, spiders
from tests.oracle import independent_sets, names, reconfiguration_graph, spider_graph
from tests.strategies import instances


@given(instances(max_legs=4, max_length=3))
def test_search_and_the_state_graph_match_the_oracle(instance):
    states = reconfiguration_graph(spider_graph(instance.legs), len(instance.start))
    ends = names(instance.start), names(instance.target)
    routes = list(nx.all_shortest_paths(states, *ends)) if nx.has_path(states, *ends) else []
    opinion = second_opinion(instance, seconds=60)
    assert opinion.agrees and opinion.shortest_sequences == len(routes)
    assert opinion.search_length == (len(routes[0]) - 1 if routes else None)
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
        sets = independent_sets(spider_graph(tree.legs), count)
        found = [shape(tree.legs, names(one.start), names(one.target)) for one in distinct_instances(tree, count)]
        assert sorted(found) == sorted({shape(tree.legs, *pair) for pair in product(sets, sets)})
