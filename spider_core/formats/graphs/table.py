"""The formats of graphs, and telling them apart. A text that opens like none of them is a table of rows."""

import re
from collections.abc import Callable
from typing import NamedTuple

from spider_core.formats.core_challenge import is_core_file, read_core
from spider_core.formats.graphs.bare_sides import lift_bare_sides
from spider_core.formats.graphs.cells import grid_of
from spider_core.formats.graphs.dot import read_dot
from spider_core.formats.graphs.edge_table import read_rows
from spider_core.formats.graphs.gml import read_gml
from spider_core.formats.graphs.graph6 import is_graph6, read_graph6
from spider_core.formats.graphs.graphml import read_graphml
from spider_core.formats.graphs.multiline import read_multiline
from spider_core.formats.graphs.structures import read_structure
from spider_core.formats.source import Found, Source
from spider_core.formats.tokens import add_side, lift_tokens
from spider_core.model.errors import FormatError, quoted

_HEAD = 4_000
_BRACKET = re.compile(r"(?:(?!(?i:i|j|start|target)\b)\w+ *= *)?(?:[\w.]+\()?[\[({]")
_ROW_IN_BRACKETS = re.compile(r"[\[({][^\[\](){}]*[\])}](?:\s*[^\s,;#]|[,;]\s*[^\s\[({]|,\S+\n|;\s*\S)")
_ASIDES = re.compile(r"(?:\s++|(?:#|%|//)[^\n]*+|/\*.*?\*/)*+", re.DOTALL)


class Format(NamedTuple):
    """`opens` is given the text from its first line that is no comment. Without `read`, it is refused by name."""

    name: str
    opens: Callable[[str], object]
    read: Callable[[Source], Found] | None = None


def _opening(pattern: str) -> Callable[[str], object]:
    compiled = re.compile(pattern, re.IGNORECASE)
    return lambda text: compiled.match(text[:_HEAD])


def _is_structure(text: str) -> bool:
    """One value in brackets; not rows that each open with one, as `(1, 2)`, `[1] a--b` and `(0, 1) (0, 2) {}` do."""
    head = text[:_HEAD]
    if not _BRACKET.match(head) or re.match(r"[^\"']*\w *(?:<->|--|->) *\w", head):
        return False
    is_a_pair_a_line = re.match(r"[\[({][^\[\](){}\n]*[\])}], *\n(?!.*[\])}], *[\[({])", head)
    is_one_pair = re.fullmatch(r"[\[({][^\[\](){}:,]+,[^\[\](){}:,]+[\])}],?\s*", head)
    return not (is_a_pair_a_line or is_one_pair) and not _ROW_IN_BRACKETS.match(head)


FORMATS = (
    Format("GEXF", _opening(r"(?:<[?!][^>]*>\s*)*<gexf")),
    Format("XGMML", _opening(r"(?:<[?!][^>]*>\s*)*<(?:graph\s[^>]*xgmml|section name=.xgml)")),
    Format("GraphML", _opening(r"<(?:[?!]|[\w:]*graph|[\w:]+(?:\s+[\w:]+=|>\s*<))"), read_graphml),
    Format("DOT", _opening(r'(?:strict\s+)?(?:di)?graph\b\s*+(?:"[^"]*"|[\w.]+)?\s*\{(?!\}.*\n\s*\S)'), read_dot),
    Format("GML", _opening(r"(?:(?:creator|version)\b.*\n\s*)*graph\s*\["), read_gml),
    Format("Pajek", _opening(r"\*(?:network|vertices)\b")),
    Format("GDF", _opening(r"nodedef>")),
    Format("LEDA", _opening(r"LEDA\.GRAPH")),
    Format("UCINET DL", _opening(r"dl[\s,]+n\s*=|dl\s*\n\s*format")),
    Format("Tulip", _opening(r"\(tlp\b")),
    Format("Netdraw VNA", _opening(r"\*node data")),
    Format("Mermaid", _opening(r"(?:graph|flowchart) +(?:TD|TB|BT|LR|RL)\b.*\n.*--")),
    Format("TikZ", _opening(r"\\(?:documentclass|begin\{tikz)")),
    Format("dreadnaut", _opening(r"(?:!.*\s*)?n *= *\d+ +(?:\$ *= *\d+ +)?g\b")),
    Format("Newick", _opening(r"\((?=[^;]*\))[^;\s]*,[^;\s]*(?:\)[^;\s,()]*\)[^;\s]*|\)[\w:.]*);\s*$")),
    Format("digraph6", _opening(r"(?:>>digraph6<<)?&[?-~]+\s*(?:&|$)")),
    Format("igraph's printed summary", _opening(r"IGRAPH (?:\w+ )?[UD][-N][-W][-BT] \d+ \d+")),
    Format("Graphviz's plain layout", _opening(r"graph [\d.]+ [\d.]+ [\d.]+\nnode ")),
    Format("TGF", _opening(r"(?:\d+(?: .*)?\n)+#\n\d+ \d+")),
    Format("graph6", is_graph6, read_graph6),
    Format("JSON or Python", _is_structure, read_structure),
    Format("a multiline adjacency list", _opening(r"(?:[^\n{]* 0\n)*[^\n{]* [1-9]\d*\n\S+ \{"), read_multiline),
)


def read_graph(source: Source) -> Found:
    """The graph in a text, with the tokens that it holds; or tokens alone."""
    if source.text.lstrip().startswith("%%MatrixMarket"):
        raise _refusal("Matrix Market")
    if re.search(r"\A\s*# \S+\n\S+(?: [\d.]+)?\n(?:\S+(?: [\d.]+)?\n)*# \S+\n", source.text[:_HEAD]):
        raise _refusal("LGL")
    return _read_by_opening(source) or _read_by_lines(source)


def _refusal(name: str) -> FormatError:
    return FormatError(f"This is {name}, which is not read. Save the graph as GraphML, GML, DOT or an edge list.")


def _read_by_opening(source: Source) -> Found | None:
    """At the first line, or under a title."""
    text, start, title = source.text, 0, ""
    for _ in range(2):
        start = _ASIDES.match(text, start).end()  # type: ignore[union-attr]
        body = text[start:]
        if form := next((form for form in FORMATS if form.opens(body)), None):
            if form.read is None:
                raise _refusal(form.name)
            source.text = "\n" * text.count("\n", 0, start) + _without_closing_comments(body)
            return _under_title(title, form.read(source), source) if title else form.read(source)
        title = body.partition("\n")[0]
        if not title[:1].isalpha() or "format" in source.hints:
            break
        start += len(title)
    return None


def _under_title(title: str, found: Found, source: Source) -> Found:
    words = re.findall(r"\w+", title)
    if len(words) == 2 and any(word in (found.graph or ()) and not word.isdecimal() for word in words):
        raise FormatError(f"{quoted(title)} names a vertex, but is followed by {found.format}. Use one form.")
    source.notes.insert(0, f"The first line, {quoted(title)}, was skipped as a title.")
    return found


def _without_closing_comments(text: str) -> str:
    lines = text.split("\n")
    while lines and re.match(r"\s*(?:$|#|%|//)", lines[-1]):
        lines.pop()
    return "\n".join(lines)


def _read_by_lines(source: Source) -> Found:
    source.text, sides = lift_tokens(source.text, anywhere=True)
    for side, written in sides.items():
        add_side(source.sides, side, written)
    if is_core_file(source.text, has_tokens=bool(source.sides)):
        core = read_core(source.text)
        source.notes += core.notes
        for side, part in core.parts.items():
            add_side(sides, side, part)
        return Found("a CoRe Challenge graph", core.graph, sides)
    sides |= lift_bare_sides(source)
    source.sides.update(sides)
    grid = grid_of(source)
    if len(grid.rows) == 1 and source.sides and not _could_be_an_edge(grid.rows[0].cells, source):
        source.note(f"Line {grid.rows[0].line} was skipped as a title.")
        return Found("tokens", None, sides)
    found = read_rows(grid, source) if grid.rows else Found("tokens")
    found.sides = sides
    return found


def _could_be_an_edge(cells: list[str], source: Source) -> bool:
    return (
        any(map(source.has_token_on, cells[:10]))
        or not re.search(r"\w", source.token_text)
        or not cells[0][:1].isalpha()
    )
