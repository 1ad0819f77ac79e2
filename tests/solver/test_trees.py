"""The tree method: against search where that is possible, and against the spider solver and itself where not."""

import json
import pickle
import random
from collections import Counter
from itertools import count, product
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given

from spider_core import Instance, SpiderError, Vertex, limits, solve
from spider_core.model.rule import find_detours
from spider_core.model.vertex import BODY
from spider_core.solver.runs import Reason
from spider_core.solver.tree import bound, rules
from spider_core.solver.tree.position import Position
from spider_core.solver.tree.proof import solve_tree
from spider_core.solver.tree.shape import Shape
from spider_core.solver.tree.walk import walk
from tests.oracle import assert_sound, names, reconfiguration_graph, spelled, tree_graph
from tests.solver.crowded import crowded_instance
from tests.strategies import instances, trees
from tests.sweep import all_trees, check_tree

CASES = json.loads((Path(__file__).parent / "tree-cases.json").read_text(encoding="utf-8"))
NEEDS_RULE_5 = Instance([3, 2, 1, "1@a1"], ["b1", "c1", "d1"], ["a1", "a3", "c1"])
NEEDS_RULE_6 = Instance([3, 3, 1, "1@a1", "1@b1"], ["v", "a3", "d1", "e1"], ["v", "b3", "d1", "e1"])


def rooted(graph, body, start, target):
    legs, name = spelled(graph, body)
    return Instance(legs, [name[node] for node in start], [name[node] for node in target])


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
        assert not solution.proof.searched
        if solution.reachable:
            assert solution.case == "tree"
            assert_sound(tree_graph(instance.tree.spelling), solution)


@given(instances(max_legs=20, max_length=40))
def test_the_tree_method_agrees_with_the_paper_on_large_spiders(instance):
    paper, (m_star, rigidity, proof) = solve(instance), solve_tree(instance, None)
    assert (m_star, rigidity.start, rigidity.target) == (paper.m_star, paper.rigidity.start, paper.rigidity.target)
    assert rigidity.reachable == paper.reachable and not proof.searched
    assert proof.waste == paper.d_star if paper.reachable else proof.case is paper.case


@pytest.mark.parametrize(("size", "seed"), [*product([40, 150], range(8)), (1000, 0)])
@pytest.mark.parametrize("hubs", [False, True])
def test_large_crowded_trees_replay_and_survive_swapping_and_another_root(size, seed, hubs):
    instance = crowded_instance(size, seed, nx.barabasi_albert_graph(size, 1, seed=seed) if hubs else None)
    graph, start, target = tree_graph(instance.tree.spelling), names(instance.start), names(instance.target)
    solution = solve(instance)
    assert_sound(graph, solution)
    assert not solution.proof.searched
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
            if run.helps:
                helped, token = helped + 1, run.helps
                assert token in solution.state_at(done)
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


def test_the_bound_takes_over_where_following_the_flow_gets_stuck():
    # Filling b1 before c2 shuts the way to it.
    instance = Instance([5, "1@a4", "2@a4"], ["v", "a2"], ["b1", "c2"])
    shape = Shape(instance.tree)
    assert walk(Position(shape, shape.numbers(instance.start), shape.numbers(instance.target)), lambda: None) is None
    solution = solve(instance)
    assert (solution.d_star, solution.proof.searched) == (0, False)
    assert_sound(tree_graph(instance.tree.spelling), solution)


def test_a_flow_wastes_no_differently_for_being_larger():
    ends = [rules.End(*role, *tokens) for role in rules.ROLES for tokens in product([False, True], repeat=2)]
    for here, there, sign in product(ends, ends, [1, -1]):
        if not (here.in_start and there.in_start) and not (here.in_target and there.in_target):
            large = range(bound.LARGE_FLOW, 7)
            assert len({rules.fewest_crossings(here, there, sign * flow) - flow for flow in large}) == 1


@pytest.fixture
def without(monkeypatch):
    def leave_out(*functions):
        for name in functions:
            monkeypatch.setattr(rules, name, lambda *ends: 0)
        bound.forget()

    yield leave_out
    bound.forget()


@pytest.mark.parametrize(
    ("instance", "rule", "weak_bound", "length"),
    [(NEEDS_RULE_5, "crossings_for_junction", 9, 11), (NEEDS_RULE_6, "crossings_for_waiting", 12, 14)],
)
def test_without_a_rule_the_bound_is_not_met_and_search_takes_over(
    instance, rule, weak_bound, length, without, monkeypatch
):
    assert (solve(instance).length, solve(instance).proof.searched) == (length, False)
    without(rule)
    solution = solve(instance)
    assert (solution.length, solution.proof.searched) == (length, True)
    assert_sound(tree_graph(instance.tree.spelling), solution)
    monkeypatch.setattr(limits, "SEARCH_STATES", 3)
    with pytest.raises(SpiderError, match=f"at least {weak_bound} slides.*too large to search"):
        solve(instance)


def test_too_many_vertices_are_refused_before_any_is_visited():
    with pytest.raises(SpiderError, match=f"the limit is {limits.TREE_VERTICES:,}"):
        solve(Instance([10**18, "1@a1"], ["a5"], ["b1"]))
    assert solve(Instance([limits.TREE_VERTICES - 2, "1@a1"], ["a5"], ["b1"])).length == 5


def test_too_many_slides_are_refused_before_any_is_made():
    start, target = ([f"a{first + 2 * token}" for token in range(1000)] for first in (3, 6003))
    with pytest.raises(SpiderError, match="at least 6,000,000 slides, and on a tree the limit is"):
        solve(Instance([9000, "1@a1"], start, target))


def test_long_work_reports_its_progress_and_ends_with_its_budget(monkeypatch):
    for clock in ("monotonic", "thread_time"):
        monkeypatch.setattr(f"spider_core.solver.tree.proof.{clock}", count().__next__)
    shares = []
    assert solve(Instance([30, "1@a1"], [BODY], ["a30"]), progress=shares.append).length == 30
    assert len(shares) > 10 and shares == sorted(shares) and 0 <= shares[0] < 0.9 < shares[-1] <= 1
    with pytest.raises(SpiderError, match=r"at least 300 slides, and only \d+ were found in the 60 s allowed"):
        solve(Instance([300, "1@a1"], [BODY], ["a300"]))
