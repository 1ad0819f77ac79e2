"""Sequences for the player: the solver's runs, a user's own slides, or some of each."""

from collections.abc import Iterable, Mapping

from msgspec.structs import replace

from spider_core.explain.narration import ONWARD, PLAIN_SLIDE, run_template
from spider_core.model.rule import Detour, detour_steps
from spider_core.model.tree import Tree
from spider_core.model.vertex import Slide
from spider_core.model.wording import counted
from spider_core.player.drawings import fingerprint
from spider_core.player.views import Flag, Run, Sequence
from spider_core.solver import runs
from spider_core.solver.solution import Solution

# A run of the solver's, or a single slide of the user's.
Trip = runs.Run | Slide
ARRIVED = "Every token is on its target."


def detour_flags(detours: Iterable[Detour], wasted: Iterable[int] = ()) -> dict[int, Flag]:
    """By the numbers of slides. A wasted slide is marked as that, even if it is part of a detour."""
    flags: dict[int, Flag] = dict.fromkeys(detour_steps(detours), "detour")
    flags.update(dict.fromkeys(wasted, "wasted"))
    return flags


def sequence_of(
    tree: Tree, trips: Iterable[Trip], flags: Mapping[int, Flag], opening: str, closing: str = "", step: int = 0
) -> Sequence:
    """`flags` marks some slides, by number."""
    templates: dict[str, int] = {}

    def run(trip: Trip) -> Run:
        length, words, helps = (1, PLAIN_SLIDE, None)
        if isinstance(trip, runs.Run):
            length, words, helps = trip.length, run_template(trip), trip.helps
        template = templates.setdefault(words, len(templates))
        return Run(tree.index(trip[0]), tree.index(trip[1]), length, template, tree.index(helps) if helps else 0)

    made = list(map(run, trips))
    sequence = Sequence("", made, list(templates), ONWARD, opening, closing, sorted(flags.items()))
    return replace(sequence, key=fingerprint(sequence), step=step)


def solution_sequence(solution: Solution, step: int = 0, can_slide: bool = False) -> Sequence:
    invitation = ", or drag a token to try a slide of your own" if can_slide else ""
    opening = f"Press play to watch {counted(solution.length or 0, 'slide')}{invitation}."
    if not solution.reachable:
        opening = "Nothing to play: the marks on the drawing show why no sequence exists."
    elif not solution.length:
        empty = not solution.instance.start
        opening = "Click a vertex to place a token." if empty else "I and J are the same, so there is nothing to do."
    flags, closing = detour_flags(solution.detours), ARRIVED if solution.length else ""
    return sequence_of(solution.instance.tree, solution.runs, flags, opening, closing, step)
