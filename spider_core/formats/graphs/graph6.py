"""nauty's graph6 and sparse6: a graph as one word, whose first letters give its number of vertices."""

import re

import networkx as nx

from spider_core.formats.graphs.reader_helpers import numberings, require_short
from spider_core.formats.reader_interface import Candidate, Source
from spider_core.limits import require_listable
from spider_core.model.errors import FormatError, ShapeError

_KILOBYTES = 400
_CODE = re.compile(r"(?:>>(?:graph|sparse)6<<)?(?P<sparse>:)?(?:~~([?-~]{6})|~([?-~]{3})|([?-}]))(?P<edges>[?-~]*)")


def is_graph6(text: str) -> bool:
    """Every line is a code. A word passes for graph6 only if its length fits its first letter."""
    text = _unquoted(text)
    codes = text.split(None, 50)[:50]
    is_a_word_a_line = len(codes) == sum(bool(line.strip()) for line in text.strip().split("\n", 50)[:50])
    return text.lstrip().startswith((">>graph6", ">>sparse6")) or (
        bool(codes) and is_a_word_a_line and all(map(_is_code, codes))
    )


def _unquoted(text: str) -> str:
    """As Sage and Python print a code: in quotes, with each backslash doubled."""
    printed = re.fullmatch(r"""\s*(?:Graph\()?b?(['"])(\S+?)(?:(?<!\\)\\n)?\1\)?\s*""", text)
    return printed[2].replace("\\\\", "\\") if printed else text


def _is_code(word: str) -> bool:
    code = _CODE.fullmatch(word)
    if code is None:
        return False
    pairs = _size(code) * (_size(code) - 1) // 2
    return bool(code["sparse"]) or len(code["edges"]) == (pairs + 5) // 6 > 0


def _size(code: re.Match[str]) -> int:
    digits = code[2] or code[3] or code[4]
    return sum((ord(digit) - 63) << 6 * place for place, digit in enumerate(reversed(digits)))


def read_graph6(source: Source) -> list[Candidate]:
    word, *others = re.sub(r">>\w+<<\s*", "", _unquoted(source.text)).split() or [""]
    if others:
        raise FormatError(f"This file holds {len(others) + 1:,} graphs in graph6 or sparse6. Keep the line of one.")
    code = _CODE.fullmatch(word)
    if code is None or not _is_code(word):
        raise FormatError("This is not valid graph6 or sparse6: a letter is missing, extra or out of range.")
    title, size = "sparse6" if code["sparse"] else "graph6", _size(code)
    require_short(word, _KILOBYTES, title)
    require_listable(size)
    # networkx would build a wild number of vertices or edges before we could refuse them.
    if code["sparse"] and size > 6 * len(word):
        raise ShapeError(f"This graph is not a tree: it is not connected, with too few edges for {size:,} vertices.")
    if not code["sparse"] and sum((ord(letter) - 63).bit_count() for letter in code["edges"]) > size + 10_000:
        raise ShapeError(f"This graph is not a tree: it has cycles, with too many edges for {size:,} vertices.")
    graph = (nx.from_sparse6_bytes if code["sparse"] else nx.from_graph6_bytes)(word.encode())
    first = numberings(source, size)[0]  # The format itself numbers from 0, so that is no guess.
    source.note(f"The vertices were numbered from {first}.", numbering=1 - first)
    return [Candidate(title, nx.relabel_nodes(graph, lambda node: str(node + first)))]
