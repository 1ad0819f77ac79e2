"""Every pair (I, J) on every small spider and tree, against search: `python -m tests.sweep --help`."""

import argparse
from concurrent.futures import ProcessPoolExecutor

import networkx as nx

from spider_core import Instance, solve
from spider_core.model.placement import Placement
from spider_core.model.tree import Tree
from spider_core.search.enumeration import spiders
from tests.oracle import assert_sound, reconfiguration_graph, spelled, tree_graph


def check_tree(tree):
    """Returns how many pairs it checked."""
    graph, pairs = tree_graph(tree.spelling), 0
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


check_spider = check_tree


def all_trees(size):
    """Every tree of 3 or more vertices, spiders and paths too, written so that the tree method gets it."""
    for graph in nx.nonisomorphic_trees(size):
        leaf = next(node for node in graph if graph.degree(node) == 1)
        tree = Tree.checked(spelled(graph, leaf)[0])
        yield Tree.checked([1, f"{size - 2}@a1"]) if tree.is_spider else tree


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("spiders", nargs="?", type=int, default=12, help="the most vertices of a spider (12)")
    parser.add_argument("trees", nargs="?", type=int, default=11, help="the most vertices of a tree (11)")
    parser.add_argument("--jobs", type=int, help="processes (one for each core)")
    asked = parser.parse_args()
    families = [("spiders", size, list(spiders(size, paths=True))) for size in range(2, asked.spiders + 1)]
    families += [("trees", size, list(all_trees(size))) for size in range(3, asked.trees + 1)]
    with ProcessPoolExecutor(asked.jobs) as pool:
        for kind, size, shapes in sorted(families, key=lambda family: family[1]):
            pairs = sum(pool.map(check_tree, shapes))
            print(f"{len(shapes)} {kind} of {size} vertices: {pairs:,} pairs agree", flush=True)
