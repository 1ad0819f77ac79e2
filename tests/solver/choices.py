"""Every choice on a small tree, built and replayed. The solver itself only ever builds cheapest ones."""

from collections import Counter
from functools import cache
from itertools import combinations, product
from math import inf

from spider_core import Instance
from spider_core.model.placement import Placement
from spider_core.solver.tree import rules
from spider_core.solver.tree.numbering import NumberedInstance
from spider_core.solver.tree.partial_order import PartialOrder
from spider_core.solver.tree.play_order import trips
from tests.oracle import reconfiguration_graph, tree_graph

charge = cache(rules.fewest_crossings)


@cache
def ways_to_use(neighbours, in_start, in_target):
    """Each way for one vertex to be used, as the end that it is of the edge to each neighbour."""
    ways = [{other: rules.End(rules.IDLE, False, False, False, in_start, in_target) for other in neighbours}]
    for count in range(1, len(neighbours) + 1):
        for used in combinations(neighbours, count):
            for first, last in product(used, repeat=2):
                kind = rules.DEAD_END if count == 1 else rules.JUNCTION
                roles = {other: (kind, True, other == first, other == last) for other in used}
                unused = rules.BUSY, False, False, False
                ways.append({other: rules.End(*roles.get(other, unused), in_start, in_target) for other in neighbours})
    return ways


def choices(problem):
    tree, found = problem.tree, [[]]
    for vertex, inner in enumerate(tree.inner):
        ways = ways_to_use(tuple(tree.neighbours[vertex]), problem.start.holds[vertex], problem.target.holds[vertex])
        found = [
            [*earlier, way]
            for earlier in found
            for way in ways
            if not vertex or charge(earlier[inner][vertex], way[inner], problem.flows[vertex]) < inf
        ]
    filler = rules.End(rules.IDLE, False, False, False, False, False)
    for ways in found:
        edges = list(enumerate(tree.inner))[1:]
        yield [(filler, filler), *((ways[inner][outer], ways[outer][inner]) for outer, inner in edges)]


def assert_met(problem, choice):
    order, tokens, crossings = PartialOrder(problem, choice), set(problem.start.tokens), Counter()
    for trip in trips(order):
        for source, target in ((order.sources[slide], order.targets[slide]) for slide in trip):
            assert tokens & {target, *problem.tree.neighbours[target]} == {source}, choice
            tokens ^= {source, target}
            crossings[max(source, target)] += 1
    assert tokens == set(problem.target.tokens), choice
    assert all(crossings[edge] == charge(*choice[edge], problem.flows[edge]) for edge in range(1, len(choice))), choice


def check_choices(tree):
    """Returns how many it checked."""
    graph, checked = tree_graph(tree.spelling), 0
    for count in range(tree.size):
        placements = [Placement.checked(tree, state, "I") for state in reconfiguration_graph(graph, count)]
        for start, target in product(placements, repeat=2):
            problem = NumberedInstance(Instance.trusted(tree, start, target))
            for choice in choices(problem):
                assert_met(problem, choice)
                checked += 1
    return checked
