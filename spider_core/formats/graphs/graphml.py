"""GraphML, as loosely as its writers take it: any namespace, keys left undeclared, types in any spelling."""

from collections import defaultdict
from xml.etree.ElementTree import Element, ParseError, fromstring
from xml.parsers.expat import errors

import networkx as nx

from spider_core.formats.graphs.attributes import with_attributes
from spider_core.formats.graphs.reader_helpers import quoted_list
from spider_core.formats.reader_interface import Candidate, Source
from spider_core.formats.typed_text import at_line
from spider_core.limits import require_listable
from spider_core.model.errors import FormatError, quoted

_KeyNames = dict[tuple[str, str | None], str]  # By a key's domain and id.


def read_graphml(source: Source) -> list[Candidate]:
    root = _parse(source.text)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2].lower()
    if root.tag != "graphml":
        raise FormatError(f"This XML is not GraphML: it opens with {quoted(root.tag)}. Save the graph as GraphML.")
    graphs = root.findall(".//graph")
    if len(graphs) != 1:
        raise FormatError(f"This GraphML holds {'more than one' if graphs else 'no'} graph.")
    if root.findall(".//hyperedge"):
        raise FormatError("This GraphML has hyperedges, which a tree has not.")
    require_listable(len(root.findall(".//node")))

    names: _KeyNames = {}
    defaults: dict[str, dict[str, str]] = defaultdict(dict)
    for key in root.iter("key"):
        domain, name = key.get("for", "all").lower(), key.get("attr.name") or key.get("name") or key.get("id", "")
        names[domain, key.get("id")] = names["any", key.get("id")] = name
        # A shared default of false speaks of the nodes; on the graph it would be read as a vertex called "false".
        for default in key.findall("default"):
            defaults["node" if domain == "all" else domain][name] = _value(default)

    graph = nx.MultiDiGraph() if graphs[0].get("edgedefault") == "directed" else nx.MultiGraph()
    graph.graph.update(defaults["graph"] | _data(root, names) | _data(graphs[0], names), node_default=defaults["node"])
    graph.add_nodes_from((_required(node, "id"), _data(node, names)) for node in graphs[0].findall("node"))
    declared = len(graph)
    for edge in graphs[0].findall("edge"):
        graph.add_edges_from([(_required(edge, "source"), _required(edge, "target"), None, _data(edge, names))])
    if 0 < declared < len(graph):
        source.note(f"Edges name nodes that are not declared, which were added: {quoted_list(list(graph)[declared:])}.")
    return [with_attributes("GraphML", graph, source)]


def _data(element: Element, names: _KeyNames) -> dict[str, str]:
    found: dict[str, str] = {}
    for data in element.findall("data"):
        key = data.get("key", "")
        if len(data):  # yEd draws a node with elements of its own, and keeps the label among them.
            labels = (_value(part) for part in data.iter() if part.tag in ("nodelabel", "label.text"))
            if label := next(filter(None, labels), ""):
                found["label"] = label
        elif _value(data) or element.tag != "edge":
            found[names.get((element.tag, key)) or names.get(("any", key), key)] = _value(data)
    return found


def _value(element: Element) -> str:
    return (element.text or "").strip()


def _required(element: Element, attribute: str) -> str:
    if attribute not in element.attrib:
        raise FormatError(f"In this GraphML, one {element.tag} has no {attribute}.")
    return element.attrib[attribute]


def _parse(text: str) -> Element:
    if "<!ENTITY" in text:
        raise FormatError("This GraphML defines XML entities, which are not read.")
    try:
        return fromstring(text.lstrip())
    except ParseError as error:
        line, column = error.position
        cause = f"{errors.messages[error.code]} at column {column + 1}"
        raise at_line(line + text.count("\n", 0, text.index("<")), f"this is not valid XML: {cause}.") from None
