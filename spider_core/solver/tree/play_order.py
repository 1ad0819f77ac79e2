"""One order for all the slides, picked to be good to watch. O(n + length).

A *trip* is some slides that one token makes in a row. A slide is *clear* once it waits for no other token. A token
looks ahead along its route, and does not set out until all of it is clear, so those in its way go first. Only when
tokens wait for each other in a circle does one of them make the clear part of its route, and stop.
"""

from array import array
from collections import defaultdict
from collections.abc import Iterator

from spider_core.solver.tree.partial_order import PartialOrder


def trips(order: PartialOrder) -> Iterator[list[int]]:
    """Each trip as its slides' numbers. It uses up the order's `more_waits`."""
    return _Traffic(order).trips()


class _Traffic:
    """Tokens go by their place in I."""

    def __init__(self, order: PartialOrder) -> None:
        self._order = order
        self._token_of = token_of = array("i", [0]) * order.size
        # For each token, the slides that are not known to be clear, the next one last; and the clear ones not yet made.
        self._ahead: list[array[int]] = []
        for token, vertex in enumerate(order.instance.start.tokens):
            route = order.route(vertex)
            for slide in route:
                token_of[slide] = token
            self._ahead.append(array("i", route[::-1]))
        self._clear: dict[int, list[int]] = {}
        self._is_clear = bytearray(order.size)
        self._is_made = bytearray(order.size) + b"\1" * (2 * order.instance.tree.size)
        self._waiting_for: defaultdict[int, list[int]] = defaultdict(list)
        # Clear slides that some token waits for. The latest is the nearest to what has just moved.
        self._awaited: list[int] = []
        self._to_look: list[int] = []

    def trips(self) -> Iterator[list[int]]:
        for first, ahead in enumerate(self._ahead):
            if ahead:
                self._to_look.append(first)
            while self._to_look or self._awaited:
                if self._to_look:
                    if self._look_ahead(token := self._to_look.pop()):
                        yield self._set_out(token)
                elif not self._is_made[slide := self._awaited.pop()]:
                    yield self._set_out(self._token_of[slide])

    def _look_ahead(self, token: int) -> bool:
        """Whether the rest of its route is clear. If not, the token waits."""
        ahead, clear = self._ahead[token], self._clear.setdefault(token, [])
        waits, more_waits, token_of = self._order.waits, self._order.more_waits, self._token_of
        is_clear, is_made, waiting_for = self._is_clear, self._is_made, self._waiting_for
        while ahead:
            slide = ahead[-1]
            if not is_made[earlier := waits[slide]] and token_of[earlier] != token:
                return self._wait(token, earlier)
            if slide in more_waits:
                more = more_waits[slide]
                while more:
                    if not is_made[earlier := more.pop()] and token_of[earlier] != token:
                        return self._wait(token, earlier)
            clear.append(ahead.pop())
            is_clear[slide] = True
            if slide in waiting_for:
                self._awaited.append(slide)
        return True

    def _wait(self, token: int, slide: int) -> bool:
        self._waiting_for[slide].append(token)
        if self._is_clear[slide]:
            self._awaited.append(slide)
        elif (other := self._token_of[slide]) not in self._clear:
            self._to_look.append(other)
        return False

    def _set_out(self, token: int) -> list[int]:
        trip, self._clear[token] = self._clear[token], []
        is_made, waiting_for = self._is_made, self._waiting_for
        for slide in trip:
            is_made[slide] = True
            if slide in waiting_for:
                self._to_look += waiting_for.pop(slide)
        return trip
