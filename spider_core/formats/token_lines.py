"""The lines `I: x z` and `J: y w`, which can stand before or after any graph, or in a file of their own."""

import re

from spider_core.formats.source import Source, TokenList
from spider_core.formats.typed_text import CELL, SIDE, SIDES

_MARKED = re.compile(rf'[\s,;]*+(?:"(?=\w+:"))?({SIDE})\s*(?::"(?=[,;\t])|[:：=]|(?=\{{.*\}}))(.*)')
_WHOLE_CELL = re.compile(rf'"({SIDE} *[:=] (?:[^"]|"")*)"[,;\t]*')
_NEXT_SIDE = re.compile(rf"{CELL}|(?P<cut>;(?=\s*{SIDE}\s*[:={{\s]))|\".*|\s#.*")
_J_AFTER_I = re.compile(r'^(\s*I *[:=][^":=;#]*)[ ,](?=J *[:=])')
_BLANK_OR_COMMENT = re.compile(r"\s*(?:$|#|%|//)")


def split_at_sides(line: str) -> list[str]:
    """A line, cut at each semicolon that I or J follows."""
    cuts = [-1, *(match.start() for match in _NEXT_SIDE.finditer(line) if match.lastgroup)] if ";" in line else [-1]
    return [line[start + 1 : end] for start, end in zip(cuts, [*cuts[1:], len(line)], strict=True)]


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
    left = split_at_sides(_J_AFTER_I.sub(r"\1;", line))
    while left and (marked := _MARKED.fullmatch(left[-1])):
        key, names = marked.groups()
        closes_a_graph = names.rstrip("; ").endswith("}") and "{" not in names
        if closes_a_graph or lists_neighbours(source.text, key, names, ":"):
            break
        source.add_side(SIDES[key.lower()], TokenList(names, number))
        left.pop()
    return ";".join(left)


def lists_neighbours(text: str, vertex: str, names: str, mark: str) -> bool:
    """Whether this is the row of a vertex called I, say, in an adjacency list: its neighbours list it in turn."""
    listed = re.findall(r"[^\s,;]+", names[:200])[:3]
    rows = (rf"^[ \t]*{re.escape(name)} *{mark}(?:.*[ \t,;])?{vertex}(?![^\s,;])" for name in listed)
    return bool(listed) and vertex not in listed and all(re.search(row, text, re.MULTILINE) for row in rows)
