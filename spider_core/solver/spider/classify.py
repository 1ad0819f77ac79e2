"""Which case of the proof applies. x and y are the I and J tokens next to the body; f is the assignment."""

from collections.abc import Mapping

from spider_core.model.instance import Instance
from spider_core.model.vertex import BODY, Vertex
from spider_core.solver.case import Case
from spider_core.solver.rigidity import Rigidity
from spider_core.solver.spider.assignment import body_leg
from spider_core.solver.spider.packing import packed_legs


def uneven_legs(instance: Instance, surplus: dict[int, int]) -> dict[int, int]:
    """The surplus of each uneven leg as the paper counts it, with the body as part of its first leg."""
    on_body = instance.initial.on_body - instance.final.on_body
    if not on_body:
        return surplus
    leg = body_leg(instance, surplus)
    counts = {**surplus, leg: surplus.get(leg, 0) + on_body}
    return {leg: extra for leg, extra in counts.items() if extra}


def classify(instance: Instance, surplus: dict[int, int], rigidity: Rigidity) -> Case:
    if rigidity.start != rigidity.target:
        return Case.UNREACHABLE_RIGID
    if rigidity.start:
        return Case.UNREACHABLE_COUNT if rigidity.uneven_legs else Case.RIGID
    if not uneven_legs(instance, surplus):
        return Case.BALANCED
    start, target = instance.initial.crowd, instance.final.crowd
    if len(start) > 1:
        return Case.BOTH_CROWDED if len(target) > 1 else Case.START_CROWDED
    if len(target) > 1:
        return Case.TARGET_CROWDED
    if not target:
        return Case.ONLY_START if start else Case.BODY_CLEAR
    if not start:
        return Case.ONLY_TARGET
    if start == target and start[0] not in surplus:
        return Case.SAME_NEIGHBOUR
    # x is the nearest leftover and takes the farthest target, which is y only if they are the only leftovers.
    paired = surplus == {start[0]: 1, target[0]: -1}
    return Case.PAIRED_NEIGHBOURS if paired else Case.UNPAIRED_NEIGHBOURS


def find_subcase(instance: Instance, case: Case, assignment: Mapping[Vertex, Vertex]) -> str | None:
    """The paper's finer split, where it has one."""
    if case is Case.START_CROWDED:
        return "1.1" if packed_legs(instance.tree, instance.initial) else "1.2"
    if case is Case.ONLY_START:
        neighbour = Vertex(instance.initial.crowd[0], 1)
        end = assignment[neighbour]
        return "f(x) = v" if end == BODY else "1.1" if end.leg == neighbour.leg else "1.2"
    if case is Case.ONLY_TARGET:
        neighbour = Vertex(instance.final.crowd[0], 1)
        source = next(source for source, end in assignment.items() if end == neighbour)
        return "f(v) = y" if source == BODY else "2.1" if source.leg == neighbour.leg else "2.2"
    return None
