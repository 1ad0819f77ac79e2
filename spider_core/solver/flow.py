"""M*, edge by edge: the paper's auxiliary graph A(G, I, J).

An edge with more J than I tokens beyond it must be crossed outward that many more times than inward, by any
sequence at all. That number is its *flow*, and the flows add up to M*.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from spider_core.model.instance import Instance
from spider_core.model.vertex import BODY


class Flow(NamedTuple):
    """Each edge of `leg` between depths `near` and `far` carries `outward` tokens; inward if negative.

    Depth 0 is the leg's root.
    """

    leg: int
    near: int
    far: int
    outward: int

    @property
    def slides(self) -> int:
        return abs(self.outward) * (self.far - self.near)


def leg_surplus(instance: Instance) -> dict[int, int]:
    """I tokens less J tokens, for the legs where that is not zero."""
    surplus = {leg: len(tokens) for leg, tokens in instance.initial.depths.items()}
    for leg, tokens in instance.final.depths.items():
        surplus[leg] = surplus.get(leg, 0) - len(tokens)
    return {leg: extra for leg, extra in surplus.items() if extra}


def flows(instance: Instance) -> Iterator[Flow]:
    """The stretches of edges with a flow, leg by leg from the root outward."""
    # For each leg, the depths at which I tokens less J tokens are met: on the leg, or in what grows from it.
    surpluses: defaultdict[int, list[tuple[int, int]]] = defaultdict(list)
    for tokens, sign in ((instance.initial, 1), (instance.final, -1)):
        for leg, depths in tokens.depths.items():
            surpluses[leg] += ((depth, sign) for depth in depths)
    for leg, root in reversed(list(enumerate(instance.tree.roots))):
        if root != BODY and (total := sum(extra for _, extra in surpluses[leg])):
            surpluses[root.leg].append((root.depth, total))
    for leg in sorted(surpluses):
        outward, near = -sum(extra for _, extra in surpluses[leg]), 0
        for depth, extra in sorted(surpluses[leg]):
            if outward and depth > near:
                yield Flow(leg, near, depth, outward)
            outward, near = outward + extra, depth
