"""Reads the sentences of a tree's proof as a user would, and holds each against every sequence from I to J.

A sentence becomes *tests*: some things to *note* of a sequence, and what must be true of them. Nothing here comes from
the project's code.
"""

import re
from functools import cache

from tests.oracle import names, tree_graph
from tests.solver.searching import flow_across

NAME = r"(?:v|[a-z]+\d+)"
GRANTED = "(?:As shown before|By more facts like those below)"


class Sequences:
    """All of them, however long, by going through the positions with what has been noted on the way."""

    def __init__(self, instance):
        self.instance, self.graph = instance, tree_graph(instance.tree.spelling)
        self.start = frozenset(names(instance.start))
        self.moves, self.outcomes = cache(self._moves), cache(self._outcomes)

    def _moves(self, tokens):
        slides = [(token, other) for token in tokens for other in self.graph[token]]
        return [(slide, tokens ^ {*slide}) for slide in slides if len(tokens.intersection(self.graph[slide[1]])) == 1]

    def _outcomes(self, notes):
        after = cache(lambda noted, slide: tuple(_noted(*pair, slide) for pair in zip(notes, noted, strict=True)))
        waiting = [(self.start, ((),) * len(notes))]
        seen, goal = set(waiting), names(self.instance.target)
        while waiting:
            tokens, noted = waiting.pop()
            for slide, moved in self.moves(tokens):
                if (state := (moved, after(noted, slide))) not in seen:
                    seen.add(state)
                    waiting.append(state)
        return [dict(zip(notes, noted, strict=True)) for tokens, noted in seen if tokens == goal]

    def always(self, test, supposing=()):
        outcomes = self.outcomes(tuple(sorted({note for notes, _ in (test, *supposing) for note in notes})))
        assert outcomes
        return all(_passes(test, found) for found in outcomes if all(_passes(case, found) for case in supposing))


def _noted(note, so_far, slide):
    kind, *place = note
    if kind == "twice":
        return (*so_far, slide)[:2] if list(slide) == place else so_far
    if place[0] not in slide:
        return so_far
    return (slide,) if kind == "last" else (*so_far, slide)[: 1 if kind == "first" else 2]


def _passes(test, found):
    notes, holds = test
    return holds(*(found[note] for note in notes))


def first(vertex, *slides, if_any=False):
    return [("first", vertex)], lambda noted: noted[0] in slides if noted else if_any


def last(vertex, *slides, if_any=False):
    return [("last", vertex)], lambda noted: noted[0] in slides if noted else if_any


def second(vertex, *slides):
    return [("first two", vertex)], lambda noted: len(noted) == 2 and noted[1] in slides


def used(vertex):
    return [("first", vertex)], bool


def never(test):
    return test[0], lambda *noted: not test[1](*noted)


def happens(source, target, times=1):
    return [("twice", source, target)], lambda noted: len(noted) >= times


def detours(count, *listed):
    """At least `count` of these: each an edge's two ends, and 1 or 2 for its first or second detour."""
    notes = [("twice", *slide) for one, other, _ in listed for slide in ((one, other), (other, one))]

    def holds(*noted):
        pairs = zip(listed, noted[::2], noted[1::2], strict=True)
        return sum(min(len(there), len(back)) >= nth for (*_, nth), there, back in pairs) >= count

    return notes, holds


def fact(is_true):
    return [], lambda: is_true


def named_detours(text):
    found = re.findall(rf"(second )?detour on ({NAME})–({NAME})", text)
    return [(one, other, 2 if is_second else 1) for is_second, one, other in found]


def _pairs(vertices):
    return list(zip(vertices[::2], vertices[1::2], strict=True))


def meanings(sequences, subject):
    """Each kind of sentence or clause, with X for a name and L for several. It is given the names, in order."""
    instance, graph = sequences.instance, sequences.graph

    def flow(source, target):
        return flow_across(instance, source, target)

    def only_exit(token, way):
        return [first(token, (token, way), if_any=True), fact(token in names(instance.start))]

    def only_entry(target, way):
        return [last(target, (way, target), if_any=True), fact(target in names(instance.target))]

    def no_waiting(junction, other):
        return [first(junction, (junction, other)), last(junction, (other, junction)), leaves_early(other)]

    def leaves_early(vertex):
        """It goes on, or else comes back and is replaced."""
        notes = [("first two", vertex), *(("twice", other, vertex) for other in graph[vertex])]
        return notes, lambda two, *entries: two[1] != two[0][::-1] or sum(map(len, entries)) > 1

    def not_from(target, way, goal):
        return [never(last(target, (way, target))), last(way, (way, goal), if_any=True)]

    def needed(*slide):
        return [fact(flow(*slide) > 0)]

    def beside(one, other):
        return [fact(graph.has_edge(one, other))]

    def bare(tokens, ways):
        return [fact(all(not _beyond(graph, subject, way) & names(tokens) for way in ways))]

    return {
        "The token from X, on X, can only leave by X": lambda token, at, way: [fact(token == at), *only_exit(at, way)],
        f"{GRANTED}, the token from X can only start by going to X": only_exit,
        f"(?:Look at the end:|{GRANTED},) the last token to reach X can only come from X": only_entry,
        f"{GRANTED}, the slide X → X happens": lambda *slide: [happens(*slide)],
        "It blocks X until it goes, so the first slide onto X is X → X":
            lambda way, at, *slide: [*beside(subject, way), first(at, slide, if_any=True)],
        "That token shuts X for good, so the last token to leave X goes to X":
            lambda way, at, goal: [*beside(subject, way), last(at, (at, goal), if_any=True)],
        "The token from X, on X, cannot start by going to L":
            lambda token, at, *ways: [fact(token == at), never(first(at, *((at, way) for way in ways)))],
        "The first slides? there (?:is|are) L, and (?:that is|those are) blocked as long as X is held":
            lambda *ends: [
                test for a, b in _pairs(ends[:-1]) for test in (first(b, (a, b), if_any=True), *beside(ends[-1], b))
            ],
        "So the token from X has to make room, by X → X": lambda token, a, b: [fact(token == a), *only_exit(a, b)],
        "If the last token to reach X came from X, it would shut X for good, and be the last to leave it. "
        "But that one goes to X": lambda target, way, _, goal: not_from(target, way, goal),
        "Nor can it come from X, whose last token goes to X": lambda way, goal: not_from(subject, way, goal),
        "So it comes from X": lambda way: only_entry(subject, way),
        "No token can enter X while X is held, so the token from X has to move":
            lambda a, b, token: [*beside(a, b), fact(token == b), used(b)],
        "(?:T|In between, t)he flow needs X → X": needed,
        "(?:T|In between, t)here is a slide X → X": lambda *slide: [happens(*slide)],
        ": X → X does happen": lambda *slide: [happens(*slide)],
        ", so some token does (?:enter|leave) X": lambda vertex: [used(vertex)],
        "(?:, so t|T)he token from X has to move(?:, and X is filled again)?": lambda token, *_: [used(token)],
        ", so a token has to reach X": lambda target: [used(target)],
        "No flow crosses X–X": lambda *edge: [fact(flow(*edge) == 0)],
        "The flow on X–X goes the other way": lambda *edge: [fact(flow(*edge) != 0)],
        ", so X → X must be undone: a detour": lambda a, b: [fact(flow(a, b) <= 0), detours(1, (a, b, 1))],
        "So the first and the last slide at X are both X → X. They are two different slides, "
        "since (?:the flow needs|there is a slide) X → X in between": lambda at, a, b, *between: [
            first(at, (a, b)), last(at, (a, b)), happens(*between), fact(at in between and {*between} != {a, b}),
            fact(flow(a, b) == 1),
        ],
        "The flow needs only one of the two, so the other must be undone: a detour on X–X":
            lambda a, b: [detours(1, (a, b, 1))],
        "So the first and the last slide on X–X are both X → X":
            lambda _, __, a, b: [happens(a, b, 2), fact(flow(a, b) <= 0)],
        "The flow needs neither, so both must be undone: a second detour on X–X": lambda a, b: [detours(1, (a, b, 2))],
        "So the first slide at X is X → X, and the last is X → X":
            lambda at, *ends: [first(at, ends[:2]), last(at, ends[2:])],
        ", and a token on X would block X": beside,
        "So the token from X cannot just wait on X: it has to leave early": no_waiting,
        f"{GRANTED}, the token from X goes to X, and cannot just wait there": no_waiting,
        r"In the same way, this forces [^.]*": lambda *ends: [detours(1, (*edge, 1)) for edge in _pairs(ends)],
        "Its second slide can only be X → X": lambda a, b: [second(a, (a, b))],
        "That makes two crossings of X–X": lambda a, b: [happens(a, b), happens(b, a)],
        "Others have yet to pass X, so its last slide, X → X, is still to come: a third":
            lambda at, a, b: [last(at, (a, b)), happens(a, b, 2)],
        "With no flow, X–X is crossed equally often each way, so there is a fourth: a second detour":
            lambda a, b: [fact(flow(a, b) == 0), detours(1, (a, b, 2))],
        "Now take the second slide of the token from X. Once its way is clear, it goes from X to L":
            lambda token, at, *ways: [first(at, (token, at)), second(at, *((at, way) for way in ways))],
        "So it starts by going to L": lambda *ways: [first(subject, *((subject, way) for way in ways))],
        "So its last token comes from L": lambda *ways: [last(subject, *((way, subject) for way in ways))],
        "The first token to enter X comes from L": lambda at, *ways: [first(at, *((way, at) for way in ways))],
        "The last token to leave X goes to L": lambda at, *ways: [last(at, *((at, way) for way in ways))],
        "No token starts on the side of L": lambda *ways: bare(instance.start, ways),
        "No token ends on the side of L": lambda *ways: bare(instance.target, ways),
        "That cannot be, since one of these two second slides has to come first": lambda: [fact(False)],
        "If it is that of the token from X, then the token from X has made one slide at most: "
        "it is on X or X, and blocks X → X":
            lambda _, token, home, aside, *slide: [fact(token == home and slide[1] == aside), *beside(home, aside)],
        "No other way is left": lambda: [fact(False)],
    }  # fmt: skip


CASES = {
    "Suppose that the token from X starts by going to X": lambda a, b: [first(a, (a, b))],
    "Suppose that the last token to reach X comes from X": lambda a, b: [last(a, (b, a))],
    "Suppose that the first token to enter X comes from X": lambda a, b: [first(a, (b, a))],
    "Suppose that the last token to leave X goes to X": lambda a, b: [last(a, (a, b))],
    "Suppose that the second slide of the token from X is X → X": lambda _, a, b: [second(a, (a, b))],
}


def _beyond(graph, vertex, way):
    return {way}.union(*(_beyond(graph, way, other) for other in graph[way] if other != vertex))


@cache
def _pattern(kind):
    several = rf"{NAME}(?:(?:, | or | and | → ){NAME})*"
    return re.compile(re.sub(r"\bL\b", lambda _: several, kind).replace("X", NAME) + r"(?!\w)(?:\. ?)?")


def by_starts(text, instance):
    """With each token named by where it starts, and not by its number on the board."""
    starts = sorted(instance.start)
    return re.sub(r"([Tt])oken (\d+)", lambda found: f"{found[1]}he token from {starts[int(found[2]) - 1]}", text)


def read(text, kinds):
    """The kinds of sentence that the whole text is made of, each with its tests."""
    while text:
        matches = [(match, kind) for kind in kinds if (match := _pattern(kind).match(text))]
        assert matches, f"Not understood: {text}"
        match, kind = max(matches, key=lambda found: found[0].end())
        yield kind, kinds[kind](*re.findall(rf"\b{NAME}\b", match[0]))
        text = text[match.end() :]
