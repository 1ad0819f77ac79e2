"""Rigid tokens on any tree, and the parts that they cut off (Demaine et al. 2015). O(n)."""

from collections.abc import Iterator, Sequence, Set

from spider_core.solver.rigidity import NOTHING_RIGID, Rigidity
from spider_core.solver.tree.numbering import NumberedInstance, NumberedTree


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


def find_rigidity(instance: NumberedInstance) -> Rigidity:
    tree, start, target = instance.tree, instance.start, instance.target
    rigid, rigid_in_target = rigid_tokens(tree, start), rigid_tokens(tree, target)
    if not rigid and not rigid_in_target:
        return NOTHING_RIGID
    held, wanted = set(start), set(target)
    cut_off = parts(tree, rigid) if rigid == rigid_in_target else ()
    uneven = [part for part in cut_off if len(part & held) != len(part & wanted)]
    ours, theirs, *named = (
        frozenset(tree.vertices[vertex] for vertex in group) for group in (rigid, rigid_in_target, *uneven)
    )
    return Rigidity(ours, theirs, uneven_parts=tuple(named))
