"""Graphviz's DOT, parsed by pydot.

pydot takes milliseconds for each statement, and more inside braces, so its input is limited. A *plain* graph, of
nothing but nodes and edges, needs no grammar and is read without it.
"""

import re
import threading
import warnings
from typing import Any

import networkx as nx

from spider_core.formats.graphs.attributes import with_attributes
from spider_core.formats.graphs.build import require_short
from spider_core.formats.source import Found, Source
from spider_core.formats.typed_text import at_line
from spider_core.model.errors import FormatError, LimitError

_KILOBYTES = 2_000
_WORK = 3_000
_STRING = r'"(?:[^"\\]|\\.)*+"'
_PIECE = re.compile(
    rf"{_STRING}|(?P<comment>/\*.*?(?:\*/|\Z)|//[^\n]*|#[^\n]*)|(?P<list>\[(?:{_STRING}|[^\"\[\]])*+\])"
    r'|(?P<odd>(?<![-\w])-[\d.]+|[^\s\x00-\x7f\w"][^\s\x00-\x2f\x3a-\x40\[\]{}]*)|[\w.]+|[{}]|".*',
    re.DOTALL,
)
_ID = rf"{_STRING}|[\w.]++"
_NAME = rf"(?!(?i:graph|node|edge|subgraph)\b)(?:{_ID})"
_STATEMENT = rf"(?:(?i:graph|node|edge)\s*+\[\]|{_NAME}(?:\s*+-[->]\s*+{_NAME})*+(?:\s*+\[\])?)[\s;]*+"
_PLAIN = re.compile(rf"[^{{}}]*+\{{\s*+(?P<statements>(?:{_STATEMENT})*+)\}}[\s;]*+")
_WANTED = re.compile(r'\b(?:i|j|start|target|label|name|body|spelling)"?\s*=(?!\s*"\\N")', re.IGNORECASE)
# pydot fails on attributes that are named like its own arguments.
_CLASHING = re.compile(rf'(?<![\w.])"?(name|src|dst|self|obj_dict)"?[ \t]*=|{_STRING}')
_ONE_AT_A_TIME = threading.Lock()  # pydot's grammar is not safe to share.


def read_dot(source: Source) -> Found:
    require_short(source.text, _KILOBYTES, "DOT")
    text, work = _lightened(source.text)
    graph = nx.MultiDiGraph() if re.match(r"(?i)\s*(?:strict\s+)?digraph", text) else nx.MultiGraph()
    if plain := _PLAIN.fullmatch(text):
        for statement in re.finditer(_STATEMENT, plain["statements"]):
            if re.match(_NAME, statement[0]):
                nx.add_path(graph, map(_plain, re.findall(_ID, statement[0])))
    elif work > _WORK:
        raise LimitError(
            f"DOT with labels, tokens or subgraphs is read up to {_WORK:,} names and attributes, and fewer inside "
            "subgraphs. Save a larger graph as an edge list or as GraphML."
        )
    else:
        _add(_parse(text), graph, graph.graph, {})
    return with_attributes("DOT", graph, source)


def _lightened(text: str) -> tuple[str, int]:
    """Without comments, or attributes that only draw, so that line numbers hold; and pydot's work on it."""
    work, depth = 0, 0

    def lighten(piece: re.Match[str]) -> str:
        nonlocal work, depth
        line_ends = "\n" * piece[0].count("\n")
        if piece["comment"]:
            return line_ends + " "
        depth += {"{": 1, "}": -1}.get(piece[0], 0)
        is_kept = not piece["list"] or _WANTED.search(piece[0])
        words = len(re.findall(_ID, piece[0])) // 2 if piece["list"] and is_kept else 1
        # pydot reads what stands in braces again for each kind of statement that they might open.
        work += words * 2 ** min(max(depth - 1, 0), 30)
        if not is_kept:
            return line_ends + "[]"
        if piece["list"]:
            return _CLASHING.sub(lambda key: f"{key[1]}_=" if key[1] else key[0], piece[0])
        return f'"{piece[0]}"' if piece["odd"] else piece[0]

    return _PIECE.sub(lighten, text), work


def _parse(text: str) -> dict[str, Any]:
    with _ONE_AT_A_TIME, warnings.catch_warnings(action="ignore"):
        from pydot.dot_parser import graphparser
        from pyparsing import ParseBaseException

        try:
            graphs = graphparser.parse_string(text, parse_all=True)
        except ParseBaseException as error:
            raise at_line(error.lineno, f"this is not valid DOT, from column {error.column} on.") from None
        except (ValueError, LookupError, TypeError, AttributeError, AssertionError, RecursionError):
            raise FormatError("This is not valid DOT. It should look like: graph { a -- b; b -- c }") from None
    if len(graphs) > 1:
        raise FormatError("This DOT holds more than one graph.")
    return dict(graphs[0].obj_dict)


def _add(block: Any, graph: Any, attributes: dict[str, Any], inherited: dict[str, str]) -> list[str]:
    """Adds a block's statements in order, since `node [I=true]` holds from there on. Returns the nodes in it."""
    defaults, named = dict(inherited), {}
    attributes.update(_attributes(block))

    def nodes(end: Any) -> list[str]:
        found = [_node_name(end)] if isinstance(end, str) else _add(end, graph, {}, defaults)
        graph.add_nodes_from((node, defaults) for node in found if node not in graph)
        named.update(dict.fromkeys(found))
        return found

    statements = [
        (kind, each) for kind in ("nodes", "edges", "subgraphs") for same in block[kind].values() for each in same
    ]
    for kind, statement in sorted(statements, key=lambda pair: pair[1]["sequence"]):
        if kind == "subgraphs":
            nodes(statement)
        elif kind == "edges":
            tails, heads = map(nodes, statement["points"])
            if len(tails) * len(heads) + graph.number_of_edges() * (len(tails) > 1 < len(heads)) > _WORK:
                raise LimitError(f"DOT is read up to {_WORK:,} edges.")
            graph.add_edges_from((tail, head) for tail in tails for head in heads)
        elif (keyword := statement["name"].lower()) in ("graph", "node", "edge"):
            {"graph": attributes, "node": defaults, "edge": {}}[keyword].update(_attributes(statement))
        else:
            graph.nodes[nodes(statement["name"])[0]].update(_attributes(statement))
    return list(named)


def _attributes(statement: Any) -> dict[str, str]:
    found = {_plain(key).removesuffix("_"): _plain(value or "true") for key, value in statement["attributes"].items()}
    # A label in HTML, or with an escape such as \N, is drawing and not a name.
    return {key: value for key, value in found.items() if key != "label" or not re.search(r"^<|\\[A-Za-z]", value)}


def _node_name(written: str) -> str:
    """Without its port: `a:n` is the node a."""
    name = re.match(rf"{_STRING}|<.*>|[^:]*", written, re.DOTALL)
    return _plain(name[0] if name else written)


def _plain(word: str) -> str:
    return word[1:-1].replace('\\"', '"') if word.startswith('"') else word
