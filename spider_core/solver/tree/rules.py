"""The seven rules, and the crossings that they force on one edge. Every sequence obeys the first six.

An *event* of a vertex is a slide into or out of it, and an edge is *used* if some slide crosses it. A vertex is
*idle* (no used edge), a *dead end* (one) or a *junction* (two or more). Unless idle, it has a *first edge* and a
*last edge*, where its first and last events happen.

Each rule looks at the two ends of one edge, `here` and `there`. A flow or a direction is positive from here to there.
"""

from math import inf
from typing import NamedTuple

IDLE, BUSY, DEAD_END, JUNCTION = "idle", "not idle", "dead end", "junction"


class Role(NamedTuple):
    """What an edge is to one of its ends. An unused edge needs to know only whether that end is idle."""

    kind: str
    used: bool = False
    first: bool = False
    last: bool = False


ROLES = (
    Role(IDLE),
    Role(BUSY),
    Role(DEAD_END, used=True, first=True, last=True),
    *(Role(JUNCTION, True, first, last) for first in (False, True) for last in (False, True)),
)


class End(NamedTuple):
    """A role, and the tokens of the vertex that it is at."""

    kind: str
    used: bool
    first: bool
    last: bool
    in_start: bool
    in_target: bool


def carries_its_flow(here: End, flow: int) -> bool:
    """Rule 1: an unused edge has no flow."""
    return here.used or flow == 0


def respects_idle_token(here: End, there: End) -> bool:
    """Rule 2: the neighbours of a token that never moves are idle."""
    return there.kind == IDLE or not (here.kind == IDLE and here.in_start)


def agrees_on_order(here: End, there: End) -> bool:
    """Rule 3: the edge by which an I token first leaves is the first of both its ends, and no other edge is.
    The same goes for J and last edges."""
    starts = here.first and there.first, (here.first and here.in_start) or (there.first and there.in_start)
    ends = here.last and there.last, (here.last and here.in_target) or (there.last and there.in_target)
    return starts[0] == starts[1] and ends[0] == ends[1]


def first_direction(here: End, there: End) -> int:
    """A vertex's first event empties it if it is in I, and otherwise fills it. 0 if that says nothing of this edge."""
    if here.first:
        return 1 if here.in_start else -1
    return -first_direction(there, here) if there.first else 0


def last_direction(here: End, there: End) -> int:
    """A vertex's last event fills it if it is in J, and otherwise empties it."""
    if here.last:
        return -1 if here.in_target else 1
    return -last_direction(there, here) if there.last else 0


def crossings_for_directions(here: End, there: End, flow: int) -> int:
    """Rule 4: the first and last crossings go those ways, and all of them net to the flow."""
    directions = [first_direction(here, there), last_direction(here, there)]
    if abs(flow) == 1 and -flow not in directions:
        return 1
    back = max(directions.count(-1), directions.count(1) - flow)
    return (2 * back + flow) or 2


def crossings_for_junction(here: End) -> int:
    """Rule 5: a junction has events on other edges between its first and its last, so those are two slides."""
    return 2 if here.kind == JUNCTION and here.first and here.last else 0


def crossings_for_waiting(here: End, there: End) -> int:
    """Rule 6: a token that left a junction for a dead end and just waited to return would keep all others out."""
    return 4 if crossings_for_junction(here) and here.in_start and here.in_target and there.kind == DEAD_END else 0


def is_needed(here: End, there: End, flow: int) -> bool:
    """Rule 7: an edge without flow is used only as the first or last edge of one of its ends."""
    return flow != 0 or here.first or here.last or there.first or there.last


def fewest_crossings(here: End, there: End, flow: int) -> float:
    """The edge's *charge*. Infinite if the two roles break a rule."""
    if here.used != there.used or not carries_its_flow(here, flow):
        return inf
    if not (respects_idle_token(here, there) and respects_idle_token(there, here) and agrees_on_order(here, there)):
        return inf
    if not here.used:
        return 0
    if not is_needed(here, there, flow):
        return inf
    fewest = max(
        crossings_for_directions(here, there, flow),
        crossings_for_junction(here),
        crossings_for_junction(there),
        crossings_for_waiting(here, there),
        crossings_for_waiting(there, here),
    )
    return fewest + (fewest - flow) % 2
