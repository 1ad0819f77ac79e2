"""What stands above the rows of a table: a title, a line of counts, a header.

A row that could be an edge stays one unless something speaks against it, and the doubt is noted either way.
"""

import re
from collections import Counter

from spider_core.formats.graphs.build import is_number, is_tree
from spider_core.formats.graphs.cells import Grid, Row
from spider_core.formats.graphs.columns import column, is_counter, names_both_ends, sounds_like_a_header
from spider_core.formats.names import composed, whole
from spider_core.formats.source import Source
from spider_core.formats.typed_text import whole_number
from spider_core.model.errors import quoted

_MOST_ROWS = 5


def split_heading(grid: Grid, source: Source) -> tuple[list[str] | None, list[Row]]:
    """The titles of the columns, if there are any, and the rows of data."""
    rows, hint = grid.rows, source.hints.get("header")
    for _ in range(_MOST_ROWS):
        if len(rows) < 2 or rows[0].line == rows[1].line:
            break
        top = _Top(rows, grid.layout, source)
        if top.is_title():
            source.note(f"{top.quote} was skipped as a title.")
        elif hint != "no" and (counted := top.rows_if_it_counts()):
            source.note(f"{top.quote} was read as counts of the vertices and edges.", header="no")
            return None, counted
        elif hint == "yes" or (hint != "no" and top.is_header()):
            source.note(f"{top.quote} was read as a header.", header="no")
            return [""] * top.lacks_index_title() + top.cells, rows[1:]
        else:
            if top.is_doubtful():
                source.note(f"{top.quote} was read as part of the graph, not as a header.", header="yes")
            break
        rows = rows[1:]
    return None, rows


def _shape(name: str) -> str:
    """
    >>> [_shape(name) for name in ("b3", "12", "Main Hall", "lab", "V1")]
    ['a9', '9', 'Aa Aa', 'aa', 'A9']
    """
    kinds = (
        "9" if sign.isdigit() else "A" if sign.isupper() else "a" if sign.isalpha() else sign for sign in name[:40]
    )
    return re.sub("(A)a+|(a)a+", lambda run: (run[1] or run[2]) + "a", re.sub("9+", "9", "".join(kinds)))


class _Top:
    """The first row, beside the rest."""

    def __init__(self, rows: list[Row], layout: str, source: Source) -> None:
        self.cells, self.rest, self.layout, self.source = rows[0].cells, rows[1:], layout, source
        self.quote = f"Line {rows[0].line}, {quoted(' '.join(self.cells).strip())},"
        self.widths = Counter(len(row.cells) for row in reversed(self.rest))
        self.width = self.widths.most_common(1)[0][0]
        self.is_even = len(self.widths) == 1
        self.names = {whole(composed(cell)) for cell in {cell for row in self.rest for cell in row.cells} if cell}
        self.known = [cell for cell in self.cells if whole(composed(cell)) in self.names]
        self.holds_a_token = any(source.has_token_on(cell) for cell in self.cells[:2] if cell not in self.known)

    def is_title(self) -> bool:
        """Words that could not be a row of this table, and name no vertex. `A spider with 3 legs` names none."""
        cells = self.cells
        if names_both_ends(cells) or self.holds_a_token or not any(map(str.isalpha, "".join(cells)[:200])):
            return False
        if names_both_ends(self.rest[0].cells) and len(self.rest) > 1 and self.names.isdisjoint(cells[:1]):
            return True
        if len(cells) in (2, self.width) or not cells[0] or self.lacks_index_title():
            return False
        words = [cell for cell in cells if cell.isalpha() and len(cell) > 2]
        if self.known:
            are_small = all(len(cell) < 2 or cell.isdecimal() for cell in self.known)
            return are_small and len(words) > 1 and self.names.isdisjoint((cells[0], cells[-1]))
        if len(cells) == 1:  # `hub/x` is an edge gone wrong.
            parts = re.findall(r"\w+", cells[0])
            return len(parts) > 3 or all(part not in self.names or part.isdecimal() for part in (parts[0], parts[-1]))
        return self._is_unlike() or (len(words) > 0 and self.layout == "space" and self.is_even)

    def rows_if_it_counts(self) -> list[Row] | None:
        """`5 4`, `5` or `4`, above 4 edges on 5 vertices."""
        numbers = [number for cell in self.cells if (number := whole_number(cell)) is not None]
        are_counts = len(numbers) == len(self.cells) <= 2 and self.layout not in ("links", "heads")
        if not are_counts or self.holds_a_token:
            return None
        rest = self.rest
        if len(numbers) == 1:
            if len(rest) > 1 and rest[0].cells == [str(len(rest) - 1)]:  # The two counts on a line each.
                rest = rest[1:]
            return rest if numbers[0] - len(rest) in (0, 1) and len({len(row.cells) for row in rest}) == 1 else None
        as_edges = [row.cells[:2] for row in rest]
        as_lists = [[row.cells[0], cell] for row in rest for cell in row.cells[1:]]
        if _counts(numbers, as_edges) or _counts(numbers, as_lists):
            return rest
        several_a_line = [Row(row.line, row.cells[at : at + 2]) for row in rest for at in range(0, len(row.cells), 2)]
        return several_a_line if _counts(numbers, [row.cells for row in several_a_line]) else None

    def is_header(self) -> bool:
        cells = self.cells
        if self.lacks_index_title() or (not cells[0] and self.width > 2):
            return True
        if names_both_ends(cells) and (len(cells) > 2 or self.layout != "space" or not self.known):
            return True
        if len(cells) == self.width > 2 and self.is_even and self._has_a_word_above_numbers():
            return True
        if len(cells) < 2 or self.holds_a_token or set(self.known) & {*cells[:2]}:
            return False
        return (sounds_like_a_header(cells) and not self._shares_a_stem()) or self._is_unlike()

    def is_doubtful(self) -> bool:
        """An edge, but what pandas writes for unnamed columns, or a usual header, or counts, or unlike the rest."""
        cells = self.cells
        numbers = sorted(whole_number(cell) or 0 for cell in cells)
        could_count = len(cells) == 2 and len(self.rest) in numbers and numbers[0] > 0 and numbers[1] - numbers[0] < 3
        by_pandas = is_counter(cells) and cells[0] == "0" and self.layout != "space"
        is_word_above_numbers = not is_number(cells[0]) and all(map(is_number, self.names))
        sounds = sounds_like_a_header(cells) and not self._shares_a_stem()
        is_suspect = could_count or by_pandas or sounds or is_word_above_numbers
        return not self.known or (is_suspect and not self.holds_a_token)

    def lacks_index_title(self) -> bool:
        """R and pandas may give the index no title, so that the header is one cell short."""
        if set(self.widths) != {len(self.cells) + 1} or len(self.cells) < 2:
            return False
        index = column(self.rest, 0)
        if self.known:
            return is_counter(index) and (index[0] == "0" == self.cells[0] or names_both_ends(self.cells))
        return is_counter(index) or (self.layout == "space" and names_both_ends(self.cells) and _ends_follow(self.rest))

    def _has_a_word_above_numbers(self) -> bool:
        """As `weight` is, in `0,1,weight`."""
        titles = ((place, cell) for place, cell in enumerate(self.cells[2:20], 2) if sounds_like_a_header([cell]))
        return any(cell not in self.names and all(map(is_number, column(self.rest, place))) for place, cell in titles)

    def _is_unlike(self) -> bool:
        shapes = {_shape(name) for name in self.names}
        longest = max(map(len, self.names))
        is_long = any(cell.isalpha() and len(cell) > longest + 1 for cell in self.cells)
        return is_long or shapes.isdisjoint(map(_shape, self.cells[:20]))

    def _shares_a_stem(self) -> bool:
        """`node1 node2` is an edge if there is a `node3`."""
        stems = {name.rstrip("0123456789") for name in self.names if name[-1].isdigit()}
        return all(cell[-1:].isdigit() and cell.rstrip("0123456789") in stems for cell in self.cells[:2])


def _ends_follow(rows: list[Row]) -> bool:
    """Whether the first column names the rows, and the edges stand in the next two."""
    return (
        len(set(column(rows, 0))) == len(rows)
        and is_tree(row.cells[1:] for row in rows)
        and not is_tree(row.cells for row in rows)
    )


def _counts(numbers: list[int], edges: list[list[str]]) -> bool:
    """With too few edges to be connected, the line is more likely the edge that is missing."""
    names = {name for edge in edges for name in edge}
    size, promised = numbers
    if size != len(names) or promised != len({frozenset(edge) for edge in edges}) or promised < size - 1:
        return False
    numbered = any(names == {str(first + place) for place in range(size)} for first in (0, 1))
    return all(len(edge) == 2 for edge in edges) and (numbered or names.isdisjoint(map(str, numbers)))
