"""GraphML, as loosely as its writers take it: any namespace, keys left undeclared, types in any spelling."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, fromstring
from xml.parsers.expat import errors

import networkx as nx

from spider_core.formats.graphs.attributes import with_attributes
from spider_core.formats.graphs.edges import some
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
    keys = _Keys(root)
    element = next(element for element in root.iter() if _tag(element) == "graph")
    graph = nx.MultiDiGraph() if element.get("edgedefault") == "directed" else nx.MultiGraph()
    graph.graph.update(keys.data(root) | keys.data(element), node_default=keys.defaults("node"))
    graph.graph.update({key: value for key, value in keys.defaults("graph").items() if key not in graph.graph})
    graph.add_nodes_from((_required(node, "id"), keys.data(node)) for node in _children(element, "node"))
    declared = len(graph)
    for edge in _children(element, "edge"):
        graph.add_edges_from([(_required(edge, "source"), _required(edge, "target"), None, keys.data(edge))])
    if 0 < declared < len(graph):
        source.note(f"Edges name nodes that are not declared, which were added: {some(list(graph)[declared:])}.")
    return [with_attributes("GraphML", graph, source)]


class _Keys:
    """What each key is called, and its default. A key without `for` is for everything."""

    def __init__(self, root: Element) -> None:
        self.keys = [key for key in root.iter() if _tag(key) == "key"]
        self.names = {(key.get("for", "all").lower(), key.get("id")): _key_name(key) for key in self.keys}
        self.names |= {("any", key.get("id")): _key_name(key) for key in self.keys}

    def defaults(self, kind: str) -> dict[str, str]:
        # A shared default of false speaks of the nodes; on the graph it would be read as a vertex called "false".
        kinds = ("node", "all") if kind == "node" else (kind,)
        keys = (key for key in self.keys if key.get("for", "all").lower() in kinds)
        return {_key_name(key): _value(default) for key in keys for default in _children(key, "default")}

    def data(self, element: Element) -> dict[str, str]:
        found: dict[str, str] = {}
        for data in _children(element, "data"):
            key = data.get("key", "")
            if len(data):  # yEd draws a node with elements of its own, and keeps the label among them.
                labels = (_value(part) for part in data.iter() if _tag(part) in ("nodelabel", "label.text"))
                if label := next(filter(None, labels), ""):
                    found["label"] = label
            elif _value(data) or _tag(element) != "edge":
                found[self.names.get((_tag(element), key)) or self.names.get(("any", key), key)] = _value(data)
        return found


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
        raise at_line(line + skipped, f"this is not valid XML: {_cause(error)} at column {column + 1}.") from None


def _cause(error: ParseError) -> str:
    causes = {
        errors.XML_ERROR_NO_ELEMENTS: "it ends too early",
        errors.XML_ERROR_UNCLOSED_TOKEN: "it ends inside a tag",
        errors.XML_ERROR_TAG_MISMATCH: "the wrong tag is closed",
        errors.XML_ERROR_JUNK_AFTER_DOC_ELEMENT: "only I: and J: lines may follow it, but other text starts",
        errors.XML_ERROR_UNBOUND_PREFIX: "a prefix has no xmlns",
    }
    return causes.get(errors.messages[error.code], "something is out of place")
