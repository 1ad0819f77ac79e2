"""Step 1 of the construction: a word for each edge.

An edge's *word* lists its crossings in order. Directions are as in `rules`: 1 from here to there, -1 back.
"""

from spider_core.solver.tree import rules
from spider_core.solver.tree.rules import End

Word = list[int]


def word(here: End, there: End, flow: int) -> Word:
    """The first crossing, if rule 4 fixes one; a run as long as the flow needs; the last crossing, if that is fixed."""
    if not here.used:
        return []
    if rules.crossings_for_waiting(here, there):
        return [1, -1, 1, -1]
    if rules.crossings_for_waiting(there, here):
        return [-1, 1, -1, 1]
    first, last = rules.first_direction(here, there), rules.last_direction(here, there)
    if first == last == flow and not (rules.crossings_for_junction(here) or rules.crossings_for_junction(there)):
        return [flow]
    run = flow - first - last
    return [first] * abs(first) + [1 if run > 0 else -1] * abs(run) + [last] * abs(last)
