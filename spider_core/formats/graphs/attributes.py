"""Names and tokens that a graph carries as attributes: the same in GraphML, GML, DOT, JSON and networkx itself.

A node's `label` or `name` is its name. I and J are true or false on each node, or lists of names on the graph.
"""

import re
from collections.abc import Hashable, Iterable
from dataclasses import replace
from typing import Any

import networkx as nx

from spider_core.formats.graphs.reader_helpers import note_repeats, quoted_list
from spider_core.formats.reader_interface import Candidate, Sides, Source, TokenList
from spider_core.formats.typed_text import SIDES
from spider_core.formats.vertex_names import folded, without_point
from spider_core.model.errors import FormatError, quoted
from spider_core.model.wording import counted

_TRUE = {"true", "t", "yes", "y", "1"}
_FALSE = {"false", "f", "no", "n", "0", "", "nan", "na", "none", "null"}


def truth(value: object) -> bool | None:
    """None for a value that is neither true nor false."""
    text = without_point(str(value).strip().lower())
    return True if text in _TRUE else False if text in _FALSE else None


def _keys_for(side: str, keys: Iterable[object]) -> list[str]:
    """`I` itself before `i` or `start`."""
    found = {key for key in keys if isinstance(key, str) and SIDES.get(key.lower()) == side}
    return sorted(found, key=lambda key: (key != side, key))


def node_marks(graph: Any, side: str) -> dict[Hashable, Any] | None:
    """Each node's value for I or J. A `start` or an `i` that is not true or false is about something else."""
    defaults = graph.graph.get("node_default")
    defaults = defaults if isinstance(defaults, dict) else {}
    for key in _keys_for(side, {*defaults, *(key for _, data in graph.nodes(data=True) for key in data)}):
        values = dict(graph.nodes(data=key, default=defaults.get(key)))
        if key == side or all(truth(value) is not None for value in values.values()):
            return values
    return None


def graph_lists(attributes: dict[Any, Any]) -> Sides:
    """A `start` with no target is about something else, such as time."""
    sides: Sides = {}
    for side in "IJ":
        for key in _keys_for(side, attributes)[:1]:
            value = attributes[key]
            is_list = isinstance(value, Iterable) and not isinstance(value, str)
            sides[side] = TokenList.of(value) if is_list else TokenList("" if value is None else str(value))
    return sides if len(sides) == 2 else {side: names for side, names in sides.items() if side in attributes}


def names_of(graph: Any, source: Source) -> dict[Hashable, str]:
    """By the first of `label`, `name` and the ids that tells the nodes apart and that the tokens use."""
    choices: dict[str, dict[Hashable, str]] = {}
    for key in ("label", "name"):
        given = {node: name for node, data in graph.nodes(data=True) if (name := _name(data, key))}
        if all(without_point(name) != name for name in given.values()):  # R and igraph keep every number as 1.0.
            given = {node: without_point(name) for node, name in given.items()}
        names = {node: given.get(node, str(node)) for node in graph}
        if len(set(names.values())) < len(graph) and given:
            source.note(f"The {key} attribute was not used, since two vertices have the same {key}.")
        elif any(name != str(node) for node, name in given.items()):
            choices[key] = names
    choices["id"] = {node: str(node) for node in graph}
    words = _words(source.token_text)
    fitting = (key for key, names in choices.items() if words <= _words(" ".join(names.values())))
    key = source.hints["names"] if source.hints.get("names") in choices else next(fitting, next(iter(choices)))
    if others := [other for other in choices if other != key]:
        unnamed = 0 if key == "id" else sum(not _name(data, key) for _, data in graph.nodes(data=True))
        rest = f", or by their id if they have none ({counted(unnamed, 'vertex', 'vertices')})" if unnamed else ""
        source.note(f"The vertices go by their {key}{rest}.", names=others[0])
    return choices[key]


def _name(data: dict[Any, Any], wanted: str) -> str:
    value = next((value for key, value in data.items() if str(key).lower() == wanted), None)
    return " ".join(str(value).split()) if isinstance(value, str | int | float) else ""


def _words(text: str) -> set[str]:
    return {folded(word) for word in re.findall(r"\w+(?:\.\w+)*", text)}


def with_attributes(title: str, graph: Any, source: Source) -> Candidate:
    """The graph under its names, with the I and J that it carries."""
    sides = graph_lists(graph.graph)
    names = names_of(graph, replace(source, sides=sides | source.sides))
    if len(set(names.values())) < len(graph):
        return Candidate(title, graph)  # To be refused for its two vertices that are written alike.
    for side in "IJ":
        marks = node_marks(graph, side)
        if marks is None:
            continue
        for node, value in marks.items():
            if truth(value) is None:
                raise FormatError(f"{side} of {quoted(names[node])} must be true or false, not {quoted(value)}.")
        marked = [names[node] for node, value in marks.items() if truth(value)]
        if marked and side in sides:
            raise FormatError(f"{side} is given twice: on the graph and on its nodes.")
        sides.setdefault(side, TokenList.of(marked))
    _note_what_is_ignored(graph, source)
    named = nx.Graph()
    named.graph.update(body=names.get(str(graph.graph.get("body"))), spelling=graph.graph.get("spelling"))
    named.add_nodes_from(names.values())
    named.add_edges_from((names[first], names[second]) for first, second in graph.edges())
    note_repeats(source, graph.number_of_edges() - named.number_of_edges())
    return Candidate(title, named, sides)


def _note_what_is_ignored(graph: Any, source: Source) -> None:
    if graph.is_directed():
        source.note("The directions of the edges were ignored.")
    if keys := sorted({str(key) for *_, data in graph.edges(data=True) for key in data} - {"id", "key"}):
        source.note(f"Attributes of the edges were ignored: {quoted_list(keys)}.")
