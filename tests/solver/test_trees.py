"""The tree method: against search where that is possible, and against the spider solver and itself where not."""

import json
import pickle
import random
from collections import Counter
from itertools import product
from math import inf
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given

from spider_core import Instance, SpiderError, Vertex, limits, solve
from spider_core.model.rule import find_detours
from spider_core.solver.runs import Reason
from spider_core.solver.solution import sparing, with_slides
from spider_core.solver.tree import d_star, rules
from spider_core.solver.tree.solve import solve_tree
from tests.oracle import assert_sound, names, reconfiguration_graph, spelled, tree_graph
from tests.solver.choices import check_choices
from tests.solver.crowded import crowded_instance
from tests.solver.searching import searched_length, with_the_flow
from tests.strategies import instances, trees
from tests.sweep import all_trees, check_tree

CASES = json.loads((Path(__file__).parent / "tree-cases.json").read_text(encoding="utf-8"))
NEEDS_RULE_5 = Instance([3, 2, 1, "1@a1"], ["b1", "c1", "d1"], ["a1", "a3", "c1"])
NEEDS_RULE_6 = Instance([3, 3, 1, "1@a1", "1@b1"], ["v", "a3", "d1", "e1"], ["v", "b3", "d1", "e1"])


def rooted(graph, body, start, target):
    legs, name = spelled(graph, body)
    return Instance(legs, [name[node] for node in start], [name[node] for node in target])


def chained(copies):
    """Copies of the rule 6 example, with their dead ends joined in a row."""
    graph, one = nx.Graph(), tree_graph(NEEDS_RULE_6.tree.spelling)
    for copy in range(copies):
        graph.add_edges_from((f"{copy}{first}", f"{copy}{second}") for first, second in one.edges)
    nx.add_path(graph, [f"{copy}c1" for copy in range(copies)])
    sides = NEEDS_RULE_6.start, NEEDS_RULE_6.target
    return rooted(graph, "0v", *([f"{copy}{token}" for copy in range(copies) for token in side] for side in sides))


def from_a_leaf(graph, start, target):
    return rooted(graph, min(node for node in graph if graph.degree(node) == 1), start, target)


@pytest.mark.parametrize(("size", "shapes"), list(enumerate([1, 2, 3, 6, 11, 23, 47], 3)))
def test_every_pair_agrees_with_search(size, shapes):
    assert len([check_tree(tree) for tree in all_trees(size) if not tree.is_spider]) == shapes


def test_reference_cases():
    for row in CASES:
        instance = from_a_leaf(nx.Graph(row["edges"]), row["I"], row["J"])
        solution = solve(instance)
        assert (solution.length, solution.m_star) == (row["length"], row["m_star"]), row
        if solution.reachable:
            assert solution.case == "tree"
            assert_sound(tree_graph(instance.tree.spelling), solution)


@given(instances(max_legs=20, max_length=40))
def test_the_tree_method_agrees_with_the_paper_on_large_spiders(instance):
    paper, (m_star, rigidity, proof) = solve(instance), solve_tree(instance, None)
    assert (m_star, rigidity.start, rigidity.target) == (paper.m_star, paper.rigidity.start, paper.rigidity.target)
    assert rigidity.reachable == paper.reachable
    assert proof.excess == paper.d_star if paper.reachable else proof.case is paper.case


@pytest.mark.parametrize(("size", "seed"), [*product([40, 150], range(8)), (1000, 0)])
@pytest.mark.parametrize("hubs", [False, True])
def test_large_crowded_trees_replay_and_survive_swapping_and_another_root(size, seed, hubs):
    instance = crowded_instance(size, seed, nx.barabasi_albert_graph(size, 1, seed=seed) if hubs else None)
    graph, start, target = tree_graph(instance.tree.spelling), names(instance.start), names(instance.target)
    solution = solve(instance)
    assert_sound(graph, solution)
    assert solve(rooted(graph, "v", target, start)).length == solution.length
    assert solve(rooted(graph, random.Random(seed).choice(list(graph)), start, target)).length == solution.length


def test_rigid_tokens_and_uneven_parts_are_what_search_finds():
    cases = Counter()
    for tree, tokens in product(all_trees(7), range(1, 7)):
        graph = tree_graph(tree.spelling)
        components = list(nx.connected_components(reconfiguration_graph(graph, tokens)))
        fixed = {state: frozenset.intersection(*component) for component in components for state in component}
        for start, target in product(fixed, repeat=2):
            solution = solve(Instance(tree.spelling, start, target))
            rigidity = solution.rigidity
            assert (names(rigidity.start), names(rigidity.target)) == (fixed[start], fixed[target])
            rest = graph.subgraph(set(graph) - fixed[start] - nx.node_boundary(graph, fixed[start]))
            uneven = {
                frozenset(part) for part in nx.connected_components(rest) if len(part & start) != len(part & target)
            }
            assert set(map(names, rigidity.uneven_parts)) == (uneven if fixed[start] == fixed[target] else set())
            assert (solution.case == "unreachable-rigid") == (fixed[start] != fixed[target])
            cases[solution.case] += 1
    assert set(cases) == {"tree", "unreachable-rigid", "unreachable-count"}


@given(trees())
def test_every_member_of_a_solution_works_and_pickles(instance):
    solution, tree, graph = solve(instance), instance.tree, tree_graph(instance.tree.spelling)
    flows = {Vertex(leg, depth + 1): out for leg, near, far, out in solution.flows for depth in range(near, far)}
    for edge in list(tree.vertices())[1:]:
        beyond = nx.node_connected_component(nx.restricted_view(graph, [str(tree.inner(edge))], []), str(edge))
        assert flows.get(edge, 0) == len(beyond & names(instance.target)) - len(beyond & names(instance.start))
    pairs = solution.assignment
    assert (set(pairs), set(pairs.values())) == (instance.start, instance.target)
    assert sum(tree.distance(*pair) for pair in pairs.items()) == solution.m_star == sum(map(abs, flows.values()))
    assert solution.subcase is None and solution.clearing.kept_start is None and not solution.clearing.pushed_start
    assert list(solution.detours) == find_detours(tree, solution.slides())
    tokens = set(instance.start)
    for step, slide in enumerate(solution.slides(), 1):
        tokens ^= set(slide)
        assert solution.state_at(step) == tokens
    copy = pickle.loads(pickle.dumps(solution))
    assert (copy, copy.runs, copy.assignment) == (solution, solution.runs, pairs)


def test_reasons_follow_the_detours_and_name_the_token_that_was_blocked():
    helped = 0
    for solution in map(solve, [NEEDS_RULE_5, NEEDS_RULE_6, *(crowded_instance(60, seed) for seed in range(10))]):
        slides, done = list(solution.slides()), 0
        reasons = {there: Reason.MAKE_WAY for _, there, _ in solution.detours}
        reasons |= {back: Reason.COME_BACK for _, _, back in solution.detours}
        for run in solution.runs:
            assert {reasons.get(done + step + 1, Reason.TRAVEL) for step in range(run.length)} == {run.reason}
            done += run.length
            assert (run.helps is not None) == (run.reason is Reason.MAKE_WAY)
            if run.helps:
                helped, token = helped + 1, run.helps
                assert token in solution.state_at(done) - {run.target}
                for source, target in slides[done:]:
                    if solution.instance.tree.are_adjacent(target, run.source):
                        break
                    token = target if source == token else token
                assert source == token
    assert helped > 20


def test_a_train_of_tokens_takes_one_run_each():
    ends = [f"a{depth}" for depth in (4, 7, 10)], [f"c{depth}" for depth in (4, 7, 10)]
    for start, target in (ends, ends[::-1]):
        assert len(solve(Instance([10, 1, "10@a1"], start, target)).runs) == 3


@pytest.mark.parametrize("copies", [1, 2, 3, 4, 7, 30])
def test_each_copy_in_a_chain_takes_14_slides(copies):
    solution = solve(chained(copies))
    assert solution.length == 14 * copies
    assert_sound(tree_graph(solution.instance.tree.spelling), solution)


@pytest.mark.parametrize("size", range(3, 8))
def test_every_choice_is_met_and_not_only_the_cheapest(size):
    assert sum(map(check_choices, all_trees(size))) > size


def test_the_best_sequence_without_a_detour_is_what_search_finds():
    seen = Counter()
    dearer = Instance([4, 2, 2, "1@c2"], ["a1", "a3", "b1"], ["b1", "c2", "a3"])
    for solution in map(solve, [NEEDS_RULE_5, NEEDS_RULE_6, dearer, *(crowded_instance(13, n) for n in range(60))]):
        instance, graph = solution.instance, tree_graph(solution.instance.tree.spelling)
        for edge in {detour.edge for detour in solution.detours}:
            other = sparing(solution, edge)
            allowed = with_the_flow(instance, edge)
            assert (other.length if other else inf) == searched_length(graph, instance, allowed)
            if other:
                assert_sound(graph, other)
                assert edge not in {detour.edge for detour in other.detours}
            seen[other and other.length > solution.length] += 1
    assert set(seen) == {None, False, True}


def test_a_larger_flow_has_the_same_excess():
    ends = [rules.End(*role, *tokens) for role in rules.ROLES for tokens in product([False, True], repeat=2)]
    for here, there, sign in product(ends, ends, [1, -1]):
        if not (here.in_start and there.in_start) and not (here.in_target and there.in_target):
            large = range(d_star.LARGE_FLOW, 7)
            assert len({rules.fewest_crossings(here, there, sign * flow) - flow for flow in large}) == 1


@pytest.mark.parametrize(
    ("instance", "rule", "no_demand", "weak_bound", "length"),
    [
        (NEEDS_RULE_5, "crossings_for_junction", 0, 9, 11),
        (NEEDS_RULE_6, "crossings_for_waiting", 0, 12, 14),
        (chained(2), "is_needed", True, 26, 28),
    ],
)
def test_without_rule_5_6_or_7_the_bound_is_too_low(instance, rule, no_demand, weak_bound, length, monkeypatch):
    assert solve(instance).length == length == searched_length(tree_graph(instance.tree.spelling), instance)
    monkeypatch.setattr(rules, rule, lambda *ends: no_demand)
    d_star.forget()
    try:
        assert solve(instance).length == weak_bound
    finally:
        d_star.forget()


def test_too_many_vertices_are_refused_before_any_is_visited():
    with pytest.raises(SpiderError, match="the limit is 1,000,000"):
        solve(Instance([10**18, "1@a1"], ["a5"], ["b1"]))
    assert solve(Instance([100_000, "1@a1"], ["a5"], ["b1"])).length == 5


def test_too_many_slides_have_a_length_but_are_not_listed():
    start, target = ([f"a{first + 2 * token}" for token in range(1000)] for first in (3, 6003))
    solution = solve(Instance([9000, "1@a1"], start, target))
    assert solution.length == 6_000_000
    with pytest.raises(SpiderError, match=f"has 6,000,000 slides.*up to {limits.TREE_SLIDES:,} are listed"):
        solution.slides()


def test_finding_the_length_and_building_the_slides_each_report_their_progress():
    instance, solving, building = Instance([3000, "1@a1"], ["v", "a2"], ["a2998", "a3000"]), [], []
    assert with_slides(solve(instance, progress=solving.append), building.append).runs == solve(instance).runs
    for shares in (solving, building):
        assert len(shares) > 10 and shares == sorted(shares) and 0 <= shares[0] < 0.5 < shares[-1] <= 1
