"""GML, as networkx, igraph, Gephi and yEd write it."""

import re

import networkx as nx

from spider_core.formats.graphs.attributes import with_attributes
from spider_core.formats.graphs.edges import require_short
from spider_core.formats.source import Candidate, Source
from spider_core.formats.typed_text import at_line
from spider_core.model.errors import FormatError, quoted

_KILOBYTES = 8_000
_PIECE = re.compile(r'"[^"]*"|#.*|(?P<key>\w+)[ \t]+(?P<word>[^\W\d][\w.]*)(?=[ \t]*$)|\w+', re.MULTILINE)
_CAUSES = {
    r"node id (.*) is duplicated": "two nodes have the id {}",
    r"has undefined (?:source|target) (.*)": "an edge ends at {}, which is no node's id",
    r"has no '(\w+)' attribute": "a node or an edge has no {}",
}


def read_gml(source: Source) -> list[Candidate]:
    require_short(source.text, _KILOBYTES, "GML")
    # networkx wants quotes round every word, and refuses a repeated edge unless it is told to expect one.
    text = _PIECE.sub(lambda piece: f'{piece["key"]} "{piece["word"]}"' if piece["key"] else piece[0], source.text)
    if not re.search(r"\bmultigraph\s+1", text):
        text = re.sub(r"(?<![\w\"])graph\s*\[", r"\g<0> multigraph 1 ", text, count=1)
    try:
        graph = nx.parse_gml(text, label=None)
    except (nx.NetworkXError, ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise _in_our_words(str(error)[:1000]) from None
    return [with_attributes("GML", graph, source)]


def _in_our_words(message: str) -> FormatError:
    if "more than one graph" in message:
        return FormatError("This GML holds more than one graph.")
    if "found EOF" in message:
        return FormatError("This is not valid GML: it ends before its brackets are closed.")
    if place := re.search(r"at \((\d+), \d+\)$", message):
        return at_line(int(place[1]), "this is not valid GML, in which each key is followed by one value.")
    for pattern, cause in _CAUSES.items():
        if found := re.search(pattern, message):
            return FormatError(f"In this GML, {cause.format(quoted(found[1].strip(chr(39))))}.")
    return FormatError("This is not valid GML. It should hold node [ id 1 ] and edge [ source 1 target 2 ].")
