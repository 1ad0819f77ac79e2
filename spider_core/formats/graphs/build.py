"""What the readers share: making a graph of names, and wording."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

import networkx as nx

from spider_core.formats.names import composed, whole
from spider_core.formats.source import Source
from spider_core.limits import require_listable
from spider_core.model.errors import LimitError, quoted
from spider_core.model.wording import counted, listed

Edge = Sequence[str]


def graph_of(source: Source, edges: Iterable[Edge], vertices: Iterable[str] = ()) -> Any:
    """Two spellings of a name are one vertex. An empty name is none, so its edge just names the other end."""
    graph = nx.Graph()
    first_spelling: dict[str, str] = {}
    merged: set[str] = set()

    @cache
    def node(name: str) -> str:
        kept = first_spelling.setdefault(whole(composed(name)), name)
        if kept != name:
            merged.add(kept)
        require_listable(len(first_spelling))
        return kept

    graph.add_nodes_from(map(node, vertices))
    seen, repeats = set(), 0
    for edge in edges:
        ends = tuple(node(name) for name in edge if name)
        if len(ends) == 2:
            repeats += ends in seen
            seen.add(ends)
            graph.add_edge(*ends)
        else:
            graph.add_nodes_from(ends)
    if merged:
        source.note(f"Different spellings of {some(sorted(merged))} were read as the same vertex.")
    note_repeats(source, repeats)
    return _without_points(source, graph)


def _without_points(source: Source, graph: Any) -> Any:
    """numpy and pandas write 1 as 1.0. The user's tokens show which they call it, and 1.0 may stand beside 1.1."""
    pointed = [node for node in graph if "." in node or whole(node) != node]
    if pointed and all(whole(node) != node for node in pointed) and "." not in source.token_text:
        source.note(f"Names such as {quoted(pointed[0])} were read as whole numbers.")
        return nx.relabel_nodes(graph, {node: whole(node) for node in pointed})
    return graph


def note_repeats(source: Source, repeats: int) -> None:
    if repeats:
        source.note(f"Skipped {counted(repeats, 'repeat')} of an edge that was already given.")


def is_tree(edges: Iterable[Edge]) -> bool:
    graph = nx.Graph((edge[0], edge[1]) for edge in edges if len(edge) > 1 and edge[0] and edge[1])
    return bool(graph) and bool(nx.is_tree(graph))


def first_number(source: Source, size: int) -> int:
    """For a format whose vertices have places but no names. From 0, unless the tokens show otherwise."""
    from_one = source.has_token_on(str(size)) and not source.has_token_on("0")
    first = int(source.hints.get("numbering", from_one))
    source.note(f"The vertices were numbered from {first}.", numbering=1 - first)
    return first


def require_short(text: str, kilobytes: int, what: str) -> None:
    """For the parsers that are slow, or greedy for memory."""
    if len(text) > kilobytes * 1000:
        raise LimitError(f"{what} is read up to {kilobytes:,} kB. Save a larger graph as an edge list or as GraphML.")


def some(names: Iterable[object]) -> str:
    return listed(map(quoted, names), 4)


def is_number(text: str) -> bool:
    try:
        float(text.replace(",", "."))
    except ValueError:
        return False
    return not text.isalpha()
