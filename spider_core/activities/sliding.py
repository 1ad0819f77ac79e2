"""Sliding tokens by hand: where each may go, and why one may not."""

from collections.abc import Sequence, Set

from msgspec.structs import replace

from spider_core.explain.narration import tokens_on, violation_words
from spider_core.formats.instance.link import read_moves
from spider_core.model.instance import Instance
from spider_core.model.rule import after, legal_targets, replay, tokens_next_to, violation
from spider_core.model.tree import Tree
from spider_core.model.vertex import Slide, Vertex, parse_vertex
from spider_core.player.boards import still_view
from spider_core.player.messages import Lift, Move
from spider_core.player.overlays import clash_marks, violation_marks
from spider_core.player.sequences import sequence_of
from spider_core.player.views import Display, LegalSlides, Notice, View

PROMPT = "Drag a token, or pick it and then where it goes."


def vertex_of(tree: Tree, standard_name: str) -> Vertex | None:
    """None for a click that was made on an earlier tree."""
    vertex = parse_vertex(standard_name)
    return vertex if vertex and vertex in tree else None


def legal_slides(tree: Tree, tokens: Set[Vertex], step: int) -> LegalSlides:
    index = tree.index
    return LegalSlides(step, [(index(token), list(map(index, legal_targets(tree, tokens, token)))) for token in tokens])


def judge(tree: Tree, tokens: Set[Vertex], action: Lift | Move) -> Slide | Notice | None:
    """The slide if it is legal, or else a notice of why not. None if there is nothing to report."""
    if isinstance(action, Lift):
        token = vertex_of(tree, action.id)
        return _why_not_lifted(tree, tokens, token) if token else None
    source, target = vertex_of(tree, action.source), vertex_of(tree, action.target)
    if not source or not target:
        return None
    if not tree.are_adjacent(source, target):
        return Notice(f"{tree.name(target)} is too far from {tree.name(source)}: one edge at a time.", "alarm")
    if problem := violation(tree, tokens, (source, target)):
        return Notice(violation_words(tree, problem), "alarm", violation_marks(tree, problem))
    return source, target


def _why_not_lifted(tree: Tree, tokens: Set[Vertex], token: Vertex) -> Notice | None:
    if token not in tokens:
        return Notice(f"There is no token on {tree.name(token)}. Pick a token first, then where it goes.")
    if legal_targets(tree, tokens, token):
        return None
    blockers = {place: tokens_next_to(tree, tokens - {token}, place) for place in tree.neighbours(token)}
    cause = tokens_on(tree, {blocker for found in blockers.values() for blocker in found})
    marks = [clash for place, found in blockers.items() for clash in clash_marks(tree, place, found[:1])]
    return Notice(f"{tree.name(token)} cannot move now, because of {cause}.", "alarm", marks)


def with_slide(instance: Instance, slides: Sequence[Slide], action: Lift | Move) -> list[Slide] | Notice | None:
    """The slides up to the board's step, then the new one; or a notice of why it was refused."""
    before = list(slides[: action.step])
    outcome = judge(instance.tree, after(instance.start, before), action)
    return [*before, outcome] if isinstance(outcome, tuple) else outcome


def legal_moves(instance: Instance, written: str, problems: list[str]) -> list[Slide]:
    """A link's moves, up to the first illegal one."""
    legal, problem = replay(instance.tree, instance.start, read_moves(instance.tree, written, problems))
    if problem:
        problems.append(
            f"The link's moves stop at number {len(legal) + 1:,}. {violation_words(instance.tree, problem)}"
        )
    return legal


def sliding_view(instance: Instance, slides: Sequence[Slide], display: Display, prompt: str = PROMPT) -> View:
    """The position after the user's own slides, ready for the next. Tokens keep their numbers."""
    sequence = sequence_of(instance.tree, slides, {}, prompt, step=len(slides))
    legal = legal_slides(instance.tree, after(instance.start, slides), len(slides))
    return replace(still_view(instance, display), sequence=sequence, legal_slides=legal, playback=False)
