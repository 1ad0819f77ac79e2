"""Step 2 of the construction: an order at each vertex.

Seen from a vertex, a crossing is an *out* or an *in*. The vertex's *opening* is the in that first fills it, if it is
not in I, and its *closing* is the out that last empties it, if it is not in J. A *bounce* is an out followed at once,
in its word, by an in.

Slides are numbered word by word. Slide s is the event 2s at the vertex that it leaves, and 2s + 1 at the one that it
enters. So outs are even and ins are odd.
"""

from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import NamedTuple

from spider_core.solver.tree.edge_words import Word
from spider_core.solver.tree.rules import End


class Kind(IntEnum):
    """What a piece of a word is to one end of its edge."""

    OPENING = 0
    EARLY_BOUNCE = 1
    FIRST_OUTS = 2
    OUTS = 3
    INS = 4
    LAST_INS = 5
    LATE_BOUNCE = 6
    CLOSING = 7
    FREE_BOUNCE = 8


class Piece(NamedTuple):
    """Some events of one end, numbered as if the word's first slide were slide 0."""

    kind: Kind
    events: range


def pieces(here: End, there: End, word: Word) -> list[Piece]:
    """A word, cut up as `here` sees it: at most its opening, a bounce, a run, a bounce and its closing."""
    found = []
    begin, end = 0, len(word)
    if here.first and not here.in_start:
        found.append(Piece(Kind.OPENING, _ins(0, 1)))
        begin += 1
    if here.last and not here.in_target:
        found.append(Piece(Kind.CLOSING, _outs(end - 1, end)))
        end -= 1
    if end - begin == 2 and word[begin] != word[begin + 1]:
        return [*found, Piece(_lone_bounce(here, there), _bounce(begin))]
    if end - begin >= 2 and word[begin : begin + 2] == [1, -1]:
        found.append(Piece(Kind.EARLY_BOUNCE, _bounce(begin)))
        begin += 2
    if end - begin >= 2 and word[end - 2 : end] == [1, -1]:
        found.append(Piece(Kind.LATE_BOUNCE, _bounce(end - 2)))
        end -= 2
    if begin < end and word[begin] > 0:
        found.append(Piece(Kind.FIRST_OUTS if here.first else Kind.OUTS, _outs(begin, end)))
    elif begin < end:
        found.append(Piece(Kind.LAST_INS if here.last else Kind.INS, _ins(begin, end)))
    return found


def _lone_bounce(here: End, there: End) -> Kind:
    """When one bounce is all that is left of a word."""
    if here.last and here.in_target:
        return Kind.FREE_BOUNCE if here.first and here.in_start else Kind.LATE_BOUNCE
    return Kind.EARLY_BOUNCE if there.first else Kind.LATE_BOUNCE


def _outs(begin: int, end: int) -> range:
    return range(2 * begin, 2 * end, 2)


def _ins(begin: int, end: int) -> range:
    return range(2 * begin + 1, 2 * end + 1, 2)


def _bounce(begin: int) -> range:
    """The out of one slide, and the in of the next."""
    return range(2 * begin, 2 * begin + 4, 3)


def order_at_vertex(words: Iterable[tuple[int, Sequence[Piece]]]) -> list[int]:
    """The events of a vertex, from each of its edges' first slide and pieces."""
    kinds: list[list[int]] = [[], [], [], [], [], [], [], [], []]
    for first_slide, its_pieces in words:
        shift = 2 * first_slide
        for kind, events in its_pieces:
            kinds[kind] += range(events.start + shift, events.stop + shift, events.step)
    opening, early, first_outs, outs, ins, last_ins, late, closing, free = kinds
    outs, ins = first_outs + outs, ins + last_ins
    if free and not early and not late:
        return _by_turns([free[0], *outs], [*ins, free[1]])
    if early:
        late += free
    else:
        early = free
    return [*opening, *early, *_by_turns(outs, ins), *late, *closing]


def _by_turns(outs: list[int], ins: list[int]) -> list[int]:
    events = outs + ins
    events[::2], events[1::2] = outs, ins
    return events
