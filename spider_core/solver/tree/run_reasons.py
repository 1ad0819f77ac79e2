"""The sequence as runs, each with why it happens. O(n + length)."""

from array import array
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from spider_core.model.rule import Detour, find_detours
from spider_core.model.tree import Tree
from spider_core.model.vertex import Slide
from spider_core.solver.progress import Progress
from spider_core.solver.runs import Reason, Run
from spider_core.solver.tree.partial_order import PartialOrder
from spider_core.solver.tree.play_order import trips

_SLIDES_BETWEEN_REPORTS = 20_000

# The numbers of a run's slides, and its reason.
_NumberedRun = tuple[Sequence[int], Reason]


def runs_of(order: PartialOrder, progress: Progress | None = None) -> tuple[Run, ...]:
    """The trips, cut where they begin or cease to be part of a detour.

    For a cheapest choice. Its trips are straight, since a token that turned round at once would waste two slides.
    """
    reasons = dict(_detour_slides(order))
    runs: list[_NumberedRun] = []
    done = reported = 0
    for trip in trips(order):
        if reasons.keys().isdisjoint(trip):
            runs.append((array("i", trip), Reason.TRAVEL))
        else:
            runs += [(array("i", slides), reason or Reason.TRAVEL) for reason, slides in groupby(trip, reasons.get)]
        done += len(trip)
        if progress and done - reported >= _SLIDES_BETWEEN_REPORTS:
            progress((reported := done) / order.size)
    helped = dict(_helped_tokens(order, runs)) if reasons else {}
    vertices, sources, targets = order.instance.tree.vertices, order.sources, order.targets
    return tuple(
        Run(
            vertices[sources[slides[0]]],
            vertices[targets[slides[-1]]],
            len(slides),
            reason,
            vertices[helped[number]] if number in helped else None,
        )
        for number, (slides, reason) in enumerate(runs)
    )


def _detour_slides(order: PartialOrder) -> Iterator[tuple[int, Reason]]:
    """Word by word, each slide is matched with the latest unmatched one that went the other way."""
    sources, flows = order.sources, order.instance.flows
    for flow, (first, end) in zip(flows, pairwise(order.first_slides), strict=True):
        if end - first > abs(flow):
            unmatched: list[int] = []
            for slide in range(first, end):
                if unmatched and sources[unmatched[-1]] != sources[slide]:
                    yield from ((unmatched.pop(), Reason.MAKE_WAY), (slide, Reason.COME_BACK))
                else:
                    unmatched.append(slide)


def _helped_tokens(order: PartialOrder, runs: Sequence[_NumberedRun]) -> Iterator[tuple[int, int]]:
    """Each run that makes way, by its number, and where the token stands that next comes beside the vertex it left.

    Works backward from J. An arrival is also noted at its inner neighbour, so that no vertex's edges are gone through.
    """
    sources, targets, inner = order.sources, order.targets, order.instance.tree.inner
    never = len(runs), -1
    # The run and the token of the next arrival. The extra place stands for the body's inner neighbour, -1.
    arrival_at, arrival_beyond = [never] * (len(inner) + 1), [never] * (len(inner) + 1)
    token_on: dict[int, int] = {}
    place_of: dict[int, int] = {}
    for number in reversed(range(len(runs))):
        slides, reason = runs[number]
        source = sources[slides[0]]
        token = token_on[source] = token_on.pop(targets[slides[-1]], number)
        place_of[token] = source
        if reason is Reason.MAKE_WAY:
            yield number, place_of[min(arrival_at[inner[source]], arrival_beyond[source])[1]]
        arrival = number, token
        for slide in slides:
            arrival_at[targets[slide]] = arrival_beyond[inner[targets[slide]]] = arrival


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
