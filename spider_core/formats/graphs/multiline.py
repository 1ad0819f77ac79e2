"""networkx's multiline adjacency list: a vertex and its number of neighbours, and then a line for each of those."""

from itertools import islice

from spider_core.formats.graphs.build import graph_of
from spider_core.formats.graphs.lines import content_lines
from spider_core.formats.source import Found, Source
from spider_core.formats.typed_text import at_line, whole_number


def read_multiline(source: Source) -> Found:
    lines = iter(content_lines(source))
    edges = []
    for line in lines:
        head, _, written = line.text.rpartition(" ")
        count = whole_number(written)
        neighbours = list(islice(lines, min(count or 0, len(source.text))))
        if not head or len(neighbours) != count or not all(neighbour.has_data for neighbour in neighbours):
            raise at_line(line.number, "expected a vertex and the number of the lines below that name its neighbours.")
        edges += [(head, ""), *((head, neighbour.text) for neighbour in neighbours)]
    return Found("a multiline adjacency list", graph_of(source, edges))
