"""The course. Its words are in lessons.toml; every figure in them, and which option is right, comes from here."""

import math
import re
import tomllib
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import pairwise, permutations
from pathlib import Path
from typing import Any

from spider_core.explain.answer import case_source
from spider_core.formats.reading import read_instance
from spider_core.model.instance import Instance
from spider_core.model.rule import Violation, replay
from spider_core.model.vertex import along, leg_number
from spider_core.model.wording import listed
from spider_core.solver.solution import Solution, keeping, solve


@dataclass(frozen=True)
class Option:
    """`violation` is what goes wrong on the board, for an option that is an illegal move."""

    label: str
    why: str
    right: bool
    violation: Violation | None


@dataclass(frozen=True)
class Lesson:
    slug: str
    title: str
    solution: Solution
    text: str
    question: str
    options: tuple[Option, ...]
    after: str
    overlays: tuple[str, ...]
    plot: bool


def two_leg_family(tokens: int) -> Instance:
    """Every token crosses from the even depths of one leg to those of another."""
    depths = range(2, 2 * tokens + 1, 2)
    return Instance([2 * tokens, 2 * tokens, 1], along(0, depths), along(1, depths))


def _doubled(solution: Solution) -> Solution:
    return solve(two_leg_family(2 * solution.instance.initial.size))


def _worst_pairing(solution: Solution) -> int:
    instance = solution.instance
    return max(sum(map(instance.tree.distance, instance.initial, order)) for order in permutations(instance.final))


def _first_obstacle(solution: Solution, value: str) -> Violation | None:
    """`value` is two names: a token, and the vertex that it slides straight to."""
    instance = solution.instance
    return replay(
        instance.tree, instance.start, pairwise(instance.tree.path(*map(instance.tree.vertex, value.split())))
    )[1]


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
    "doubled_tokens": lambda solution: _doubled(solution).instance.initial.size,
    "doubled_length": lambda solution: _doubled(solution).length,
}

_JUDGES: dict[str, Callable[[Solution, str], bool]] = {
    "legal": lambda solution, value: _first_obstacle(solution, value) is None,
    "reachable": lambda solution, value: solution.reachable == (value == "yes"),
    "detours": lambda solution, value: bool(solution.d_star) == (value == "yes"),
    "length": lambda solution, value: solution.length == int(value),
    "m_star": lambda solution, value: solution.m_star == int(value),
    "kept_leg": lambda solution, value: (
        [leg for leg in "ab" if _length_keeping(solution, leg) == solution.length] == value.split()
    ),
    "growth": lambda solution, value: (
        2 ** round(math.log2((_doubled(solution).length or 0) / (solution.length or 1))) == int(value)
    ),
}


def _lesson(source: dict[str, Any]) -> Lesson:
    solution, asks = solve(read_instance(source["instance"])), source["asks"]

    def filled(text: str) -> str:
        return re.sub(r"<<(\w+)>>", lambda match: str(_FIGURES[match[1]](solution)), text).strip()

    options = tuple(
        Option(
            filled(option["label"]),
            filled(option["why"]),
            _JUDGES[asks](solution, filled(option["value"])),
            _first_obstacle(solution, option["value"]) if asks == "legal" else None,
        )
        for option in source["options"]
    )
    text, question, after = (filled(source[key]) for key in ("text", "question", "after"))
    overlays, plot = tuple(source.get("overlays", ())), source.get("plot", False)
    return Lesson(source["slug"], source["title"], solution, text, question, options, after, overlays, plot)


@cache
def lessons() -> tuple[Lesson, ...]:
    sources = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    return tuple(map(_lesson, sources["lessons"]))
