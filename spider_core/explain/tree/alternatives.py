"""A solution's detours, and the best way to do without one of them."""

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from spider_core.model.rule import Detour, find_detours, legal_targets
from spider_core.model.vertex import Slide, Vertex
from spider_core.solver.runs import Run
from spider_core.solver.solution import Solution, solve, sparing
from spider_core.solver.tree.numbering import NumberedInstance

# The positions looked at for doing without a second detour, times the vertices of each.
_SEARCH_BUDGET = 60_000


class OurDetour(NamedTuple):
    """One of the solution's, which is the first or the second on its edge."""

    edge: Vertex
    there: int
    back: int
    nth: int


@dataclass(frozen=True)
class Alternative:
    trips: tuple[Run | Slide, ...]
    length: int
    detours: tuple[Detour, ...]


def our_detours(solution: Solution) -> list[OurDetour]:
    """In the order in which they begin."""
    counts, found = Counter[Vertex](), []
    for detour in sorted(solution.detours, key=lambda detour: detour.there):
        counts[detour.edge] += 1
        found.append(OurDetour(*detour, counts[detour.edge]))
    return found


def without(solution: Solution, detour: OurDetour) -> Alternative | None:
    """A best sequence with fewer than `nth` detours on the edge.

    For a first detour, None means that there is none. For a second, it means only that none as short was found.
    """
    if detour.nth == 1:
        other = sparing(solution, detour.edge)
        return Alternative(other.runs, other.length or 0, other.detours) if other else None
    slides = _shortest_with_one_detour(solution, detour.edge)
    return Alternative(slides, len(slides), tuple(find_detours(solution.instance.tree, slides))) if slides else None


def _shortest_with_one_detour(solution: Solution, edge: Vertex) -> tuple[Slide, ...]:
    """Depth first among the shortest sequences. The bound cannot be asked, since rule 7 sets some of them aside."""
    instance, tree = solution.instance, solution.instance.tree
    is_outward = NumberedInstance(instance).flows[tree.index(edge)] > 0
    against = (edge, tree.inner(edge)) if is_outward else (tree.inner(edge), edge)
    waiting: list[tuple[frozenset[Vertex], tuple[Slide, ...]]] = [(instance.start, ())]
    seen: set[tuple[frozenset[Vertex], bool]] = set()
    distances: dict[frozenset[Vertex], int | None] = {}
    while waiting and len(distances) * tree.size < _SEARCH_BUDGET:
        tokens, slides = waiting.pop()
        if tokens not in distances:
            distances[tokens] = solve(instance.starting_at(tokens)).length
        left = distances[tokens]
        if (tokens, against in slides) in seen or left != (solution.length or 0) - len(slides):
            continue
        if not left:
            return slides
        seen.add((tokens, against in slides))
        moves = [(token, target) for token in sorted(tokens) for target in legal_targets(tree, tokens, token)]
        # The token that has just moved is tried first, which gives long runs.
        for move in sorted(moves, key=lambda move: bool(slides) and move[0] == slides[-1][1]):
            if move != against or against not in slides:
                waiting.append((tokens ^ {*move}, (*slides, move)))
    return ()
