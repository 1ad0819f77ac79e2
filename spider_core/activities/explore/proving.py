"""The proof beside Explore's board, with its controls, and the sequence that avoids one of a tree's detours."""

from msgspec.structs import replace

from spider_core import jobs
from spider_core.activities.explore.kept_legs import kept_choices
from spider_core.activities.explore.tries import comparison
from spider_core.explain.facts import Step, edge_name
from spider_core.explain.proof import argument
from spider_core.explain.spider.steps import Kept
from spider_core.explain.tree.alternatives import Alternative, our_detours, without
from spider_core.explain.tree.steps import DETOURS_A_PAGE, dearer_edges
from spider_core.model.instance import Instance
from spider_core.model.rule import detours_by_edge
from spider_core.model.wording import listed
from spider_core.player.boards import proof_step, still_view
from spider_core.player.overlays import BLOCKED, detour_overlay, mark
from spider_core.player.sequences import ARRIVED, detour_flags, sequence_of
from spider_core.player.views import Button, Choice, Control, Display, LitText, Option, Panel, ProofStep, View
from spider_core.solver.solution import Solution

_WORKING = "Working out the proof"
_ON_THE_BOARD = "The board now has the best sequence without it. The edges that the cost moves to are lit."


def _is_long(solution: Solution) -> bool:
    """Doing without an edge's second detour takes a search, even on a small tree."""
    tree = solution.instance.tree
    return not tree.is_spider and (jobs.is_slow(tree) or any(n > 2 for n in detours_by_edge(solution.detours).values()))


def _argued(instance: Instance, page: int, progress: jobs.Progress) -> list[Step]:
    return argument(jobs.solved(instance), page)


def _avoiding(instance: Instance, number: int, progress: jobs.Progress) -> Alternative | None:
    solution = jobs.solved(instance)
    return without(solution, our_detours(solution)[number])


def _detour_count(solution: Solution) -> int:
    """Of those that the proof takes one by one."""
    return 0 if solution.instance.tree.is_spider else len(solution.detours)


def proof_steps(solution: Solution, kept: Kept | None, avoided: str, page: str) -> list[ProofStep]:
    count = _detour_count(solution)
    pages = [
        Option(str(number), f"{first + 1:,} to {min(count, first + DETOURS_A_PAGE):,} of {count:,}")
        for number, first in enumerate(range(0, count, DETOURS_A_PAGE))
    ]
    page = page if any(option.value == page for option in pages) else "0"

    def shown(step: Step) -> ProofStep:
        view = proof_step(solution.instance.tree, step)
        controls: list[Control] = []
        if step.key == "kept":
            controls = kept_choices(solution, kept)
        elif step.key == "bound" and len(pages) > 1:
            controls = [Choice("detours", "Explain detours", pages, page, captioned=True)]
        elif step.avoidable is not None:
            controls = [Button("avoid", "Play the best sequence without it", str(step.avoidable))]
            if str(step.avoidable) == avoided:
                view = replace(view, overlay="detours", reason=LitText(_ON_THE_BOARD))
        return replace(view, controls=controls)

    return list(map(shown, jobs.result(_WORKING, _is_long(solution), _argued, solution.instance, int(page))))


def alternative(best: Solution, avoided: str) -> Alternative | None:
    """`avoided` is the number of a detour. None if it is not one, or no sequence without it is known."""
    if avoided not in map(str, range(_detour_count(best))):
        return None
    return jobs.result(_WORKING, _is_long(best), _avoiding, best.instance, int(avoided))


def avoided_view(best: Solution, avoided: str, display: Display, step: int, autoplay: bool) -> View | None:
    if not (other := alternative(best, avoided)):
        return None
    tree, detour, dearer = best.instance.tree, our_detours(best)[int(avoided)], dearer_edges(best, other)
    title = (
        f"Without the {'second ' * (detour.nth > 1)}detour on {edge_name(tree, detour.edge)}, "
        f"the cost moves to {listed((edge_name(tree, edge) for edge in dearer), 3)}."
    )
    sequence = sequence_of(tree, other.trips, detour_flags(other.detours), title, ARRIVED, step)
    detours = detour_overlay(tree, detours_by_edge(other.detours), f"{other.length - best.m_star:,}")
    moved_to = [mark(tree, "lit", tree.inner(edge), edge) for edge in dearer]
    return replace(
        still_view(best.instance, display),
        sequence=replace(sequence, autoplay=autoplay),
        panel=Panel(comparison(other.length, best), title, tone="good" if other.length == best.length else "alarm"),
        overlays=[replace(detours, marks=[*moved_to, *detours.marks]), BLOCKED],
    )
