"""Which rule forces the waste on an edge.

A sequence that meets the bound makes a cheapest choice with its own first and last edges, and crosses every edge just
as often as that choice is charged. So the choice is read off the sequence.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from enum import Enum, auto
from math import inf
from typing import NamedTuple

from spider_core.model.instance import Instance
from spider_core.model.vertex import Slide, Vertex
from spider_core.solver.tree import rules
from spider_core.solver.tree.proof import proof_sparing
from spider_core.solver.tree.rules import DEAD_END, JUNCTION, End


class Demand(Enum):
    """What a rule asks of a vertex and one neighbour. The first five are rule 4."""

    TOKEN_LEAVES = auto()
    FIRST_ENTERED = auto()
    TARGET_FILLED = auto()
    LAST_EMPTIED = auto()
    USED = auto()
    JUNCTION = auto()
    WAITING = auto()


class Cause(NamedTuple):
    demand: Demand
    vertex: Vertex
    neighbour: Vertex


class Charge(NamedTuple):
    """An edge, by its outer end, that is crossed more often than its flow."""

    edge: Vertex
    outward: int
    crossings: int
    causes: tuple[Cause, ...]


def charges(instance: Instance, slides: Iterable[Slide]) -> list[Charge]:
    """For a sequence that meets the bound, in the order in which it first crosses them."""
    partners: defaultdict[Vertex, dict[Vertex, int]] = defaultdict(dict)
    latest: dict[Vertex, Vertex] = {}
    outward: defaultdict[Vertex, int] = defaultdict(int)
    for source, target in slides:
        outward[max(source, target)] += 1 if target > source else -1
        for vertex, other in ((source, target), (target, source)):
            partners[vertex][other] = partners[vertex].get(other, 0) + 1
            latest[vertex] = other

    def end(vertex: Vertex, other: Vertex) -> End:
        kind = JUNCTION if len(partners[vertex]) > 1 else DEAD_END
        first, last = next(iter(partners[vertex])) == other, latest[vertex] == other
        return End(kind, True, first, last, vertex in instance.start, vertex in instance.target)

    found = []
    for edge, flow in outward.items():
        inner = instance.tree.inner(edge)
        if (crossings := partners[edge][inner]) > abs(flow):
            here, there = end(inner, edge), end(edge, inner)
            causes = [*_causes(inner, edge, here, there, flow), *_causes(edge, inner, there, here, -flow)]
            found.append(Charge(edge, flow, crossings, _enough(causes, crossings - abs(flow), inner, edge)))
    return found


def _causes(vertex: Vertex, other: Vertex, here: End, there: End, flow: int) -> Iterator[Cause]:
    """What this end asks of the edge that the flow alone would not give. A slide is told once, by its token's end."""
    if rules.crossings_for_waiting(here, there):
        yield Cause(Demand.WAITING, vertex, other)
    if here.first and rules.first_direction(here, there) * flow <= 0 and (here.in_start or not there.first):
        yield Cause(Demand.TOKEN_LEAVES if here.in_start else Demand.FIRST_ENTERED, vertex, other)
    if here.last and rules.last_direction(here, there) * flow <= 0 and (here.in_target or not there.last):
        yield Cause(Demand.TARGET_FILLED if here.in_target else Demand.LAST_EMPTIED, vertex, other)
    if rules.crossings_for_junction(here) and abs(flow) == 1:
        yield Cause(Demand.JUNCTION, vertex, other)


def _enough(causes: list[Cause], waste: int, inner: Vertex, edge: Vertex) -> tuple[Cause, ...]:
    """Rule 6 accounts for two detours, and any other demand for one."""
    waiting = tuple(cause for cause in causes if cause.demand is Demand.WAITING)
    in_order = sorted(causes, key=lambda cause: cause.demand.value)
    return waiting or tuple(in_order[: waste // 2]) or (Cause(Demand.USED, inner, edge),)


def wastes_if_spared(instance: Instance, edges: Iterable[Vertex]) -> list[float]:
    """For each edge, the least waste of the choices with none on it. Infinite if there is no such choice."""
    return [proof.waste if (proof := proof_sparing(instance, (edge,))) else inf for edge in edges]
