"""What a claim can speak of."""

from collections.abc import Callable
from typing import NamedTuple

from spider_core.solver.flow import leg_surplus
from spider_core.solver.solution import Solution
from spider_core.solver.spider.classify import uneven_legs


class Quantity(NamedTuple):
    """`measure` gives None where the quantity has no value."""

    meaning: str
    measure: Callable[[Solution], int | None]


QUANTITIES = {
    "n": Quantity("vertices", lambda found: found.instance.tree.size),
    "legs": Quantity("number of legs", lambda found: len(found.instance.legs)),
    "longest": Quantity("length of the longest leg", lambda found: max(found.instance.legs)),
    "shortest": Quantity("length of the shortest leg", lambda found: min(found.instance.legs)),
    "k": Quantity("tokens", lambda found: found.instance.initial.size),
    "reachable": Quantity("true if some sequence leads from I to J", lambda found: found.reachable),
    "length": Quantity("slides in a shortest sequence; none if unreachable", lambda found: found.length),
    "M*": Quantity("least total distance", lambda found: found.m_star),
    "D*": Quantity("slides of detour; none if unreachable", lambda found: found.d_star),
    "case": Quantity("1, 2 or 3, else 0; or test a label, as in case = 2ii/4", lambda found: found.case.number or 0),
    "crowd_I": Quantity("I tokens next to the body", lambda found: len(found.instance.initial.crowd)),
    "crowd_J": Quantity("J tokens next to the body", lambda found: len(found.instance.final.crowd)),
    "crowd": Quantity(
        "the larger of crowd_I and crowd_J",
        lambda found: max(len(found.instance.initial.crowd), len(found.instance.final.crowd)),
    ),
    "rigid": Quantity("rigid tokens in I", lambda found: len(found.rigidity.start)),
    "uneven": Quantity(
        "legs whose I and J counts differ", lambda found: len(uneven_legs(found.instance, leg_surplus(found.instance)))
    ),
}

PRESETS = (
    "in Case 3, D* > 0",
    "D* <= 2 * k",
    "in Case 2, D* <= 2",
    "in Case 1, length = M*",
    "if rigid = 0 then reachable",
    "D* <= M*",
    "length <= 2 * n",
)
