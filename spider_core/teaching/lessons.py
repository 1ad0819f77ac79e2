"""The course. Its words are in lessons.toml; every figure in them, and which option is right, comes from here."""

import math
import re
import tomllib
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import pairwise, permutations
from pathlib import Path
from typing import Any, Literal

from spider_core.explain.answer import case_source
from spider_core.formats.reading import read_instance
from spider_core.model.instance import Instance
from spider_core.model.rule import after, legal_targets
from spider_core.model.vertex import Slide, Vertex, along, leg_number
from spider_core.model.wording import counted, listed
from spider_core.solver.solution import Solution, keeping, solve
from spider_core.solver.spider.clearing import chain_length

Task = Literal["", "slide", "rigid", "solve"]


@dataclass(frozen=True)
class Option:
    """A wrong one is seen to fail: it `plays` some slides, which may end in an illegal one, or draws `pairs`."""

    label: str
    why: str
    right: bool
    plays: tuple[Slide, ...]
    pairs: tuple[Slide, ...]


@dataclass(frozen=True)
class Lesson:
    """It is passed by the right option or by its `task`: any legal slide, picking the rigid tokens, or a best route."""

    slug: str
    title: str
    solution: Solution
    text: str
    question: str
    task: Task
    well_done: str
    options: tuple[Option, ...]
    after: str
    overlays: tuple[str, ...]
    plot: bool


def two_leg_family(tokens: int) -> Instance:
    """Every token crosses from the even depths of one leg to those of another."""
    depths = range(2, 2 * tokens + 1, 2)
    return Instance([2 * tokens, 2 * tokens, 1], along(0, depths), along(1, depths))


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


def _doubled(solution: Solution) -> Solution:
    return solve(two_leg_family(2 * solution.instance.initial.size))


def _worst_pairing(solution: Solution) -> int:
    instance = solution.instance
    return max(sum(map(instance.tree.distance, instance.initial, order)) for order in permutations(instance.final))


def _pushing(solution: Solution, leg: str) -> str:
    return counted(chain_length(solution.instance.initial.in_leg(leg_number(leg))), "slide")


def _length_keeping(solution: Solution, leg: str) -> int | None:
    return keeping(solution, leg_number(leg), solution.clearing.kept_target).length


_FIGURES: dict[str, Callable[[Solution], object]] = {
    "length": lambda solution: solution.length,
    "m_star": lambda solution: solution.m_star,
    "d_star": lambda solution: solution.d_star,
    "m_star_and_one": lambda solution: solution.m_star + 1,
    "tokens": lambda solution: solution.instance.initial.size,
    "vertices": lambda solution: solution.instance.tree.size,
    "lemma": case_source,
    "rigid": lambda solution: listed(solution.instance.tree.names(solution.rigidity.start)),
    "worst_pairing": _worst_pairing,
    "keeping_a": lambda solution: _length_keeping(solution, "a"),
    "keeping_b": lambda solution: _length_keeping(solution, "b"),
    "pushing_a": lambda solution: _pushing(solution, "a"),
    "pushing_b": lambda solution: _pushing(solution, "b"),
    "crossing": lambda solution: sum(source.leg != end.leg for source, end in solution.assignment.items()),
    "doubled_tokens": lambda solution: _doubled(solution).instance.initial.size,
    "doubled_length": lambda solution: _doubled(solution).length,
}

_JUDGES: dict[str, Callable[[Solution, str], bool]] = {
    "detours": lambda solution, value: bool(solution.d_star) == (value == "yes"),
    "length": lambda solution, value: solution.length == int(value),
    "m_star": lambda solution, value: solution.m_star == int(value),
    "growth": lambda solution, value: (
        2 ** round(math.log2((_doubled(solution).length or 0) / (solution.length or 1))) == int(value)
    ),
}


def _lesson(source: dict[str, Any]) -> Lesson:
    solution = solve(read_instance(source["instance"]))
    tree = solution.instance.tree

    def filled(text: str) -> str:
        return re.sub(r"<<(\w+)>>", lambda match: str(_FIGURES[match[1]](solution)), text).strip()

    def pairs(text: str) -> tuple[Slide, ...]:
        return tuple((tree.vertex(first), tree.vertex(second)) for first, second in re.findall(r"(\w+) (\w+)", text))

    options = tuple(
        Option(
            filled(option["label"]),
            filled(option["why"]),
            _JUDGES[source["asks"]](solution, filled(option["value"])),
            tuple(slide for trip in pairs(option.get("plays", "")) for slide in pairwise(tree.path(*trip))),
            pairs(option.get("pairs", "")),
        )
        for option in source.get("options", ())
    )
    return Lesson(
        slug=source["slug"],
        title=source["title"],
        solution=solution,
        text=filled(source["text"]),
        question=filled(source["question"]),
        task=source.get("task", ""),
        well_done=filled(source.get("well_done", "")),
        options=options,
        after=filled(source["after"]),
        overlays=tuple(source.get("overlays", ())),
        plot=source.get("plot", False),
    )


@cache
def lessons() -> tuple[Lesson, ...]:
    sources = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    return tuple(map(_lesson, sources["lessons"]))
