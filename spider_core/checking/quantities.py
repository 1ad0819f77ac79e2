"""What a claim can speak of. No value depends on how a tree is written, but for the choice of a path's body."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from spider_core.model.instance import Instance
from spider_core.model.tree import Tree
from spider_core.search.structure import degrees, forks, longest_path
from spider_core.solver.flow import leg_surplus
from spider_core.solver.solution import Solution
from spider_core.solver.spider.classify import uneven_legs

Measure = Callable[[Solution], int | None]


class Quantity(NamedTuple):
    """`measure` gives None where the quantity has no value, which is when `undefined_if` holds."""

    meaning: str
    measure: Measure
    undefined_if: str = ""


def _of_tree(meaning: str, measure: Callable[[Tree], int]) -> Quantity:
    # A hunt takes a tree's instances one after another.
    remembered = lru_cache(maxsize=1)(measure)
    return Quantity(meaning, lambda found: remembered(found.instance.tree))


def _of_spider(meaning: str, measure: Callable[[Instance], int]) -> Quantity:
    return Quantity(
        meaning,
        lambda found: measure(found.instance) if found.instance.tree.is_spider else None,
        "the tree is no spider",
    )


QUANTITIES = {
    "n": Quantity("vertices", lambda found: found.instance.tree.size),
    "leaves": _of_tree("vertices with one neighbour", lambda tree: degrees(tree).count(1)),
    "branches": _of_tree("vertices with three or more neighbours", forks),
    "degree": _of_tree("the most neighbours of any vertex", lambda tree: max(degrees(tree))),
    "diameter": _of_tree("edges of a longest path", lambda tree: len(longest_path(tree)) - 1),
    "k": Quantity("tokens", lambda found: found.instance.initial.size),
    "reachable": Quantity("true if some sequence leads from I to J", lambda found: found.reachable),
    "length": Quantity("slides in a shortest sequence", lambda found: found.length, "J is unreachable"),
    "M*": Quantity("slides that any route needs: the least total distance", lambda found: found.m_star),
    "D*": Quantity("slides of detour that cannot be avoided", lambda found: found.d_star, "J is unreachable"),
    "rigid": Quantity("tokens of I that can never move", lambda found: len(found.rigidity.start)),
    "case": Quantity(
        "1, 2 or 3, else 0; or test a label, as in case = 2ii/4 or case = tree", lambda found: found.case.number or 0
    ),
    "legs": _of_spider("number of legs", lambda spider: len(spider.legs)),
    "longest": _of_spider("length of the longest leg", lambda spider: max(spider.legs)),
    "shortest": _of_spider("length of the shortest leg", lambda spider: min(spider.legs)),
    "crowd_I": _of_spider("I tokens next to the body", lambda spider: len(spider.initial.crowd)),
    "crowd_J": _of_spider("J tokens next to the body", lambda spider: len(spider.final.crowd)),
    "crowd": _of_spider(
        "the larger of crowd_I and crowd_J", lambda spider: max(len(spider.initial.crowd), len(spider.final.crowd))
    ),
    "uneven": _of_spider(
        "legs whose I and J counts differ", lambda spider: len(uneven_legs(spider, leg_surplus(spider)))
    ),
}


class Preset(NamedTuple):
    """A claim to try, whether to hunt among all trees, and up to how many vertices."""

    claim: str
    trees: bool = False
    vertices: int = 10


PRESETS = (
    Preset("in Case 3, D* > 0"),
    Preset("D* <= 2 * k"),
    Preset("in Case 2, D* <= 2"),
    Preset("in Case 1, length = M*"),
    Preset("if rigid = 0 then reachable"),
    Preset("D* <= M*"),
    Preset("length <= 2 * n"),
    Preset("if rigid > 0 and reachable then D* = 0", trees=True),
    Preset("leaves = degree", trees=True),
)
