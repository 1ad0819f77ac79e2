"""I and J among the rows of a table without a colon, as in `I,a1,b1`, where they could also be edges."""

import re

from spider_core.formats.source import Source, TokenList
from spider_core.formats.token_lines import lists_neighbours, split_at_sides
from spider_core.formats.typed_text import SIDE, SIDES

_ROW = re.compile(rf'[ \t,;|]*"?({SIDE})"?((?:[\s,;|(\[].*)?)')
_WORD = re.compile(r"[^\s,;|\"'{}\[\]()]+")
_SPELLINGS = (("I", "J"), ("start", "target"), ("i", "j"))

_Rows = list[tuple[int, re.Match[str]]]


def lift_token_rows(source: Source) -> None:
    """Takes the rows that are I and J, and leaves them blank. Of several that open alike, those are the last."""
    if len(source.sides) == 2 or not re.search(rf"\b{SIDE}\b", source.text):
        return
    lines = [split_at_sides(line) for line in source.text.split("\n")]
    last = {
        row[1] if len(row[1]) == 1 else row[1].lower(): (number, row)
        for number, line in enumerate(lines, 1)
        for row in map(_ROW.fullmatch, line)
        if row and SIDES[row[1].lower()] not in source.sides
    }
    alike = [[last[key] for key in keys if key in last] for keys in _SPELLINGS]
    mixed = list({SIDES[row[1].lower()]: (number, row) for rows in alike[::-1] for number, row in rows}.values())
    for rows in sorted(filter(None, [*alike, mixed]), key=len, reverse=True):
        taken = {(number, row[0]) for number, row in rows}
        kept = ([piece for piece in line if (number, piece) not in taken] for number, line in enumerate(lines, 1))
        rest = "\n".join(map(";".join, kept))
        if _are_tokens(rows, rest, source):
            source.text = rest
            for number, row in rows:
                source.add_side(SIDES[row[1].lower()], TokenList(row[2], number))
                if rest.strip() and len(_WORD.findall(row[2])) == 1:
                    source.note(f"Line {number} gave tokens. For an edge, give the tokens as “I: …” and “J: …”.")
            return


def _are_tokens(rows: _Rows, rest: str, source: Source) -> bool:
    names = set(_WORD.findall(re.sub(r"(?m)^\s*(?:#|%|//).*|(?i:source\W+target)", "", rest)))
    listed = [_WORD.findall(row[2].partition(" #")[0]) for _, row in rows]
    keys, tokens = {row[1] for _, row in rows}, {word for words in listed for word in words}
    are_capitals = keys <= {"I", "J"}
    look_like_tokens = are_capitals or any(len(words) != 1 for words in listed)
    if not names:  # A file of tokens alone.
        return look_like_tokens or keys.isdisjoint(tokens)
    # Among vertices called a, b, c, the letter i is likely to be one more.
    fit_in = any(len(name) == 1 and name.isalpha() and name != "v" and name.isupper() == are_capitals for name in names)
    if len(rows) + len(source.sides) < 2:
        return are_capitals and keys.isdisjoint(names) and not fit_in
    is_row = [bool(re.match(r"[^\w#%/]*\w", line)) for line in rest.split("\n")]
    if fit_in and any(sum(is_row[:number]) > 1 and any(is_row[number:]) for number, _ in rows):
        return False
    if keys.isdisjoint(names | tokens):
        return True
    if all(lists_neighbours(source.text, row[1], row[2], r"[ \t,;]") for _, row in rows):
        return False
    return look_like_tokens and tokens <= names | {word for name in names for word in re.split(r"\W+", name)}
