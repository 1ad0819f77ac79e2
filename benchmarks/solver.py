"""The library. Solving always means from names: checking the input, the answer, and the runs."""

from collections import deque
from collections.abc import Iterator
from functools import partial

from graphillion import GraphSet, VertexSetSet
from reconfillion import reconf

from benchmarks.measuring import Row, Work, peak_bytes, seconds, side_by_side
from spider_core import Instance, Solution, hunt, solve, to_networkx
from spider_core.model.vertex import leg_name
from spider_core.solver.case import SPIDER_CASES
from spider_core.teaching.random_instances import LEVELS, generate


def solving(legs: list[int], start: list[str], target: list[str]) -> Work:
    def work() -> Solution:
        solution = solve(Instance(legs, start, target))
        assert solution.runs
        return solution

    return work


def evens(leg: str, tokens: int) -> list[str]:
    return [f"{leg}{2 * place}" for place in range(1, tokens + 1)]


def many_tokens(tokens: int) -> Work:
    return solving([2 * tokens] * 3, evens("a", tokens), evens("b", tokens))


def crowded_legs(legs: int) -> Work:
    """Every leg has a token next to the body in I and in J, and half of them send another across."""
    doors = [f"{leg_name(leg)}1" for leg in range(legs)]
    extra = [f"{leg_name(leg)}3" for leg in range(legs)]
    return solving([4] * legs, doors + extra[::2], doors + extra[1::2])


def against_reconfillion() -> Row:
    legs, start, target = [14] * 3, evens("a", 7), evens("b", 7)
    edges = list(to_networkx(Instance(legs, start, target)).edges)

    def theirs() -> None:
        GraphSet.set_universe(edges)
        space = VertexSetSet.independent_sets(edges)
        assert len(reconf.get_reconf_seq(start, target, space, model="ts", graph=edges)) == 113

    def ours() -> None:
        for _ in range(200):
            assert len(list(solve(Instance(legs, start, target)).slides())) == 112

    slow, fast = side_by_side(theirs, ours, rounds=3)
    found = f"{200 * slow / fast:,.0f}× faster ({fast / 200 * 1e6:.0f} µs against {slow:.1f} s)"
    return Row("112 slides, against reconfillion", found, "5,000×", 200 * slow / fast >= 5000)


def tenfold(name: str, small: Work, large: Work) -> Row:
    first, second = side_by_side(small, large)
    time, memory = second / first, peak_bytes(large) / peak_bytes(small)
    found = f"{time:.1f}× the time ({second:.2f} s), {memory:.1f}× the memory"
    return Row(name, found, "15× and 12×", time <= 15 and memory <= 12)


def streaming() -> Row:
    def stream(slides: int) -> Work:
        solution = solve(Instance([slides // 2] * 3, [f"a{slides // 2}"], [f"b{slides // 2}"]))
        assert solution.length == slides
        return lambda: deque(solution.slides(), maxlen=0)

    ours, bare = side_by_side(stream(10**6), lambda: deque(((step, step + 1) for step in range(10**6)), maxlen=0))
    few, many = peak_bytes(stream(10**4)), peak_bytes(stream(10**6))
    found = f"{ours / bare:.1f}× a bare generator; peak {many:,} bytes, against {few:,} for 10⁴"
    return Row("streaming 10⁶ slides", found, "5×, constant memory", ours <= 5 * bare and many < 2 * few)


def measure() -> Iterator[Row]:
    yield against_reconfillion()
    yield tenfold("10⁴ → 10⁵ tokens", many_tokens(10**4), many_tokens(10**5))
    yield tenfold("10³ → 10⁴ crowded legs", crowded_legs(10**3), crowded_legs(10**4))
    short, long = side_by_side(*(solving([n] * 3, evens("a", 400), evens("b", 400)) for n in (10**3, 10**9)), rounds=41)
    yield Row("legs of 10³ → 10⁹", f"{long / short:.2f}× the time", "1.5×", long <= 1.5 * short)
    yield streaming()
    million = seconds(many_tokens(10**6))
    yield Row("10⁶ tokens", f"{million:.1f} s", "a minute", million <= 60)
    results = []
    hunted = seconds(lambda: results.append(hunt("length >= M* and D* <= 4 * n", max_vertices=10, paths=True)))
    found = f"{hunted:.1f} s for {results[0].checked:,} instances"
    yield Row("hunt to 10 vertices, paths too", found, "10 s", results[0].complete and hunted <= 10)
    slowest = max(
        seconds(partial(generate, case, level, seed))
        for case in SPIDER_CASES
        for level in LEVELS
        for seed in "0123456789"
    )
    yield Row("slowest of 390 generated puzzles", f"{slowest * 1000:.0f} ms", "500 ms", slowest <= 0.5)
