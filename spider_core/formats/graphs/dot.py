"""Graphviz's DOT, by its grammar: https://graphviz.org/doc/info/lang.html. pydot takes milliseconds a statement."""

import re
from itertools import product
from typing import Any

import networkx as nx

from spider_core.formats.graphs.attributes import with_attributes
from spider_core.formats.graphs.reader_helpers import require_short
from spider_core.formats.reader_interface import Candidate, Source
from spider_core.formats.typed_text import at_line
from spider_core.model.errors import FormatError, ShapeError

_KILOBYTES = 8_000
_STRING = r'"(?:[^"\\]|\\.)*+"'
_PIECE = re.compile(
    rf"(?:\s|/\*.*?(?:\*/|\Z)|//[^\n]*|#[^\n]*)*+"
    rf"(?:(?P<name>{_STRING}(?:\s*\+\s*{_STRING})*|<(?:[^<>]|<[^<>]*+>)*+>|-?(?:[\w.]|[^\s\x00-\x7f])+)|(?P<mark>-[->]|.?))",
    re.DOTALL,
)
Attributes = dict[str, str]


def read_dot(source: Source) -> list[Candidate]:
    require_short(source.text, _KILOBYTES, "DOT")
    return [with_attributes("DOT", _Parser(source.text).read_graph(), source)]


class _Parser:
    def __init__(self, text: str) -> None:
        self.pieces = _PIECE.finditer(text)
        self.piece = next(self.pieces)
        self.edges: list[tuple[str, str]] = []
        self.nodes: dict[str, Attributes] = {}

    def read_graph(self) -> Any:
        self.skip("strict")
        graph = nx.MultiGraph() if self.skip("graph") or not self.skip("digraph") else nx.MultiDiGraph()
        self.block(graph.graph, {})
        self.skip(";")
        if self.skip("strict", "graph", "digraph"):
            raise FormatError("This DOT holds more than one graph.")
        if self.piece[self.piece.lastindex or 0]:
            raise self.fault()
        graph.add_nodes_from(self.nodes.items())
        graph.add_edges_from(self.edges)
        return graph

    def block(self, attributes: Attributes, inherited: Attributes) -> list[str]:
        """Returns the nodes in it. A default such as `node [I=true]` holds from there to the end of the block."""
        if self.piece["name"]:
            self.name()
        if not self.skip("{"):
            raise self.fault()
        defaults, inside = dict(inherited), list[str]()
        while not self.skip("}"):
            if keyword := self.skip("graph", "node", "edge"):
                {"graph": attributes, "node": defaults, "edge": {}}[keyword].update(self.attribute_lists())
            elif not self.skip(";"):
                inside += self.statement(attributes, defaults)
        return list(dict.fromkeys(inside))

    def statement(self, attributes: Attributes, defaults: Attributes) -> list[str]:
        if self.piece["name"] and re.compile(r"\s*=").match(self.piece.string, self.piece.end()):
            attributes.update([self.attribute()])
            return []
        ends = [self.end(defaults)]
        while self.skip("--", "->"):
            ends.append(self.end(defaults))
            if len(self.edges) + len(ends[-2]) * len(ends[-1]) > len(self.piece.string):
                raise ShapeError("This graph is not a tree: it has cycles, with far more edges than vertices.")
            self.edges += product(ends[-2], ends[-1])
        listed = self.attribute_lists()
        for node in ends[0] if len(ends) == 1 else ():
            self.nodes[node].update(listed)
        return [node for end in ends for node in end]

    def end(self, defaults: Attributes) -> list[str]:
        """A subgraph, or nodes with commas between. A port is ignored: `a:n` is the node a."""
        if self.skip("subgraph") or self.piece["mark"] == "{":
            return self.block({}, defaults)
        nodes = [self.name()]
        while mark := self.skip(":", ","):
            nodes += [self.name()] * (mark == ",")
        for node in nodes:
            self.nodes.setdefault(node, dict(defaults))
        return nodes

    def attribute_lists(self) -> Attributes:
        found = {}
        while self.skip("["):
            while not self.skip("]"):
                key, value = self.attribute()
                if key != "label" or not re.search(r"^<|\\[A-Za-z]", value):  # HTML and \N are drawing, not a name.
                    found[key] = value
                self.skip(",", ";")
        return found

    def attribute(self) -> tuple[str, str]:
        return self.name(), self.name() if self.skip("=") else "true"

    def name(self) -> str:
        if not (written := self.piece["name"]):
            raise self.fault()
        self.piece = next(self.pieces)
        strings = re.findall(_STRING, written, re.DOTALL) if written[0] == '"' else [f'"{written}"']
        return "".join(string[1:-1] for string in strings).replace('\\"', '"').replace("\\\n", "")

    def skip(self, *words: str) -> str:
        """The next piece, if it is one of these marks or keywords; or else nothing."""
        word = (self.piece["name"] or self.piece["mark"]).lower()
        if word not in words:
            return ""
        self.piece = next(self.pieces)
        return word

    def fault(self) -> FormatError:
        before = self.piece.string[: self.piece.start(self.piece.lastindex or 0)].split("\n")
        return at_line(len(before), f"this is not valid DOT, from column {len(before[-1]) + 1} on.")
