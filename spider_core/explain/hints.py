"""Hints for a position, in rising strength: the idea, the token, the slide.

The idea is the solver's reason for its first slide. It names neither that token nor where it goes, unless the token
is on the body. If J is out of reach, the hints lead to the rigid tokens instead.
"""

from typing import NamedTuple

from spider_core.explain.facts import Fact
from spider_core.explain.narration import slide_name, tokens_on
from spider_core.model.instance import Instance
from spider_core.model.vertex import BODY, Slide, Vertex, along
from spider_core.model.wording import counted, listed
from spider_core.solver.runs import Reason, Run
from spider_core.solver.solution import Solution


class Hints(NamedTuple):
    """`slide` is the one that `answer` gives, if J can be reached."""

    idea: Fact
    token: Fact
    answer: Fact
    slide: Slide | None = None


def hints(solution: Solution) -> Hints:
    """For the position I, which must differ from J."""
    if solution.length is None:
        return _rigid_hints(solution)
    tree, slide = solution.instance.tree, next(solution.slides())
    left = f"That leaves {solution.length - 1:,} more." if solution.length > 1 else "It is the last slide."
    return Hints(
        _idea(solution.instance, solution.runs[0]),
        Fact(f"Move {tokens_on(tree, slide[:1])}.", slide[:1]),
        Fact(f"Slide {slide_name(tree, slide)}. {left}"),
        slide,
    )


def _idea(instance: Instance, run: Run) -> Fact:
    tree = instance.tree
    body = f"body ({tree.name(BODY)})"
    match run.reason:
        case Reason.PUSH:
            crowd = f"{len(instance.initial.crowd):,} tokens stand next to it"
            return Fact(f"The {body} is blocked, because {crowd}. Who can make way?", (BODY,))
        case Reason.STEP_ON:
            return Fact(f"A token must cross the {body}, but another is in its way. How can that one move?", (BODY,))
        case Reason.OUTWARD if run.target not in instance.target:
            return Fact(f"A token must cross the {body}, and needs room. Who can make way by moving outward?", (BODY,))
        case Reason.OUTWARD:
            return Fact("Make room first. Which token can move outward to a ring in its own leg?")
        case Reason.ACROSS if run.source == BODY:
            return Fact(f"No token can pass while the {body} is taken. Which leg has more rings than tokens?", (BODY,))
        case Reason.ACROSS:
            return Fact(f"A leg has more tokens than rings, and its way to the {body} is open. Who goes?", (BODY,))
        case Reason.INWARD:
            return Fact("Every leg has as many tokens as rings. Which token has a free ring on its way inward?")
        case Reason.MAKE_WAY:
            waiting = (run.helps,) if run.helps else ()
            question = f"Who can make way for {tokens_on(tree, waiting)}?" if waiting else "Who can make way?"
            return Fact(f"The tokens block each other, so a detour cannot be avoided. {question}", waiting)
    ring = _empty_ring_ahead(instance, run)
    question = f"Which token can head for the empty ring on {tree.name(ring)}?"
    return Fact(f"Nobody has to step aside yet. {question}", (ring,))


def _empty_ring_ahead(instance: Instance, run: Run) -> Vertex:
    """The nearest one beyond the run's last edge. There is one, because that edge's flow goes the run's way."""
    distance, behind = instance.tree.distance, instance.tree.toward(run.target, run.source, 1)
    ahead = (ring for ring in instance.target - instance.start if distance(run.target, ring) < distance(behind, ring))
    return min(ahead, key=lambda ring: (distance(run.target, ring), ring))


def _rigid_hints(solution: Solution) -> Hints:
    instance, start, target = solution.instance, solution.rigidity.start, solution.rigidity.target
    if start < target:
        rings = tuple(sorted(target - start))
        where = listed(instance.tree.names(rings))
        return Hints(
            Fact("Think backward: imagine a token on every ring. Could each of those ever move?"),
            Fact(f"With every ring filled, {tokens_on(instance.tree, rings)} could never move.", rings),
            Fact(f"It is impossible. Any slide can be taken back, so sliding never locks tokens in on {where}.", rings),
        )
    stuck = tuple(sorted(start - target or start))
    return Hints(
        Fact("Some tokens can never move, whatever the others do. Which, and what follows?"),
        Fact(f"No slides can ever move {tokens_on(instance.tree, stuck)}.", stuck),
        _consequence(solution, stuck),
    )


def _consequence(solution: Solution, stuck: tuple[Vertex, ...]) -> Fact:
    instance, tree, rigidity = solution.instance, solution.instance.tree, solution.rigidity
    if stranded := tuple(token for token in stuck if token not in instance.target):
        return Fact(f"It is impossible: {tokens_on(tree, stranded)} can never get onto a ring.", stranded)
    # Rigid tokens that all stand on rings are rigid in J too, so what is left to differ is a count.
    if rigidity.uneven_legs:
        leg = rigidity.uneven_legs[0]
        part, name = frozenset(along(leg, range(1, tree.legs[leg] + 1))), tree.leg_title(leg)
    else:
        part = rigidity.uneven_parts[0]
        name = f"the part with {listed(tree.names(part), 3)}"
    counts = f"{counted(len(part & instance.start), 'token')} and {counted(len(part & instance.target), 'ring')}"
    return Fact(f"It is impossible: stuck tokens shut off {name}, which has {counts}.", tuple(sorted(part)))
