"""The tree method. Solving means from names, on a tree not seen before: the verdict, the sequence and its reasons."""

from collections.abc import Iterator
from statistics import median

import networkx as nx
from graphillion import GraphSet, VertexSetSet
from reconfillion import reconf

from benchmarks.measuring import Row, Work, seconds, side_by_side
from spider_core import Instance, Solution, SpiderError, limits, solve
from spider_core.solver.tree import bound
from spider_core.solver.tree.shape import shape_of
from tests.oracle import spelled, tree_graph
from tests.solver.crowded import crowded_instance

SEEDS = range(5)


def solving(instance: Instance, first_in_process: bool = False) -> Work:
    legs, start, target = instance.tree.spelling, *map(instance.tree.names, (instance.start, instance.target))

    def work() -> Solution:
        shape_of.cache_clear()
        if first_in_process:
            bound.forget()
        solution = solve(Instance(legs, start, target))
        assert solution.runs
        return solution

    return work


def comb() -> Instance:
    """A spine of 10 with teeth of 2. Five tokens go from the first five teeth to the last five."""
    graph = nx.path_graph(10)
    for joint in range(10):
        nx.add_path(graph, [joint, (joint, "inner"), (joint, "tip")])
    legs, name = spelled(graph, 0)
    inner = [name[joint, "inner"] for joint in range(10)]
    return Instance(legs, inner[:5], inner[5:])


def against_reconfillion() -> Row:
    instance = comb()
    edges, names = list(tree_graph(instance.tree.spelling).edges), instance.tree.names

    def theirs() -> None:
        GraphSet.set_universe(edges)
        space = VertexSetSet.independent_sets(edges)
        assert (
            len(reconf.get_reconf_seq(names(instance.start), names(instance.target), space, model="ts", graph=edges))
            == 36
        )

    assert solve(instance).length == 35
    once = solving(instance)

    def ours() -> None:
        for _ in range(200):
            once()

    slow, fast = side_by_side(theirs, ours)
    fast /= 200
    found = f"{slow / fast:,.0f}× faster ({fast * 1000:.2f} ms against {slow:.2f} s)"
    return Row("a comb, 35 slides, against reconfillion", found, "200×", slow / fast >= 200)


def crowded(size: int, target: float) -> Row:
    """Each tree is solved once, and the first with empty caches."""
    works = [solving(crowded_instance(size, seed), first_in_process=seed == 0) for seed in SEEDS]
    times = [seconds(work) for work in works]
    found = f"median {median(times) * 1000:,.0f} ms, slowest {max(times) * 1000:,.0f} ms, of {len(times)}"
    return Row(f"crowded random trees of {size:,} vertices", found, f"{target * 1000:,.0f} ms", median(times) <= target)


def refusal(work: str, instance: Instance) -> Row:
    def refused() -> None:
        try:
            solve(instance)
        except SpiderError:
            return
        raise AssertionError(f"Not refused: {work}")

    took = seconds(refused)
    return Row(f"refusing {work}", f"{took * 1000:,.0f} ms", "1 s", took <= 1)


def train(size: int) -> Instance:
    """A quarter as many tokens as vertices go from one end of a long leg to the other: about size²/8 slides."""
    length, places = size - 2, range(0, size // 2 - 2, 2)
    return Instance([length, "1@a1"], [f"a{2 + place}" for place in places], [f"a{length - place}" for place in places])


def measure() -> Iterator[Row]:
    yield against_reconfillion()
    for size, target in ((100, 0.02), (1_000, 0.4), (5_000, 3)):
        yield crowded(size, target)
    budget = f"{limits.TREE_SECONDS:g} s"
    for work, instance in (
        (f"a crowded random tree of {limits.TREE_VERTICES:,} vertices", crowded_instance(limits.TREE_VERTICES, 0)),
        ("3.1 million slides on 5,000 vertices", train(5_000)),
    ):
        took = seconds(solving(instance))
        yield Row(work, f"{took:.1f} s", budget, took <= limits.TREE_SECONDS)
    yield refusal("a tree with a leg of 10¹⁸", Instance([10**18, "1@a1"], ["a5"], ["b1"]))
    yield refusal("50 million slides", train(limits.TREE_VERTICES))
