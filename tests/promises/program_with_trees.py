"""A user's program against what release 1.1 adds. It passes on that release, and must go on passing.

Add to it, but change nothing: a line that has to change is a promise broken.
"""

import json
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path

import networkx as nx

import spider_core
from spider_core import Case, Instance, SpiderError, Vertex, solve

TEXT = "legs 3 2 1 1@a1; I b1 c1 d1; J a1 a3 c1"
FORKED = Instance(legs=[3, 2, 1, "1@a1"], start=["b1", "c1", "d1"], target=["a1", "a3", "c1"])
GRAPHS = (
    "from,to,weight\nhub,x,1\nx,y,2\nhub,z,1\nhub,w,3",
    "hub: x z w\nx: y",
    "graph { hub -- x -- y; hub -- {z w} }",
    '{"hub": ["x", "z", "w"], "x": ["y"]}',
    "[('hub', 'x'), ('x', 'y'), ('hub', 'z'), ('hub', 'w')]",
    "a,b\nhub,x\nx,y\nhub,z\nhub,w\nheader: yes",
    "1,hub,x\n1,x,y\n2,hub,z\n2,hub,w\ncolumns: 2, 3",
    "hub x z w\nx y\nformat: adjacency list\nseparator: space",
)


def solving():
    shares = []
    found = solve(FORKED, progress=shares.append)
    assert FORKED.legs == (3, 2, 1, 1) and all(0 <= share <= 1 for share in shares)
    assert (found.reachable, found.length, found.m_star, found.d_star) == (True, 11, 5, 6)
    assert isinstance(found.case, Case) and (found.case, found.subcase) == ("tree", None)
    assert found.state_at(0) == FORKED.start and found.state_at(11) == FORKED.target
    assert len(list(found.slides())) == sum(run.length for run in found.runs) == 11 and len(found.detours) == 3
    assert all(str(run.reason) and isinstance(run.helps, Vertex | None) for run in found.runs)
    assert set(dict(found.assignment)) == FORKED.start and set(dict(found.assignment).values()) == FORKED.target
    assert sum(abs(flow.outward) * (flow.far - flow.near) for flow in found.flows) == 5
    assert (found.clearing.kept_start, found.clearing.pushed_start) == (None, ())
    cut_off = solve(Instance([3, 1, 1, "1@a2"], ["b1", "c1", "a3"], ["b1", "c1", "d1"]))
    assert {str(token) for token in cut_off.rigidity.start} == {"b1", "c1"} and not cut_off.rigidity.uneven_parts
    try:
        Instance([3, "2@b1"], [], [])
    except SpiderError:
        return
    raise AssertionError("A leg grew from itself.")


def files_and_graphs():
    assert spider_core.read_instance(TEXT) == spider_core.read_instance(f"version 2\n{TEXT}") == FORKED
    assert spider_core.from_networkx(spider_core.to_networkx(FORKED)) == FORKED
    with warnings.catch_warnings(action="error"):
        assert [solve(spider_core.read_instance(graph, "I: x z\nJ: x w")).length for graph in GRAPHS] == [4] * 8
        assert solve(spider_core.read_instance("Dk_\nnumbering: 1\nI: 2 4\nJ: 2 5")).length == 4
        assert solve(spider_core.from_networkx(nx.Graph([(0, 1), (1, 2)], I=[0], J=[2]))).length == 2
    with warnings.catch_warnings(record=True, action="always") as raised:
        assert not spider_core.from_networkx(nx.path_graph(3)).start and raised


def exports():
    found = solve(FORKED)
    for name in ("svg", "png", "tikz", "arrows", "arrows-png", "arrows-tikz", "strip", "beamer", "html"):
        assert isinstance(spider_core.export(found, name), bytes)
    spider = solve(Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"]))
    plain = spider_core.export(spider, "svg", step=1, overlays=[])
    for key in ("detours", "flow", "assignment", "neighbours", "blocked"):
        assert spider_core.export(spider, "svg", step=1, overlays=[key, "rigid"]) != plain


def checking():
    assert spider_core.check_sequence(FORKED, list(solve(FORKED).slides())).correct
    opinion = spider_core.second_opinion(FORKED)
    assert (opinion.agrees, opinion.search_length) == (True, 11)
    assert FORKED.target in spider_core.state_graph(FORKED)
    assert spider_core.hunt("branches < 2", max_vertices=6, trees=True).counterexamples
    assert spider_core.hunt("if case = tree then leaves > degree and diameter > 2", max_vertices=6, trees=True).tested
    assert [note.attempt for note in spider_core.paper_notes()].count(True) == 1


def command_line():
    def run(*arguments, given=""):
        command = [sys.executable, "-m", "spider_core", *map(str, arguments)]
        done = subprocess.run(command, input=given, capture_output=True, encoding="utf-8")
        return done.returncode, done.stdout

    result = json.loads(run("solve", "-", "--json", given=TEXT)[1])
    assert [result[key] for key in ("version", "legs", "length", "case")] == [2, [3, 2, 1, "1@a1"], 11, "tree"]
    with tempfile.TemporaryDirectory() as folder:
        picture = Path(folder, "out.svg")
        assert run("export", "-", "--to", "svg", "--overlays", "flow,detours", "-o", picture, given=TEXT) == (0, "")
        assert picture.exists()
    assert "@" in run("hunt", "branches < 2", "--max-vertices", 6, "--trees")[1]
    assert run("--base-path", "/spiders", "--public-url", "https://example.org/spiders", "--version")[0] == 0


PARTS = (solving, files_and_graphs, exports, checking, command_line)

if __name__ == "__main__":
    for part in PARTS:
        part()
    print(f"Every promise holds in {spider_core.__version__}.")
