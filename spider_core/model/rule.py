"""The sliding rule, and what follows from replaying it.

A token may slide along an edge to a vertex that has no other token on it or next to it. Two slides over the same
edge in opposite directions, by any tokens, are a *detour*: together they move nothing across that edge.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Set
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from spider_core.model.tree import Tree
from spider_core.model.vertex import Slide, Vertex


class Cause(StrEnum):
    NO_TOKEN = "no-token"
    NO_EDGE = "no-edge"
    BLOCKED = "blocked"
    NOT_ONE_MOVE = "not-one-move"
    NOT_START = "not-start"


@dataclass(frozen=True)
class Violation:
    """Why a move is illegal. `vertices` are the blocking tokens, or where two token sets differ."""

    cause: Cause
    slide: Slide | None = None
    vertices: tuple[Vertex, ...] = ()


class Detour(NamedTuple):
    """An edge, by its outer end, and the numbers (from 1) of the two slides that cancel on it."""

    edge: Vertex
    there: int
    back: int


def tokens_next_to(tree: Tree, tokens: Set[Vertex], vertex: Vertex) -> list[Vertex]:
    return [neighbour for neighbour in tree.neighbours(vertex) if neighbour in tokens]


def violation(tree: Tree, tokens: Set[Vertex], slide: Slide) -> Violation | None:
    source, target = slide
    if source not in tokens:
        return Violation(Cause.NO_TOKEN, slide)
    if not tree.are_adjacent(source, target):
        return Violation(Cause.NO_EDGE, slide)
    blockers = tuple(token for token in tokens_next_to(tree, tokens, target) if token != source)
    return Violation(Cause.BLOCKED, slide, blockers) if blockers else None


def legal_targets(tree: Tree, tokens: Set[Vertex], source: Vertex) -> list[Vertex]:
    return [target for target in tree.neighbours(source) if violation(tree, tokens, (source, target)) is None]


def after(start: Iterable[Vertex], slides: Iterable[Slide]) -> frozenset[Vertex]:
    """Where the tokens stand after slides that are known to be legal."""
    tokens = set(start)
    for source, target in slides:
        tokens.remove(source)
        tokens.add(target)
    return frozenset(tokens)


def replay(tree: Tree, start: Iterable[Vertex], slides: Iterable[Slide]) -> tuple[list[Slide], Violation | None]:
    """The slides before the first illegal one, and what is wrong with that one."""
    tokens = set(start)
    legal: list[Slide] = []
    for slide in slides:
        if problem := violation(tree, tokens, slide):
            return legal, problem
        tokens.remove(slide[0])
        tokens.add(slide[1])
        legal.append(slide)
    return legal, None


def find_detours(tree: Tree, slides: Iterable[Slide]) -> list[Detour]:
    """Match each slide with the latest unmatched one that went the other way."""
    unmatched: defaultdict[Slide, list[int]] = defaultdict(list)
    detours = []
    for number, (source, target) in enumerate(slides, 1):
        if opposite := unmatched[target, source]:
            detours.append(Detour(tree.edge_of((source, target)), opposite.pop(), number))
        else:
            unmatched[source, target].append(number)
    return detours


def detour_steps(detours: Iterable[Detour]) -> set[int]:
    """The numbers of the slides that make up these detours."""
    return {number for detour in detours for number in (detour.there, detour.back)}


def detours_by_edge(detours: Iterable[Detour]) -> dict[Vertex, int]:
    """Slides of detour on each edge: the paper's D(S, e)."""
    return {edge: 2 * pairs for edge, pairs in sorted(Counter(detour.edge for detour in detours).items())}
