"""Rigid tokens on a spider (Section 3, opening).

A leg is *packed* if it has odd length and tokens at depths 1, 3, … up to its tip, so that its first token can only
leave by the body.
"""

from spider_core.model.instance import Instance
from spider_core.model.placement import Placement
from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex
from spider_core.solver.rigidity import NOTHING_RIGID, Rigidity


def packed_legs(tree: Tree, tokens: Placement) -> list[int]:
    # Only one placement fits that many tokens on an odd leg, so counting is enough.
    return [leg for leg in tokens.crowd if 2 * len(tokens.depths[leg]) - 1 == tree.legs[leg]]


def rigid_tokens(tree: Tree, tokens: Placement) -> frozenset[Vertex]:
    if tokens.on_body:
        full = 2 * tokens.size - 1 == tree.size
        return tokens.vertices if full else frozenset()
    packed = packed_legs(tree, tokens)
    if len(packed) < 2:
        return frozenset()
    return frozenset(Vertex(leg, depth) for leg in packed for depth in tokens.depths[leg])


def find_rigidity(instance: Instance, surplus: dict[int, int]) -> Rigidity:
    start = rigid_tokens(instance.tree, instance.initial)
    target = rigid_tokens(instance.tree, instance.final)
    if not start and not target:
        return NOTHING_RIGID
    uneven = tuple(sorted(surplus)) if start == target else ()
    return Rigidity(start, target, uneven)
