"""A spider's sequence, in O(k) runs.

Between the pushes come three sweeps: outward, across and inward. They stand in for the paper's Algorithm 2,
whose order is not always well defined (docs/paper-notes.md).
"""

from collections.abc import Iterator, Sequence

from spider_core.model.instance import Instance
from spider_core.model.placement import Placement
from spider_core.model.rule import Detour
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex
from spider_core.solver.runs import Reason, Run
from spider_core.solver.spider.assignment import pair_up
from spider_core.solver.spider.clearing import Clearing, chain_length


def build_runs(instance: Instance, clearing: Clearing) -> tuple[Run, ...]:
    stepping = clearing.kept_start if clearing.steps_on_body else None
    start = _cleared(instance.initial, clearing.pushed_start, stepping)
    target = _cleared(instance.final, clearing.pushed_target, stepping)
    middle = _sweeps(start, target)
    if stepping is not None:
        door = Vertex(stepping, 1)
        middle = [Run(door, BODY, 1, Reason.STEP_ON), *middle, Run(BODY, door, 1, Reason.STEP_OFF)]
    first_in = next((run.source for run in middle if run.source.leg != run.target.leg), None)
    waiting = first_in if first_in is not None and first_in.leg not in clearing.pushed_start else None
    pushes = _pushes(instance.initial, clearing.pushed_start, waiting)
    returns = [Run(run.target, run.source, 1, Reason.RETURN) for run in _pushes(instance.final, clearing.pushed_target)]
    return (*pushes, *middle, *reversed(returns))


def _pushes(tokens: Placement, legs: Sequence[int], waiting: Vertex | None = None) -> Iterator[Run]:
    for leg in legs:
        for depth in range(2 * chain_length(tokens.depths[leg]) - 1, 0, -2):
            helps = Vertex(leg, depth - 2) if depth > 1 else waiting
            yield Run(Vertex(leg, depth), Vertex(leg, depth + 1), 1, Reason.PUSH, helps)


def _cleared(tokens: Placement, pushed: Sequence[int], stepping: int | None) -> Placement:
    depths = dict(tokens.depths)
    for leg in pushed:
        chain = chain_length(depths[leg])
        depths[leg] = [*range(2, 2 * chain + 1, 2), *depths[leg][chain:]]
    if stepping is not None:
        depths[stepping] = depths[stepping][1:]
    return Placement(tokens.on_body or stepping is not None, {leg: rest for leg, rest in depths.items() if rest})


def _sweeps(start: Placement, target: Placement) -> list[Run]:
    within, across = pair_up(start, target)
    return [
        *(
            Run(source, end, end.depth - source.depth, Reason.OUTWARD)
            for source, end in within
            if source.depth < end.depth
        ),
        *(Run(source, end, source.depth + end.depth, Reason.ACROSS) for source, end in across if source != end),
        *(
            Run(source, end, source.depth - end.depth, Reason.INWARD)
            for source, end in reversed(within)
            if source.depth > end.depth
        ),
    ]


def detours_of(tree: Tree, runs: Sequence[Run]) -> list[Detour]:
    """The slides that cancel, in O(k): every detour has a clearing slide in it, and its partner is the first or
    last slide of some run."""
    first_slides: dict[tuple[Vertex, Vertex], int] = {}
    last_slides: dict[tuple[Vertex, Vertex], int] = {}
    clearing: dict[tuple[Vertex, Vertex], int] = {}
    done = 0
    for run in runs:
        source, target, length = run.source, run.target, run.length
        if run.reason in (Reason.OUTWARD, Reason.ACROSS, Reason.INWARD):
            first_slides[source, tree.toward(source, target, 1)] = done + 1
            last_slides[tree.toward(target, source, 1), target] = done + length
        else:
            clearing[source, target] = done + 1
        done += length
    detours = set()
    for (source, target), number in clearing.items():
        sweep_slides = first_slides if source.depth < target.depth else last_slides
        if partner := clearing.get((target, source)) or sweep_slides.get((target, source)):
            detours.add(Detour(tree.edge_of((source, target)), min(number, partner), max(number, partner)))
    return sorted(detours, key=lambda detour: detour.back)
