"""Every pair (I, J) on every spider and path of a size, against search: `python -m tests.sweep 12`."""

import sys
from concurrent.futures import ProcessPoolExecutor

import networkx as nx

from spider_core import Instance, solve
from spider_core.model.placement import Placement
from spider_core.search.enumeration import spiders
from tests.oracle import assert_sound, reconfiguration_graph, spider_graph


def check_spider(tree):
    """Returns how many pairs it checked."""
    graph, pairs = spider_graph(tree.legs), 0
    for count in range(tree.size):
        states = reconfiguration_graph(graph, count)
        placed = {state: Placement.checked(tree, state, "I") for state in states}
        for start, distances in nx.all_pairs_shortest_path_length(states):
            for target in states:
                solution = solve(Instance.trusted(tree, placed[start], placed[target]))
                assert (solution.reachable, solution.length) == (target in distances, distances.get(target)), solution
                if solution.reachable:
                    assert_sound(graph, solution)
                else:
                    assert solution.d_star is None and not list(solution.slides()), solution
                pairs += 1
    return pairs


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        for size in range(2, int(sys.argv[1]) + 1):
            print(
                f"{size} vertices: {sum(pool.map(check_spider, spiders(size, paths=True))):,} pairs agree", flush=True
            )
