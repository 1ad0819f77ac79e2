"""The sequence: take any legal slide that lowers the bound, until the bound is 0.

A *trip* is one token followed for as long as it has such a slide. A *round* offers every token a trip, those ahead in
the flow first, so that those behind them need not stop half way. After a trip, the tokens that it frees are asked
at once: that keeps the work, and the eye, in one place.
"""

from collections.abc import Callable, Iterator
from operator import itemgetter

from spider_core.solver.tree.position import Position

Trip = tuple[int, int, int]
_flow = itemgetter(0)


def walk(position: Position, check_in: Callable[[], None]) -> list[Trip] | None:
    """The trips, each by its ends and length; None if a whole round finds no slide. `check_in` is called all along."""
    trips: list[Trip] = []
    while position.bound:
        before = position.bound
        waiting = dict.fromkeys(reversed(_round(position)))
        while waiting and position.bound:
            source = waiting.popitem()[0]
            if position.held[source] and (trip := _follow(position, source, check_in)):
                trips.append(trip)
                for token in _tokens_freed(position, source):
                    waiting.pop(token, None)
                    waiting[token] = None
        if position.bound == before:
            return None
    return trips


def _round(position: Position) -> list[int]:
    """Tokens that need not go inward, from the outside in; then those that must, from the inside out."""
    tokens = [vertex for vertex in position.shape.tour if position.held[vertex]]
    inward = dict.fromkeys(token for token in tokens if token and position.flow(token, position.shape.inner[token]) > 0)
    return [*(token for token in reversed(tokens) if token not in inward), *inward]


def _follow(position: Position, source: int, check_in: Callable[[], None]) -> Trip | None:
    """Slide a token as far as it goes, each time with the largest flow that it can."""
    neighbours, crowd, before = position.shape.neighbours, position.crowd, position.bound
    behind, vertex = -1, source
    while True:
        options = []
        for target in neighbours[vertex]:
            if crowd[target] == 1 and target != behind:
                flow = position.flow(vertex, target)
                if flow > 0 or position.waste:
                    options.append((flow, target))
        if len(options) > 1:
            options.sort(key=_flow, reverse=True)
        for flow, target in options:
            check_in()
            if position.slide_if_lower(vertex, target, flow):
                behind, vertex = vertex, target
                break
        else:
            return (source, vertex, before - position.bound) if vertex != source else None


def _tokens_freed(position: Position, left: int) -> Iterator[int]:
    """The tokens that can slide to a neighbour of the vertex that was just left."""
    for opened in position.shape.neighbours[left]:
        if position.crowd[opened] == 1:
            yield from (token for token in position.shape.neighbours[opened] if position.held[token])
