"""The views that several pages share."""

from collections.abc import Iterable

from msgspec.structs import replace

from spider_core.explain.answer import answer_facts, case_title, headline_parts
from spider_core.explain.facts import Fact
from spider_core.explain.proof import Step
from spider_core.model.draft import Draft
from spider_core.model.instance import Instance
from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex
from spider_core.player.overlays import BLOCKED, proof_overlays
from spider_core.player.sequences import solution_sequence
from spider_core.player.stages import tree_stage
from spider_core.player.views import Figure, Panel, Pieces, ProofStep, Spotlight, View
from spider_core.solver.solution import Solution


def still_view(position: Instance | Draft, tall: bool, prompt: str = "") -> View:
    """Tokens and targets, with nothing to play."""
    start, target = (sorted(map(position.tree.index, side)) for side in (position.start, position.target))
    return View(tree_stage(position.tree, tall), Pieces(start, target), prompt)


def spotlight(tree: Tree, fact: Fact) -> Spotlight:
    def indices(vertices: Iterable[Vertex]) -> list[int]:
        return list(map(tree.index, vertices))

    return Spotlight(fact.text, indices(fact.vertices), indices(fact.edges))


def plain(texts: Iterable[str]) -> list[Spotlight]:
    """Facts that light nothing."""
    return [Spotlight(text) for text in texts if text]


def figure(number: int, noun: str, rest: str = "") -> Figure:
    return Figure("", f"{number:,}", f"{noun}{'' if number == 1 else 's'} {rest}".strip())


def answer_panel(solution: Solution) -> Panel:
    return Panel(
        [Figure(*line) for line in headline_parts(solution)],
        case_title(solution),
        [spotlight(solution.instance.tree, fact) for fact in answer_facts(solution)],
        "" if solution.reachable else "alarm",
    )


def proof_step(tree: Tree, step: Step) -> ProofStep:
    return ProofStep(step.question, step.answer, spotlight(tree, step.reason), step.overlay, list(step.others))


def playback_view(solution: Solution, tall: bool, step: int = 0, hands_on: bool = False) -> View:
    """The board and its controls alone, for beside a text that already gives the figures."""
    return replace(still_view(solution.instance, tall), sequence=solution_sequence(solution, step, hands_on))


def solution_view(solution: Solution, tall: bool = False, step: int = 0, hands_on: bool = False) -> View:
    view = playback_view(solution, tall, step, hands_on)
    return replace(view, panel=answer_panel(solution), overlays=proof_overlays(solution))


def draft_view(draft: Draft, tall: bool) -> View:
    """While I and J differ in size."""
    counts = [Figure("", f"{len(draft.side(side)):,}", f"in {side}") for side in "IJ"]
    panel = Panel(counts, f"{draft.missing()}.", plain(["I and J need equally many tokens."]))
    return replace(still_view(draft, tall, f"{draft.missing()}."), panel=panel, overlays=[BLOCKED])
