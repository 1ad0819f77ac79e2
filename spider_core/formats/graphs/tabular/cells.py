"""From lines to rows of cells. The rows of a table share their separator, but for the odd one typed by hand."""

import csv
import re
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from spider_core.formats.graphs.reader_helpers import has_repeats
from spider_core.formats.graphs.tabular.lines import Line, content_lines
from spider_core.formats.reader_interface import Source
from spider_core.formats.typed_text import CELL, Row, at_line, unquoted_cell, unquoted_word

_SEPARATORS = {"tab": "\t", "semicolon": ";", "comma": ",", "bar": "|"}
_QUOTES = re.compile(rf"{CELL}|\".*|\((?:[^(),]+,)+[^(),]*\)")
_WORD = re.compile(rf"{CELL}|'[^']+'(?!\S)|\([^()]*,[^()]*\)(?!\S)|\S+")
_LINK = re.compile(r"<?-{1,2}>|<-{1,2}|-{2,3}|[→↔—]|(?<=\s)[-–=](?=\s)")
_DASH = re.compile(r"(?<=\w)[-–:](?=\w)")
_NEIGHBOURS = re.compile(rf"({CELL}|[^:\",;\t]+?)(?<! ) *(:(?= |$|\[|[^\s:]*$)|->|→)([^:→>]*)")
_HEADING_LINES = 2


@dataclass(frozen=True)
class Table:
    """`separator` is its name in a hint, or "link" as in `a -- b`, or "colon" as in `a: b c`.

    The rest tells of the rows taken off the top, of which `skipped` could have been part of the graph.
    """

    rows: list[Row]
    separator: str
    titles: list[str] = field(default_factory=list)
    counts: list[int] = field(default_factory=list)
    notes: tuple[str, ...] = ()
    skipped: int = 0

    @cached_property
    def widths(self) -> set[int]:
        return {len(row.cells) for row in self.rows}

    @property
    def header_hint(self) -> str:
        return {0: "no", 1: "yes"}.get(self.skipped, str(self.skipped))


def column(rows: list[Row], place: int) -> list[str]:
    return [row.cells[place] if place < len(row.cells) else "" for row in rows]


def tables(source: Source) -> list[Table]:
    """One for each separator that the lines may have, likeliest first."""
    lines = content_lines(source)
    if lines and "separator" not in source.hints:
        for top in range(min(_HEADING_LINES, len(lines) // 2) + 1):
            for separator, read in (("colon", _neighbour_rows), ("link", _linked_rows)):
                if rows := read(lines[top:]):
                    return [Table([*(_odd_row(line) for line in lines[:top]), *rows], separator)]
    separators = [source.hints["separator"]] if "separator" in source.hints else _commonest_separators(lines)
    return [Table(rows, separator) for separator in separators if (rows := _separated_rows(lines, separator))]


def _commonest_separators(lines: list[Line]) -> list[str]:
    """Of equals the rarer kind first, since a comma is the likeliest to be in a name, or in a decimal."""
    texts = [re.sub("[,;]\t", ",", _QUOTES.sub("x", line.text)).rstrip(",; \t") for line in lines[:1000]]
    texts = [re.sub(r"([;\t].*[;\t]-?\d+),(?=\d+$)", r"\1.", text[:1000]) for text in texts]
    counts = Counter({name: sum(mark in text for text in texts) for name, mark in _SEPARATORS.items()})
    most = max(counts.values())
    commonest = [name for name in counts if counts[name] == most > 0]
    if most and (most * 2 > len(texts) or sum(len(text.split()) > 1 for text in texts) <= most):
        return commonest
    return ["space", *(name for name in commonest if all(_SEPARATORS[name] in text for text in texts[_HEADING_LINES:]))]


def _separated_rows(lines: list[Line], separator: str) -> list[Row]:
    split = [(line, _spaced(line) if separator == "space" else _delimited(line, separator)) for line in lines]
    names = {cell for _, cells in split if len(cells) > 1 for cell in cells}
    rows = []
    for line, cells in split:
        is_lone = len(cells) == 1 and cells[0] not in names
        line = line._replace(text=cells[0]) if is_lone and separator != "space" else line
        if (is_lone or (separator == "space" and len(cells) == 3)) and not line.has_data and (edges := _links(line)):
            rows += [edge._replace(is_odd=True) for edge in edges]
        elif is_lone and len(_odd_row(line).cells) == 2:
            rows.append(_odd_row(line))
        elif cells:
            rows.append(Row(line.number, cells))
    margin = min((next(place for place, cell in enumerate(row.cells) if cell) for row in rows), default=0)
    return [row._replace(cells=row.cells[margin:]) for row in rows] if margin else rows


def _delimited(line: Line, separator: str) -> list[str]:
    escape = "\\" if re.search(r'\\"[^,;\t|"]', line.text) else None
    reader = csv.reader([line.text], delimiter=_SEPARATORS[separator], skipinitialspace=True, escapechar=escape)
    try:
        cells = [unquoted_word(cell.strip()) for cell in next(reader)]
    except csv.Error:
        raise at_line(line.number, "a cell is too long to be a name.") from None
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _spaced(line: Line) -> list[str]:
    text = line.text.rstrip(",; \t")
    cells = [_name(word, line) for word in _WORD.findall(text)] if re.search("[\"'(‘“]", text) else text.split()
    if line.has_data and len(cells) > 2:
        advice = "Put names with spaces in double quotes, or write the file with commas between the names."
        raise at_line(line.number, f"it is not clear where the first name ends. {advice}")
    if len(cells) == 2 and '"' not in text and len(cells[0]) > 1 and cells[0][-1] in ",;:":
        cells[0] = cells[0][:-1]
    return cells if any(cells) else []


def _odd_row(line: Line) -> Row:
    """Split at a link, or at any separator."""
    if len(edges := _links(line) or []) == 1:
        return edges[0]._replace(is_odd=True)
    text = line.text if '"' in line.text else re.sub("[,;|]", " ", line.text)
    return Row(line.number, _spaced(Line(line.number, text)) or [line.text], is_odd=True)


def _name(word: str, line: Line) -> str:
    return unquoted_cell(word, line.number) if len(word) > 1 and word[0] == word[-1] == '"' else unquoted_word(word)


def _neighbour_rows(lines: list[Line]) -> list[Row] | None:
    """`a: b c` or `a -> b, c`, on every line. Arrows are links instead if a name has a space or heads two lines."""
    found = []
    for line in lines:
        if len(line.text) > 10**6 or not (match := _NEIGHBOURS.fullmatch(line.text.rstrip(",;. "))):
            return None
        found.append(match)
    has_spaces = any(" " in match[1] and '"' not in match[1] for match in found[1:])
    has_commas = any("," in _QUOTES.sub("", match[3]) for match in found)
    if found[-1][2] != ":" and not has_commas and (has_spaces or len({match[1] for match in found}) < len(found)):
        return None
    word = re.compile(rf"{CELL}|[^\s,][^,]*") if has_spaces or has_commas else _WORD
    return [
        Row(line.number, [_name(name.strip(), line) for name in (match[1], *word.findall(match[3].strip(" []{}")))])
        for line, match in zip(lines, found, strict=True)
    ]


def _linked_rows(lines: list[Line]) -> list[Row] | None:
    """Edges such as `a -- b` or `0-1`, any number a line, on every line."""
    rows: list[Row] = []
    for line in lines:
        if not (edges := _links(line) or (len(lines) == 1 and _pairs(line))):
            return None
        rows += edges
    # In `a-1 b-1` and `a-1 c-1`, the hyphens are part of the names.
    has_hyphens = len(rows) > len(lines) and not _LINK.search(lines[-1].text)
    return None if has_hyphens and len(lines) > 1 and has_repeats([row.cells for row in rows]) else rows


def _links(line: Line) -> list[Row] | None:
    names = [found[0] for found in _QUOTES.finditer(line.text)] if '"' in line.text else []
    text = _QUOTES.sub("\x01", line.text) if names else line.text
    link = _LINK if _LINK.search(text) else _DASH
    text = "\0".join(part.strip() for part in link.split(text.strip(" ,;.{}").replace("\x01\x01", "\x01 \x01")))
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


def _pairs(line: Line) -> list[Row] | None:
    """A whole list on one line: `a b, b c` or `1,2; 2,3`."""
    for between, inside in ((";", r"[\s,]+"), (",", r"\s+"), (None, ",")):
        pairs = [re.split(inside, piece.strip()) for piece in line.text.strip(" ,;.").split(between)]
        if len(pairs) > 1 + (between == ",") and all(len(pair) == 2 and all(pair) for pair in pairs):
            return [Row(line.number, pair) for pair in pairs]
    return None
