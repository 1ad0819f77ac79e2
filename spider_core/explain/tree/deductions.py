"""What every sequence from I to J must do: rules 1 to 6 of docs/trees.md, applied one at a time.

A claim is made of the START, about I and first slides. Made of the END it is the same with time reversed, about J and
last slides. Vertices go by their numbers, and a vertex is *used* if some slide enters or leaves it.
"""

from collections import ChainMap, deque
from collections.abc import Iterator, MutableMapping
from copy import copy
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from spider_core.solver.tree.numbering import NumberedInstance

START, END = SIDES = 0, 1


class Claim(Enum):
    """What is said of a `vertex` and a neighbour, the `other`."""

    FLOW = auto()  # The flow goes from the vertex to the other.
    MOVES = auto()  # The token on the vertex moves, since the other is entered.
    ONLY_EXIT = auto()  # If the token on the vertex moves, it first goes to the other.
    LEAVES = auto()  # It does move, and first goes to the other.
    ENTERED = auto()  # The vertex is first entered from the other.
    NO_WAITING = auto()  # The vertex's first and last slides use the other, which is left and entered in between.
    GOES_ON = auto()  # The first token to enter the vertex goes on to the other.
    # Detours on the edge between the two.
    AGAINST_FLOW = auto()  # One, since a slide goes where the flow does not.
    TWICE_WITH_FLOW = auto()  # One, since two slides go from the vertex to the other, and the flow is 1.
    TWICE_AGAINST_FLOW = auto()  # Two, since two slides go from the vertex to the other, and the flow does not.
    RETURNS_EARLY = auto()  # Two, since the vertex gets its token back before its last slide.
    # Contradictions, which close a case.
    STUCK = auto()  # The token on the vertex has to move, and cannot.
    HEAD_ON = auto()  # The first tokens on the vertex and on the other each go on to where the other is.


@dataclass(frozen=True, eq=False)
class Deduction:
    """A claim, with those that it follows from. A case's assumption has none. `depth` counts the cases around it."""

    claim: Claim
    vertex: int
    other: int
    side: int = START
    premises: tuple["Deduction", ...] = ()
    depth: int = 0

    @property
    def slide(self) -> tuple[int, int]:
        """The slide that it speaks of, as from and to."""
        is_outgoing = (self.claim is Claim.ENTERED) == (self.side == END)
        return (self.vertex, self.other) if is_outgoing else (self.other, self.vertex)

    @property
    def is_shown_by_its_exit(self) -> bool:
        """Whether a token is shown to leave by the use of its only exit, and not of its own vertex."""
        if self.claim is not Claim.LEAVES or not self.premises:
            return False
        return self.premises[1].claim is not Claim.MOVES and self.vertex not in self.premises[1].slide


class NthDetour(NamedTuple):
    """The first or the second detour on an edge, which goes by its outer end."""

    edge: int
    nth: int


class Split(NamedTuple):
    """The `claim` holds of the vertex and one of the `options`. The `premises` say so, and rule out other neighbours;
    the `empty` ones are out because no token starts on their side."""

    claim: Claim
    vertex: int
    side: int
    options: list[int]
    premises: tuple[Deduction, ...]
    empty: tuple[int, ...] = ()


class Knowledge:
    """All that follows without cases, or within some. `detours` holds only those that the innermost case adds,
    and `learned` counts its claims."""

    def __init__(self, instance: NumberedInstance) -> None:
        self._instance, self._neighbours = instance, instance.tree.neighbours
        self._holds = instance.start.holds, instance.target.holds
        self._tokens_beyond = instance.start.beyond, instance.target.beyond
        # By a claim, a side and a vertex. Under ENTERED is what says who is first to enter the vertex, if anyone is.
        self._known: MutableMapping[tuple[Claim, int, int], Deduction] = {}
        # What shows that a vertex is used.
        self._used: MutableMapping[int, Deduction] = {}
        self._to_visit = deque(sorted({*instance.start.tokens, *instance.target.tokens}))
        self.depth = self.learned = 0
        self.detours: dict[NthDetour, Deduction] = {}
        self._counted: frozenset[NthDetour] = frozenset()
        self.contradiction: Deduction | None = None
        for outer, inner in enumerate(instance.tree.inner):
            if flow := instance.flows[outer]:
                self._note_slide(Deduction(Claim.FLOW, *((inner, outer) if flow > 0 else (outer, inner))))
        self._draw_conclusions()

    def flow(self, source: int, target: int) -> int:
        return self._instance.flows[target] if target > source else -self._instance.flows[source]

    def splits(self, vertex: int) -> Iterator[Split]:
        """What is still open about a vertex that is used."""
        if not (used := self._used.get(vertex)):
            return
        for side in SIDES:
            if self._holds[side][vertex]:
                if (Claim.LEAVES, side, vertex) not in self._known:
                    exits, blocks = self._exits(side, vertex)
                    yield Split(Claim.LEAVES, vertex, side, exits, (*blocks, used))
            elif (Claim.ENTERED, side, vertex) not in self._known:
                yield self._entries(side, vertex, used)
        no_waiting = self._known.get((Claim.NO_WAITING, START, vertex))
        if no_waiting and (Claim.GOES_ON, START, vertex) not in self._known:
            onward = sorted(self._neighbours[vertex], key=lambda other: other != no_waiting.vertex)
            yield Split(Claim.GOES_ON, vertex, START, onward, (no_waiting,))

    def assuming(self, split: Split, option: int) -> tuple[Deduction, "Knowledge"]:
        """One case of a split, and what is known within it."""
        case = copy(self)
        case._known, case._used = ChainMap({}, self._known), ChainMap({}, self._used)
        case.depth, case.detours, case._counted = self.depth + 1, {}, self._counted | frozenset(self.detours)
        case.learned = 0
        assumption = Deduction(split.claim, split.vertex, option, split.side, (), case.depth)
        case._learn(assumption)
        case._draw_conclusions()
        return assumption, case

    def _exits(self, side: int, token: int) -> tuple[list[int], list[Deduction]]:
        """Where a token can go first, and what shuts the other ways: someone else is first to enter there (rule 3)."""
        exits, blocks = [], []
        for other in self._neighbours[token]:
            first = self._known.get((Claim.ENTERED, side, other))
            if first and token not in (first.vertex, first.other):
                blocks.append(first)
            else:
                exits.append(other)
        return exits, blocks

    def _entries(self, side: int, vertex: int, used: Deduction) -> Split:
        counts, neighbours = self._tokens_beyond[side], self._neighbours[vertex]
        options = [other for other in neighbours if (counts[other] if other > vertex else counts[0] - counts[vertex])]
        empty = tuple(other for other in neighbours if other not in options)
        return Split(Claim.ENTERED, vertex, side, options, (used,), empty)

    def _deduce(self, claim: Claim, vertex: int, other: int, side: int, *premises: Deduction) -> Deduction:
        return Deduction(claim, vertex, other, side, premises, self.depth)

    def _draw_conclusions(self) -> None:
        while self._to_visit and not self.contradiction:
            vertex = self._to_visit.popleft()
            for side in SIDES:
                if self._holds[side][vertex]:
                    self._follow_token(side, vertex)
            self._compare_first_and_last(vertex)
        self._to_visit.clear()

    def _learn(self, found: Deduction) -> None:
        claim, side, vertex, other = found.claim, found.side, found.vertex, found.other
        self._known[claim, side, vertex] = found
        self.learned += 1
        if claim is Claim.GOES_ON:
            return self._note_going_on(found)
        entered = vertex if claim is Claim.ENTERED else other
        self._known.setdefault((Claim.ENTERED, side, entered), found)
        self._to_visit += (entered, *self._neighbours[entered])
        if claim is not Claim.ONLY_EXIT:
            self._note_slide(found)
        return None

    def _follow_token(self, side: int, token: int) -> None:
        if (Claim.LEAVES, side, token) in self._known:
            return
        (exits, blocks), used = self._exits(side, token), self._used.get(token)
        if used and not exits:
            self.contradiction = self._deduce(Claim.STUCK, token, token, side, *blocks, used)
        if len(exits) != 1:
            return
        if not (only := self._known.get((Claim.ONLY_EXIT, side, token))):
            self._learn(only := self._deduce(Claim.ONLY_EXIT, token, exits[0], side, *blocks))
        if used:
            # That the exit is entered is reason enough.
            evidence = used.premises[0] if used.claim is Claim.MOVES and used.other == only.other else used
            self._learn(self._deduce(Claim.LEAVES, token, only.other, side, only, evidence))

    def _note_slide(self, found: Deduction) -> None:
        """Its ends are used, so the tokens next to them move (rule 2). And it may be half of a detour (rule 4)."""
        source, target = found.slide
        if self.flow(source, target) <= 0:
            self._count(1, self._deduce(Claim.AGAINST_FLOW, source, target, START, found))
        for vertex in (target, source):
            earlier = self._used.get(vertex)
            if earlier is None or (found.claim is Claim.FLOW and earlier.claim is Claim.MOVES):
                self._used[vertex] = found
                self._to_visit.append(vertex)
                for token in self._neighbours[vertex]:
                    if self._holds[START][token] and token not in self._used:
                        self._used[token] = self._deduce(Claim.MOVES, token, vertex, START, found)
                        self._to_visit.append(token)

    def _note_going_on(self, found: Deduction) -> None:
        vertex, other = found.vertex, found.other
        no_waiting = self._known[Claim.NO_WAITING, START, vertex]
        facing = self._known.get((Claim.GOES_ON, START, other))
        if other == no_waiting.vertex:
            self._count(2, self._deduce(Claim.RETURNS_EARLY, other, vertex, START, no_waiting, found))
        elif facing and facing.other == vertex:
            theirs = self._known[Claim.NO_WAITING, START, other]
            self.contradiction = self._deduce(Claim.HEAD_ON, vertex, other, START, theirs, no_waiting, facing, found)
        else:
            self._note_slide(found)

    def _outermost_slide(self, side: int, vertex: int) -> Deduction | None:
        """What tells the vertex's first slide; or, at the end, its last."""
        if self._holds[side][vertex]:
            return self._known.get((Claim.LEAVES, side, vertex))
        first = self._known.get((Claim.ENTERED, side, vertex))
        if first and first.claim is Claim.ONLY_EXIT:
            return self._known.get((Claim.LEAVES, side, first.vertex))
        return first

    def _compare_first_and_last(self, vertex: int) -> None:
        """Rules 4 to 6, for an edge whose first and last crossings are both known."""
        first, last = (self._outermost_slide(side, vertex) for side in SIDES)
        if not first:
            return
        source, target = first.slide
        # The last slide of either end is the last crossing, if it is on this edge.
        for closing in (last, self._outermost_slide(END, source + target - vertex)):
            if closing and closing.slide == first.slide and self.flow(source, target) <= 0:
                self._count(2, self._deduce(Claim.TWICE_AGAINST_FLOW, source, target, START, first, closing))
        if not last or {*last.slide} != {source, target}:
            return
        if not (between := self._other_slide(vertex, source + target - vertex)):
            return
        if last.slide == first.slide and self.flow(source, target) == 1:
            self._count(1, self._deduce(Claim.TWICE_WITH_FLOW, source, target, START, first, last, between))
        elif last.slide != first.slide and source == vertex and not self.flow(source, target):
            self._note_no_waiting(self._deduce(Claim.NO_WAITING, vertex, target, START, first, last, between))

    def _note_no_waiting(self, found: Deduction) -> None:
        is_new = self._known.setdefault((Claim.NO_WAITING, START, found.other), found) is found
        if is_new and len(self._neighbours[found.other]) == 1:
            self._learn(self._deduce(Claim.GOES_ON, found.other, found.vertex, START, found))

    def _other_slide(self, vertex: int, apart_from: int) -> Deduction | None:
        """What shows a slide at the vertex on another edge."""
        others = [other for other in self._neighbours[vertex] if other != apart_from]
        for other in others:
            if flow := self.flow(other, vertex):
                return Deduction(Claim.FLOW, *((other, vertex) if flow > 0 else (vertex, other)))
        slides = (self._outermost_slide(side, other) for other in others for side in SIDES)
        return next((found for found in slides if found and vertex in found.slide), None)

    def _count(self, nth: int, found: Deduction) -> None:
        if (detour := NthDetour(max(found.vertex, found.other), nth)) not in self._counted:
            self.detours.setdefault(detour, found)
