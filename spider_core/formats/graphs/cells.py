"""From lines to rows of cells. How the cells are set apart is told once, for the whole text."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from spider_core.formats.graphs.lines import Line, content_lines
from spider_core.formats.source import Source
from spider_core.formats.tokens import CELL, uncelled
from spider_core.formats.typed_text import at_line, bare

SEPARATORS = {"tab": "\t", "semicolon": ";", "comma": ",", "bar": "|"}
_QUOTES = re.compile(rf"{CELL}|\".*|\((?:[^(),]+,)+[^(),]*\)")
_WORD = re.compile(rf"{CELL}|'[^']+'(?!\S)|\([^()]*,[^()]*\)(?!\S)|\S+")
_LINK = re.compile(r"<?-{1,2}>|<-{1,2}|-{2,3}|[→↔—]|(?<=\s)[-–=](?=\s)")
_DASH = re.compile(r"(?<=\w)[-–:](?=\w)")
_HEADED = re.compile(rf"({CELL}|[^:\",;\t]+?)(?<! ) *(:(?= |$|\[|[^\s:]*$)|->|→)([^:→>]*)")


class Row(NamedTuple):
    line: int
    cells: list[str]


class Grid(NamedTuple):
    """`layout` is a separator's name, "space", "links" as in `a -- b`, or "heads" as in `a: b c`."""

    rows: list[Row]
    layout: str


def grid_of(source: Source) -> Grid:
    lines = content_lines(source)
    hinted = source.hints.get("separator")
    if not hinted and (rows := _headed(lines)):
        return Grid(rows, "heads")
    if not hinted and (rows := _linked(lines)):
        return Grid(rows, "links")
    layout = hinted or _separator(lines, source)
    rows = list(_delimited(lines, layout)) if layout in SEPARATORS else list(_spaced(lines))
    return Grid(_without_empty_margins(rows), layout)


def _unquoted(line: Line) -> str:
    """With a letter in place of each quoted name, to look for what stands between names."""
    return _QUOTES.sub("x", line.text) if '"' in line.text or "(" in line.text else line.text


def _separator(lines: list[Line], source: Source) -> str:
    """The one that most lines have. Of equals the rarer kind, since a comma is the likeliest to be in a name."""
    texts = [re.sub("[,;]\t", ",", _unquoted(line)).rstrip(",; \t") for line in lines[:1000]]
    counts = Counter({name: sum(mark in text for text in texts) for name, mark in SEPARATORS.items()})
    (best, count), (second, second_count) = counts.most_common(2)
    spaced = sum(len(text.split()) > 1 for text in texts)
    if not count or (count * 2 <= len(texts) and spaced > count):
        return "space"
    if second_count == count:
        source.note(f"Cells were split at each {best}.", separator=second)
    return best


def _delimited(lines: list[Line], layout: str) -> Iterator[Row]:
    rows = []
    for line in lines:
        escape = "\\" if re.search(r'\\"[^,;\t|"]', line.text) else None
        reader = csv.reader([line.text], delimiter=SEPARATORS[layout], skipinitialspace=True, escapechar=escape)
        try:
            rows.append([bare(cell.strip()) for cell in next(reader)])
        except csv.Error:
            raise at_line(line.number, "a cell is too long to be a name.") from None
    known = {cell for cells in rows if sum(map(bool, cells)) > 1 for cell in cells}
    for line, cells in zip(lines, rows, strict=True):
        if not any(cells[1:]) and cells[0] not in known:  # One line typed by hand in another way.
            other = [row.cells for row in _spaced([line._replace(text=re.sub("[,;|]", " ", line.text))])]
            if len(other) == 1 and len(other[0]) == 2 and not known.isdisjoint(other[0]):
                cells = other[0]
        yield Row(line.number, cells)


def _spaced(lines: list[Line]) -> Iterator[Row]:
    known = {word for line in lines if len(words := line.text.split()) > 1 for word in words}
    for line in lines:
        text = line.text.rstrip(",; \t")
        cells = [_name(word, line) for word in _WORD.findall(text)] if re.search("[\"'(‘“]", text) else text.split()
        if len(cells) == 1 and '"' not in text and len(halves := re.split("[,;]", text)) == 2:
            cells = halves
        elif len(cells) == 2 and cells[0].endswith((",", ";", ":")) and '"' not in text:
            cells[0] = cells[0][:-1]
        elif not line.has_data and len(cells) in (1, 3) and text not in known and (edges := _links_of(line)):
            yield from edges
            continue
        if line.has_data and len(cells) > 2:
            raise at_line(line.number, "it is not clear where the first name ends. Put names with spaces in double "
                          "quotes, or write the file with commas between the names.")  # fmt: skip
        yield Row(line.number, cells)


def _name(word: str, line: Line) -> str:
    return uncelled(word, line.number) if len(word) > 1 and word[0] == word[-1] == '"' else bare(word)


def _headed(lines: list[Line]) -> list[Row] | None:
    """`a: b c` or `a -> b, c`, on every line but a title."""
    matches = [_HEADED.fullmatch(line.text.rstrip(",;. ")) if len(line.text) < 10**6 else None for line in lines[:50]]
    if not matches or not all(matches[1:] or matches):
        return None
    pairs = [(line, _HEADED.fullmatch(line.text.rstrip(",;. "))) for line in lines]
    found = [match for _, match in pairs if match]
    has_spaces = any(" " in match[1] and '"' not in match[1] for match in found[1:])
    has_commas = any("," in _QUOTES.sub("", match[3]) for match in found)
    is_edge_a_line = len({match[1] for match in found}) < len(found) or has_spaces
    if len(found) < len(lines) - 1 or (found[-1][2] != ":" and is_edge_a_line and not has_commas):
        return None
    rows = []
    for line, match in pairs:
        listed = match[3].strip(" []{}") if match else ""
        words = re.findall(rf"{CELL}|[^\s,][^,]*", listed) if has_spaces or has_commas else _WORD.findall(listed)
        head = match[1] if match else line.text
        rows.append(Row(line.number, [_name(word.strip(), line) for word in (head, *words)]))
    return rows


def _linked(lines: list[Line]) -> list[Row] | None:
    """Edges such as `a -- b` or `0-1`, any number a line, on every line but a title."""
    rows: list[Row] = []
    for line in lines:
        edges = _links_of(line) or (len(lines) == 1 and _pairs_of(line))
        if not edges and (rows or len(lines) == 1):
            return None
        rows += edges or [Row(line.number, [line.text])]
    widths = Counter(row.line for row in rows if len(row.cells) > 1)
    # `a-1 b-1` on each line is a table of names with hyphens.
    is_table = len(lines) > 1 and len(set(widths.values())) == 1 and len(rows) > len(lines)
    return None if is_table and not all(_LINK.search(line.text) for line in lines[1:]) else rows


def _links_of(line: Line) -> list[Row] | None:
    names = [found[0] for found in _QUOTES.finditer(line.text)] if '"' in line.text else []
    text = _QUOTES.sub("\x01", line.text) if names else line.text
    link = _LINK if _LINK.search(text) else _DASH
    text = "\0".join(part.strip() for part in link.split(text.strip(" ,;.").replace("\x01\x01", "\x01 \x01")))
    if "\0" not in text or text.count("\x01") != len(names):
        return None
    quotes, rows = iter(names), []
    for piece in map(str.strip, re.split("[,;\t]", text)):
        words = piece.split()
        are_edges = all("\0" in word for word in words)
        if not are_edges and (link is _DASH or "\0" not in piece):
            return None
        for chain in words if are_edges else [piece]:
            ends = [_name(re.sub("\x01", lambda _: next(quotes), end), line) for end in chain.split("\0")]
            if not all(ends) or (link is _DASH and len(ends) > 2):  # In `hub-x-ray`, which dash is the edge?
                return None
            rows += [Row(line.number, list(pair)) for pair in pairwise(ends)]
    return rows


def _pairs_of(line: Line) -> list[Row] | None:
    """A whole list on one line: `a b, b c` or `1,2; 2,3`."""
    for between, inside in ((";", r"[\s,]+"), (",", r"\s+"), (None, ",")):
        pairs = [re.split(inside, piece.strip()) for piece in line.text.strip(" ,;.").split(between)]
        if len(pairs) > 1 + (between == ",") and all(len(pair) == 2 and all(pair) for pair in pairs):
            return [Row(line.number, pair) for pair in pairs]
    return None


def _without_empty_margins(rows: list[Row]) -> list[Row]:
    rows = [row for row in rows if any(row.cells)]
    margin = min((next(place for place, cell in enumerate(row.cells) if cell) for row in rows), default=0)
    for row in rows:
        del row.cells[:margin]
        while not row.cells[-1]:
            row.cells.pop()
    return rows
