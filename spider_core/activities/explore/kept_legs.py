"""Playing a Case 3 sequence that keeps other legs than the solver chose."""

from msgspec.structs import replace

from spider_core import jobs
from spider_core.activities.explore.tries import comparison
from spider_core.checking.wasted_slides import Waste, waste_along
from spider_core.explain.spider.steps import Kept, kept_leg_lengths, kept_name
from spider_core.model.instance import Instance
from spider_core.model.rule import detours_by_edge
from spider_core.model.wording import counted
from spider_core.player.boards import plain, still_view
from spider_core.player.overlays import BLOCKED, detour_overlay
from spider_core.player.sequences import ARRIVED, detour_flags, sequence_of
from spider_core.player.views import Choice, Control, Display, Option, Panel, View
from spider_core.solver.solution import Solution, keeping, solve

_QUICK_TOKENS = 20


def write_kept(kept: Kept) -> str:
    return " ".join(map(str, kept))


def read_kept(solution: Solution, written: str) -> Kept | None:
    choices = kept_leg_lengths(solution) if written and solution.case.number == 3 else {}
    return next((kept for kept in choices if write_kept(kept) == written), None)


def kept_choices(solution: Solution, kept: Kept | None) -> list[Control]:
    """For each side that has a choice: its legs, with the length that each gives."""
    lengths, tree = kept_leg_lengths(solution), solution.instance.tree
    chosen = kept or (solution.clearing.kept_start, solution.clearing.kept_target)
    choices: list[Control] = []
    for side, name in enumerate("IJ"):
        options = [
            Option(
                write_kept(pair),
                f"{kept_name(tree, pair[side])}: {counted(length, 'slide')}{' (best)' * (length == solution.length)}",
            )
            for pair, length in lengths.items()
            if pair[1 - side] == chosen[1 - side]
        ]
        if len(options) > 1:
            choices.append(Choice("kept", f"{name} keeps", options, write_kept(chosen), captioned=True))
    return choices


def _kept_waste(instance: Instance, kept: Kept, progress: jobs.Progress) -> Waste:
    chosen = keeping(solve(instance), *kept)
    return waste_along(instance, chosen.length or 0, chosen.state_at, progress)


def kept_view(best: Solution, kept: Kept, display: Display, step: int) -> View:
    chosen, tree = keeping(best, *kept), best.instance.tree
    length = chosen.length or 0
    waste = jobs.result("Comparing", len(best.instance.start) > _QUICK_TOKENS, _kept_waste, best.instance, kept)
    flags = detour_flags(chosen.detours, waste.numbers)
    title = f"I keeps {kept_name(tree, kept[0])}, and J keeps {kept_name(tree, kept[1])}."
    fact = waste.words if waste.wasted else "This is a best choice."
    total = f"{chosen.d_star:,}, where D* = {best.d_star:,}"
    return replace(
        still_view(best.instance, display),
        sequence=sequence_of(tree, chosen.runs, flags, f"{title} Press play to watch.", ARRIVED, step),
        panel=Panel(comparison(length, best), title, plain([fact]), "alarm" if waste.wasted else "good"),
        overlays=[detour_overlay(tree, detours_by_edge(chosen.detours), total), BLOCKED],
    )
