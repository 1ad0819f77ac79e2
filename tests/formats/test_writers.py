"""Random spiders and trees, written by the real writers of networkx, pandas and numpy, and read back."""

import io
import json
import random

import networkx as nx
import numpy as np
import pytest

from spider_core import SpiderError, read_instance, to_networkx
from spider_core.formats.reading import read_files

PLAIN = [*"abcepstuwxyz017", "n1", "n2", "v1", "hub", "Lab", "12", "café", "東京", "node_3", "x-ray", "room#1", "50%"]
PLAIN += ["C++", "a.b", "legs", "end"]
AWKWARD = [*PLAIN, "Main Hall", "Room #2", "Room A", "O'Neil", "a,b", "x;y", 'say "hi"', "A & B", "<b>", "(old)", "k:1"]
NAMES = {
    "numbers": lambda size, chance: list(range(size)),
    "shuffled": lambda size, chance: chance.sample(range(1, 60), size),
    "letters": lambda size, chance: chance.sample("abcdefghijklmnopqrst", size),
    "plain": lambda size, chance: chance.sample(PLAIN, size),
    "awkward": lambda size, chance: chance.sample(AWKWARD, size),
}


def written(write, **options):
    def text(graph):
        file = io.BytesIO()
        write(graph, file, **options)
        return file.getvalue().decode()

    return text


def weighted(graph, weights=(0.5, 1.5, 2.25)):
    graph = graph.copy()
    nx.set_edge_attributes(graph, {edge: weights[k % len(weights)] for k, edge in enumerate(graph.edges)}, "weight")
    return graph


def frame(graph, **options):
    return nx.to_pandas_edgelist(graph, **options)


def as_json(make):
    return lambda graph: json.dumps(make(graph), indent=1)


def saved(array):
    file = io.StringIO()
    np.savetxt(file, array)
    return file.getvalue()


def dot(graph):
    return nx.nx_pydot.to_pydot(
        nx.relabel_nodes(graph, lambda node: json.dumps(str(node), ensure_ascii=False))
    ).to_string()


ANY_NAMES = {
    "csv": lambda graph: frame(graph).to_csv(index=False),
    "csv with index": lambda graph: frame(graph).to_csv(),
    "csv with weights": lambda graph: frame(weighted(graph)).to_csv(),
    "csv, columns reversed": lambda graph: frame(weighted(graph, (1, 2))).iloc[:, ::-1].to_csv(index=False),
    "csv, own titles": lambda graph: frame(weighted(graph), source="Room", target="Next").to_csv(),
    "csv, no header": lambda graph: frame(graph).to_csv(index=False, header=False),
    "csv, all quoted": lambda graph: frame(graph).to_csv(index=False, quoting=1),
    "csv, as in Germany": lambda graph: frame(weighted(graph)).to_csv(index=False, sep=";", decimal=","),
    "tsv": lambda graph: frame(graph).to_csv(index=False, sep="\t"),
    "spaces": lambda graph: frame(graph).to_csv(index=False, sep=" "),
    "edgelist by tabs": written(nx.write_edgelist, delimiter="\t"),
    "matrix with names": lambda graph: nx.to_pandas_adjacency(graph).to_csv(),
    "matrix with titles": lambda graph: nx.to_pandas_adjacency(graph, dtype=int).to_csv(index=False),
    "records": lambda graph: frame(weighted(graph)).to_json(orient="records"),
    "columns": lambda graph: frame(graph).to_json(),
    "split": lambda graph: frame(graph).to_json(orient="split"),
    "graphml": lambda graph: written(nx.write_graphml)(weighted(graph)),
    "gml": lambda graph: written(nx.write_gml)(weighted(graph)),
    "dot": dot,
    "node-link": as_json(lambda graph: nx.node_link_data(graph, edges="edges")),
    "node-link, links": as_json(lambda graph: nx.node_link_data(graph, edges="links")),
    "adjacency data": as_json(nx.adjacency_data),
    "cytoscape": as_json(nx.cytoscape_data),
    "tree data": as_json(lambda graph: nx.tree_data(nx.bfs_tree(graph, next(iter(graph))), next(iter(graph)))),
    "json lists": as_json(nx.to_dict_of_lists),
    "python edges": lambda graph: str(graph.edges),
    "python edge view": lambda graph: repr(weighted(graph).edges(data=True)),
    "python lists": lambda graph: f"graph = {nx.to_dict_of_lists(graph)}",
    "python dicts": lambda graph: str(nx.to_dict_of_dicts(weighted(graph))),
}
ONE_WORD_NAMES = {
    "edgelist": written(nx.write_edgelist),
    "edgelist, bare": written(nx.write_edgelist, data=False),
    "edgelist, attributes": lambda graph: written(nx.write_edgelist)(weighted(graph)),
    "edgelist, weights": lambda graph: written(nx.write_weighted_edgelist)(weighted(graph)),
    "edgelist, whole weights": lambda graph: written(nx.write_weighted_edgelist)(weighted(graph, (1,))),
    "edgelist by commas": written(nx.write_edgelist, delimiter=","),
    "adjlist": written(nx.write_adjlist),
    "adjlist by commas": written(nx.write_adjlist, delimiter=","),
    "multiline adjlist": written(nx.write_multiline_adjlist),
    "printed frame": lambda graph: frame(graph).to_string(),
    "colons": lambda graph: "\n".join(f"{node}: {' '.join(map(str, graph[node]))}" for node in graph),
}
NO_NAMES = {
    "graph6": written(nx.write_graph6),
    "graph6, no header": written(nx.write_graph6, header=False),
    "sparse6": written(nx.write_sparse6, header=False),
    "savetxt": lambda graph: saved(nx.to_numpy_array(graph)),
    "savetxt of edges": lambda graph: saved(np.array(graph.edges)),
    "printed array": lambda graph: str(nx.to_numpy_array(graph)),
    "array": lambda graph: repr(nx.to_numpy_array(graph, dtype=int)),
    "weighted matrix": lambda graph: str(nx.to_numpy_array(weighted(graph)).tolist()),
    "count line": lambda graph: f"{len(graph)} {len(graph) - 1}\n" + "\n".join(nx.generate_edgelist(graph, data=False)),
}
WRITERS = ANY_NAMES | ONE_WORD_NAMES | NO_NAMES
CASES = [
    (writer, names)
    for writers, kinds in ((ANY_NAMES, NAMES), (ONE_WORD_NAMES, list(NAMES)[:4]), (NO_NAMES, ["numbers"]))
    for writer in writers
    for names in kinds
]


def random_tree(chance, names):
    size = chance.randint(4, 14)
    if chance.random() < 0.5:
        tree = nx.random_labeled_tree(size, seed=chance.randrange(10**6))
    else:
        tree = nx.Graph((0 if node < 4 else node - 3, node) for node in range(1, size))
    return nx.relabel_nodes(tree, dict(enumerate(NAMES[names](size, chance))))


def random_tokens(chance, graph):
    first, second = (sorted(map(str, nx.maximal_independent_set(graph, seed=chance.randrange(99)))) for _ in "IJ")
    return first[: len(second)], second[: len(first)]


def token_lines(chance, sides):
    """As a user types them: bare with commas between, or in quotes."""
    is_bare = chance.random() < 0.5 and not any('"' in name for side in sides for name in side)
    lines = (", ".join(side) if is_bare else " ".join(map(json.dumps, side)) for side in sides)
    return "\nI: {}\nJ: {}\n".format(*lines)


def edges_of(graph):
    return {frozenset(map(str, edge)) for edge in graph.edges}


@pytest.mark.filterwarnings("ignore:The graph is ambiguous")
@pytest.mark.parametrize(("writer", "names"), CASES)
def test_what_a_real_writer_wrote_is_read_back(writer, names, rounds=6):
    chance = random.Random(f"{writer} {names}")
    for _ in range(rounds):
        graph = random_tree(chance, names)
        sides = random_tokens(chance, graph)
        text, tokens = WRITERS[writer](graph), token_lines(chance, sides)
        instance = read_instance(*chance.choice([[text + tokens], [text, tokens], [tokens + text]]))
        assert edges_of(to_networkx(instance)) == edges_of(graph), text + tokens
        assert [sorted(map(instance.name, side)) for side in (instance.start, instance.target)] == list(sides)
        bare = read_files([("", text)])
        assert not bare.has_tokens and bare.draft.tree == instance.tree, text
        assert f"{len(graph)} vertices and {len(graph) - 1} edges" in bare.account[0]


@pytest.mark.parametrize("writer", [writer for writer in WRITERS if writer != "tree data"])
def test_no_writer_hides_a_cycle_or_a_second_part(writer, rounds=6):
    chance = random.Random(writer)
    for _ in range(rounds):
        graph = random_tree(chance, "numbers")
        cyclic, split = graph.copy(), graph.copy()
        cyclic.add_edge(*chance.choice(list(nx.non_edges(graph))))
        split.add_edge(len(graph), len(graph) + 1)
        with pytest.raises(SpiderError, match="cycle"):
            read_files([("", WRITERS[writer](cyclic))])
        with pytest.raises(SpiderError, match="not connected"):
            read_files([("", WRITERS[writer](split))])


@pytest.mark.parametrize("writer", ["graphml", "gml", "node-link", "adjacency data", "cytoscape"])
def test_tokens_travel_as_attributes(writer):
    chance = random.Random(writer)
    for names in NAMES:
        graph = random_tree(chance, names)
        instance = read_instance(WRITERS["graphml"](graph), token_lines(chance, random_tokens(chance, graph)))
        assert read_instance(WRITERS[writer](to_networkx(instance))) == instance
