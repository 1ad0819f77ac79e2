"""Collecting the hand-ins from a teacher's files. A link that cannot be read is named, and spoils no other."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from spider_core import jobs
from spider_core.formats.exercise_sets.finding_links import FoundLink, find_links
from spider_core.formats.exercise_sets.link_codes import read_hand_in, read_set_code, write_hand_in
from spider_core.formats.exercise_sets.text import read_exercise
from spider_core.formats.instance.link import read_link, read_moves, read_query
from spider_core.formats.typed_text import decode, relocated
from spider_core.model.errors import FormatError, SpiderError
from spider_core.model.exercises import Answer, Exercise, ExerciseSet, HandIn
from spider_core.model.instance import Instance
from spider_core.solver.solution import solve


class Received(NamedTuple):
    """`key` is its set's. A *plain* hand-in is a link to Check with one instance and its moves."""

    hand_in: HandIn
    key: str
    code: str
    source: str
    is_plain: bool


class Collected(NamedTuple):
    """`sets` go by their keys, and have their captions if the set's own link was found too, as in a reply."""

    received: list[Received]
    sets: dict[str, ExerciseSet]
    problems: list[str]


def collect(files: Sequence[tuple[str, bytes | str]], progress: jobs.Progress = None) -> Collected:
    """A link counts once, though mail holds it as text and as HTML, and replies quote it."""
    links, read = list(dict.fromkeys(_links(files))), cache(read_exercise)
    received: dict[tuple[str, str], Received] = {}
    faults: dict[FoundLink, SpiderError] = {}
    captioned: dict[str, ExerciseSet] = {}
    for link in jobs.tracked(links, progress):
        if link.kind == "set":
            with suppress(SpiderError):
                exercise_set = read_set_code(link.value, read)
                captioned[exercise_set.key] = exercise_set
            continue
        try:
            one = _received(link, read)
            received.setdefault((one.code, one.hand_in.name or one.source), one)
        except SpiderError as error:
            faults[link] = error
    # Mail programs shorten the text of a link, and leave its target whole.
    whole = {(one.source, one.code[:12]) for one in received.values()}
    problems = [
        f"{link.source}: {error}" for link, error in faults.items() if (link.source, link.value[:12]) not in whole
    ]
    answered = {link.source for link in links if link.kind != "set"}
    problems += [
        f"{link.source}: This is a set's own link, with no answers." for link in links if link.source not in answered
    ]
    sets = {one.key: one.hand_in.exercise_set for one in reversed(received.values())}
    return Collected(list(received.values()), sets | captioned, list(dict.fromkeys(problems)))


def _links(files: Sequence[tuple[str, bytes | str]]) -> Iterator[FoundLink]:
    for name, content in files:
        try:
            text = decode(content)
        except SpiderError as error:
            raise (relocated(error, name) if name else error) from None
        for link in find_links(text):
            is_line = name and len(files) > 1 and link.source.startswith("line ")
            yield link._replace(source=f"{name}, {link.source}") if is_line else link


def _received(link: FoundLink, read: Callable[[str], Instance]) -> Received:
    if link.kind == "plain":
        hand_in = _plain_hand_in(link.value)
        return Received(hand_in, hand_in.exercise_set.key, write_hand_in(hand_in), link.source, True)
    hand_in = read_hand_in(link.value, read)
    return Received(hand_in, hand_in.exercise_set.key, link.value, link.source, False)


def _plain_hand_in(query: str) -> HandIn:
    """Play gave such a link only for a game that was over. If J is out of reach, the student had said so."""
    fields = read_query(query)
    link = read_link(fields)
    instance = link.draft.instance() if link.draft and "j" in fields else None
    slides = read_moves(instance.tree, fields.get("moves", ""), link.problems) if instance else []
    if not instance or link.problems:
        raise FormatError(" ".join(["The link was cut or damaged on its way.", *link.problems[:1]]))
    return HandIn(ExerciseSet("", (Exercise(instance),)), (Answer(tuple(slides), not solve(instance).reachable),))
