import json
from collections import Counter
from itertools import islice, product
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spider_core import Case, Instance, SpiderError, Vertex, solve
from spider_core.search.enumeration import distinct_instances, spiders
from spider_core.solver.solution import keeping
from spider_core.solver.spider.clearing import ClearingChoices
from tests.oracle import assert_sound, names, reconfiguration_graph, tree_graph
from tests.strategies import instances
from tests.sweep import check_tree

CASES = json.loads((Path(__file__).parent / "cases.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize(("size", "shapes"), list(enumerate([1, 2, 3, 5, 7, 11, 15, 22], 2)))
def test_every_pair_agrees_with_search(size, shapes):
    assert len([check_tree(tree) for tree in spiders(size, paths=True)]) == shapes


def test_reference_cases():
    assert {row["case"] for row in CASES} == set(Case) - {Case.TREE}
    for row in CASES:
        solution = solve(Instance(row["legs"], row["I"], row["J"]))
        found = {key: getattr(solution, key) for key in ("length", "m_star", "d_star", "case")}
        assert found == {key: row[key] for key in found}, row


@given(instances(max_legs=6, max_length=12))
def test_m_star_is_a_minimum_cost_matching(instance):
    graph, pairs = tree_graph(instance.legs), nx.Graph()
    for source, target in product(names(instance.start), names(instance.target)):
        pairs.add_edge(("I", source), ("J", target), weight=nx.shortest_path_length(graph, source, target))
    least = sum(pairs.edges[pair]["weight"] for pair in nx.min_weight_matching(pairs))
    solution = solve(instance)
    assert solution.m_star == least == sum(flow.slides for flow in solution.flows)
    assert sum(instance.tree.distance(*pair) for pair in solution.assignment.items()) == least
    assert (set(solution.assignment), set(solution.assignment.values())) == (instance.start, instance.target)


@given(instances())
def test_large_instances_replay_and_seek(instance):
    solution = solve(instance)
    tokens = set(instance.start)
    assert solution.state_at(0) == tokens
    if solution.reachable:
        assert_sound(tree_graph(instance.legs), solution)
    for step, (source, target) in enumerate(solution.slides(), 1):
        tokens ^= {source, target}
        assert solution.state_at(step) == tokens


@given(instances())
def test_flows_are_the_net_crossings(instance):
    solution = solve(instance)
    net = Counter()
    for source, target in solution.slides():
        net[max(source, target)] += 1 if target.depth > source.depth else -1
    stated = {
        Vertex(leg, depth + 1): outward for leg, near, far, outward in solution.flows for depth in range(near, far)
    }
    assert not solution.reachable or stated == {edge: flow for edge, flow in net.items() if flow}


@given(instances(), st.randoms(use_true_random=False))
def test_length_survives_swapping_sides_and_reordering_legs(instance, random):
    order = random.sample(range(len(instance.legs)), len(instance.legs))

    def moved(tokens):
        return [Vertex(order.index(leg), depth) if depth else "v" for leg, depth in tokens]

    reordered = Instance([instance.legs[leg] for leg in order], moved(instance.start), moved(instance.target))
    swapped = Instance(instance.legs, instance.target, instance.start)
    assert solve(instance).length == solve(reordered).length == solve(swapped).length


@given(instances(max_legs=7, max_length=9))
def test_every_choice_of_kept_legs_is_playable_and_none_is_better(instance):
    solution = solve(instance)
    if solution.case.number == 3:
        choices = ClearingChoices(instance)
        others = [keeping(solution, *pair) for pair in product(choices.start_options, choices.target_options)]
        for other in others:
            assert_sound(tree_graph(instance.legs), other)
        assert min(other.length for other in others) == solution.length


def test_rigid_tokens_are_those_that_search_never_moves():
    for tree in spiders(8, paths=True):
        for count in range(1, 8):
            for component in nx.connected_components(reconfiguration_graph(tree_graph(tree.legs), count)):
                fixed = frozenset.intersection(*component)
                for state in component:
                    assert names(solve(Instance(tree.legs, state, state)).rigidity.start) == fixed


def test_paired_neighbours_is_what_the_assignment_says():
    seen = Counter()
    for tree, count in product(spiders(8), range(1, 5)):
        for solution in map(solve, distinct_instances(tree, count)):
            if solution.case in ("2ii/3", "2ii/4"):
                x, y = (Vertex(side.crowd[0], 1) for side in (solution.instance.initial, solution.instance.final))
                seen[solution.case, solution.assignment[x] == y] += 1
    assert set(seen) == {("2ii/3", False), ("2ii/4", True)}


@pytest.mark.parametrize(
    ("legs", "start", "target", "case", "subcase"),
    [
        ([2, 2, 2], "a1", "v", "2ii/1", "f(x) = v"),
        ([2, 2, 2], "a1 b2", "a2 c2", "2ii/1", "1.1"),
        ([2, 2, 2], "a1", "b2", "2ii/1", "1.2"),
        ([2, 2, 2], "v b2", "a1 c2", "2ii/2", "f(v) = y"),
        ([2, 2, 2], "a2 b2", "a1 c2", "2ii/2", "2.1"),
        ([2, 2, 2], "b2", "a1", "2ii/2", "2.2"),
        ([2, 1, 1], "a1 b1", "a2 c1", "3/1", "1.1"),
        ([2, 2, 1], "a1 b1", "a2 c1", "3/1", "1.2"),
    ],
)
def test_subcases(legs, start, target, case, subcase):
    solution = solve(Instance(legs, start.split(), target.split()))
    assert (solution.case, solution.subcase) == (case, subcase)


def test_leg_lengths_cost_nothing():
    far = 10**15
    solution = solve(Instance([far, far, 1], [f"a{far}"], [f"b{far}"]))
    assert solution.length == 2 * far
    assert names(solution.state_at(far + 7)) == {"b7"}
    assert [str(target) for _, target in islice(solution.slides(), 2)] == [f"a{far - 1}", f"a{far - 2}"]


@pytest.mark.parametrize("step", [-1, 3, 1.5])
def test_a_step_outside_the_sequence_is_refused(step):
    with pytest.raises(SpiderError, match="from 0 to 2"):
        solve(Instance([1, 1, 1], ["a1"], ["b1"])).state_at(step)
