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
        self.moves, self.outcomes = cache(self._moves), cache(self._outcomes)

    def _moves(self, tokens):
        slides = [(token, other) for token in tokens for other in self.graph[token]]
        return [(slide, tokens ^ {*slide}) for slide in slides if len(tokens.intersection(self.graph[slide[1]])) == 1]

    def _outcomes(self, notes):
        after = cache(lambda noted, slide: tuple(_noted(*pair, slide) for pair in zip(notes, noted, strict=True)))
        waiting = [(frozenset(names(self.instance.start)), ((),) * len(notes))]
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


def _cannot_start(token, *rest):
    ways, slides = rest[: len(rest) // 3], _pairs(rest[len(rest) // 3 :])
    shut = never(first(token, *((token, way) for way in ways)))
    return [shut, *(first(way, slide, if_any=True) for way, slide in zip(ways, slides, strict=True))]


def _cannot_end(target, *rest):
    ways, slides = rest[: len(rest) // 3], _pairs(rest[len(rest) // 3 :])
    shut = never(last(target, *((way, target) for way in ways)))
    return [shut, *(last(way, slide, if_any=True) for way, slide in zip(ways, slides, strict=True))]


def meanings(sequences, is_about_the_end, subject):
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

    def beside(one, other):
        return [fact(graph.has_edge(one, other))]

    def bare(tokens, ways):
        return [fact(all(not _beyond(graph, subject, way) & names(tokens) for way in ways))]

    return {
        "The token on X can only leave by X": only_exit,
        f"{GRANTED}, the token on X can only start by going to X": only_exit,
        "Look at the end: the target X can only be filled from X": only_entry,
        f"{GRANTED}, the last token to reach X can only come from X": only_entry,
        f"{GRANTED}, the slide X → X happens": lambda *slide: [happens(*slide)],
        "So its only way is X → X": lambda a, b: only_entry(b, a) if is_about_the_end else only_exit(a, b),
        "Until it does, it keeps all others off X": lambda way: beside(subject, way),
        "Once X is filled for good, no token can enter X": beside,
        "No token can enter X while X is held, so the token on X has to move": lambda a, b, _: [*beside(a, b), used(b)],
        "So no slide uses X before X → X": lambda at, *slide: [first(at, slide, if_any=True)],
        "So no slide uses X after the last X → X": lambda at, *slide: [last(at, slide, if_any=True)],
        "The token on X cannot start by going to L, since L ha(?:s|ve) to come first": _cannot_start,
        "The last token to reach X cannot come from L: it would block L, which ha(?:s|ve) to come later": _cannot_end,
        "The flow needs X → X": lambda *slide: [fact(flow(*slide) > 0)],
        "There is a slide X → X": lambda *slide: [happens(*slide)],
        ": X → X does happen": lambda *slide: [happens(*slide)],
        ", so X is used": lambda vertex: [used(vertex)],
        "(?:, so t|T)he token on X has to move(?:, and one has to come back)?": lambda token: [used(token)],
        ", so a token has to reach X": lambda target: [used(target)],
        "No flow crosses X–X": lambda *edge: [fact(flow(*edge) == 0)],
        "The flow on X–X goes the other way": lambda *edge: [fact(flow(*edge) != 0)],
        ", so X → X must be undone: a detour": lambda a, b: [fact(flow(a, b) <= 0), detours(1, (a, b, 1))],
        "So the first and the last slide at X are both X → X, with X → X in between": lambda at, a, b, *between: [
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
        "In between comes X → X, which a token on X would block":
            lambda a, b, waiting: [happens(a, b), fact(waiting not in (a, b)), *beside(subject, waiting)],
        "So the token cannot just wait on X: it has to leave early": lambda other: no_waiting(subject, other),
        f"{GRANTED}, the token on X goes to X, and cannot just wait there": no_waiting,
        r"In the same way, this forces [^.]*": lambda *ends: [detours(1, (*edge, 1)) for edge in _pairs(ends)],
        "From X it can only go back to X": lambda a, b: [second(a, (a, b))],
        "Other slides at X are still to come, and the last is X → X again": lambda at, *slide: [last(at, slide)],
        "So X–X is crossed four times: a second detour": lambda a, b: [detours(1, (a, b, 2))],
        "The token that has come to X leaves it for L": lambda at, *ways: [second(at, *((at, way) for way in ways))],
        "So it starts by going to L": lambda *ways: [first(subject, *((subject, way) for way in ways))],
        "So its last token comes from L": lambda *ways: [last(subject, *((way, subject) for way in ways))],
        "The first token to enter X comes from L": lambda at, *ways: [first(at, *((way, at) for way in ways))],
        "The last token to leave X goes to L": lambda at, *ways: [last(at, *((at, way) for way in ways))],
        "No token starts on the side of L": lambda *ways: bare(instance.start, ways),
        "No token ends on the side of L": lambda *ways: bare(instance.target, ways),
        "That cannot be": lambda: [fact(False)],
        "No other way is left": lambda: [fact(False)],
        "Before X → X, the first token on X must have come and left, by X → X": lambda *_: [fact(False)],
        "The same holds the other way round, so neither slide can be first": lambda: [fact(False)],
    }  # fmt: skip


CASES = {
    "Suppose that the token on X starts by going to X": lambda a, b: [first(a, (a, b))],
    "Suppose that the last token to reach X comes from X": lambda a, b: [last(a, (b, a))],
    "Suppose that the first token to enter X comes from X": lambda a, b: [first(a, (b, a))],
    "Suppose that the last token to leave X goes to X": lambda a, b: [last(a, (a, b))],
    "Suppose that it leaves X for X": lambda a, b: [second(a, (a, b))],
}


def _beyond(graph, vertex, way):
    return {way}.union(*(_beyond(graph, way, other) for other in graph[way] if other != vertex))


@cache
def _pattern(kind):
    several = rf"{NAME}(?:(?:, | or | and | → ){NAME})*"
    return re.compile(re.sub(r"\bL\b", lambda _: several, kind).replace("X", NAME) + r"(?!\w)(?:\. ?)?")


def read(text, kinds):
    """The kinds of sentence that the whole text is made of, each with its tests."""
    while text:
        matches = [(match, kind) for kind in kinds if (match := _pattern(kind).match(text))]
        assert matches, f"Not understood: {text}"
        match, kind = max(matches, key=lambda found: found[0].end())
        yield kind, kinds[kind](*re.findall(rf"\b{NAME}\b", match[0]))
        text = text[match.end() :]
