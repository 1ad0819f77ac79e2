"""The things that a lesson asks a student to do, and the response to an attempt at each."""

from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from spider_core.explain.facts import edge_name
from spider_core.explain.narration import slide_name
from spider_core.model.instance import Instance
from spider_core.model.rule import after, legal_targets, replay
from spider_core.model.vertex import BODY, Slide, Vertex, along
from spider_core.model.wording import counted
from spider_core.player.overlays import mark, pairing_marks
from spider_core.player.views import Mark
from spider_core.solver.solution import Solution, solve
from spider_core.teaching.course.lessons import LONGEST_QUEUE, Exercise, Kind
from spider_core.teaching.course.worked_answers import why_queue

_CUTS_ASKED = 3
SHOWN, DONE = "shown", "done"


@dataclass
class Attempt:
    """`choice` is the label of an option, or SHOWN, or DONE. Where a slide is to be refused, it ends `slides`."""

    slides: list[Slide] = field(default_factory=list)
    picks: list[Vertex] = field(default_factory=list)
    choice: str = ""


@dataclass(frozen=True)
class Response:
    """`is_right` is None while the attempt goes on. `plays` are slides to show in place of the student's own.

    `solution` is the one that the words speak of, if that is not the shortest.
    """

    words: str = ""
    is_right: bool | None = None
    plays: Sequence[Slide] = ()
    marks: Sequence[Mark] = ()
    solution: Solution | None = None


def way_to_move(instance: Instance, token: Vertex) -> list[Slide]:
    """The fewest slides that end with this token's first, on a lesson's small instance. Empty if it is rigid."""
    ways, seen = deque([list[Slide]()]), {instance.start}
    while ways:
        way = ways.popleft()
        tokens = after(instance.start, way)
        for source in sorted(tokens):
            for target in legal_targets(instance.tree, tokens, source):
                if source == token:
                    return [*way, (source, target)]
                if (following := tokens ^ {source, target}) not in seen:
                    seen.add(following)
                    ways.append([*way, (source, target)])
    return []


def _choose(exercise: Exercise, attempt: Attempt) -> Response:
    for answer in exercise.answers:
        if answer.label == attempt.choice or (attempt.choice == SHOWN and answer.is_right):
            words = f"“{answer.label}” is right. {answer.why}" if answer.is_right else answer.why
            return Response(words, answer.is_right, answer.slides, solution=answer.solution)
    return Response()


def _solve(exercise: Exercise, attempt: Attempt) -> Response:
    instance = exercise.solution.instance
    if attempt.choice == SHOWN:
        return Response(exercise.step.right, True, list(exercise.solution.slides()))
    has_arrived = after(instance.start, attempt.slides) == instance.target
    return Response(exercise.step.right, True) if has_arrived else Response()


def _shortest(exercise: Exercise, attempt: Attempt) -> Response:
    instance, slides = exercise.solution.instance, attempt.slides
    total = len(slides) + (solve(instance.starting_at(after(instance.start, slides))).length or 0)
    if total == exercise.solution.length:
        return _solve(exercise, attempt)
    words = f"After {slide_name(instance.tree, slides[-1])}, it would take {total} slides in all, and fewer will do."
    return Response(words, False, marks=[mark(instance.tree, "wasted", *slides[-1])])


def _refused(exercise: Exercise, attempt: Attempt) -> Response:
    instance = exercise.solution.instance
    if attempt.choice == SHOWN:
        return Response(exercise.step.right, True, [(max(instance.start), BODY)])
    return (
        Response(exercise.step.right, True) if replay(instance.tree, instance.start, attempt.slides)[1] else Response()
    )


def _rigid(exercise: Exercise, attempt: Attempt) -> Response:
    instance, rigid = exercise.solution.instance, exercise.solution.rigidity.start
    tree, picked = instance.tree, set(attempt.picks) & instance.start
    if loose := picked - rigid:
        way = way_to_move(instance, min(loose))
        slides = ", then ".join(slide_name(tree, slide) for slide in way)
        return Response(f"The token from {min(loose)} can move: {slides}.", False, way)
    if attempt.choice == SHOWN or (attempt.choice == DONE and picked == rigid):
        return Response(exercise.step.right, True, marks=[mark(tree, "lock", token) for token in sorted(rigid)])
    marks = [mark(tree, "lock", token) for token in sorted(picked)]
    if attempt.choice == DONE:
        return Response(f"The token on {min(rigid - picked)} can never move: its leg is packed.", False, (), marks)
    return Response(marks=marks)


def _pair(exercise: Exercise, attempt: Attempt) -> Response:
    solution, tree, picks = exercise.solution, exercise.solution.instance.tree, attempt.picks
    pairs = list(solution.assignment.items() if attempt.choice == SHOWN else zip(picks[::2], picks[1::2], strict=False))
    marks = pairing_marks(tree, pairs)
    if len(pairs) < len(solution.assignment):
        held = [mark(tree, "selected", picks[-1])] if len(picks) % 2 else []
        return Response(f"Now pick a ring for {picks[-1]}." if held else "", marks=[*marks, *held])
    distances = [tree.distance(*pair) for pair in pairs]
    if sum(distances) == solution.m_star:
        return Response(exercise.step.right, True, marks=marks)
    total = f"{' + '.join(map(str, distances))} = {sum(distances)}"
    return Response(f"That is {total} edges. Your arrows pass each other: swap their rings.", False, marks=marks)


def _cut(exercise: Exercise, attempt: Attempt) -> Response:
    instance, tree = exercise.solution.instance, exercise.solution.instance.tree
    cuts = [*sorted(instance.target), *attempt.picks] if attempt.choice == SHOWN else attempt.picks
    if not cuts:
        return Response()
    edge = cuts[-1]
    beyond = list(along(edge.leg, range(edge.depth, tree.legs[edge.leg] + 1)))
    tokens, rings = (len(side.intersection(beyond)) for side in (instance.start, instance.target))
    way = "outward" if rings > tokens else "inward"
    crossing = f"so {counted(abs(rings - tokens), 'token')} must cross it {way}"
    words = (
        f"Beyond the red edge, {edge_name(tree, edge)}: {counted(tokens, 'token')} and {counted(rings, 'ring')}, "
        f"{'so no token has to cross it' if tokens == rings else crossing}."
    )
    marks = [*(mark(tree, "lit", vertex) for vertex in beyond), mark(tree, "wasted", tree.inner(edge), edge)]
    return Response(words, True if len(cuts) >= _CUTS_ASKED else None, marks=marks)


def _grow(exercise: Exercise, attempt: Attempt) -> Response:
    if exercise.solution.instance.initial.size == LONGEST_QUEUE:
        return Response(exercise.step.right, True)
    return Response(why_queue(exercise.solution))


RESPONSES: dict[Kind, Callable[[Exercise, Attempt], Response]] = {
    "choose": _choose,
    "solve": _solve,
    "shortest": _shortest,
    "refused": _refused,
    "rigid": _rigid,
    "pair": _pair,
    "cut": _cut,
    "grow": _grow,
}


def picked(exercise: Exercise, picks: list[Vertex], vertex: Vertex) -> list[Vertex]:
    """The picks after a click on a vertex. A click that the task has no use for changes nothing."""
    instance, others = exercise.solution.instance, [pick for pick in picks if pick != vertex]
    match exercise.step.kind:
        case "rigid" if vertex in instance.start:
            return others if vertex in picks else [*picks, vertex]
        case "cut" if vertex != BODY:
            return [*others, vertex]
        case "pair" if vertex in instance.start and vertex not in picks:
            return [*picks[: len(picks) // 2 * 2], vertex]
        case "pair" if vertex in instance.target and vertex not in picks and len(picks) % 2:
            return [*picks, vertex]
    return picks
