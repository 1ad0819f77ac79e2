"""The labels that say which part of the theory settles an instance."""

from enum import StrEnum


class Case(StrEnum):
    """The case labels, in the order in which they are tried."""

    UNREACHABLE_RIGID = "unreachable-rigid"
    UNREACHABLE_COUNT = "unreachable-count"
    RIGID = "rigid"
    BALANCED = "balanced"
    BOTH_CROWDED = "3/3"
    START_CROWDED = "3/1"
    TARGET_CROWDED = "3/2"
    BODY_CLEAR = "1"
    SAME_NEIGHBOUR = "2i"
    ONLY_START = "2ii/1"
    ONLY_TARGET = "2ii/2"
    PAIRED_NEIGHBOURS = "2ii/4"
    UNPAIRED_NEIGHBOURS = "2ii/3"
    TREE = "tree"

    @property
    def number(self) -> int | None:
        """The paper's Case 1, 2 or 3; None for what it settles before them."""
        return int(self[0]) if self[0].isdigit() else None


# Seeds in links pick from these by place, so the order is fixed.
SPIDER_CASES = tuple(case for case in Case if case is not Case.TREE)
