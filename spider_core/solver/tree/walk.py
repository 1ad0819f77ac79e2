"""The sequence: take any legal slide that lowers the bound, until the bound is 0.

A *trip* is one token followed for as long as it has such a slide. A *round* offers every token a trip, those ahead in
the flow first, so that those behind them need not stop half way. After a trip, the tokens that it frees are asked
at once: that keeps the work, and the eye, in one place.
"""

from collections.abc import Callable, Iterator

from spider_core.solver.tree.position import Position
from spider_core.solver.tree.shape import Shape

Trip = tuple[int, int]


def walk(shape: Shape, position: Position, check_in: Callable[[], None]) -> list[Trip] | None:
    """The trips, each by its two ends; None if a whole round finds no slide. `check_in` is called all along."""
    trips: list[Trip] = []
    while position.bound:
        before = position.bound
        waiting = dict.fromkeys(reversed(_round(shape, position)))
        while waiting and position.bound:
            source = vertex = waiting.popitem()[0]
            if not position.held[source]:
                continue
            came_from = -1
            while (onward := _slide_from(shape, position, vertex, came_from, check_in)) is not None:
                came_from, vertex = vertex, onward
            if vertex != source:
                trips.append((source, vertex))
                for token in _tokens_freed(shape, position, source):
                    waiting.pop(token, None)
                    waiting[token] = None
        if position.bound == before:
            return None
    return trips


def _round(shape: Shape, position: Position) -> list[int]:
    """Tokens that need not go inward, from the outside in; then those that must, from the inside out."""
    tokens = [vertex for vertex in shape.tour if position.held[vertex]]
    inward = dict.fromkeys(token for token in tokens if token and position.flow(token, shape.inner[token]) > 0)
    return [*(token for token in reversed(tokens) if token not in inward), *inward]


def _slide_from(
    shape: Shape, position: Position, source: int, came_from: int, check_in: Callable[[], None]
) -> int | None:
    """Slide a token one step, with the flow if it can, and say where to."""
    aside = []
    for target in shape.neighbours[source]:
        if position.crowd[target] == 1 and target != came_from:
            check_in()
            if position.flow(source, target) <= 0:
                aside.append(target)
            elif position.slide_if_lower(source, target):
                return target
    for target in aside if position.waste else ():
        check_in()
        if position.slide_if_lower(source, target):
            return target
    return None


def _tokens_freed(shape: Shape, position: Position, left: int) -> Iterator[int]:
    """The tokens that can slide to a neighbour of the vertex that was just left."""
    for opened in shape.neighbours[left]:
        if position.crowd[opened] == 1:
            yield from (token for token in shape.neighbours[opened] if position.held[token])
