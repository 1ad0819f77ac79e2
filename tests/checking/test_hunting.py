from collections import Counter
from itertools import product

import networkx as nx
import pytest

from spider_core import Instance, SpiderError, hunt, second_opinion, solve
from spider_core.checking.quantities import PRESETS
from spider_core.search.enumeration import all_trees, distinct_instances, spiders
from tests.oracle import independent_sets


def test_the_smallest_counterexamples_come_first():
    result = hunt("in Case 3, D* > 0")
    assert Instance([2, 1, 1], ["a1", "b1"], ["a2", "c1"]) in result.counterexamples
    assert {(solve(found).d_star, found.tree.size) for found in result.counterexamples} == {(0, 5)}
    assert hunt("in Case 3, D* > 0", paths=True).vertices == 4


def test_a_true_claim_says_what_was_covered():
    result = hunt("length >= M*", max_vertices=7)
    every = [
        one
        for size in range(4, 8)
        for tree in spiders(size)
        for k in range(1, 8)
        for one in distinct_instances(tree, k)
    ]
    assert result.complete and not result.counterexamples and "with up to 7 vertices" in result.coverage
    assert (result.checked, result.undefined) == (len(every), sum(not solve(one).reachable for one in every))
    assert "Nothing was tested" in hunt("if k > 99 then n = 0", max_vertices=5).verdict
    assert not hunt("length >= M*", max_vertices=16, seconds=0).complete


def test_a_hunt_among_trees_covers_what_it_says():
    expected = 0
    for graph in (graph for size in range(4, 8) for graph in nx.nonisomorphic_trees(size)):
        if max(degree for _, degree in graph.degree) > 2:
            symmetries = list(nx.isomorphism.GraphMatcher(graph, graph).isomorphisms_iter())
            for count in range(1, len(graph)):
                unseen = set(product(independent_sets(graph, count), repeat=2))
                while unseen:
                    pair = unseen.pop()
                    unseen -= {tuple(frozenset(map(swap.get, side)) for side in pair) for swap in symmetries}
                    expected += 1
    result = hunt("k > 0", max_vertices=7, trees=True)
    assert result.complete and result.checked == result.tested == expected
    assert "trees other than paths with up to 7 vertices" in result.coverage
    assert hunt("leaves > 2", trees=True, paths=True).vertices == 2
    with pytest.raises(SpiderError, match="among trees can go up to 4 to 14"):
        hunt("k > 0", max_vertices=15, trees=True)


def test_each_counterexample_comes_with_its_own_values():
    result = hunt("if n = 6 then M* < 1")
    values = [solve(found).m_star for found in result.counterexamples]
    assert len(set(values)) > 1
    assert [words.split("“")[1].split("”")[0] for words in result.refutations] == [
        f"if 6 = 6 then {value} < 1" for value in values
    ]


def test_skipped_instances_are_counted_by_what_was_undefined():
    result = hunt("legs + D* >= 0", max_vertices=6, trees=True)
    every = [
        solve(one)
        for size in (4, 5, 6)
        for tree in all_trees(size, False)
        for k in range(1, size)
        for one in distinct_instances(tree, k)
    ]
    kinds = Counter((found.instance.tree.is_spider, found.reachable) for found in every)
    assert dict(result.skipped) == {
        "D* is undefined (J is unreachable)": kinds[True, False],
        "legs is undefined (the tree is no spider)": kinds[False, True],
        "legs and D* are undefined (the tree is no spider; J is unreachable)": kinds[False, False],
    }
    assert f"{kinds[True, False]} where D* is undefined (J is unreachable)" in result.coverage


def test_an_undefined_operand_hides_no_counterexample():
    first, second = hunt("reachable and D* >= 0"), hunt("D* >= 0 and reachable")
    assert first.counterexamples == second.counterexamples != ()


@pytest.mark.parametrize("preset", PRESETS, ids=lambda preset: preset.claim)
def test_presets_apply_to_spiders_and_those_for_trees_fail_only_beyond_them(preset):
    on_spiders = hunt(preset.claim, max_vertices=9 if preset.trees else 7)
    assert on_spiders.tested
    if preset.trees:
        assert on_spiders.complete
        found = hunt(preset.claim, max_vertices=preset.vertices, trees=True).counterexamples
        assert found and all(not one.tree.is_spider and second_opinion(one).agrees for one in found)
