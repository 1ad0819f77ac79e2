"""The ways to read a table: each separator, with each heading, with each meaning of a row.

Only those that agree with themselves are listed. Whether one is a tree that holds the tokens is not asked here.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from spider_core.formats.graphs.reader_helpers import Edge, graph_of, has_repeats, is_number, quoted_list
from spider_core.formats.graphs.tabular.cells import Table, column, tables
from spider_core.formats.graphs.tabular.columns import end_columns, words_in
from spider_core.formats.graphs.tabular.lines import content_lines
from spider_core.formats.graphs.tabular.matrix import read_matrix, refuse_look_alikes
from spider_core.formats.graphs.tabular.titles_and_headers import split_headings
from spider_core.formats.i_and_j_lines import lift_token_rows
from spider_core.formats.instance.text import EXAMPLE
from spider_core.formats.reader_interface import Candidate, Hints, Source
from spider_core.formats.typed_text import Row, at_line, skipped_title, whole_number
from spider_core.model.errors import FormatError, quoted

_FORMAT_NAMES = {"adjacency list": "an adjacency list", "sif": "Cytoscape's SIF"}
_NO_PARENT = {"na", "nan", "none", "null", "-1", "-"}
_SIF_RELATION = re.compile(r"pp|pd|pr|rc|cr|gl|pm|mp|interacts.*")


class _Meaning(NamedTuple):
    """What the rows below a heading say. An edge with an empty end names a vertex alone."""

    hints: Hints
    edges: list[Edge]
    notes: tuple[str, ...] = ()
    is_far_fetched: bool = False


def read_table(source: Source) -> list[Candidate]:
    lift_token_rows(source)
    found = tables(source)
    if not found or _is_title_of_tokens(found[0].rows, source):
        return []
    if found[0].separator not in ("link", "colon") and source.hints.get("format") in (None, "matrix"):
        if matrices := read_matrix(found[0].rows, source):
            return matrices
        refuse_look_alikes(found[0].rows)
    return read_rows([split for table in found for split in split_headings(table, source)], source)


def _is_title_of_tokens(rows: list[Row], source: Source) -> bool:
    words = rows[0].cells
    is_title = len(rows) == 1 and words[0][:1].isalpha() and bool(re.search(r"\w", source.token_text))
    if is_title := is_title and not any(map(source.has_token_on, words[:10])):
        source.note(skipped_title(rows[0].line, " ".join(words)))
    return is_title


def read_rows(splits: list[Table], source: Source) -> list[Candidate]:
    """From tables whose headings are split off."""
    candidates = []
    for table in splits:
        for meaning in _meanings(table, source):
            if not table.counts or _counts_fit(table.counts, meaning.edges):
                own = replace(source, notes=[*table.notes, *meaning.notes])
                name = _FORMAT_NAMES.get(meaning.hints["format"], "an edge list")
                hints = {"separator": table.separator, "header": table.header_hint, **meaning.hints}
                graph = graph_of(own, meaning.edges)
                candidates.append(Candidate(name, graph, {}, own.notes, hints, meaning.is_far_fetched))
    if all(candidate.is_far_fetched for candidate in candidates):
        raise _fault(next((table for table in splits if not table.counts), splits[0]))
    return sorted(candidates, key=lambda candidate: candidate.is_far_fetched)


def _counts_fit(counts: list[int], edges: list[Edge]) -> bool:
    """Two numbers that name vertices are counts only if the vertices are numbered in order."""
    names = {name for edge in edges for name in edge if name}
    size = len(names)
    is_numbered = any(names == {str(first + place) for place in range(size)} for first in (0, 1))
    if len(counts) > 1 and not is_numbered and not names.isdisjoint(map(str, counts)):
        return False
    pairs = [edge for edge in edges if all(edge)]
    edge_counts = len(pairs), len(set(map(frozenset, pairs)))
    return counts == [size] or any(counts in ([count], [size, count]) for count in edge_counts)


def _meanings(table: Table, source: Source) -> list[_Meaning]:
    """Likeliest first. With a hint, the rows need not look the part."""
    hint = "edge list" if "columns" in source.hints else source.hints.get("format")
    is_narrow = max(table.widths) <= max(2, len(table.titles))
    if max(table.widths) < 2:
        return []
    if hint == "adjacency list" or (not hint and table.separator == "colon" and table.widths != {2}):
        return [_as_neighbours(table)]
    if hint == "sif" or (not hint and _is_sif(table)):
        return [_as_neighbours(table, "sif", first=2)]
    if hint == "several edges":
        return [_as_several_edges(table)]
    if hint or is_narrow:
        return list(_as_edges(table, source))
    return _meanings_of_wide_rows(table, source)


def _meanings_of_wide_rows(table: Table, source: Source) -> list[_Meaning]:
    """Past its first two cells, a row may hold weights, more neighbours, more edges, or the rest of a long name."""
    rows, widths = table.rows, table.widths
    heads, ends = set(column(rows, 0)), {cell for row in rows for cell in row.cells[:2]}
    extras = {cell for row in rows for cell in row.cells[2:] if cell}
    may_be_names = all(map(str.isdecimal, extras)) and (len(widths) > 1 or any(map(is_number, ends)))
    are_weights = all(map(is_number, extras)) and not may_be_names
    may_be_long_names = table.separator == "space" and any(re.search(r"[^\W\d_]{2}", name) for name in ends)
    has_leaf_rows = 1 in widths or heads >= ends | extras
    neighbours, several = _as_neighbours(table), _as_several_edges(table)
    are_neighbours = len(heads) == len(rows) and not are_weights and not has_repeats(neighbours.edges)
    if are_neighbours and has_leaf_rows:
        return [neighbours]
    if len(widths) > 1:
        are_edges = are_weights or (table.separator != "space" and ends.isdisjoint(extras))
    else:  # `Hub Room 1` and `Hub Room 2` are not one edge with two weights.
        has_two_weights = has_repeats([cells[:2] for cells in {tuple(row.cells) for row in rows}])
        are_edges = not (may_be_long_names and has_two_weights) and (
            len(rows) > 1 or widths == {3} or ends.isdisjoint(extras)
        )
    meanings = [edges._replace(is_far_fetched=not are_edges) for edges in _as_edges(table, source)]
    meanings = meanings if are_edges or widths == {2, 3} else []
    if are_neighbours:
        meanings.append(neighbours._replace(is_far_fetched=may_be_long_names))
    if all(width % 2 == 0 for width in widths) and len(rows[0].cells) > 2 and not has_repeats(several.edges):
        meanings.append(several)
    return meanings


def _as_edges(table: Table, source: Source) -> Iterator[_Meaning]:
    """One edge a row, in two of its columns. A row may name a vertex alone, if another gives it an edge."""
    for places in end_columns(table, source):
        titles = dict(enumerate(table.titles))
        ends = [column(table.rows, place) for place in places]
        notes, first, second = [], places[0] + 1, places[1] + 1
        if (width := max(*table.widths, len(titles))) > 2:
            ignored = [titles.get(place) or f"column {place + 1}" for place in range(width) if place not in places]
            advice = source.advice(columns="2 3" if places == (0, 1) else "1 2")
            notes.append(
                f"The edges were read from columns {first} and {second}; ignored: {quoted_list(ignored)}.{advice}"
            )
        for place, parents, children in zip(places, ends, ends[::-1], strict=True):
            roots = [cell for cell in parents if cell.lower() in _NO_PARENT]
            if "parent" in words_in(titles.get(place, "")) and roots and roots[0] not in children:
                notes.append(f"The parent {quoted(roots[0])} was read as none. For a vertex, give it a row of its own.")
                parents[parents.index(roots[0])] = ""
        edges: list[Edge] = list(zip(*ends, strict=True))
        joined = {name for edge in edges if all(edge) for name in edge}
        lone = [(row, "".join(edge)) for row, edge in zip(table.rows, edges, strict=True) if not all(edge)]
        if all(name in joined for _, name in lone) and not _ends_with_totals(table):
            notes += (f"Line {row.line} names a vertex but no edge." for row, _ in lone)
            yield _Meaning({"format": "edge list", "columns": f"{first} {second}"}, edges, tuple(notes))


def _as_neighbours(table: Table, name: str = "adjacency list", first: int = 1) -> _Meaning:
    heads = [(row.cells[0], "") for row in table.rows]
    edges = [(row.cells[0], cell) for row in table.rows for cell in row.cells[first:] if cell]
    return _Meaning({"format": name}, [*heads, *edges])


def _as_several_edges(table: Table) -> _Meaning:
    edges: list[Edge] = [row.cells[at : at + 2] for row in table.rows for at in range(0, len(row.cells), 2)]
    return _Meaning({"format": "several edges"}, edges, ("Each row was read as several edges.",))


def _is_sif(table: Table) -> bool:
    """The second column holds no vertex but a relation: a usual one, or one word between columns that share names."""
    rows = [row for row in table.rows if len(row.cells) > 1]
    relations, heads = set(column(rows, 1)), set(column(rows, 0))
    tails = {cell for row in rows for cell in row.cells[2:]}
    if table.titles or 2 in table.widths or not relations.isdisjoint(heads | tails):
        return False
    is_one_word = len(relations) == 1 < len(rows) and table.widths == {3} and not any(map(is_number, relations | tails))
    return all(map(_SIF_RELATION.fullmatch, relations)) or (is_one_word and (len(heads) == 1 or bool(heads & tails)))


def _ends_with_totals(table: Table) -> bool:
    word, *sums = table.rows[-1].cells
    return bool(table.titles) and word.lower() in ("total", "sum") and all(is_number(cell) or not cell for cell in sums)


def _fault(table: Table) -> FormatError:
    """Why the rows are no edges."""
    rows = [row for row in table.rows if len(row.cells) > max(2, len(table.titles))]
    advice = "Add the line “format: edge list” to ignore what follows two names, or “format: adjacency list”."
    if _ends_with_totals(table):
        rows, advice = table.rows[-1:], "Delete the row of totals; or, if it is an edge, move it up."
    elif max(table.widths) < 2:
        rows, advice = table.rows, f"An instance looks like: {EXAMPLE}"
    elif not rows or 1 in table.widths:
        rows = [row for row in table.rows if len(row.cells) < 2 or not all(row.cells[:2])] or table.rows
        advice = "If it is a vertex without edges, the graph is not connected."
    elif table.separator == "space":
        advice = f"Put names with spaces in double quotes. {advice}"
    return at_line(rows[0].line, f"expected an edge of two vertices, not {quoted(' '.join(rows[0].cells))}. {advice}")


def read_multiline(source: Source) -> list[Candidate]:
    """networkx's multiline adjacency list: a vertex and its number of neighbours, and then a line for each of those."""
    lines = iter(content_lines(source))
    edges = []
    for line in lines:
        head, _, written = line.text.rpartition(" ")
        count = whole_number(written)
        neighbours = list(islice(lines, min(count or 0, len(source.text))))
        if not head or len(neighbours) != count or not all(neighbour.has_data for neighbour in neighbours):
            raise at_line(line.number, "expected a vertex and the number of the lines below that name its neighbours.")
        edges += [(head, ""), *((head, neighbour.text) for neighbour in neighbours)]
    return [Candidate("a multiline adjacency list", graph_of(source, edges))]
