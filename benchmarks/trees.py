"""The tree method. Solving means from names, on a tree not seen before: the verdict, the sequence and its reasons."""

from collections.abc import Iterator
from statistics import median

import networkx as nx
from graphillion import GraphSet, VertexSetSet
from reconfillion import reconf

from benchmarks.measuring import Row, Work, peak_bytes, seconds, side_by_side
from spider_core import Instance, Solution, SpiderError, Vertex, limits, solve
from spider_core.model.tree import Tree
from spider_core.solver.tree import d_star
from spider_core.solver.tree.numbering import numbered
from tests.oracle import spelled, tree_graph
from tests.solver.crowded import crowded_instance

SEEDS = range(5)
COMB_SPINE = 14


def solving(instance: Instance, first_in_process: bool = False, slides: bool = True) -> Work:
    legs, start, target = instance.tree.spelling, *map(instance.tree.names, (instance.start, instance.target))

    def work() -> Solution:
        if first_in_process:
            d_star.forget()
        solution = solve(Instance(legs, start, target))
        assert solution.runs if slides else solution.length
        numbered.cache_clear()
        return solution

    numbered.cache_clear()
    return work


def comb(spine: int) -> Instance:
    """Teeth of 2 on a spine. The tokens go from the first half of the teeth to the second."""
    graph = nx.path_graph(spine)
    for joint in range(spine):
        nx.add_path(graph, [joint, (joint, "inner"), (joint, "tip")])
    legs, name = spelled(graph, 0)
    inner = [name[joint, "inner"] for joint in range(spine)]
    return Instance(legs, inner[: spine // 2], inner[spine // 2 :])


def against_reconfillion() -> Row:
    instance = comb(COMB_SPINE)
    edges, names = list(tree_graph(instance.tree.spelling).edges), instance.tree.names
    length, once = solve(instance).length or 0, solving(instance)

    def theirs() -> None:
        GraphSet.set_universe(edges)
        space = VertexSetSet.independent_sets(edges)
        states = reconf.get_reconf_seq(names(instance.start), names(instance.target), space, model="ts", graph=edges)
        assert len(states) == length + 1

    def ours() -> None:
        for _ in range(200):
            once()

    slow, fast = side_by_side(theirs, ours, rounds=3)
    fast /= 200
    found = f"{slow / fast:,.0f}× faster ({fast * 1000:.2f} ms against {slow:.2f} s)"
    return Row(f"a comb, {length} slides, against reconfillion", found, "200×", slow / fast >= 200)


def fork(legs: int) -> Instance:
    """Crowded legs at one fork, away from the body. Their tokens go to as many other legs, and crowd it again."""
    tree = Tree.checked([2, *["2@a1"] * (2 * legs)])
    doors = [Vertex(leg, 1) for leg in range(1, 2 * legs + 1)]
    return Instance(tree.spelling, doors[:legs], doors[legs:])


def row_of_trees(size: int) -> Instance:
    """Crowded trees of 100 vertices, each joined to the last by an empty path. So the slides grow as the vertices."""
    graph, start, target = nx.Graph(), [], []
    pieces = [crowded_instance(100, seed) for seed in range(20)]
    for copy in range(size // 102):
        piece = pieces[copy % len(pieces)]
        graph.add_edges_from(((copy, one), (copy, other)) for one, other in tree_graph(piece.tree.spelling).edges)
        nx.add_path(graph, [(copy, "v"), (copy, "link"), (copy, "joint"), (copy + 1, "joint")])
        start += [(copy, str(token)) for token in piece.start]
        target += [(copy, str(token)) for token in piece.target]
    legs, name = spelled(graph, (0, "joint"))
    return Instance(legs, map(name.get, start), map(name.get, target))


def growth(work: str, small: Work, large: Work) -> Iterator[Row]:
    """For ten times the size."""
    quick, slow = side_by_side(small, large, rounds=5)
    found = f"{slow / quick:.1f}× ({quick * 1000:,.0f} ms to {slow * 1000:,.0f} ms)"
    yield Row(f"{work}: time", found, "15×", slow / quick <= 15)
    little, much = peak_bytes(small), peak_bytes(large)
    found = f"{much / little:.1f}× ({little / 1e6:,.1f} MB to {much / 1e6:,.1f} MB)"
    yield Row(f"{work}: memory", found, "12×", much / little <= 12)


def crowded(size: int, target: float) -> Row:
    """Each tree is solved once, and the first with empty caches."""
    works = [solving(crowded_instance(size, seed), first_in_process=seed == 0) for seed in SEEDS]
    times = [seconds(work) for work in works]
    found = f"median {median(times) * 1000:,.0f} ms, slowest {max(times) * 1000:,.0f} ms, of {len(times)}"
    return Row(f"crowded random trees of {size:,} vertices", found, f"{target * 1000:,.0f} ms", median(times) <= target)


def refusal(work: str, instance: Instance) -> Row:
    def refused() -> None:
        try:
            solve(instance).slides()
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
    sizes = 10_000, 100_000
    lengths = (solving(crowded_instance(size, 0), slides=False) for size in sizes)
    yield from growth("the length, on a crowded tree of 10⁴ and of 10⁵ vertices", *lengths)
    yield from growth("the slides, on a row of trees of 10⁴ and of 10⁵", *(solving(row_of_trees(n)) for n in sizes))
    yield from growth("the slides, for 300 and 3,000 crowded legs at a fork", solving(fork(300)), solving(fork(3_000)))
    for work, timed in (
        ("the length on 10⁶ vertices", solving(train(limits.TREE_VERTICES), slides=False)),
        ("3.1 million slides on 5,000 vertices", solving(train(5_000))),
    ):
        took = seconds(timed)
        yield Row(work, f"{took:.1f} s", "30 s", took <= 30)
    yield refusal("a tree with a leg of 10¹⁸", Instance([10**18, "1@a1"], ["a5"], ["b1"]))
    yield refusal("to list 50 million slides", train(20_000))
