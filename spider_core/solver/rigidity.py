"""Is J reachable? (Section 3, opening; Demaine et al. 2015.)

A token is *rigid* if no sequence ever moves it. A leg is *packed* if it has odd length and tokens at depths
1, 3, … up to its tip, so that its first token can only leave by the body.
"""

from dataclasses import dataclass

from spider_core.model.instance import Instance
from spider_core.model.placement import Placement
from spider_core.model.spider import Spider
from spider_core.model.vertex import Vertex


@dataclass(frozen=True)
class Rigidity:
    """The evidence for either answer: each side's rigid tokens and, if those cut the legs off from each other,
    the legs that hold more I than J tokens or fewer."""

    start: frozenset[Vertex]
    target: frozenset[Vertex]
    uneven_legs: tuple[int, ...] = ()

    @property
    def reachable(self) -> bool:
        return self.start == self.target and not self.uneven_legs


_NOTHING_RIGID = Rigidity(frozenset(), frozenset())


def packed_legs(spider: Spider, tokens: Placement) -> list[int]:
    # Only one placement fits that many tokens on an odd leg, so counting is enough.
    return [leg for leg in tokens.crowd if 2 * len(tokens.depths[leg]) - 1 == spider.legs[leg]]


def rigid_tokens(spider: Spider, tokens: Placement) -> frozenset[Vertex]:
    if tokens.on_body:
        full = 2 * tokens.size - 1 == spider.size
        return tokens.vertices if full else frozenset()
    packed = packed_legs(spider, tokens)
    if len(packed) < 2:
        return frozenset()
    return frozenset(Vertex(leg, depth) for leg in packed for depth in tokens.depths[leg])


def find_rigidity(instance: Instance, surplus: dict[int, int]) -> Rigidity:
    start = rigid_tokens(instance.spider, instance.initial)
    target = rigid_tokens(instance.spider, instance.final)
    if not start and not target:
        return _NOTHING_RIGID
    uneven = tuple(sorted(surplus)) if start == target else ()
    return Rigidity(start, target, uneven)
