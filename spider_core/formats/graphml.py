"""GraphML. I and J are true or false on each node, or lists of names on the graph."""

import warnings
from typing import Any
from xml.etree.ElementTree import ParseError

import networkx as nx

from spider_core.formats.text import SIDES
from spider_core.formats.words import Part, Word, at_line, split_words
from spider_core.model.errors import FormatError, quoted

_TRUTH = {"true": True, "yes": True, "1": True, "1.0": True, "false": False, "no": False, "0": False, "0.0": False}


def read_graphml(text: str) -> tuple[Any, dict[str, Part]]:
    graph = _parse(text)
    labels = {node: str(label) for node, label in graph.nodes(data="label") if label not in (None, "")}
    if len(set(labels.values())) == len(graph):
        graph = nx.relabel_nodes(graph, labels)
    parts: dict[str, Part] = {}
    for node, attributes in graph.nodes(data=True):
        for key, value in {**graph.graph.get("node_default", {}), **attributes}.items():
            if side := SIDES.get(key.lower()):
                marked = _TRUTH.get(str(value).strip().lower() or "no")
                if marked is None:
                    raise FormatError(f"{side} of {quoted(node)} must be true or false, not {quoted(value)}.")
                parts.setdefault(side, Part([], 0)).words.extend([Word(node, 0, "")] if marked else [])
    for key, value in graph.graph.items():
        if side := SIDES.get(key.lower()):
            if side in parts:
                raise FormatError(f"{side} is given twice: on the graph and on its nodes.")
            parts[side] = Part(split_words(str(value), 0), 0)
    return graph, parts


def _parse(text: str) -> Any:
    if "<!ENTITY" in text:
        raise FormatError("This GraphML defines XML entities, which are not read.")
    if text.count("</graph>") > 1:
        raise FormatError("This GraphML holds more than one graph.")
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))
    try:
        with warnings.catch_warnings(action="ignore"):
            return nx.parse_graphml(body)
    except ParseError as error:
        cause = str(error).partition(":")[0]
        raise at_line(error.position[0] + skipped, f"this is not valid XML ({cause}).") from None
    except (nx.NetworkXError, ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise FormatError(f"This is not GraphML that can be read: {quoted(str(error), 120)}.") from None
