"""Vertices and their names.

The *body* is `v`. *Legs* are `a`, `b`, … `z`, `aa`, … and `b3` is leg b at *depth* 3, three edges along the leg.
A *slide* is a pair of vertices: where a token stands and where it goes.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import repeat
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


def along(leg: int, depths: Iterable[int]) -> Iterator[Vertex]:
    # Going through tuple.__new__ keeps the loop in C, which more than halves the cost of streaming slides.
    return cast(Iterator[Vertex], map(tuple.__new__, repeat(Vertex), zip(repeat(leg), depths)))
