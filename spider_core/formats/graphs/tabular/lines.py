"""The lines of a table, without comments, bullets or the dictionaries that networkx writes after an edge.

`#`, `%` and `//` open a comment only where they could not be part of a name, as they are in `room#1` and `Room #1`.
"""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from spider_core.formats.reader_interface import Source
from spider_core.formats.typed_text import CELL, at_line
from spider_core.model.wording import listed

_RULE = re.compile(r"[-=_*~|:+ ]{3,}|[,;\t ]*|sep=.")
_OPENING = re.compile(r"\s*(#|%|//)")
_LIKE_AN_EDGE = re.compile(r"\s*[#%]\w[^,;\t]*[,;\t].+|\s*[#%]\w\S* \S+(?: \{.*| [\d.]+)?")
_NAME_WITH_A_MARK = re.compile(r"(?:[,;\t]|^[^\s,;]+ )([#%])\w", re.MULTILINE)
_MARK = re.compile(rf"{CELL}|\".*|(?<=\s)(?:#|%|//)|(?<=\d)#(?= )")
_DATA = re.compile(r"[\s,;|]\{(?:['\"].*)?\}$")
_BULLET = re.compile(r"^\s*(?:[-*•]|\d+[.)]|\[\d+\]) +(?=\S)")
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}][,;]?")
_OPEN_QUOTE = re.compile(r'(?:(?:"(?:[^"]|"")*+"|[^",;\t]*+)[,;\t])++"(?:[^"]|"")*+')
_WIDE_MARKS = str.maketrans("，；：", ",;:")


class Line(NamedTuple):
    """`has_data` if networkx's dictionary followed, so that the rest must be two names."""

    number: int
    text: str
    has_data: bool = False


def content_lines(source: Source) -> list[Line]:
    lines = list(_records(_without_r_indices(source.text)))
    rows = "\n".join(line.text for line in lines if not _OPENING.match(line.text) or _LIKE_AN_EDGE.fullmatch(line.text))
    marks_in_names = {*_NAME_WITH_A_MARK.findall(rows), *re.findall(r"(?<![^\s,;])([#%])\d", source.token_text)}
    kept, doubtful, has_attributes = [], [], False
    for number, text, _ in lines:
        if opening := _OPENING.match(text):
            could_be_an_edge = _LIKE_AN_EDGE.fullmatch(text)
            if not (could_be_an_edge and opening[1] in marks_in_names):
                doubtful += [number] if could_be_an_edge else []
                continue
        data = _DATA.search(text.rstrip()) if text.rstrip().endswith("}") else None
        has_attributes |= bool(data and len(data[0]) > 3)
        text = text[: data.start()] if data else text
        if (comment := None if data else _comment_start(text)) is not None:
            doubtful += [number] if re.match(r"\S| \d", text[comment + 1 : comment + 3]) else []
            text = text[:comment]
        kept += [Line(number, _without_brackets(text), bool(data))] if text.strip() else []
    if has_attributes:
        source.note("The attributes after the edges, such as weights, were ignored.")
    if doubtful:
        numbers = listed(map(str, doubtful), 5)
        source.note(f"Skipped as a comment: line {numbers}. If a name was meant, put it in double quotes.")
    return _without_bullets(kept)


def _without_r_indices(text: str) -> str:
    """R prints `[,1]` above a column and `[1,]` before a row, where its files have `V1` and `1`."""
    return re.sub(r"\[(\d+),\]", r"\1", re.sub(r"\[,(\d+)\]", r"V\1", text)) if "[1,]" in text else text


def _records(text: str) -> Iterator[Line]:
    """A quoted cell of a spreadsheet may run over several lines."""
    lines = enumerate(text.split("\n"), 1)
    for number, line in lines:
        if line.count('"') % 2 and _OPEN_QUOTE.fullmatch(line):
            parts = [line]
            for _, more in lines:
                parts.append(more)
                if more.count('"') % 2:
                    break
            else:
                raise at_line(number, "a quotation mark is opened and never closed.")
            line = " ".join(parts)
        if line and not _RULE.fullmatch(line):
            yield Line(number, line)


def _comment_start(text: str) -> int | None:
    if not re.search("[#%]|//", text):
        return None
    for mark in islice(_MARK.finditer(text), 100):
        before, after = text[: mark.start()], text[mark.end() :]
        if mark[0][0] == '"' or not before.strip():
            continue
        if re.search("[,;\t|]", text):  # In a row of cells, `Room #1` is a name.
            is_last = not re.search("[,;\t|]", after)
            is_comment = not after[:1].strip() or (is_last and after[0].isalpha())
        else:
            is_comment = len(before.split()) > 1 or not after[:1].strip()
        if is_comment:
            return mark.start()
    return None


def _without_brackets(text: str) -> str:
    """`(1, 2),` is `1, 2`."""
    text = text.strip(" ")
    if not text.isascii() and not re.search('[,;\t"]', text) and len(text.split(" ")) < 2:
        text = text.translate(_WIDE_MARKS)
    inside = _BRACKETS.fullmatch(text)
    return inside[1] if inside and inside[1] else text


def _without_bullets(lines: list[Line]) -> list[Line]:
    """Only if every line but a title has one, since `1. 2.` may be two numbers."""
    bullets = [_BULLET.match(line.text) for line in lines]
    if not bullets or not all(bullets[1:] or bullets) or re.fullmatch(r"\d+\.(?: +\d+\.\d*)+", lines[-1].text):
        return lines
    return [line._replace(text=_BULLET.sub("", line.text)) for line in lines]
