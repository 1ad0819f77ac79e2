"""Which two columns of a table hold the ends of the edges."""

import re

from spider_core.formats.graphs.build import is_number, is_tree, some
from spider_core.formats.graphs.cells import Row
from spider_core.formats.source import Source
from spider_core.model.errors import FormatError

_SURE_ENDS = {"source", "target", "from", "to", "src", "dst"}
_END_WORDS = """u v node vertex start end head tail parent child origin dest destination tgt trg endpoint left right
    first second neighbour neighbor von nach quelle ziel knoten origen destino cible sommet"""
_EXTRA_WORDS = """weight weights w cost length distance capacity value type kind label color colour date time key
    index unnamed edge edges row no nr note comment interaction directed"""
_ENDS, _EXTRAS = _SURE_ENDS | set(_END_WORDS.split()), set(_EXTRA_WORDS.split())


def words_in(title: str) -> list[str]:
    """
    >>> words_in("FromNode_id2")
    ['from', 'node', 'id']
    """
    return re.findall(r"[^\W\d_]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", title[:100]).lower())


def _is_an_end(title: str) -> bool:
    return not _ENDS.isdisjoint(words_in(title)) and _EXTRAS.isdisjoint(words_in(title))


def names_both_ends(titles: list[str]) -> bool:
    """As `source,target` and `from_id,to_id` do, beyond doubt."""
    return len({word for title in titles for word in words_in(title) if word in _SURE_ENDS and _is_an_end(title)}) > 1


def sounds_like_a_header(titles: list[str]) -> bool:
    vocabulary = _ENDS | _EXTRAS - {"w", "no"}
    letters = [title.lower() for title in titles[:2]]
    is_usual = "".join(sorted(letters)) in ("xy", "ij", "st", "uv")
    return is_usual or any(word in vocabulary for title in titles if len(title) > 1 for word in words_in(title))


def is_counter(cells: list[str]) -> bool:
    return any(cells == [str(first + place) for place in range(len(cells))] for first in (0, 1))


def column(rows: list[Row], place: int) -> list[str]:
    return [row.cells[place] if place < len(row.cells) else "" for row in rows]


def end_columns(header: list[str] | None, rows: list[Row], source: Source) -> tuple[int, int]:
    """Counted from 0. Says which were ignored."""
    width = max(len(header or ()), *(len(row.cells) for row in rows))
    if width <= 2:
        return 0, 1
    if "columns" in source.hints:
        first, second = (int(number) - 1 for number in re.findall(r"\d+", source.hints["columns"]))
        if first == second or max(first, second) >= width:
            raise FormatError(f"The line “columns:” must name two of the {width} columns.")
    else:
        first, second = _by_title(header, rows, source) if header else _by_content(rows, source)
    titles = [header[place] if header and place < len(header) else "" for place in range(min(width, 100))]
    ignored = [title or f"column {place + 1}" for place, title in enumerate(titles) if place not in (first, second)]
    source.note(
        f"The edges were read from columns {first + 1} and {second + 1}; ignored: {some(ignored)}.",
        columns="2 3" if (first, second) == (0, 1) else "1 2",
    )
    return first, second


def _by_title(header: list[str], rows: list[Row], source: Source) -> tuple[int, int]:
    """The first two of the best kind that has two."""
    titled = [place for place, title in enumerate(header) if title]
    plain = [place for place in titled if _EXTRAS.isdisjoint(words_in(header[place]))]
    for places in (
        [place for place in titled if header[place].lower() in _SURE_ENDS],
        [place for place in plain if names_both_ends(header) and not _SURE_ENDS.isdisjoint(words_in(header[place]))],
        [place for place in plain if _is_an_end(header[place])],
        [place for place in plain if header[place].lower() not in ("id", "#")],
        plain,
        titled,
    ):
        if len(places) > 2 and places[0] == 0 and _by_content(rows, source) == (1, 2) == tuple(places[1:3]):
            return 1, 2
        if len(places) >= 2:
            return places[0], places[1]
    return _by_content(rows, source)


def _by_content(rows: list[Row], source: Source) -> tuple[int, int]:
    """The first two, unless the first only counts the rows and the next two make the better graph."""
    index, second, third = (column(rows, place) for place in range(3))
    could_be_weights = len(set(third)) == 1 or any(is_number(cell) and not cell.isdecimal() for cell in third)
    is_linked = len(set(second)) == 1 or not set(second).isdisjoint(third) or not any(map(is_number, third))
    if not is_counter(index) or (could_be_weights and len(rows) > 1) or not is_linked:
        return 0, 1
    if not is_tree(zip(second, third, strict=True)):
        return 0, 1
    only_in_third = sorted(set(third) - {*index, *second})[:20]
    is_an_index = not any(map(is_number, second)) or any(map(source.has_token_on, only_in_third))
    return (1, 2) if is_an_index or not is_tree(zip(index, second, strict=True)) else (0, 1)
