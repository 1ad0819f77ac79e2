"""Finding I and J before or after any graph, or in a file of their own.

A *token line* is marked, as in `I: x z` or `J = {y, w}`. A *token row* is not, as in `I,x,z`, so it may be an edge.
"""

import re

from spider_core.formats.reader_interface import Source, TokenList
from spider_core.formats.typed_text import CELL, SIDE, SIDES

_MARKED = re.compile(rf'[\s,;]*+(?:"(?=\w+:"))?({SIDE})\s*(?::"(?=[,;\t])|[:：=]|(?=\{{.*\}}))(.*)')
_WHOLE_CELL = re.compile(rf'"({SIDE} *[:=] (?:[^"]|"")*)"[,;\t]*')
_NEXT_SIDE = re.compile(rf"{CELL}|(?P<cut>;(?=\s*{SIDE}\s*[:={{\s]))|\".*|\s#.*")
_J_AFTER_I = re.compile(r'^(\s*I *[:=][^":=;#]*)[ ,](?=J *[:=])')
_BLANK_OR_COMMENT = re.compile(r"\s*(?:$|#|%|//)")
_ROW = re.compile(rf'[ \t,;|]*"?({SIDE})"?((?:[\s,;|(\[].*)?)')
_WORD = re.compile(r"[^\s,;|\"'{}\[\]()]+")
_SPELLINGS = (("I", "J"), ("start", "target"), ("i", "j"))

_Rows = list[tuple[int, re.Match[str]]]


def lift_token_lines(source: Source, *, anywhere: bool = False) -> None:
    """Takes the I and J lines, and leaves them blank.

    Only the two ends are searched unless `anywhere`, since a format with brackets may hold such a line of its own.
    """
    if not re.search(rf"\b{SIDE}\b", source.text):
        return
    lines = source.text.split("\n")
    places = range(len(lines))
    for order in [places] if anywhere else [places[::-1], places]:
        for place in order:
            if not _BLANK_OR_COMMENT.match(lines[place]):
                lines[place] = _lift_line(lines[place], place + 1, source)
                if lines[place] and not anywhere:
                    break
    source.text = "\n".join(lines)


def _lift_line(line: str, number: int, source: Source) -> str:
    """What is left of the line."""
    if cell := _WHOLE_CELL.fullmatch(line):  # A spreadsheet quotes the line if it holds a comma.
        line = cell[1].replace('""', '"')
    left = _split_at_sides(_J_AFTER_I.sub(r"\1;", line))
    while left and (marked := _MARKED.fullmatch(left[-1])):
        key, names = marked.groups()
        closes_a_graph = names.rstrip("; ").endswith("}") and "{" not in names
        if closes_a_graph or _lists_neighbours(source.text, key, names, ":"):
            break
        source.add_side(SIDES[key.lower()], TokenList(names, number))
        left.pop()
    return ";".join(left)


def lift_token_rows(source: Source) -> None:
    """Takes the rows that are I and J, and leaves them blank. Of several that open alike, those are the last."""
    if len(source.sides) == 2 or not re.search(rf"\b{SIDE}\b", source.text):
        return
    lines = [_split_at_sides(line) for line in source.text.split("\n")]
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
    if all(_lists_neighbours(source.text, row[1], row[2], r"[ \t,;]") for _, row in rows):
        return False
    return look_like_tokens and tokens <= names | {word for name in names for word in re.split(r"\W+", name)}


def _split_at_sides(line: str) -> list[str]:
    """A line, cut at each semicolon that I or J follows."""
    cuts = [-1, *(match.start() for match in _NEXT_SIDE.finditer(line) if match.lastgroup)] if ";" in line else [-1]
    return [line[start + 1 : end] for start, end in zip(cuts, [*cuts[1:], len(line)], strict=True)]


def _lists_neighbours(text: str, vertex: str, names: str, mark: str) -> bool:
    """Whether this is the row of a vertex called I, say, in an adjacency list: its neighbours list it in turn."""
    listed = re.findall(r"[^\s,;]+", names[:200])[:3]
    rows = (rf"^[ \t]*{re.escape(name)} *{mark}(?:.*[ \t,;])?{vertex}(?![^\s,;])" for name in listed)
    return bool(listed) and vertex not in listed and all(re.search(row, text, re.MULTILINE) for row in rows)
