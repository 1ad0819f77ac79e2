"""Vertices and their names.

The *body* is `v`. *Legs* are `a`, `b`, … `z`, `aa`, … and `b3` is leg b at *depth* 3, three edges from the body.
A *slide* is a pair of vertices: where a token stands and where it goes.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import chain, repeat
from typing import NamedTuple, cast

_NAME = re.compile(r"([a-z]{1,8})([1-9][0-9]{0,18})")


class Vertex(NamedTuple):
    """A leg, counted from 0, and a depth, counted from 1. The body has leg -1 and depth 0, and sorts first."""

    leg: int
    depth: int

    def __str__(self) -> str:
        return f"{leg_name(self.leg)}{self.depth}" if self.depth else "v"

    def __repr__(self) -> str:
        return str(self)

    @property
    def inner(self) -> "Vertex":
        """The neighbour on the way to the body."""
        return Vertex(self.leg, self.depth - 1) if self.depth > 1 else BODY


BODY = Vertex(-1, 0)
Slide = tuple[Vertex, Vertex]


@lru_cache(maxsize=1024)
def leg_name(leg: int) -> str:
    """
    >>> [leg_name(leg) for leg in (0, 25, 26, 701, 702)]
    ['a', 'z', 'aa', 'zz', 'aaa']
    """
    rest, last = divmod(leg, 26)
    return (leg_name(rest - 1) if rest else "") + chr(ord("a") + last)


@lru_cache(maxsize=1024)
def leg_number(name: str) -> int:
    number = 0
    for letter in name:
        number = number * 26 + ord(letter) - ord("a") + 1
    return number - 1


def parse_vertex(name: str) -> Vertex | None:
    """The vertex of that name, in any letter case and with the depth as a subscript or not.

    >>> [parse_vertex(name) for name in ("b3", "B_3", "b₃", "V", "b0")]
    [b3, b3, b3, v, None]
    """
    match = _NAME.fullmatch(name)
    if not match:
        name = re.sub(r"(?<=[a-z])_(?=\d)", "", unicodedata.normalize("NFKC", name).strip().lower())
        if name == "v":
            return BODY
        match = _NAME.fullmatch(name)
    return Vertex(leg_number(match[1]), int(match[2])) if match else None


def distance(first: Vertex, second: Vertex) -> int:
    return abs(first.depth - second.depth) if first.leg == second.leg else first.depth + second.depth


def along(leg: int, depths: Iterable[int]) -> Iterator[Vertex]:
    # Going through tuple.__new__ keeps the loop in C, which more than halves the cost of streaming slides.
    return cast(Iterator[Vertex], map(tuple.__new__, repeat(Vertex), zip(repeat(leg), depths)))


def path(source: Vertex, target: Vertex) -> Iterator[Vertex]:
    """The vertices from `source` to `target`, both included, lazily."""
    if source.leg == target.leg:
        direction = 1 if target.depth >= source.depth else -1
        return along(source.leg, range(source.depth, target.depth + direction, direction))
    inward = along(source.leg, range(source.depth, 0, -1))
    return chain(inward, (BODY,), along(target.leg, range(1, target.depth + 1)))


def toward(source: Vertex, target: Vertex, steps: int) -> Vertex:
    """The vertex `steps` edges along the path from `source` to `target`."""
    if source.leg == target.leg:
        return Vertex(source.leg, source.depth + (steps if target.depth > source.depth else -steps))
    if steps < source.depth:
        return Vertex(source.leg, source.depth - steps)
    return Vertex(target.leg, steps - source.depth) if steps > source.depth else BODY


def edge_of(slide: Slide) -> Vertex:
    """The edge that a slide crosses. An edge goes by its outer end, which no other edge shares."""
    return max(slide)
