"""I and J among the rows of a table without a colon, as in `I,a1,b1`, where they could also be edges."""

import re
from typing import NamedTuple

from spider_core.formats.source import Sides, Source, Written
from spider_core.formats.tokens import lists_neighbours, may_give_tokens, pieces
from spider_core.formats.typed_text import SIDES

_BARE = re.compile(r'[ \t,;|]*"?(i|j|start|target)"?((?:[\s,;|(\[].*)?)', re.IGNORECASE)
_WORD = re.compile(r"[^\s,;|\"'{}\[\]()]+")
_SPELLINGS = (("I", "J"), ("start", "target"), ("i", "j"))


class _Row(NamedTuple):
    key: str
    written: Written
    text: str

    @property
    def words(self) -> list[str]:
        return _WORD.findall(self.written.text.partition(" #")[0])


def lift_bare_sides(source: Source) -> Sides:
    """Takes the rows that are I and J out of the source's text. Of several that open alike, those are the last."""
    if len(source.sides) == 2 or not may_give_tokens(source.text):
        return {}
    lines = [pieces(line) for line in source.text.split("\n")]
    last = {
        match[1] if len(match[1]) == 1 else match[1].lower(): _Row(match[1], Written(match[2], number), match[0])
        for number, line in enumerate(lines, 1)
        for match in map(_BARE.fullmatch, line)
        if match and SIDES[match[1].lower()] not in source.sides
    }
    alike = [[last[key] for key in keys if key in last] for keys in _SPELLINGS]
    mixed = list({SIDES[row.key.lower()]: row for rows in reversed(alike) for row in rows}.values())
    for rows in sorted(filter(None, [*alike, mixed]), key=len, reverse=True):
        kept = [list(line) for line in lines]
        for row in rows:
            kept[row.written.line - 1].remove(row.text)
        rest = "\n".join(map(";".join, kept))
        if _are_tokens(rows, rest, source):
            if rest.strip() and (doubtful := [str(row.written.line) for row in rows if len(row.words) == 1]):
                source.note(
                    f"Line {' and line '.join(doubtful)} gave tokens, not an edge. "
                    "For an edge, give the tokens on lines of their own, as “I: …” and “J: …”."
                )
            source.text = rest
            return {SIDES[row.key.lower()]: row.written for row in rows}
    return {}


def _are_tokens(rows: list[_Row], rest: str, source: Source) -> bool:
    names = set(_WORD.findall(re.sub(r"(?m)^\s*(?:#|%|//).*|(?i:source\W+target)", "", rest)))
    keys, listed = {row.key for row in rows}, {word for row in rows for word in row.words}
    are_capitals = keys <= {"I", "J"}
    if not names:  # A file of tokens alone.
        return are_capitals or keys.isdisjoint(listed) or any(len(row.words) != 1 for row in rows)
    # Among vertices called a, b, c, the letter i is likely to be one more.
    fit_in = any(len(name) == 1 and name.isalpha() and name != "v" and name.isupper() == are_capitals for name in names)
    if len(rows) + len(source.sides) < 2:
        return are_capitals and keys.isdisjoint(names) and not fit_in
    if fit_in and any(_stands_between_rows(row.written.line, rest) for row in rows):
        return False
    if keys.isdisjoint(names | listed):
        return True
    if any(lists_neighbours(source.text, row.key, row.written.text, r"[ \t,;]") for row in rows):
        return False
    are_known = listed <= names | {word for name in names for word in re.split(r"\W+", name)}
    return are_known and (are_capitals or any(len(row.words) != 1 for row in rows))


def _stands_between_rows(line: int, text: str) -> bool:
    lines = [bool(re.match(r"[^\w#%/]*\w", each)) for each in text.split("\n")]
    return sum(lines[:line]) > 1 and any(lines[line:])
