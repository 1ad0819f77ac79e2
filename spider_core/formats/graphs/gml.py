"""GML, as networkx, igraph, Gephi and yEd write it."""

import re

import networkx as nx

from spider_core.formats.graphs.attributes import with_attributes
from spider_core.formats.graphs.reader_helpers import require_short
from spider_core.formats.reader_interface import Candidate, Source
from spider_core.formats.typed_text import at_line
from spider_core.model.errors import quoted

_KILOBYTES = 8_000
_PIECE = re.compile(r'"[^"]*"|#.*|(?P<key>\w+)[ \t]+(?P<word>[^\W\d][\w.]*)(?=[ \t]*$)|\w+', re.MULTILINE)
# networkx's messages, and ours.
_CAUSES = {
    r"more than one graph": "it holds more than one graph",
    r"found EOF": "it ends before its brackets are closed",
    r"at \((?P<line>\d+), \d+\)$": "each key must be followed by one value",
    r"node id '?(.*?)'? is duplicated": "two nodes have the id {}",
    r"has undefined (?:source|target) '?(.*?)'?$": "an edge ends at {}, which is no node's id",
    r"has no '(\w+)' attribute": "a node or an edge has no {}",
    r"": "it should hold node [ id 1 ] and edge [ source 1 target 2 ]",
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
        found = next(filter(None, (re.search(pattern, str(error)[:1000]) for pattern in _CAUSES)))
        cause = _CAUSES[found.re.pattern].format(*map(quoted, found.groups()))
        raise at_line(int(found.groupdict().get("line", 0)), f"this is not valid GML: {cause}.") from None
    return [with_attributes("GML", graph, source)]
