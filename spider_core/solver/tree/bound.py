"""The least waste that the rules allow, as a dynamic program.

A *choice* gives every edge a role at each end. An edge's *waste* is its fewest crossings less its absolute flow, and
the *bound* is M* plus the least total waste of any choice.

A `Side` sums up all that lies on one side of an edge. It is made from the sides beyond the other edges of its end,
by way of a `Tally`: the least waste for each `Use` that those edges can make of that vertex. Both are kept with their
least entry taken out, so that few different ones occur, and nearly every step is a look-up.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product
from math import inf
from typing import NamedTuple

from spider_core.solver.tree.rules import BUSY, DEAD_END, IDLE, JUNCTION, ROLES, End, fewest_crossings

# A larger flow wastes just as much as this one.
LARGE_FLOW = 2
_REMEMBERED = 2**15


class Use(NamedTuple):
    """What some edges make of a vertex: its kind, how many are used (up to two), and whether its first and its last
    are among them. A role is the use that one edge makes."""

    kind: str
    used: int
    first: bool
    last: bool

    def joined(self, other: "Use") -> "Use | None":
        """What both sets of edges make of it, if they agree."""
        if IDLE in (self.kind, other.kind):
            return self if self == other else None
        if BUSY in (self.kind, other.kind):
            return other if self.kind == BUSY else self
        if DEAD_END in (self.kind, other.kind) or (self.first and other.first) or (self.last and other.last):
            return None
        return Use(JUNCTION, 2, self.first or other.first, self.last or other.last)


# The roles come first, so that a role and its use have the same place.
_USES = [*(Use(*role) for role in ROLES), *(Use(JUNCTION, 2, *taken) for taken in product((False, True), repeat=2))]
_COMPLETE = Use(IDLE, 0, False, False), Use(DEAD_END, 1, True, True), Use(JUNCTION, 2, True, True)
_JOININGS = [
    (one, other, _USES.index(both))
    for one, other in product(range(len(_USES)), repeat=2)
    if (both := _USES[one].joined(_USES[other]))
]
_COMPLETIONS = [(use, role) for use, role, both in _JOININGS if role < len(ROLES) and _USES[both] in _COMPLETE]


@dataclass(frozen=True, eq=False, slots=True)
class Tally:
    """The least waste for each use."""

    wastes: tuple[float, ...]


@dataclass(frozen=True, eq=False, slots=True)
class Side:
    """The least waste for each role of the edge at this end; whether the end is in I and in J; the flow from it."""

    wastes: tuple[float, ...]
    tokens: tuple[bool, bool]
    flow: int


# Equal ones are made once, and looked up by identity, which is several times faster than by value.
_tally, _side = lru_cache(_REMEMBERED)(Tally), lru_cache(_REMEMBERED)(Side)
NO_EDGES = Tally(tuple(inf if use.used else 0 for use in _USES))


def _least_of_each(size: int, options: Iterable[tuple[int, float]]) -> tuple[tuple[float, ...], float]:
    """The least waste offered for each place, with the least of all taken out; and that least."""
    wastes = [inf] * size
    for place, waste in options:
        if waste < wastes[place]:
            wastes[place] = waste
    least = min(wastes)
    return tuple([waste - least for waste in wastes] if least else wastes), least


@cache
def _role_pairs(here: tuple[bool, bool], there: tuple[bool, bool], flow: int) -> list[tuple[int, int, float]]:
    """The roles that an edge may have at two ends with these tokens, and the waste of each pair."""
    ours, theirs = (enumerate([End(*role, *tokens) for role in ROLES]) for tokens in (here, there))
    return [
        (our_role, their_role, waste)
        for (our_role, our_end), (their_role, their_end) in product(ours, theirs)
        if (waste := fewest_crossings(our_end, their_end, flow) - abs(flow)) < inf
    ]


@lru_cache(_REMEMBERED)
def _edges(beyond: Side, count: int, in_start: bool, in_target: bool) -> tuple[Tally, float]:
    if count > 1:
        half, some = _edges(beyond, count // 2, in_start, in_target)
        tally, rest = with_edges(half, beyond, count - count // 2, in_start, in_target)
        return tally, some + rest
    pairs = _role_pairs((in_start, in_target), beyond.tokens, -beyond.flow)
    wastes, least = _least_of_each(len(_USES), [(ours, waste + beyond.wastes[theirs]) for ours, theirs, waste in pairs])
    return _tally(wastes), least


@lru_cache(_REMEMBERED)
def _joined(first: Tally, second: Tally) -> tuple[Tally, float]:
    ours, theirs = first.wastes, second.wastes
    wastes, least = _least_of_each(len(_USES), [(both, ours[one] + theirs[other]) for one, other, both in _JOININGS])
    return _tally(wastes), least


@lru_cache(_REMEMBERED)
def with_edges(tally: Tally, beyond: Side, count: int, in_start: bool, in_target: bool) -> tuple[Tally, float]:
    """A vertex's tally with `count` more edges, each with such a side beyond it; and the waste taken out."""
    more, waste = _edges(beyond, count, in_start, in_target)
    both, least = (more, 0) if tally is NO_EDGES else _joined(tally, more)
    return both, waste + least


@lru_cache(_REMEMBERED)
def side_of(tally: Tally, in_start: bool, in_target: bool, flow: int) -> tuple[Side, float]:
    """A vertex's side of the one edge that its tally leaves out; and the waste taken out."""
    wastes, least = _least_of_each(len(ROLES), [(role, tally.wastes[use]) for use, role in _COMPLETIONS])
    return _side(wastes, (in_start, in_target), flow), least


@lru_cache(_REMEMBERED)
def least_waste(here: Side, there: Side, allowed: float = inf) -> float:
    """Over the whole tree, from the two sides of an edge that may itself waste no more than is `allowed`."""
    pairs = _role_pairs(here.tokens, there.tokens, here.flow)
    totals = [here.wastes[ours] + waste + there.wastes[theirs] for ours, theirs, waste in pairs if waste <= allowed]
    return min(totals, default=inf)


def forget() -> None:
    """Empty the caches, as in a new process."""
    for remembered in (_tally, _side, _role_pairs, _edges, _joined, with_edges, side_of, least_waste):
        remembered.cache_clear()
