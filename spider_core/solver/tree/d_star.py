"""D* and a cheapest choice, by a dynamic program from the leaves inward. O(n).

A *choice* gives every edge a role at each end. An edge's *excess* is its charge less its absolute flow, and the *bound*
is M* plus the least total excess of any choice.

A `Table` sums up some of a vertex's edges and all that lies beyond them: the least excess for each `Use` that those
edges can make of the vertex. Its least entry is taken out, so that few different tables occur, and nearly every step
is a look-up.
"""

from collections.abc import Container, Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product
from math import inf
from operator import itemgetter
from typing import Generic, NamedTuple, TypeVar

from spider_core.solver.progress import Progress, reported
from spider_core.solver.tree.numbering import NumberedInstance
from spider_core.solver.tree.rules import BUSY, DEAD_END, IDLE, JUNCTION, ROLES, End, fewest_crossings

# A larger flow has the same excess as this one.
LARGE_FLOW = 2
_REMEMBERED = 2**13

Origin = TypeVar("Origin")
Tokens = tuple[bool, bool]
Ends = tuple[End, End]
# For each edge, its inner and its outer end. The body's place holds a filler, since the body is no edge's outer end.
Choice = list[Ends]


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


# Uses go by their place in this list. The roles come first, so that a role and its use have the same place.
_USES = [*(Use(*role) for role in ROLES), *(Use(JUNCTION, 2, *taken) for taken in product((False, True), repeat=2))]
# What all the edges of a vertex together may make of it.
_COMPLETE = [
    _USES.index(use) for use in (Use(IDLE, 0, False, False), Use(DEAD_END, 1, True, True), Use(JUNCTION, 2, True, True))
]
_when_complete = itemgetter(*_COMPLETE)
_JOININGS = [
    (one, other, _USES.index(both))
    for one, other in product(range(len(_USES)), repeat=2)
    if (both := _USES[one].joined(_USES[other]))
]
_COMPLETIONS = [(use, role) for use, role, both in _JOININGS if role < len(ROLES) and both in _COMPLETE]
_FILLER = End(*ROLES[0], False, False), End(*ROLES[0], False, False)


@dataclass(frozen=True, eq=False, slots=True)
class Table:
    """The least excess for each use, and whether the vertex is in I and in J."""

    excesses: tuple[float, ...]
    tokens: Tokens


@dataclass(frozen=True, slots=True)
class _Step(Generic[Origin]):
    """A new table, the excess that was taken out of it, and what gave each of its finite entries."""

    table: Table
    excess: float
    origins: dict[int, Origin]


# Equal tables are made once, and looked up by identity, which is several times faster than by value.
_table = lru_cache(_REMEMBERED)(Table)


@cache
def _no_edges(in_start: bool, in_target: bool) -> Table:
    return Table(tuple(inf if use.used else 0 for use in _USES), (in_start, in_target))


def _least_of_each(tokens: Tokens, options: Iterable[tuple[int, float, Origin]]) -> _Step[Origin]:
    """From offers of a use, an excess and where that comes from."""
    excesses, origins = [inf] * len(_USES), {}
    for use, excess, origin in options:
        if excess < excesses[use]:
            excesses[use], origins[use] = excess, origin
    least = min(excesses)
    return _Step(
        _table(tuple([excess - least for excess in excesses] if origins else excesses), tokens), least, origins
    )


@cache
def _edge_options(inner: Tokens, outer: Tokens, flow: int) -> list[tuple[int, int, float, Ends]]:
    """What the rules allow an edge: its role at the inner end, the use that the outer end's other edges must make of
    that end, its excess, and its two ends."""
    options = []
    for role, inner_role in enumerate(ROLES):
        for outer_place, outer_role in enumerate(ROLES):
            ends = End(*inner_role, *inner), End(*outer_role, *outer)
            if (excess := fewest_crossings(*ends, flow) - abs(flow)) < inf:
                options += [(role, use, excess, ends) for use, completed in _COMPLETIONS if completed == outer_place]
    return options


@lru_cache(_REMEMBERED)
def _across(beyond: Table, tokens: Tokens, flow: int, is_spared: bool) -> _Step[tuple[int, Ends]]:
    """The table of one edge at its inner end, from the table of its outer end's other edges."""
    excesses = beyond.excesses
    options = [
        (role, excess + excesses[use], (use, ends))
        for role, use, excess, ends in _edge_options(tokens, beyond.tokens, flow)
        if excesses[use] < inf and not (is_spared and excess)
    ]
    return _least_of_each(tokens, options)


@lru_cache(_REMEMBERED)
def _joined(first: Table, second: Table) -> _Step[tuple[int, int]]:
    """The table of two sets of edges at one vertex."""
    ours, theirs = first.excesses, second.excesses
    options = [
        (both, excess, (one, other)) for one, other, both in _JOININGS if (excess := ours[one] + theirs[other]) < inf
    ]
    return _least_of_each(first.tokens, options)


@dataclass(frozen=True, slots=True)
class _Added:
    """A vertex's table with one more edge, the excess that was taken out of it, and the two steps that led there."""

    table: Table
    excess: float
    edge: _Step[tuple[int, Ends]]
    joining: _Step[tuple[int, int]]


@lru_cache(_REMEMBERED)
def _added(so_far: Table, beyond: Table, flow: int, is_spared: bool) -> _Added:
    edge = _across(beyond, so_far.tokens, flow, is_spared)
    joining = _joined(so_far, edge.table)
    return _Added(joining.table, edge.excess + joining.excess, edge, joining)


class Bound:
    """The least `excess` of the choices that have none on the `spared` edges; infinite if there is no such choice."""

    __slots__ = ("_body", "_inner", "_steps", "excess")

    def __init__(
        self, instance: NumberedInstance, spared: Container[int] = (), progress: Progress | None = None
    ) -> None:
        inner, flows = instance.tree.inner, instance.flows
        tables = list(map(_no_edges, instance.start.holds, instance.target.holds))
        steps, excess = [], 0.0
        for vertex in reported(instance.tree.outside_in, progress):
            flow, parent = flows[vertex], inner[vertex]
            flow = LARGE_FLOW if flow > LARGE_FLOW else -LARGE_FLOW if flow < -LARGE_FLOW else flow
            step = _added(tables[parent], tables[vertex], flow, vertex in spared)
            tables[parent] = step.table
            excess += step.excess
            steps.append(step)
        self._inner, self._steps, self._body = inner, steps, tables[0].excesses
        self.excess = excess + min(_when_complete(self._body))

    def choice(self) -> Choice:
        """One with that finite excess, by undoing the steps from the body outward."""
        inner, choice = self._inner, [_FILLER]
        uses = [min(_COMPLETE, key=self._body.__getitem__)] * len(inner)
        for vertex, step in enumerate(reversed(self._steps), 1):
            uses[inner[vertex]], role = step.joining.origins[uses[inner[vertex]]]
            uses[vertex], ends = step.edge.origins[role]
            choice.append(ends)
        return choice


def forget() -> None:
    """Empty the caches, as in a new process."""
    for remembered in (_table, _edge_options, _across, _joined, _added):
        remembered.cache_clear()
