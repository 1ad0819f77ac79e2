"""Why each slide happens, read off the finished sequence."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from spider_core.model.rule import Detour, find_detours
from spider_core.model.tree import Tree
from spider_core.model.vertex import Slide, Vertex
from spider_core.solver.runs import Reason, Run


def runs_of(tree: Tree, trips: Sequence[Run]) -> tuple[Run, ...]:
    """The trips, cut where they begin or cease to be part of a detour."""
    detours = find_detours(tree, (slide for trip in trips for slide in pairwise(tree.path(trip.source, trip.target))))
    reasons = {detour.there: Reason.MAKE_WAY for detour in detours}
    reasons |= {detour.back: Reason.COME_BACK for detour in detours}
    runs, done = [], 0
    for trip in trips:
        slides = enumerate(pairwise(tree.path(trip.source, trip.target)), done + 1)
        for reason, stretch in groupby(slides, key=lambda slide: reasons.get(slide[0], Reason.TRAVEL)):
            ends = [ends for _, ends in stretch]
            runs.append(Run(ends[0][0], ends[-1][1], len(ends), reason))
            done += len(ends)
    return tuple(_with_helps(tree, runs))[::-1]


def detours_of(tree: Tree, runs: Sequence[Run]) -> list[Detour]:
    """The slides that cancel. Only those of the runs that make way or come back need a look."""
    numbers: list[int] = []
    slides: list[Slide] = []
    done = 0
    for run in runs:
        if run.reason is not Reason.TRAVEL:
            numbers += range(done + 1, done + run.length + 1)
            slides += pairwise(tree.path(run.source, run.target))
        done += run.length
    return [Detour(edge, numbers[there - 1], numbers[back - 1]) for edge, there, back in find_detours(tree, slides)]


def _with_helps(tree: Tree, runs: Sequence[Run]) -> Iterator[Run]:
    """Backward from J. A run makes way for the next other token to come next to the vertex that it leaves."""
    token_on: dict[Vertex, int] = {}
    place_of: dict[int, Vertex] = {}
    next_arrival: dict[Vertex, tuple[int, int]] = {}
    for number, run in reversed(list(enumerate(runs))):
        token = token_on[run.source] = token_on.pop(run.target, number)
        place_of[token] = run.source
        helps = None
        if run.reason is Reason.MAKE_WAY:
            arrivals = [next_arrival[other] for other in tree.neighbours(run.source) if other in next_arrival]
            if arrivals and (other_token := min(arrivals)[1]) != token:
                helps = place_of[other_token]
        yield run._replace(helps=helps) if helps else run
        entered = tree.path(run.source, run.target)
        next(entered)
        next_arrival.update(dict.fromkeys(entered, (number, token)))
