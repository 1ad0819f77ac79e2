"""The lines `I: x z` and `J: y w`, which can stand before or after any graph, or in a file of their own."""

import re
from collections.abc import Iterable

from spider_core.formats.names import Names
from spider_core.formats.source import Sides, Written
from spider_core.formats.typed_text import SIDES, Part, Word, at_line, bare, unquoted
from spider_core.model.errors import quoted

CELL = r'(?<!\\)"(?:[^"\\]|\\.|""){0,250}"(?!")|"(?:[^"]|"")*"'
_MARKED = re.compile(
    r'[\s,;]*+(?:"(?=\w+:"))?(i|j|start|target)\s*(?::"(?=[,;\t])|[:：=]|(?=\{.*\}))(.*)', re.IGNORECASE
)
_WHOLE_CELL = re.compile(r'"((?:i|j|start|target) *[:=] (?:[^"]|"")*)"[,;\t]*', re.IGNORECASE)
_NEXT_SIDE = re.compile(rf"{CELL}|(?P<cut>;(?=\s*(?:i|j|start|target)\s*[:={{\s]))|\"|\s#.*", re.IGNORECASE)
_J_AFTER_I = re.compile(r'^(\s*I *[:=][^":=;#]*)[ ,](?=J *[:=])')
_ASIDE = re.compile(r"\s*(?:$|#|%|//)")
_NAME = re.compile(
    rf"(?P<quoted>{CELL})|(?P<comment>#|%|//)|'[^']+'(?![^\s,;\]}})])|(?:[^\s,;:=#\"{{}}\[\]()|，；：]+|\")"
)


def pieces(line: str) -> list[str]:
    """A line, cut at each semicolon that I or J follows."""
    cuts = [-1]
    for match in _NEXT_SIDE.finditer(line) if ";" in line else ():
        if match[0] == '"':
            break
        cuts += [match.start()] if match.lastgroup else []
    return [line[start + 1 : end] for start, end in zip(cuts, [*cuts[1:], len(line)], strict=True)]


def may_give_tokens(text: str) -> bool:
    """A quick look, which spares most files the reading of each line."""
    return bool(re.search(r"(?i)\b(?:i|j|start|target)\b", text))


def lift_tokens(text: str, *, anywhere: bool = False) -> tuple[str, Sides]:
    """The text with its I and J lines left blank, and those.

    Only the two ends are searched unless `anywhere`, since a format with brackets may hold such a line of its own.
    """
    if not may_give_tokens(text):
        return text, {}
    lines = text.split("\n")
    sides: Sides = {}
    places = range(len(lines))
    for order in [places] if anywhere else [places[::-1], places]:
        for place in order:
            if lines[place] and not _ASIDE.match(lines[place]):
                lines[place] = _lift_line(lines[place], place + 1, sides, text)
                if lines[place] and not anywhere:
                    break
    return "\n".join(lines), sides


def _lift_line(line: str, number: int, sides: Sides, text: str) -> str:
    """What is left of the line."""
    if cell := _WHOLE_CELL.fullmatch(line):  # A spreadsheet quotes the line if it holds a comma.
        line = cell[1].replace('""', '"')
    left = pieces(_J_AFTER_I.sub(r"\1;", line))
    while left and (marked := _MARKED.fullmatch(left[-1])):
        key, names = marked.groups()
        closes_a_graph = names.rstrip("; ").endswith("}") and "{" not in names
        if closes_a_graph or lists_neighbours(text, key, names, ":"):
            break
        add_side(sides, SIDES[key.lower()], Written(names, number))
        left.pop()
    return ";".join(left)


def lists_neighbours(text: str, vertex: str, names: str, mark: str) -> bool:
    """Whether this is the row of a vertex called I, say, in an adjacency list: its neighbours list it in turn."""
    listed = re.findall(r"[^\s,;]+", names[:200])[:3]
    rows = (rf"^[ \t]*{re.escape(name)} *{mark}(?:.*[ \t,;])?{vertex}(?![^\s,;])" for name in listed)
    return bool(listed) and vertex not in listed and all(re.search(row, text, re.MULTILINE) for row in rows)


def add_side(sides: Sides, name: str, side: Part | Written) -> None:
    if name in sides:
        first, second = sorted((sides[name].line, side.line))
        raise at_line(second, f"{name} is given twice; the first is on line {first}.")
    sides[name] = side


def split_names(side: Written, names: Names, notes: list[str]) -> Part:
    """A label is taken whole, without quotes, wherever it stands whole: `I: Main Hall, room#1`."""
    text, found, place = side.text, [], 0
    while place < len(text):
        match = _NAME.match(text, place)
        if label := names.long_label_at(text, place):
            if len(parts := label.replace(",", " ").split()) > 1 and all(map(names.find, parts)):
                notes.append(f"{quoted(label)} was read as one vertex. For several, put each in double quotes.")
            found.append(label)
        elif match and match.lastgroup == "comment":
            if not (place and text[place - 1].isalnum() and text[place + 1 : place + 2].strip()):
                break
            raise at_line(side.line, f"there is no vertex {quoted(found[-1] + text[place:].split()[0])}.")
        elif match:
            found.append(_name(match[0], side.line, names))
        place += len(label or (match[0] if match else " "))
    return exactly((name for name in found if name != "∅" or names.find(name)), side.line)


def _name(word: str, line: int, names: Names) -> str:
    if word[0] == '"':
        return word[1:-1] if names.find(word[1:-1]) and "\\\\" not in word else uncelled(word, line)
    return next((name for name in (word, bare(word), word.removesuffix(".")) if names.find(name)), bare(word))


def uncelled(cell: str, line: int) -> str:
    """Without its quotes. A spreadsheet doubles a quote inside them; JSON and R put a backslash before it."""
    inside = cell[1:-1]
    is_doubled = len(cell) > 1 and '"' not in inside.replace('""', "") and not re.search(r"\\[\\u]", inside)
    return inside.replace('""', '"') if is_doubled else unquoted(cell, line)


def exactly(names: Iterable[object], line: int = 0) -> Part:
    """I or J from names that are already apart."""
    return Part([Word(str(name), line, "") for name in names], line)
