"""The formats of graphs, and telling them apart. A text that opens like none of them is a table of rows."""

import re
from collections.abc import Callable
from dataclasses import replace

from spider_core.formats.core_challenge import is_core_file, read_core
from spider_core.formats.graphs.dot import read_dot
from spider_core.formats.graphs.gml import read_gml
from spider_core.formats.graphs.graph6 import is_graph6, read_graph6
from spider_core.formats.graphs.graphml import read_graphml
from spider_core.formats.graphs.lists_and_dicts import is_list_or_dict, read_list_or_dict
from spider_core.formats.graphs.tabular.edge_and_adjacency_lists import read_multiline, read_table
from spider_core.formats.i_and_j_lines import lift_token_lines, lift_token_rows
from spider_core.formats.reader_interface import Candidate, Source
from spider_core.model.errors import FormatError, quoted

_HEAD = 4_000
_COMMENTS = re.compile(r"(?:\s++|(?:#|%|//)[^\n]*+|/\*.*?\*/)*+", re.DOTALL)
# `V = {…}` and `E = {…}`, or `vertices: …` and `edges: …`, or Mathematica's `Graph[{…}, {…}]`. V is optional.
_VERTICES_AND_EDGES = re.compile(
    r"(?:\w *= *\(V, *E\)\W*)?(?:(?:V(?:\(\w\))? *=|(?i:vertices|nodes) *[:=])(?P<vertices>[^=:]*?))?"
    r"\b(?:E(?:\(\w\))? *=(?= *[\[{])|(?i:edges) *[:=])(?P<edges>.*)"
    r"|(?:\w+ *= *)?(?:Tree)?Graph\[\s*(?:\{(?P<listed>[^{}]*)\},\s*(?=\{))?(?P<links>\{(?:[^{}]|\{[^{}]*\})*+\}).*",
    re.DOTALL,
)
_REFUSED = {
    "Matrix Market": r"%%MatrixMarket",
    "LGL": r"# \S+\n\S+(?: [\d.]+)?\n(?:\S+(?: [\d.]+)?\n)*# \S+\n",
    "GEXF": r"(?:<[?!][^>]*>\s*)*<gexf",
    "XGMML": r"(?:<[?!][^>]*>\s*)*<(?:graph\s[^>]*xgmml|section name=.xgml)",
    "Pajek": r"\*(?:network|vertices)\b",
    "GDF": r"nodedef>",
    "LEDA": r"LEDA\.GRAPH",
    "UCINET DL": r"dl[\s,]+n\s*=|dl\s*\n\s*format",
    "Tulip": r"\(tlp\b",
    "Netdraw VNA": r"\*node data",
    "Mermaid": r"(?:graph|flowchart) +(?:TD|TB|BT|LR|RL)\b(?! *\{).*\n.*--",
    "TikZ": r"\\(?:documentclass|begin\{tikz)",
    "dreadnaut": r"(?:!.*\s*)?n *= *\d+ +(?:\$ *= *\d+ +)?g\b",
    "Newick": r"\((?=[^;]*\))[^;\s]*,[^;\s]*(?:\)[^;\s,()]*\)[^;\s]*|\)[\w:.]*);\s*$",
    "digraph6": r"(?:>>digraph6<<)?&[?-~]+\s*(?:&|$)",
    "igraph's printed summary": r"IGRAPH (?:\w+ )?[UD][-N][-W][-BT] \d+ \d+",
    "Graphviz's plain layout": r"graph [\d.]+ [\d.]+ [\d.]+\nnode ",
    "TGF": r"(?:\d+(?: .*)?\n)+#\n\d+ \d+",
}


def read_graph(source: Source) -> list[Candidate]:
    """The ways to read the graph in a text, likeliest first. A text of tokens alone has none."""
    _refuse_by_name(source.text.lstrip())
    text, start, title = source.text, 0, ""
    for _ in range(2):  # A format opens at the first line, or under a title.
        start = _COMMENTS.match(text, start).end()  # type: ignore[union-attr]
        _refuse_by_name(body := text[start:])
        if read := _reader_of(body):
            source.text = "\n" * text.count("\n", 0, start) + _without_closing_comments(body)
            try:
                candidates = read(source)
            except RecursionError:
                raise FormatError("This is nested too deeply to be read as a graph.") from None
            return _under_title(title, candidates, source) if title and candidates else candidates
        title = body.partition("\n")[0]
        if not title[:1].isalpha() or "format" in source.hints:
            break
        start += len(title)
    lift_token_lines(source, anywhere=True)
    return _read_core(source) if is_core_file(source.text, has_tokens=bool(source.sides)) else read_table(source)


def _opens(text: str, pattern: str) -> bool:
    return bool(re.match(pattern, text[:_HEAD], re.IGNORECASE))


def _refuse_by_name(text: str) -> None:
    if name := next((name for name, pattern in _REFUSED.items() if _opens(text, pattern)), None):
        raise FormatError(f"This is {name}, which is not read. Save the graph as GraphML, GML, DOT or an edge list.")


def _reader_of(text: str) -> Callable[[Source], list[Candidate]] | None:
    readers = (
        (read_graphml, _opens(text, r"<(?:[?!]|[\w:]*graph|[\w:]+(?:\s+[\w:]+=|>\s*<))")),
        (read_dot, _opens(text, r'(?:strict\s+)?(?:di)?graph\b\s*+(?:"[^"]*"|[\w.]+)?\s*\{(?!\}.*\n\s*\S)')),
        (_read_vertices_and_edges, _VERTICES_AND_EDGES.match(text)),
        (read_gml, _opens(text, r"(?:(?:creator|version)\b.*\n\s*)*graph\s*\[")),
        (read_graph6, is_graph6(text)),
        (read_list_or_dict, is_list_or_dict(text[:_HEAD])),
        (read_multiline, _opens(text, r"(?:[^\n{]* 0\n)*[^\n{]* [1-9]\d*\n\S+ \{")),
    )
    return next((read for read, opens in readers if opens), None)


def _under_title(title: str, candidates: list[Candidate], source: Source) -> list[Candidate]:
    words, likeliest = re.findall(r"\w+", title), candidates[0]
    if len(words) == 2 and any(word in likeliest.graph and not word.isdecimal() for word in words):
        raise FormatError(f"{quoted(title)} names a vertex, but is followed by {likeliest.format}. Use one form.")
    source.notes.insert(0, f"The first line, {quoted(title)}, was skipped as a title.")
    return candidates


def _without_closing_comments(text: str) -> str:
    lines = text.split("\n")
    while lines and re.match(r"\s*(?:$|#|%|//)", lines[-1]):
        lines.pop()
    return "\n".join(lines)


def _read_vertices_and_edges(source: Source) -> list[Candidate]:
    """The edges are in any notation. The vertices matter only if one has no edge, which makes the graph no tree."""
    lift_token_rows(source)
    parts = _VERTICES_AND_EDGES.search(source.text)
    assert parts
    group = "links" if parts["links"] else "edges"
    edges = re.sub(r"(?:Und|D)irectedEdge\[([^,]+),([^\]]+)\]", r"\1 <-> \2", parts[group])
    edges = "\n" * source.text.count("\n", 0, parts.start(group)) + re.sub(r"\\\[\w+Edge\]", "<->", edges).strip(" ;.")
    inner = replace(source, text=edges)
    candidates = read_list_or_dict(inner) if is_list_or_dict(edges.lstrip()[:_HEAD]) else read_table(inner)
    listed = parts["vertices"] or parts["listed"] or ""
    are_names = "," in listed and not re.search(r"\.\.|…|\w +\w|\(.*\(", listed)
    for candidate in candidates:
        candidate.format = candidate.format.removesuffix(" in Python")
        candidate.graph.add_nodes_from(re.findall(r"[^\s,;'\"{}\[\]()]+", listed) if are_names else ())
    return candidates


def _read_core(source: Source) -> list[Candidate]:
    core = read_core(source.text, source.notes)
    if core.graph is not None:
        return [Candidate("a CoRe Challenge graph", core.graph, core.token_lists)]
    for side, tokens in core.token_lists.items():
        source.add_side(side, tokens)
    return []
