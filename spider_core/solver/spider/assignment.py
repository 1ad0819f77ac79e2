"""Which token goes to which target (Algorithm 1; Lemmas 3 and 4). O(k log k)."""

from collections.abc import Iterator
from operator import attrgetter, sub

from spider_core.model.instance import Instance
from spider_core.model.placement import Placement
from spider_core.model.vertex import BODY, Vertex, along

Pair = tuple[Vertex, Vertex]
_depth = attrgetter("depth")


def least_distance(start: Placement, target: Placement) -> int:
    """M*, the cost of `pair_up`, without making the pairs."""
    total = 0
    for leg in start.depths.keys() | target.depths.keys():
        sources, targets = start.in_leg(leg), target.in_leg(leg)
        if not sources or not targets:
            total += sum(sources or targets)
            continue
        paired = min(len(sources), len(targets))
        total += sum(map(abs, map(sub, reversed(sources), reversed(targets))))
        total += sum(sources[: len(sources) - paired]) + sum(targets[: len(targets) - paired])
    return total


def pair_up(start: Placement, target: Placement, body_leg: int | None = None) -> tuple[list[Pair], Iterator[Pair]]:
    """The pairs within each leg, farthest first; then the leftovers, nearest source with farthest target.

    The body counts as the innermost vertex of `body_leg`. With None, a token or target on it is a leftover.
    """
    within: list[Pair] = []
    spare_sources = [BODY] if start.on_body and body_leg is None else []
    spare_targets = [BODY] if target.on_body and body_leg is None else []
    legs = start.depths.keys() | target.depths.keys()
    for leg in sorted(legs if body_leg is None else legs | {body_leg}):
        sources, targets = _line(start, leg, body_leg), _line(target, leg, body_leg)
        while sources and targets:
            within.append((sources.pop(), targets.pop()))
        spare_sources += sources
        spare_targets += targets
    spare_sources.sort(key=_depth)
    spare_targets.sort(key=_depth, reverse=True)
    return within, zip(spare_sources, spare_targets, strict=True)


def _line(tokens: Placement, leg: int, body_leg: int | None) -> list[Vertex]:
    line = list(along(leg, tokens.in_leg(leg)))
    return [BODY, *line] if tokens.on_body and leg == body_leg else line


def body_leg(instance: Instance, surplus: dict[int, int]) -> int:
    """The paper's first leg, which the body counts as part of: the first with the least surplus."""
    return min(range(len(instance.legs)), key=lambda leg: surplus.get(leg, 0))
