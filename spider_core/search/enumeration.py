"""All instances of a size, one for each set that differs only by swapping legs."""

from collections.abc import Iterator

from spider_core.model.instance import Instance
from spider_core.model.placement import Placement
from spider_core.model.tree import Tree
from spider_core.search.states import LegTokens, placements


def spiders(size: int, paths: bool = False) -> Iterator[Tree]:
    """Every spider with `size` vertices, longest leg first; with `paths`, those of one or two legs too."""
    return (Tree(legs) for legs in _partitions(size - 1, size - 1) if len(legs) >= (1 if paths else 3))


def _partitions(total: int, largest: int) -> Iterator[tuple[int, ...]]:
    if not total:
        yield ()
    for first in range(min(total, largest), 0, -1):
        for rest in _partitions(total - first, first):
            yield (first, *rest)


def placement_of(on_body: bool, depths: tuple[LegTokens, ...]) -> Placement:
    return Placement(on_body, {leg: tokens for leg, tokens in enumerate(depths) if tokens})


def distinct_instances(tree: Tree, count: int) -> Iterator[Instance]:
    """Those with `count` tokens in which equal legs are sorted by their I tokens, then by their J tokens."""
    options = [(depths, placement_of(on_body, depths)) for on_body, depths in placements(tree.legs, count)]
    twins = [leg for leg in range(1, len(tree.legs)) if tree.legs[leg - 1] == tree.legs[leg]]
    for start_depths, start in options:
        if any(start_depths[leg - 1] < start_depths[leg] for leg in twins):
            continue
        tied = [leg for leg in twins if start_depths[leg - 1] == start_depths[leg]]
        for target_depths, target in options:
            if not any(target_depths[leg - 1] < target_depths[leg] for leg in tied):
                yield Instance.trusted(tree, start, target)
