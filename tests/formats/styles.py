"""Random trees, written as tables in every style that docs/formats.md lists."""

from typing import NamedTuple

import networkx as nx

NAMES = {
    "from 0": [str(number) for number in range(14)],
    "from 1": [str(number) for number in range(1, 15)],
    "letters": list("abcdefghijklmn"),
    "capitals": list("ABCDEFGHIJKLMN"),
    "stems": [f"v{number}" for number in range(1, 15)],
    "words": ["hub", "lab", "gym", "yard", "hall", "pool", "shop", "café", "gate", "mill", "park", "inn", "zoo", "bay"],
    "towns": [
        "Oslo",
        "Rome",
        "Bern",
        "Riga",
        "Kyiv",
        "Lima",
        "Doha",
        "Baku",
        "Suva",
        "Apia",
        "Graz",
        "Nice",
        "Ulm",
        "Pau",
    ],
}
SEPARATORS = [" ", "  ", "\t", ",", ", ", ";", " | "]
LINKS = ["{} -- {}", "{} -> {}", "{}-{}", "{} - {}", "({}, {})"]
TITLES = ["Figure {}", "Example {}", "Übung {}", "My tree", "Spider", "A spider with {} legs", "Homework {}, part 2"]
HEADERS = [("source", "target"), ("From", "To"), ("u", "v"), ("node1", "node2"), ("Parent", "Child")]


class Written(NamedTuple):
    """`is_plain` if it is an edge list and nothing else, with names of one kind."""

    text: str
    edges: set[frozenset[str]]
    sides: list[str]
    is_plain: bool


def random_tree(chance):
    size, names = chance.randint(3, 14), chance.choice(list(NAMES.values()))
    tree = nx.Graph((chance.randrange(node), node) for node in range(1, size))
    return nx.relabel_nodes(
        tree, dict(enumerate(names[:size] if chance.random() < 0.3 else chance.sample(names[:size], size)))
    )


def _edges(chance, graph):
    edges = [list(edge) for edge in graph.edges]
    return chance.sample([chance.sample(edge, 2) for edge in edges], len(edges)) if chance.random() < 0.7 else edges


def _edge_list(chance, graph):
    return list(map(chance.choice(SEPARATORS).join, _edges(chance, graph)))


def _with_header(chance, graph):
    header = chance.choice([header for header in HEADERS if not set(header) & set(graph)])
    return list(map(chance.choice(SEPARATORS).join, [header, *_edges(chance, graph)]))


def _with_columns(chance, graph):
    weights = chance.choice([["1"], ["0.5", "2.25"], ["1", "2", "3", "7", "20"], ["red", "blue"]])
    rows = [[*edge, chance.choice(weights)] for edge in _edges(chance, graph)]
    if chance.random() < 0.5:
        rows = [["from", "to", "weight"], *rows]
        if chance.random() < 0.5:
            rows = [[str(place) if place else "id", *row] for place, row in enumerate(rows)]
    return list(map(chance.choice(SEPARATORS).join, rows))


def _links(chance, graph):
    link = chance.choice(LINKS)
    return [link.format(*edge) for edge in _edges(chance, graph)]


def _one_line(chance, graph):
    form, link = chance.choice(
        [("{}", "{}-{}"), ("edges: {}", "{}-{}"), ("E = {{{}}}", "{{{},{}}}"), ("Graph[{{{}}}]", "{} <-> {}")]
    )
    return [form.format(", ".join(link.format(*edge) for edge in _edges(chance, graph)))]


def _several_a_row(chance, graph):
    edges, width = list(map(" ".join, _edges(chance, graph))), chance.randint(2, 5)
    return ["  ".join(edges[at : at + width]) for at in range(0, len(edges), width)]


def _neighbours(chance, graph):
    head, between = chance.choice([(" ", " "), (",", ","), (": ", " "), (": ", ", "), (" -> ", ", ")])
    return [node + head + between.join(graph[node]) for node in chance.sample(list(graph), len(graph))]


def _matrix(chance, graph):
    nodes = sorted(graph, key=lambda node: (len(node), node))
    rows = [[str(int(other in graph[node])) for other in nodes] for node in nodes]
    if not nodes[0].isdecimal():
        return list(map(",".join, [["", *nodes], *([node, *row] for node, row in zip(nodes, rows, strict=True))]))
    return list(map(chance.choice(SEPARATORS).join, rows))


BODIES = [_edge_list, _with_header, _with_columns, _links, _one_line, _several_a_row, _neighbours, _matrix]


def _independent_set(chance, graph):
    chosen = []
    for node in chance.sample(list(graph), len(graph)):
        chosen += [node] * set(chosen).isdisjoint(graph[node])
    return chosen


def write(chance, graph, body):
    """With tokens, and perhaps with a title and counts."""
    lines = body(chance, graph)
    heading = [chance.choice(TITLES).format(chance.randint(1, 4))] if chance.random() < 0.3 else []
    if body is not _one_line and chance.random() < 0.3:
        heading.append(chance.choice([f"{len(graph)} {len(graph.edges)}", str(len(graph))]))
    sides = [_independent_set(chance, graph) for _ in "IJ"]
    count = chance.randint(1, min(map(len, sides)))
    sides = [" ".join(sorted(chance.sample(sorted(side), count))) for side in sides]
    text = "\n".join([*heading, *lines, f"I: {sides[0]}", f"J: {sides[1]}"])
    is_plain = not heading and body in (_edge_list, _with_header, _links, _one_line)
    return Written(text, set(map(frozenset, graph.edges)), sides, is_plain)
