"""GraphML, as loosely as its writers take it: any namespace, keys left undeclared, types in any spelling."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, fromstring
from xml.parsers.expat import errors

import networkx as nx

from spider_core.formats.graphs.attributes import with_attributes
from spider_core.formats.graphs.edges import quoted_list
from spider_core.formats.source import Candidate, Source
from spider_core.formats.typed_text import at_line
from spider_core.limits import require_listable
from spider_core.model.errors import FormatError, quoted


def read_graphml(source: Source) -> list[Candidate]:
    root = _parse(source.text)
    if _tag(root) != "graphml":
        raise FormatError(f"This XML is not GraphML: it opens with {quoted(_tag(root))}. Save the graph as GraphML.")
    tags = [_tag(element) for element in root.iter()]
    if tags.count("graph") != 1:
        raise FormatError(f"This GraphML holds {'more than one' if 'graph' in tags else 'no'} graph.")
    if "hyperedge" in tags:
        raise FormatError("This GraphML has hyperedges, which a tree has not.")
    require_listable(tags.count("node"))
    keys = [key for key in root.iter() if _tag(key) == "key"]
    names = {(kind, key.get("id")): _key_name(key) for key in keys for kind in (_domain(key), "any")}
    element = next(element for element in root.iter() if _tag(element) == "graph")
    graph = nx.MultiDiGraph() if element.get("edgedefault") == "directed" else nx.MultiGraph()
    # A shared default of false speaks of the nodes; on the graph it would be read as a vertex called "false".
    graph.graph.update(_defaults(keys, "graph") | _data(root, names) | _data(element, names))
    graph.graph.update(node_default=_defaults(keys, "node", "all"))
    graph.add_nodes_from((_required(node, "id"), _data(node, names)) for node in _children(element, "node"))
    declared = len(graph)
    for edge in _children(element, "edge"):
        graph.add_edges_from([(_required(edge, "source"), _required(edge, "target"), None, _data(edge, names))])
    if 0 < declared < len(graph):
        source.note(f"Edges name nodes that are not declared, which were added: {quoted_list(list(graph)[declared:])}.")
    return [with_attributes("GraphML", graph, source)]


def _defaults(keys: list[Element], *domains: str) -> dict[str, str]:
    chosen = (key for key in keys if _domain(key) in domains)
    return {_key_name(key): _value(default) for key in chosen for default in _children(key, "default")}


def _data(element: Element, key_names: dict[tuple[str, str | None], str]) -> dict[str, str]:
    found: dict[str, str] = {}
    for data in _children(element, "data"):
        key = data.get("key", "")
        if len(data):  # yEd draws a node with elements of its own, and keeps the label among them.
            labels = (_value(part) for part in data.iter() if _tag(part) in ("nodelabel", "label.text"))
            if label := next(filter(None, labels), ""):
                found["label"] = label
        elif _value(data) or _tag(element) != "edge":
            found[key_names.get((_tag(element), key)) or key_names.get(("any", key), key)] = _value(data)
    return found


def _domain(key: Element) -> str:
    return key.get("for", "all").lower()


def _key_name(key: Element) -> str:
    return key.get("attr.name") or key.get("name") or key.get("id", "")


def _value(element: Element) -> str:
    return (element.text or "").strip()


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2].lower()


def _children(element: Element, tag: str) -> Iterator[Element]:
    return (child for child in element if _tag(child) == tag)


def _required(element: Element, attribute: str) -> str:
    value = element.get(attribute)
    if value is None:
        raise FormatError(f"In this GraphML, one {_tag(element)} has no {attribute}.")
    return value


def _parse(text: str) -> Element:
    if "<!ENTITY" in text:
        raise FormatError("This GraphML defines XML entities, which are not read.")
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))
    try:
        return fromstring(body)
    except ParseError as error:
        line, column = error.position
        cause = f"{errors.messages[error.code]} at column {column + 1}"
        raise at_line(line + skipped, f"this is not valid XML: {cause}.") from None
