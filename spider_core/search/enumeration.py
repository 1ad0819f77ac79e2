"""All trees of a size, and all instances on a tree, one for each set that differs only by a symmetry."""

from collections.abc import Iterable, Iterator

from spider_core.model.instance import Instance
from spider_core.model.placement import Placement
from spider_core.model.tree import Tree
from spider_core.search.states import StateSpace
from spider_core.search.structure import Branch, grown, twins


def spiders(size: int, paths: bool = False) -> Iterator[Tree]:
    """Every spider with `size` vertices, longest leg first; with `paths`, those of one or two legs too."""
    return (Tree(legs) for legs in _partitions(size - 1, size - 1) if len(legs) >= (1 if paths else 3))


def _partitions(total: int, largest: int) -> Iterator[tuple[int, ...]]:
    if not total:
        yield ()
    for first in range(min(total, largest), 0, -1):
        for rest in _partitions(total - first, first):
            yield (first, *rest)


def all_trees(size: int, paths: bool = False) -> Iterator[Tree]:
    """The `spiders`, then once each the trees with two forks or more.

    >>> [tree.spelling for tree in all_trees(6)]
    [[3, 1, 1], [2, 2, 1], [2, 1, 1, 1], [1, 1, 1, 1, 1], [2, 1, 1, '1@a1']]
    """
    import networkx as nx

    yield from spiders(size, paths)
    for graph in nx.nonisomorphic_trees(size):
        if sum(degree > 2 for _, degree in graph.degree) > 1:
            yield grown(nx.bfs_edges(graph, 0))


def in_order(space: StateSpace, states: Iterable[int]) -> list[Placement]:
    """An empty body first, then by what each leg holds. A hunt's examples and a state graph's nodes come so."""

    def rank(placement: Placement) -> tuple[object, ...]:
        return placement.on_body, *((-leg, len(depths), depths) for leg, depths in placement.depths.items())

    return sorted((Placement.of(space.tokens(state)) for state in states), key=rank)


def distinct_instances(tree: Tree, count: int) -> Iterator[Instance]:
    """Those with `count` tokens in which twins are sorted by their I tokens, then by their J tokens."""
    space, pairs = StateSpace(tree), twins(tree)
    options = [(placement, *_balance(placement, pairs)) for placement in in_order(space, space.placements(count))]
    for start, unsorted, tied in options:
        if not unsorted:
            yield from (Instance.trusted(tree, start, target) for target, wrong, _ in options if not wrong & tied)


def _balance(placement: Placement, pairs: list[tuple[Branch, Branch]]) -> tuple[int, int]:
    """Bit masks of the pairs of twins whose tokens are out of order, and of those whose tokens are alike."""
    unsorted = tied = 0
    for bit, pair in enumerate(pairs):
        first, second = ([at for at, vertex in enumerate(branch) if vertex in placement.vertices] for branch in pair)
        unsorted |= (first < second) << bit
        tied |= (first == second) << bit
    return unsorted, tied
