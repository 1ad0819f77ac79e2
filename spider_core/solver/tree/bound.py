"""The least waste that the rules allow, as a dynamic program.

A *choice* gives every edge a role at each end. An edge's *waste* is its fewest crossings less its absolute flow, and
the *bound* is M* plus the least total waste of any choice.

A `Side` sums up all that lies on one side of an edge. It is made from the sides beyond the other edges of its end,
by way of a *tally*: the least waste for each `Use` that those edges can make of that vertex. Both are kept with their
least entry taken out, so that few different ones occur, and nearly every step is a look-up.
"""

from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import product
from math import inf
from typing import NamedTuple

from spider_core.solver.tree.rules import End, Role, fewest_crossings

# A larger flow wastes just as much as this one.
LARGE_FLOW = 2
_REMEMBERED = 2**15
_ROLES = list(Role)


class Side(NamedTuple):
    """The least waste for each role of the edge at this end; this end's tokens; the flow that leaves it."""

    wastes: tuple[float, ...]
    in_start: bool
    in_target: bool
    flow: int


class Use(NamedTuple):
    """What some edges make of a vertex. `kind` is "idle", "dead end", "junction", or "busy" for either of the last
    two. A junction counts its used edges up to two, and how many claim to be its first and its last."""

    kind: str
    used: int = 0
    first: int = 0
    last: int = 0

    def joined(self, other: "Use") -> "Use | None":
        """What both sets of edges make of it, if they agree."""
        if self.kind == other.kind == "junction":
            first, last = self.first + other.first, self.last + other.last
            return Use("junction", 2, first, last) if first < 2 and last < 2 else None
        if "idle" in (self.kind, other.kind):
            return self if self == other else None
        return other if self.kind == "busy" else self if other.kind == "busy" else None


_USE_OF = {
    Role.IDLE: Use("idle"),
    Role.UNUSED: Use("busy"),
    Role.ONLY: Use("dead end"),
    Role.FIRST: Use("junction", 1, first=1),
    Role.LAST: Use("junction", 1, last=1),
    Role.BOTH: Use("junction", 1, first=1, last=1),
    Role.NEITHER: Use("junction", 1),
}
_COMPLETE = Use("idle"), Use("dead end"), Use("junction", 2, first=1, last=1)
# A tally lists the uses in this order, so a role and the use that it makes have the same place.
_USES = [*(_USE_OF[role] for role in _ROLES), *(Use("junction", 2, *taken) for taken in product((0, 1), repeat=2))]
_JOININGS = [
    (one, other, _USES.index(both))
    for one, other in product(range(len(_USES)), repeat=2)
    if (both := _USES[one].joined(_USES[other]))
]
_COMPLETIONS = [(use, role) for use, role, both in _JOININGS if role < len(_ROLES) and _USES[both] in _COMPLETE]

Tally = tuple[float, ...]
NO_EDGES: Tally = tuple(0 if use.kind in ("idle", "busy") else inf for use in _USES)


def _least_of_each(size: int, options: Iterable[tuple[int, float]]) -> tuple[tuple[float, ...], float]:
    """The least waste offered for each place, with the least of all taken out; and that least."""
    wastes = [inf] * size
    for place, waste in options:
        if waste < wastes[place]:
            wastes[place] = waste
    least = min(wastes)
    return tuple([waste - least for waste in wastes]), least


@cache
def _role_pairs(here: tuple[bool, bool], there: tuple[bool, bool], flow: int) -> list[tuple[int, int, float]]:
    """The roles that an edge may have at two ends with these tokens, and the waste of each pair."""
    return [
        (ours, theirs, waste)
        for (ours, our_role), (theirs, their_role) in product(enumerate(_ROLES), repeat=2)
        if (waste := fewest_crossings(End(our_role, *here), End(their_role, *there), flow) - abs(flow)) < inf
    ]


@lru_cache(_REMEMBERED)
def _one_edge(beyond: Side, in_start: bool, in_target: bool) -> tuple[Tally, float]:
    pairs = _role_pairs((in_start, in_target), (beyond.in_start, beyond.in_target), -beyond.flow)
    return _least_of_each(len(_USES), [(ours, waste + beyond.wastes[theirs]) for ours, theirs, waste in pairs])


@lru_cache(_REMEMBERED)
def _joined(first: Tally, second: Tally) -> tuple[Tally, float]:
    return _least_of_each(len(_USES), [(both, first[one] + second[other]) for one, other, both in _JOININGS])


@lru_cache(_REMEMBERED)
def with_edges(tally: Tally, beyond: Side, count: int, in_start: bool, in_target: bool) -> tuple[Tally, float]:
    """A vertex's tally with `count` more edges, each with such a side beyond it; and the waste taken out."""
    if count == 1:
        more, waste = _one_edge(beyond, in_start, in_target)
    else:
        half, some = with_edges(NO_EDGES, beyond, count // 2, in_start, in_target)
        more, rest = with_edges(half, beyond, count - count // 2, in_start, in_target)
        waste = some + rest
    tally, least = _joined(tally, more)
    return tally, waste + least


@lru_cache(_REMEMBERED)
def side_of(tally: Tally, in_start: bool, in_target: bool, flow: int) -> tuple[Side, float]:
    """A vertex's side of the one edge that its tally leaves out; and the waste taken out."""
    wastes, least = _least_of_each(len(_ROLES), [(role, tally[use]) for use, role in _COMPLETIONS])
    return Side(wastes, in_start, in_target, max(-LARGE_FLOW, min(flow, LARGE_FLOW))), least


@lru_cache(_REMEMBERED)
def least_waste(here: Side, there: Side, allowed: float = inf) -> float:
    """Over the whole tree, from the two sides of an edge that may itself waste no more than is `allowed`."""
    pairs = _role_pairs((here.in_start, here.in_target), (there.in_start, there.in_target), here.flow)
    totals = (here.wastes[ours] + waste + there.wastes[theirs] for ours, theirs, waste in pairs if waste <= allowed)
    return min(totals, default=inf)


def forget() -> None:
    """Empty the caches, as in a new process."""
    for remembered in (_role_pairs, _one_edge, _joined, with_edges, side_of, least_waste):
        remembered.cache_clear()
