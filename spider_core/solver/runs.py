"""A sequence as *runs*: one token sliding straight from one vertex to another."""

from enum import StrEnum
from typing import NamedTuple

from spider_core.model.vertex import Vertex


class Reason(StrEnum):
    """Why a run happens: first on a spider, in the order that they come."""

    PUSH = "push"
    STEP_ON = "step-on"
    OUTWARD = "outward"
    ACROSS = "across"
    INWARD = "inward"
    STEP_OFF = "step-off"
    RETURN = "return"
    # On other trees: a detour's first slides, slides that are part of none, and a detour's second slides.
    MAKE_WAY = "make-way"
    TRAVEL = "travel"
    COME_BACK = "come-back"
    # A slide of the user's own, in an exported try.
    TRY = "try"


class Run(NamedTuple):
    """`helps` is the token that a push or a detour makes way for, where there is a single one."""

    source: Vertex
    target: Vertex
    length: int
    reason: Reason
    helps: Vertex | None = None
