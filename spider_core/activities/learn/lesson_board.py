"""The board of a lesson's step: what plays on it, what is lit and marked, and the words under it."""

from msgspec.structs import replace

from spider_core.activities import sliding
from spider_core.activities.learn.lesson_tasks import SHOWN, Attempt, Response
from spider_core.model.rule import detours_by_edge, find_detours, replay
from spider_core.model.tree import Tree
from spider_core.model.vertex import Slide
from spider_core.player.drawings import tree_drawing
from spider_core.player.overlays import mark, proof_overlays, violation_marks
from spider_core.player.views import Curve, Display, Mark, Notice, Pieces, View
from spider_core.solver.runs import Reason
from spider_core.solver.solution import Solution, solve
from spider_core.teaching.course.fresh_instances import two_leg_family
from spider_core.teaching.course.lessons import LONGEST_QUEUE, Exercise, Kind, Picture
from spider_core.teaching.course.named_vertices import named_in

# On a wide display, the words leave the drawing a space of about this shape.
_ASPECT = 1.3
_PROMPTS: dict[Kind, str] = {
    "choose": "Choose an answer. You may slide the tokens first.",
    "rigid": "A click marks a token, and a drag slides it.",
    "pair": "Pick a token, and then its ring.",
    "cut": "Pick any vertex of a leg.",
}
# These tasks cannot be got wrong, so doing them is not called right.
_UNJUDGED: tuple[Kind, ...] = ("refused", "cut", "grow")


def lesson_board(exercise: Exercise, attempt: Attempt, response: Response, plays: bool, display: Display) -> View:
    """With `plays`, the response's slides are played from the start. What the latest words name is lit."""
    step, instance, tree = exercise.step, exercise.solution.instance, exercise.solution.instance.tree
    slides, refusal = replay(tree, instance.start, response.plays or attempt.slides)
    view = sliding.sliding_view(instance, slides, display, _PROMPTS.get(step.kind, sliding.PROMPT))
    assert view.sequence
    plays = plays and bool(response.plays and slides)
    stop = violation_marks(tree, refusal) if refusal else []
    is_answered = response.is_right or (response.is_right is False and step.kind == "choose")
    pictures = step.shows + step.reveals if is_answered else step.shows
    solution = response.solution or exercise.solution
    drawn = [each for picture in pictures for each in _picture_marks(picture, solution, slides)]
    # A detour's tag needs the room that its push's arrow took.
    detours = [set(each.at) for each in drawn if each.kind == "detour"]
    return replace(
        view,
        drawing=tree_drawing(tree) if step.kind == "grow" else tree_drawing(tree, display, _ASPECT),
        # Where I is J, the step is about the tokens alone.
        pieces=view.pieces if instance.start != instance.target else Pieces(view.pieces.start, []),
        sequence=replace(view.sequence, step=0 if plays else len(slides), autoplay=plays, stop=stop),
        marks=[
            *_lit_marks(tree, response.words or f"{step.text} {step.task}"),
            *(each for each in drawn if each.kind != "arc" or set(each.at) not in detours),
            *response.marks,
        ],
        notice=_verdict(step.kind, attempt, response),
    )


def _lit_marks(tree: Tree, text: str) -> list[Mark]:
    named = named_in(tree, text)
    edges = (mark(tree, "lit", tree.inner(edge), edge) for edge in named.edges)
    return [*edges, *(mark(tree, "lit", vertex) for vertex in named.vertices)]


def _picture_marks(picture: Picture, solution: Solution, slides: list[Slide]) -> list[Mark]:
    """Detours are those of the slides on the board, which may be the student's own."""
    tree = solution.instance.tree
    match picture:
        case "pushes":
            pushes = (run for run in solution.runs if run.reason in (Reason.PUSH, Reason.RETURN))
            return [mark(tree, "forced", run.source, run.target) for run in pushes]
        case "detours":
            edges = detours_by_edge(find_detours(tree, slides))
            return [mark(tree, "detour", tree.inner(edge), edge, text=f"+{count}") for edge, count in edges.items()]
        case "rigid":
            return [lock for lock in _overlay_marks(solution, picture) if lock.kind == "lock"]
    return _overlay_marks(solution, picture)


def _overlay_marks(solution: Solution, key: str) -> list[Mark]:
    return next(overlay.marks for overlay in proof_overlays(solution) if overlay.key == key)


def _verdict(kind: Kind, attempt: Attempt, response: Response) -> Notice | None:
    if response.is_right is False:
        return Notice(f"Not quite. {response.words}", "alarm")
    if response.is_right and attempt.choice != SHOWN and kind not in _UNJUDGED:
        # An option's words say which one was right.
        return Notice(response.words if kind == "choose" else f"Right. {response.words}", "good")
    return Notice(response.words) if response.words else None


def growth_curve(tokens: int) -> Curve:
    return Curve([solve(two_leg_family(size)).length or 0 for size in range(1, LONGEST_QUEUE + 1)], tokens)
