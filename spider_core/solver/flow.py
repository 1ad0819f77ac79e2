"""M*, edge by edge: the paper's auxiliary graph A(G, I, J).

An edge with more J than I tokens beyond it must be crossed outward that many more times than inward, by any
sequence at all. That number is its *flow*, and the flows add up to M*.
"""

from collections.abc import Iterator
from typing import NamedTuple

from spider_core.model.instance import Instance


class Flow(NamedTuple):
    """Each edge of `leg` between depths `near` and `far` carries `outward` tokens; inward if negative."""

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
    """The stretches of edges with a flow, leg by leg from the body outward."""
    for leg in sorted(instance.initial.depths.keys() | instance.final.depths.keys()):
        sources, targets = instance.initial.in_leg(leg), instance.final.in_leg(leg)
        outward, near = len(targets) - len(sources), 0
        for depth, change in sorted([(depth, 1) for depth in sources] + [(depth, -1) for depth in targets]):
            if outward and depth > near:
                yield Flow(leg, near, depth, outward)
            outward, near = outward + change, depth
