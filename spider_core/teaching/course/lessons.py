"""The course. Its words are in lessons.toml; every figure in them, and which option is right, comes from the solver.

A *step* is as it is written there. An *exercise* is a step with its instance solved and its figures filled in.
"""

import re
from collections.abc import Callable
from functools import cache
from itertools import pairwise
from pathlib import Path
from random import Random
from typing import Literal, NamedTuple

import msgspec
from msgspec.structs import replace

from spider_core.formats.reading import read_instance
from spider_core.model.instance import Instance
from spider_core.model.rule import after, replay
from spider_core.model.vertex import Slide, leg_number
from spider_core.solver.solution import Solution, keeping, solve
from spider_core.teaching.course import worked_answers
from spider_core.teaching.course.fresh_instances import fresh_instance, two_leg_family
from spider_core.teaching.course.questions import QUESTIONS

Kind = Literal["choose", "solve", "shortest", "refused", "rigid", "pair", "cut", "grow"]
Picture = Literal["rigid", "flow", "neighbours", "pushes", "detours"]
LONGEST_QUEUE = 6


class Option(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """It `plays` some trips, as in "a1 a2, b1 c1", or the sequence that `keeps` a leg in I and one in J ("b -")."""

    label: str
    why: str = ""
    plays: str = ""
    keeps: str = ""


class Step(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """Its board is an `instance`, a `queue` of so many tokens, or a `fresh` one on a topic in fresh_instances.py.
    With `keeps`, as in an option, it is about the sequence that keeps those legs.

    `kind` is what the student does (activities/learn/lesson_tasks.py). A choice `asks` one of questions.py, or for the
    "route": the option that plays a shortest sequence. `wrong` is the reason for options that have none of their own.
    The board `shows` some pictures from the start, and `reveals` others with the answer.
    """

    text: str
    task: str
    right: str = ""
    instance: str = ""
    queue: int = 0
    fresh: str = ""
    keeps: str = ""
    kind: Kind = "choose"
    asks: str = ""
    options: tuple[Option, ...] = ()
    wrong: str = ""
    shows: tuple[Picture, ...] = ()
    reveals: tuple[Picture, ...] = ()


class Lesson(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    slug: str
    title: str
    steps: tuple[Step, ...]


class Answer(NamedTuple):
    """An option, judged. Its `slides` may end in an illegal one. `solution` is the one that its words speak of."""

    label: str
    is_right: bool
    why: str
    slides: tuple[Slide, ...]
    solution: Solution


class Exercise(NamedTuple):
    step: Step
    solution: Solution
    answers: tuple[Answer, ...]


_FIGURES: dict[str, Callable[[Solution], object]] = {
    "length": lambda solution: solution.length,
    "m_star": lambda solution: solution.m_star,
    "d_star": lambda solution: solution.d_star,
    "tokens": lambda solution: solution.instance.initial.size,
    "half_length": lambda solution: solve(two_leg_family(solution.instance.initial.size // 2)).length,
    "other_prices": worked_answers.other_prices,
    "why_rigid": worked_answers.why_rigid,
    "why_reachable": worked_answers.why_reachable,
    "why_m_star": worked_answers.why_m_star,
    "why_free": worked_answers.why_free,
    "why_case": worked_answers.why_case,
    "why_d_star": worked_answers.why_d_star,
    "why_length": worked_answers.why_length,
    "why_queue": worked_answers.why_queue,
}


@cache
def lessons() -> tuple[Lesson, ...]:
    source = Path(__file__).with_suffix(".toml").read_bytes()
    return msgspec.toml.decode(source, type=dict[str, tuple[Lesson, ...]])["lessons"]


@cache
def _examples() -> dict[str, Instance]:
    return {
        step.instance: read_instance(step.instance) for lesson in lessons() for step in lesson.steps if step.instance
    }


def is_introduced(term: str, lesson: Lesson, place: int) -> bool:
    """By the text of this step or an earlier one."""
    earlier = [step for other in lessons()[: lessons().index(lesson)] for step in other.steps]
    return any(f"[{term}]" in step.text for step in (*earlier, *lesson.steps[: place + 1]))


def exercise(step: Step, variant: int = 0) -> Exercise:
    """`variant` is the seed of a fresh instance, or the number of tokens added to a queue that grows."""
    dice = Random(f"{step.fresh or step.text} {variant}")
    if step.fresh:
        instance = fresh_instance(step.fresh, dice, _examples().values())
    elif step.queue:
        instance = two_leg_family(min(LONGEST_QUEUE, step.queue + variant * (step.kind == "grow")))
    else:
        instance = _examples()[step.instance]
    solution = _keeping(solve(instance), step.keeps)
    options = step.options
    if step.asks and not options:
        options = tuple(Option(str(choice)) for choice in QUESTIONS[step.asks].choices(solution, dice))
    step = replace(
        step, **{part: _filled(getattr(step, part), solution) for part in ("text", "task", "right", "wrong")}
    )
    return Exercise(step, solution, tuple(_judged(step, solution, option) for option in options))


def _filled(text: str, solution: Solution) -> str:
    return re.sub(r"<<(\w+)>>", lambda match: str(_FIGURES[match[1]](solution)), text)


def _keeping(solution: Solution, legs: str) -> Solution:
    return keeping(solution, *(None if leg == "-" else leg_number(leg) for leg in legs.split())) if legs else solution


def _judged(step: Step, best: Solution, option: Option) -> Answer:
    instance, tree, solution = best.instance, best.instance.tree, _keeping(best, option.keeps)
    trips = (map(tree.vertex, trip.split()) for trip in option.plays.split(",") if trip)
    slides = tuple(slide for trip in trips for slide in pairwise(tree.path(*trip)))
    if not slides and (option.keeps or QUESTIONS[step.asks].plays):
        slides = tuple(solution.slides())
    if step.asks == "route":
        legal = replay(tree, instance.start, slides)[0]
        is_right = len(legal) == best.length and after(instance.start, legal) == instance.target
    else:
        is_right = option.label == str(QUESTIONS[step.asks].answer(best))
    why = step.right if is_right else _filled(option.why, solution) or step.wrong or step.right
    return Answer(option.label, is_right, why, slides, solution)
