"""Rigid tokens on any tree, and the parts that they cut off (Demaine et al. 2015). O(n)."""

from collections.abc import Iterator, Sequence, Set
from typing import NamedTuple
from weakref import WeakKeyDictionary

from spider_core.model.vertex import Vertex
from spider_core.solver.rigidity import NOTHING_RIGID, Rigidity
from spider_core.solver.tree.numbering import NumberedInstance, NumberedPlacement, NumberedTree


def rigid_tokens(tree: NumberedTree, tokens: Sequence[int]) -> set[int]:
    """Drop any token that has a neighbour to itself, until none has. Those left are rigid."""
    left, crowd = set(tokens), tree.crowding(tokens)
    exits = [vertex for vertex, count in enumerate(crowd) if count == 1]
    while exits and left:
        for token in left.intersection(tree.neighbours[exits.pop()]):
            left.remove(token)
            for other in tree.neighbours[token]:
                crowd[other] -= 1
                if crowd[other] == 1:
                    exits.append(other)
    return left


def parts(tree: NumberedTree, rigid: Set[int]) -> Iterator[set[int]]:
    """The components that are left without the rigid tokens and their neighbours."""
    shut = {*rigid, *(other for token in rigid for other in tree.neighbours[token])}
    part_of: dict[int, set[int]] = {}
    for vertex, inner in enumerate(tree.inner):
        if vertex not in shut:
            part_of[vertex] = part_of.get(inner) or set()
            part_of[vertex].add(vertex)
    return (part for vertex, part in part_of.items() if tree.inner[vertex] not in part)


class _Cut(NamedTuple):
    """A placement's rigid tokens, the parts that they cut off, and how many tokens each of those holds."""

    rigid: frozenset[Vertex]
    parts: list[frozenset[Vertex]]
    counts: list[int]


_UNCUT = _Cut(frozenset(), [], [])
_cuts: WeakKeyDictionary[NumberedPlacement, _Cut] = WeakKeyDictionary()


def _cut(tree: NumberedTree, placement: NumberedPlacement) -> _Cut:
    if (found := _cuts.get(placement)) is None:
        found = _UNCUT
        if rigid := rigid_tokens(tree, placement.tokens):
            cut_off = list(parts(tree, rigid))
            named, *named_parts = (frozenset(tree.vertices[at] for at in group) for group in (rigid, *cut_off))
            found = _Cut(named, named_parts, [sum(placement.holds[at] for at in part) for part in cut_off])
        _cuts[placement] = found
    return found


def find_rigidity(instance: NumberedInstance) -> Rigidity:
    start, target = _cut(instance.tree, instance.start), _cut(instance.tree, instance.target)
    if start is target is _UNCUT:
        return NOTHING_RIGID
    if start.rigid != target.rigid:
        return Rigidity(start.rigid, target.rigid)
    compared = zip(start.parts, start.counts, target.counts, strict=True)
    uneven = tuple(part for part, held, wanted in compared if held != wanted)
    return Rigidity(start.rigid, target.rigid, uneven_parts=uneven)
