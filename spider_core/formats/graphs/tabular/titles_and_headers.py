"""What may stand above the rows of a table: titles, counts of the vertices and edges, and a header.

Counts must fit the rows, which is checked once those are read. A title or a header must look unlike the rows.
"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from spider_core.formats.graphs.reader_helpers import is_number
from spider_core.formats.graphs.tabular.cells import Table, column
from spider_core.formats.graphs.tabular.columns import HEADER_WORDS, is_counter, names_both_ends, words_in
from spider_core.formats.reader_interface import Source
from spider_core.formats.typed_text import at_line, whole_number
from spider_core.formats.vertex_names import plain_spelling
from spider_core.model.errors import quoted

Role = Literal["a title", "a header", "counts of the vertices and edges", "part of the graph"]
TITLE: Role = "a title"
HEADER: Role = "a header"
COUNTS: Role = "counts of the vertices and edges"
GRAPH: Role = "part of the graph"

_MOST_ROWS = 5
_SAMPLE = 1_000
_TITLE_WORDS = {"figure", "fig", "example", "exercise", "homework", "problem", "instance", "graph", "tree", "spider"}
_USUAL_HEADERS = {"uv", "xy", "ij", "st"}


def split_headings(table: Table, source: Source) -> Iterator[Table]:
    """Each way to take rows off the top, likeliest first."""
    top, *rest = table.rows
    if not rest and names_both_ends(top.cells) and not source.has_token_on(top.cells[0]):
        raise at_line(top.line, "this is a header, but no rows follow it.")
    if not rest or top.line == rest[0].line or len(table.notes) == _MOST_ROWS:
        yield table
        return
    first = _FirstRow(table, source)
    quote = f"Line {top.line}, {quoted(' '.join(top.cells).strip())},"
    roles = first.roles()
    is_a_choice = roles != [TITLE] or len(top.cells) == 2
    for role in _as_hinted(roles, table, source) if is_a_choice else roles:
        advice = source.advice(header="yes" if role == GRAPH else "no") if is_a_choice and len(roles) == 1 else ""
        notes = (*table.notes, f"{quote} was read as {role}.{advice}")
        below = replace(table, rows=rest, notes=notes, skipped=table.skipped + is_a_choice)
        if role == GRAPH:
            is_worth_telling = len(roles) > 1 or (first.is_doubtful() and not table.skipped)
            yield replace(table, notes=notes) if is_worth_telling else table
        elif role == HEADER:  # Without a usual word, it may be a title, with more of the heading below.
            below = replace(below, titles=[""] * first.lacks_index_title() + top.cells)
            yield from [below] if first.words & HEADER_WORDS else split_headings(below, source)
        else:
            counts = [*table.counts, *map(int, top.cells)] if role == COUNTS else table.counts
            yield from split_headings(replace(below, titles=[], counts=counts), source)


def _as_hinted(roles: list[Role], table: Table, source: Source) -> list[Role]:
    if (hint := source.hints.get("header")) is None:
        return roles
    if table.skipped < int({"no": "0", "yes": "1"}.get(hint, hint)):
        return [role for role in roles if role != GRAPH] or [HEADER]
    return [GRAPH] if GRAPH in roles or hint == "no" else roles


def _shape(name: str) -> str:
    """
    >>> [_shape(name) for name in ("b3", "12", "Main Hall", "lab", "V1")]
    ['a9', '9', 'Aa Aa', 'aa', 'A9']
    """
    kinds = "".join("A" if sign.isupper() else "a" if sign.isalpha() else sign for sign in name[:40])
    return re.sub("(A)a+|(a)a+", r"\1\2a", re.sub(r"\d+", "9", kinds))


class _FirstRow:
    """The first row beside the rest. Its `known` cells recur below, and its `strange` ones look like none there."""

    def __init__(self, table: Table, source: Source) -> None:
        top, *rest = table.rows
        self.top, self.cells, self.rest, self.source = top, top.cells, rest, source
        self.is_linked = table.separator in ("link", "colon") and not top.is_odd
        self.widths = Counter(len(row.cells) for row in reversed(rest))
        self.width = self.widths.most_common(1)[0][0]
        self.names = set(map(plain_spelling, {cell for row in rest for cell in row.cells if cell}))
        self.known = [cell for cell in top.cells if plain_spelling(cell) in self.names]
        new = [cell for cell in top.cells[:20] if cell not in self.known and any(map(str.isalpha, cell[:200]))]
        sample = {cell for row in rest[:_SAMPLE] for cell in row.cells}
        shapes = {_shape(cell) for cell in sample if len(cell) < 2 or cell.lower() not in HEADER_WORDS}
        longest = max(map(len, self.names))
        self.strange = [cell for cell in new if _shape(cell) not in shapes or len(cell) > longest + 1]
        self.words = {word for cell in new if len(cell) > 1 for word in words_in(cell)}
        self.words -= {word for cell in sample for word in words_in(cell)}
        self.has_title_word = not self.words.isdisjoint(_TITLE_WORDS) and not names_both_ends(top.cells)

    def roles(self) -> list[Role]:
        """What the row may be, likeliest first."""
        cells, known = self.cells, self.known
        if self._is_plainly_a_header():
            return [HEADER]
        if len(cells) <= 2 and all(whole_number(cell) is not None for cell in cells):
            return [GRAPH] if self.is_linked else self._roles_of_numbers()
        if names_both_ends(cells):
            return [HEADER, GRAPH] if known else [HEADER]
        if any(names_both_ends(row.cells) for row in self.rest[:-1][:2]) and cells[0] not in known:
            return [TITLE]
        if not known:  # As an edge, it would be apart from the rest.
            is_header = len(cells) > 1 and (len(cells) == self.width or self.lacks_index_title())
            is_header &= bool(self.words & HEADER_WORDS) or not (self.top.is_odd or self.has_title_word)
            return [HEADER if is_header else TITLE] if self._is_text() else [GRAPH]
        if "".join(cells).lower() == "uv" and max(map(len, self.names)) > 1:
            return [GRAPH, HEADER]
        if not self._names_vertices_by_chance():
            return [GRAPH]
        if self.top.is_odd and not any(self.source.has_token_on(cell) for cell in self.strange):
            return [TITLE]
        return [GRAPH, TITLE] if len(cells) in (2, self.width) or cells[-1] in known else [TITLE, GRAPH]

    def _is_plainly_a_header(self) -> bool:
        """It has an empty corner, or pandas's numbers above an index, or a word such as `weight` above numbers."""
        cells = self.cells
        if (not cells[0] and self.width > 2) or (is_counter(cells) and cells[0] == "0" and self.lacks_index_title()):
            return not cells[0] or self.rest[0].cells[0] == "0"
        titled = (place for place, cell in enumerate(cells[:20]) if place > 1 and self.words & {*words_in(cell)})
        has_numbers = any(all(map(is_number, column(self.rest, place))) for place in titled)
        return has_numbers and set(self.widths) == {len(cells)} and not self.words.isdisjoint(HEADER_WORDS)

    def _roles_of_numbers(self) -> list[Role]:
        size, edges = int(self.cells[0]), int(self.cells[-1])
        if len(self.cells) == 1 and size - len(self.rest) in (0, 1) and len(self.widths) == 1:
            return [COUNTS]
        # With too few edges to be connected, the row is more likely the edge that is missing.
        return [COUNTS, GRAPH] if size - 1 <= edges < 2 * size <= 2 * len(self.names) else [GRAPH]

    def _is_text(self) -> bool:
        """Of a row that names no vertex."""
        cells = self.cells
        if len(cells) == 1:  # `hub/x` is an edge gone wrong.
            parts = re.findall(r"\w+", cells[0])
            names_a_vertex = len(parts) < 4 and any(part in self.names and not part.isdecimal() for part in parts)
            return any(map(str.isalpha, cells[0][:200])) and not names_a_vertex
        has_usual_word = self.words & (_TITLE_WORDS | HEADER_WORDS) or "".join(sorted(cells)).lower() in _USUAL_HEADERS
        is_strange = len(self.strange) == len(cells) or any(len(cell) > 1 and cell.isalpha() for cell in self.strange)
        is_other_shape = (self.top.is_odd or len(cells) not in (2, self.width)) and any(map(words_in, cells))
        is_numbered = cells[0].isalpha() and cells[0][1:].islower() and cells[0].istitle() and cells[1].isdecimal()
        return bool(has_usual_word or is_strange or is_other_shape or is_numbered)

    def _names_vertices_by_chance(self) -> bool:
        """As `Figure 2` and `A spider with 3 legs` may: text, whose known cells are numbers or letters."""
        if not all(len(cell) < 2 or cell.isdecimal() for cell in self.known):
            return False
        is_word_and_number = len(self.cells) == 2 and self.known[0].isdecimal() and bool(self.strange)
        return self.has_title_word or is_word_and_number or sum(map(str.isalpha, self.strange)) > 1

    def is_doubtful(self) -> bool:
        """Read as an edge, but apart from the rest, or a usual header, or what pandas writes for unnamed columns."""
        return not self.known or "".join(sorted(self.cells)).lower() in {*_USUAL_HEADERS, "01"}

    def lacks_index_title(self) -> bool:
        """R and pandas may give the index no title, so that the header is one cell short."""
        return len(self.cells) > 1 and set(self.widths) == {len(self.cells) + 1} and is_counter(column(self.rest, 0))
