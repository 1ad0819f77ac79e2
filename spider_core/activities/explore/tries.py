"""Tries: slides of the user's own in Explore, each followed by the best way on."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from msgspec.structs import replace

from spider_core import jobs
from spider_core.checking.wasted_slides import NO_WASTE, Waste, is_wasted, waste_along
from spider_core.explain.narration import slide_name
from spider_core.formats.instance.link import read_moves
from spider_core.model.errors import quoted
from spider_core.model.instance import Instance
from spider_core.model.rule import after, violation
from spider_core.model.tree import Tree
from spider_core.model.vertex import Slide, Vertex
from spider_core.model.wording import counted
from spider_core.player.boards import counted_part, plain, still_view
from spider_core.player.overlays import BLOCKED
from spider_core.player.sequences import ARRIVED, Trip, detour_flags, sequence_of
from spider_core.player.views import Button, Display, Flag, HeadlinePart, Notice, Panel, View
from spider_core.solver.runs import Run
from spider_core.solver.solution import Solution, solve

BACK = Button("back", "Back to the solution", primary=True)
# Each try costs a solve, and a replay of those before it.
_QUICK_TRY_WORK = 400


class Try(NamedTuple):
    """A slide of the user's own, made after `step` slides of what was on the board."""

    step: int
    slide: Slide


def write_tries(tries: Iterable[Try]) -> str:
    return ",".join(f"{step}:{source}-{target}" for step, (source, target) in tries)


def read_tries(tree: Tree, written: str, problems: list[str]) -> tuple[Try, ...]:
    tries = []
    for item in filter(None, written.split(",")):
        match = re.fullmatch(r"([0-9]{1,9}):(.*)", item)
        if not match or not (slides := read_moves(tree, match[2], [])):
            problems.append(f"The link's tries stop at {quoted(item)}, which is not like 2:a1-a2.")
            break
        tries.append(Try(int(match[1]), slides[0]))
    return tuple(tries)


def _length(trips: Iterable[Trip]) -> int:
    return sum(trip.length if isinstance(trip, Run) else 1 for trip in trips)


def _first_slides(tree: Tree, trips: Iterable[Trip], step: int) -> list[Trip]:
    kept: list[Trip] = []
    for trip in trips:
        if step <= 0:
            break
        if isinstance(trip, Run) and trip.length > step:
            trip = trip._replace(target=tree.toward(trip.source, trip.target, step), length=step)
        kept.append(trip)
        step -= _length([trip])
    return kept


def _position(instance: Instance, trips: Iterable[Trip]) -> frozenset[Vertex]:
    return after(instance.start, ((trip[0], trip[1]) for trip in trips))


@dataclass(frozen=True)
class TriedSequence:
    """The legal `tries`, with the best slides between and after them. `wasted` says whether the last try was."""

    instance: Instance
    tries: tuple[Try, ...]
    trips: list[Trip]
    wasted: bool
    waste: Waste = NO_WASTE

    @property
    def length(self) -> int:
        return _length(self.trips)

    def tokens_at(self, step: int) -> frozenset[Vertex]:
        return _position(self.instance, _first_slides(self.instance.tree, self.trips, step))


def _follow(instance: Instance, tries: tuple[Try, ...], progress: jobs.Progress) -> TriedSequence:
    trips: list[Trip] = []
    legal: list[Try] = []
    rest, length, last = instance, 0, None
    for step, slide in jobs.tracked(tries, progress):
        between = _first_slides(instance.tree, solve(rest).runs, step - length) if step > length else []
        before = instance.starting_at(_position(rest, between))
        if length + _length(between) != step or violation(instance.tree, before.start, slide):
            break
        trips += [*between, slide]
        legal.append(Try(step, slide))
        rest, length, last = instance.starting_at(after(before.start, [slide])), step + 1, (before, slide)
    waste = waste_along(
        instance, length, lambda step: _position(instance, _first_slides(instance.tree, trips, step)), progress
    )
    return TriedSequence(instance, tuple(legal), [*trips, *solve(rest).runs], bool(last and is_wasted(*last)), waste)


def followed(instance: Instance, tries: tuple[Try, ...]) -> TriedSequence:
    is_long = jobs.is_slow(instance.tree) or len(tries) * (len(tries) + len(instance.start)) > _QUICK_TRY_WORK
    return jobs.result("Following your slides", is_long, _follow, instance, tries)


def try_verdict(variation: TriedSequence, best: Solution) -> Notice:
    name = slide_name(variation.instance.tree, variation.tries[-1].slide)
    if best.length is None:
        return Notice(f"{name} is legal, but no sequence leads to J from here either.")
    if variation.wasted:
        return Notice(f"{name} costs 2 more: now {counted(variation.length, 'slide')} at best.", "alarm")
    return Notice(f"{name} is as good as any: still {counted(variation.length, 'slide')}.", "good")


def comparison(length: int, best: Solution) -> list[HeadlinePart]:
    extra = length - (best.length or 0)
    return [
        counted_part(length, "slide", "this way"),
        HeadlinePart("=", f"{best.length:,}", "at best"),
        HeadlinePart("+", f"{extra:,}", "more"),
    ]


def tried_view(variation: TriedSequence, best: Solution, display: Display, step: int) -> View:
    flags: dict[int, Flag] = {tried.step + 1: "yours" for tried in variation.tries}
    verdict = try_verdict(variation, best)
    flags |= detour_flags((), variation.waste.numbers)
    closing = ARRIVED if best.reachable else ""
    figures = comparison(variation.length, best) if best.reachable else [HeadlinePart("", "Impossible.", "")]
    onward = "Press play for the best way on from here, or try another slide."
    facts = plain([variation.waste.words, onward] if best.reachable else [])
    return replace(
        still_view(variation.instance, display),
        sequence=sequence_of(variation.instance.tree, variation.trips, flags, "The tokens stand on I.", closing, step),
        panel=Panel(figures, verdict.text, facts, verdict.tone),
        overlays=[BLOCKED],
    )
