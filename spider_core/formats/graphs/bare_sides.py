"""I and J among the rows of a table without a colon, as in `I,a1,b1`, where they could also be edges."""

import re

from spider_core.formats.graphs.columns import sounds_like_a_header
from spider_core.formats.source import Sides, Source, Written
from spider_core.formats.tokens import lists_neighbours, pieces
from spider_core.formats.words import SIDES

_BARE = re.compile(r'[ \t,;|]*"?(i|j|start|target)"?((?:[\s,;|(\[].*)?)', re.IGNORECASE)
_WORD = re.compile(r"[^\s,;|\"'{}\[\]()]+")


def lift_bare_sides(source: Source) -> Sides:
    """Takes the rows that are I and J out of the source's text."""
    lines = [pieces(line) for line in source.text.split("\n")]
    rows: dict[str, tuple[str, Written]] = {}
    texts: dict[tuple[str, Written], str] = {}
    for number, line in enumerate(lines, 1):
        for match in filter(None, map(_BARE.fullmatch, line)):
            side = SIDES[match[1].lower()]
            if side not in source.sides and (side not in rows or match[1] == side or rows[side][0] != side):
                rows[side] = match[1], Written(match[2], number)
                texts[rows[side]] = match[0]
    if not rows:
        return {}
    for key, written in rows.values():
        lines[written.line - 1].remove(texts[key, written])
    rest = "\n".join(map(";".join, lines))
    if not _are_tokens(rows, rest, source):
        return {}
    doubtful = [f"{written.line}" for _, written in rows.values() if len(_WORD.findall(written.text)) == 1]
    if doubtful and rest.strip():
        source.note(
            f"Line {' and line '.join(doubtful)} gave tokens, not an edge. "
            "For an edge, give the tokens on lines of their own, as “I: …” and “J: …”."
        )
    source.text = rest
    return {side: written for side, (_, written) in rows.items()}


def _stands_between_rows(line: int, text: str) -> bool:
    lines = [bool(re.match(r"[^\w#%/]*\w", each)) for each in text.split("\n")]
    return sum(lines[:line]) > 1 and any(lines[line:])


def _are_tokens(rows: dict[str, tuple[str, Written]], rest: str, source: Source) -> bool:
    names = set(_WORD.findall(re.sub(r"(?m)^\s*(?:#|%|//).*", "", rest)))
    keys = {key for key, _ in rows.values()}
    listed = {word for _, written in rows.values() for word in _WORD.findall(written.text.partition(" #")[0])}
    are_both = len(rows) + len(source.sides) == 2
    if not names:  # A file of tokens alone.
        return keys.isdisjoint(listed) or keys <= {"I", "J"}
    is_known = all(word in names or word in rest or word.lower() in rest for word in list(listed)[:100])
    is_among_letters = any(len(name) == 1 and name.isalpha() and name != "v" for name in names)
    if not are_both:
        return keys <= {"I", "J"} and keys.isdisjoint(names) and not is_among_letters
    if is_among_letters and any(_stands_between_rows(written.line, rest) for _, written in rows.values()):
        return keys <= {"I", "J"} and not any(name.isupper() for name in names)
    if keys.isdisjoint(names | listed):
        return is_known or not sounds_like_a_header([*keys, *listed] if len(rows) == 1 else sorted(listed))
    in_a_list = any(lists_neighbours(source.text, key, written.text, r"[ \t,;]") for key, written in rows.values())
    return keys <= {"I", "J"} and listed <= names and not in_a_list
