"""The views that several pages share."""

from collections.abc import Iterable

from msgspec.structs import replace

from spider_core.explain.answer import answer_facts, headline_parts, plain_case_title
from spider_core.explain.facts import Arrow, Fact, Line
from spider_core.explain.proof import Step
from spider_core.model.draft import Draft
from spider_core.model.instance import Instance
from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex
from spider_core.player.drawings import tree_drawing
from spider_core.player.overlays import BLOCKED, mark, proof_overlays
from spider_core.player.sequences import solution_sequence
from spider_core.player.views import Display, HeadlinePart, LitText, Mark, Panel, Pieces, ProofLine, ProofStep, View
from spider_core.solver.solution import Solution


def still_view(position: Instance | Draft, display: Display, prompt: str = "") -> View:
    """Tokens and targets, with nothing to play."""
    start, target = (sorted(map(position.tree.index, side)) for side in (position.start, position.target))
    return View(tree_drawing(position.tree, display), Pieces(start, target), prompt)


def lit_text(tree: Tree, fact: Fact) -> LitText:
    def indices(vertices: Iterable[Vertex]) -> list[int]:
        return list(map(tree.index, vertices))

    return LitText(fact.text, indices(fact.vertices), indices(fact.edges))


def plain(texts: Iterable[str]) -> list[LitText]:
    """Facts that light nothing."""
    return [LitText(text) for text in texts if text]


def counted_part(number: int, noun: str, rest: str = "") -> HeadlinePart:
    return HeadlinePart("", f"{number:,}", f"{noun}{'' if number == 1 else 's'} {rest}".strip())


def answer_panel(solution: Solution) -> Panel:
    return Panel(
        [HeadlinePart(*line) for line in headline_parts(solution)],
        plain_case_title(solution),
        [lit_text(solution.instance.tree, fact) for fact in answer_facts(solution)],
        "" if solution.reachable else "alarm",
    )


def proof_step(tree: Tree, step: Step) -> ProofStep:
    def forced(arrows: Iterable[Arrow]) -> list[Mark]:
        return [
            mark(tree, "supposed" if arrow.is_context else "forced", arrow.source, arrow.target, text=arrow.label)
            for arrow in arrows
        ]

    def shown(line: Line) -> ProofLine:
        marks = [*forced(line.arrows), *(mark(tree, "shut", *slide) for slide in line.shut)]
        moved = [(tree.index(source), tree.index(target)) for source, target in line.moved]
        fact = lit_text(tree, line.fact)
        return ProofLine(fact, line.step, marks, line.depth, line.opens_case, line.cost, line.caption, moved)

    reason, others, lines = lit_text(tree, step.reason), list(step.others), list(map(shown, step.lines))
    marks = forced(step.arrows)
    return ProofStep(step.question, step.answer, reason, step.overlay, others, step.step, marks, step.lead, lines)


def playback_view(solution: Solution, display: Display, step: int = 0, can_slide: bool = False) -> View:
    """The board and its controls alone, for beside a text that already gives the figures."""
    return replace(still_view(solution.instance, display), sequence=solution_sequence(solution, step, can_slide))


def solution_view(solution: Solution, display: Display = "wide", step: int = 0, can_slide: bool = False) -> View:
    view = playback_view(solution, display, step, can_slide)
    return replace(view, panel=answer_panel(solution), overlays=proof_overlays(solution))


def draft_view(draft: Draft, display: Display) -> View:
    """While I and J differ in size, or are both empty."""
    counts = [HeadlinePart("", f"{len(draft.side(side)):,}", f"in {side}") for side in "IJ"]
    task = f"{draft.missing()}." if draft.start or draft.target else "Click vertices to place the tokens of I, then J."
    panel = Panel(counts, task, plain(["I and J need equally many tokens."]))
    return replace(still_view(draft, display, task), panel=panel, overlays=[BLOCKED])
