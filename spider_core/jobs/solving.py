"""Solving, in a worker if that may take long."""

from spider_core.jobs.results import Progress, result
from spider_core.model.instance import Instance
from spider_core.model.tree import Tree
from spider_core.solver.solution import Solution, solve, with_slides

_QUICK_TREE_VERTICES = 120


def is_slow(tree: Tree) -> bool:
    return not tree.is_spider and tree.size > _QUICK_TREE_VERTICES


def _solve_with_reasons(instance: Instance, progress: Progress) -> Solution:
    solution = with_slides(solve(instance), progress)
    # These are worked out on first use, which had better be in the worker, and before the cache weighs the solution.
    _ = solution.flows, solution.assignment
    return solution


def solved(instance: Instance) -> Solution:
    return result("Solving", is_slow(instance.tree), _solve_with_reasons, instance)
