"""The *codes* in the links `play?set=CODE` and `check?handin=CODE`.

A code is `1x<length>x<CRC-32><lines of text, deflated, in base 32>`. It has only letters and digits, which no mail
program rewrites, and its length says where it ends. A hand-in holds its set, so that marking needs nothing else.
"""

import re
import zlib
from base64 import b32decode, b32encode
from collections.abc import Callable
from contextlib import suppress

from spider_core import limits
from spider_core.formats.exercise_sets.text import VERSION, one_line, read_exercise, require_known
from spider_core.formats.instance.link import read_moves, write_moves
from spider_core.formats.instance.text import write_text
from spider_core.formats.typed_text import whole_number
from spider_core.model.errors import FormatError, quoted
from spider_core.model.exercises import Answer, Exercise, ExerciseSet, HandIn
from spider_core.model.instance import Instance

_CODE = re.compile(r"([0-9]{1,3})x([0-9]{1,7})x([0-9a-f]{8})([a-z2-7]*)")
_DAMAGED = "The link was cut or damaged on its way"


def trimmed(text: str) -> str:
    """Without what follows the code that it begins with."""
    parts = _CODE.match(text)
    return text[: parts.start(4) + int(parts[2])] if parts else text


def _packed(name: str, title: str, rows: list[list[str]]) -> str:
    text = "\n".join([name, title, *map("\t".join, rows)])
    body = b32encode(zlib.compress(text.encode(), 9, -15)).decode().rstrip("=").lower()
    return f"{VERSION}x{len(body)}x{zlib.crc32(body.encode()):08x}{body}"


def _lines(body: str, most_bytes: int) -> list[str]:
    """Of a body that is cut, as many as are left."""
    with suppress(zlib.error):
        data = b32decode(body + "a" * (-len(body) % 8), casefold=True)
        return zlib.decompressobj(-15).decompress(data, most_bytes).decode(errors="replace").split("\n")
    return []


def _unpacked(code: str, columns: int) -> tuple[str, str, list[list[str]]]:
    """The name, the title and a row for each exercise. Whatever follows the code is ignored."""
    parts = _CODE.match(trimmed("".join(code.lower().split())))
    if not parts:
        raise FormatError(f"{_DAMAGED}.")
    require_known(parts[1])
    body = parts[4]
    if zlib.crc32(body.encode()) != int(parts[3], 16):
        # Inflating stops with an error where the damage begins, so it is asked for less and less.
        name, title, *_ = *(_lines(body, 250) or _lines(body, 60) or _lines(body, 25))[:-1], "", ""
        known = [f"{word} {quoted(text)}" for word, text in (("from", name), ("for", title)) if text]
        raise FormatError(f"{_DAMAGED}{'; it seems to be ' * bool(known)}{' '.join(known)}.")
    name, title, *lines = *_lines(body, limits.HAND_IN_CHARACTERS), "", ""
    rows = [line.split("\t") for line in lines if line]
    if not rows or any(len(row) != columns for row in rows):
        raise FormatError(f"{_DAMAGED}.")
    limits.require_set_size(len(rows), sum(len(row[0]) for row in rows))
    return one_line(name), one_line(title), rows


def write_set_code(exercise_set: ExerciseSet) -> str:
    rows = [[write_text(instance), caption] for instance, caption in exercise_set.exercises]
    limits.require_set_size(len(rows), sum(len(text) for text, _ in rows))
    return _packed("", exercise_set.title, rows)


def read_set_code(code: str, read: Callable[[str], Instance] = read_exercise) -> ExerciseSet:
    _, title, rows = _unpacked(code, 2)
    return ExerciseSet(title, tuple(Exercise(read(text), one_line(caption)) for text, caption in rows))


def write_hand_in(hand_in: HandIn) -> str:
    """Without the captions, which marking can do without."""
    (title, exercises), answers, name = hand_in
    rows = [
        [write_text(instance), write_moves(slides), "impossible" * says_impossible, str(hints or "")]
        for (instance, _), (slides, says_impossible, hints) in zip(exercises, answers, strict=True)
    ]
    return _packed(name, title, rows)


def read_hand_in(code: str, read: Callable[[str], Instance] = read_exercise) -> HandIn:
    """A class hands in the same instances many times, so `read` may be one that remembers."""
    name, title, rows = _unpacked(code, 4)
    exercises, problems = tuple(Exercise(read(row[0])) for row in rows), list[str]()
    answers = tuple(
        Answer(tuple(read_moves(instance.tree, moves, problems)), bool(claim), whole_number(hints[:6]) or 0)
        for (instance, _), (_, moves, claim, hints) in zip(exercises, rows, strict=True)
    )
    if problems:
        raise FormatError(problems[0])
    return HandIn(ExerciseSet(title, exercises), answers, name)
