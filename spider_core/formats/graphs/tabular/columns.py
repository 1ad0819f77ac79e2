"""Which two columns of a table may hold the ends of the edges."""

import re

from spider_core.formats.graphs.reader_helpers import has_repeats, is_number
from spider_core.formats.graphs.tabular.cells import Table, column
from spider_core.formats.reader_interface import Source
from spider_core.model.errors import FormatError

_SURE_ENDS = {"source", "target", "from", "to", "src", "dst"}
_END_WORDS = """u v node vertex start end head tail parent child origin dest destination tgt trg endpoint left right
    first second neighbour neighbor von nach quelle ziel knoten origen destino cible sommet"""
_EXTRA_WORDS = """weight weights w cost length distance capacity value type kind label color colour date time key
    index unnamed edge edges row no nr note comment interaction directed"""
_ENDS, _EXTRAS = _SURE_ENDS | set(_END_WORDS.split()), set(_EXTRA_WORDS.split())
HEADER_WORDS = _ENDS | _EXTRAS - {"w", "no"}


def words_in(title: str) -> list[str]:
    """
    >>> words_in("FromNode_id2")
    ['from', 'node', 'id']
    """
    return re.findall(r"[^\W\d_]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", title[:100]).lower())


def names_both_ends(titles: list[str]) -> bool:
    """As `source,target` and `from_id,to_id` do, beyond doubt."""
    plain = (words for words in map(words_in, titles[:100]) if _EXTRAS.isdisjoint(words))
    return len(_SURE_ENDS.intersection(word for words in plain for word in words)) > 1


def is_counter(cells: list[str]) -> bool:
    return any(all(cell == str(number) for number, cell in enumerate(cells, first)) for first in (0, 1))


def end_columns(table: Table, source: Source) -> list[tuple[int, int]]:
    """Counted from 0, likeliest first: by their titles, or else the first two, or the two after an index."""
    titles, width = table.titles, max(*table.widths, len(table.titles))
    if width <= 2:
        return [(0, 1)]
    if "columns" in source.hints:
        first, second = (int(number) - 1 for number in source.hints["columns"].split())
        if first == second or max(first, second) >= width:
            raise FormatError(f"The line “columns:” must name two of the {width} columns.")
        return [(first, second)]
    plain = [place for place, title in enumerate(titles) if title and _EXTRAS.isdisjoint(words_in(title))]
    kinds = (
        [place for place in plain if titles[place].lower() in _SURE_ENDS],
        [place for place in plain if names_both_ends(titles) and not _SURE_ENDS.isdisjoint(words_in(titles[place]))],
        [place for place in plain if not _ENDS.isdisjoint(words_in(titles[place]))],
        [place for place in plain if titles[place].lower() not in ("id", "#")],
        plain,
        [place for place, title in enumerate(titles) if title],
        [0, 1, 2],
    )
    places = next(places for places in kinds if len(places) > 1)
    is_untitled = places[:3] == [0, 1, 2] or (places == [0, 1] and len(titles) == 2 and table.separator == "space")
    if not (is_untitled and _may_have_an_index(table)):
        return [(places[0], places[1])]
    return [(0, 1), (1, 2)] if any(map(is_number, column(table.rows, 1))) else [(1, 2), (0, 1)]


def _may_have_an_index(table: Table) -> bool:
    """The first column counts the rows, or lacks a title; and the third holds names, not weights."""
    index, second, third = (column(table.rows, place) for place in range(3))
    are_weights = len(set(third)) == 1 < len(third) or any(is_number(cell) and not cell.isdecimal() for cell in third)
    is_linked = len(set(second)) == 1 or not set(second).isdisjoint(third) or not any(map(is_number, third))
    is_index = is_counter(index) or (len(table.titles) == 2 and len(set(index)) == len(index))
    return is_index and is_linked and not are_weights and not has_repeats([*zip(second, third, strict=True)])
