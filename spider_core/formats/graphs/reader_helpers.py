"""What the readers of graphs share: making a graph from edges between names, and wording."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

import networkx as nx

from spider_core.formats.reader_interface import Source
from spider_core.formats.vertex_names import plain_spelling, without_point
from spider_core.limits import require_listable
from spider_core.model.errors import LimitError, quoted
from spider_core.model.wording import counted, listed

Edge = Sequence[str]


def graph_of(source: Source, edges: Iterable[Edge], vertices: Iterable[str] = ()) -> Any:
    """Two spellings of a name are one vertex. An empty name is none, so its edge just names the other end."""
    first_spelling: dict[str, str] = {}
    merged: set[str] = set()

    @cache
    def node(name: str) -> str:
        kept = first_spelling.setdefault(plain_spelling(name), name)
        if kept != name:
            merged.add(kept)
        require_listable(len(first_spelling))
        return kept

    graph = nx.empty_graph(map(node, vertices))
    named = [tuple(node(name) for name in edge if name) for edge in edges]
    pairs = [ends for ends in named if len(ends) == 2]
    graph.add_nodes_from(first_spelling.values())
    graph.add_edges_from(pairs)
    if merged:
        source.note(f"Different spellings of {quoted_list(sorted(merged))} were read as the same vertex.")
    note_repeats(source, len(pairs) - len(set(pairs)))
    # numpy and pandas write 1 as 1.0. The user's tokens show which they call it, and 1.0 may stand beside 1.1.
    pointed = [name for name in graph if "." in name or without_point(name) != name]
    if pointed and all(without_point(name) != name for name in pointed) and "." not in source.token_text:
        source.note(f"Names such as {quoted(pointed[0])} were read as whole numbers.")
        return nx.relabel_nodes(graph, without_point)
    return graph


def note_repeats(source: Source, repeats: int) -> None:
    if repeats:
        source.note(f"Skipped {counted(repeats, 'repeat')} of an edge that was already given.")


def has_repeats(edges: Sequence[Edge]) -> bool:
    return len(set(map(tuple, edges))) < len(edges)


def numberings(source: Source, size: int) -> list[int]:
    """The numbers that the first vertex may have, likeliest first, in a format whose vertices have no names."""
    if "numbering" in source.hints:
        return [int(source.hints["numbering"])]
    if not re.search("[1-9]", source.token_text) or source.has_token_on("0"):
        return [0]
    return [1] if source.has_token_on(str(size)) else [0, 1]


def require_short(text: str, kilobytes: int, what: str) -> None:
    """For the parsers that are slow, or greedy for memory."""
    if len(text) > kilobytes * 1000:
        raise LimitError(f"{what} is read up to {kilobytes:,} kB. Save a larger graph as an edge list or as GraphML.")


def quoted_list(names: Iterable[object]) -> str:
    return listed(map(quoted, names), 4)


def is_number(text: str) -> bool:
    try:
        float(text.replace(",", "."))
    except ValueError:
        return False
    return not text.isalpha()
