"""A user's program against everything that release 1.0 documents. It passes on that release, and must go on passing.

Add to it, but change nothing: a line that has to change is a promise broken.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import networkx as nx

import spider_core
from spider_core import Case, Instance, Solution, SpiderError, Vertex, solve

TEXT = "legs 2 1 1; I a1 b1; J a1 c1"
FIGURE_1 = Instance(legs=[2, 1, 1], start=["a1", "b1"], target=["a1", "c1"])
V, A1, A2, B1, C1 = Vertex(-1, 0), Vertex(0, 1), Vertex(0, 2), Vertex(1, 1), Vertex(2, 1)
SLIDES = [(A1, A2), (B1, V), (V, C1), (A2, A1)]
EXPORTS = ("svg", "png", "tikz", "strip", "beamer", "gif", "html", "text", "json", "csv", "col", "dat", "answer")


def instances():
    assert (FIGURE_1.legs, FIGURE_1.start, FIGURE_1.target) == ((2, 1, 1), {A1, B1}, {A1, C1})
    assert (A2.leg, A2.depth, str(A2), str(V)) == (0, 2, "a2", "v")
    assert Instance([1, 1], ["x"], ["y"], labels=["hub", "x", "y"]).name(B1) == "y"
    try:
        Instance([2], ["a1", "a2"], ["v", "a2"])
    except ValueError as error:
        assert isinstance(error, SpiderError) and error.vertices == ("a1", "a2")
    else:
        raise AssertionError("Adjacent tokens were accepted.")


def solving():
    found = solve(FIGURE_1)
    assert isinstance(found, Solution) and found.instance == FIGURE_1
    assert (found.reachable, found.length, found.m_star, found.d_star) == (True, 4, 2, 2)
    assert isinstance(found.case, Case) and (found.case, found.subcase) == ("3/3", None)
    assert list(found.slides()) == SLIDES and found.state_at(2) == {V, A2}
    runs = [(run.source, run.target, run.length, str(run.reason), run.helps) for run in found.runs]
    assert runs == [(A1, A2, 1, "push", B1), (B1, C1, 2, "across", None), (A2, A1, 1, "return", None)]
    assert [(detour.edge, detour.there, detour.back) for detour in found.detours] == [(A2, 1, 4)]
    assert dict(found.assignment) == {A1: A1, B1: C1}
    assert [(flow.leg, flow.near, flow.far, flow.outward) for flow in found.flows] == [(1, 0, 1, -1), (2, 0, 1, 1)]
    clearing = found.clearing
    assert (clearing.kept_start, clearing.kept_target, clearing.pushed_start, clearing.pushed_target) == (
        1,
        2,
        (0,),
        (0,),
    )
    stuck = solve(Instance([2, 1, 1], ["b1", "c1"], ["a1", "b1"]))
    assert (stuck.reachable, stuck.length, stuck.d_star, stuck.case) == (False, None, None, "unreachable-rigid")
    rigidity = stuck.rigidity
    assert (set(rigidity.start), set(rigidity.target), list(rigidity.uneven_legs)) == ({B1, C1}, set(), [])
    assert solve(Instance([10**18], ["v"], [f"a{10**18}"])).length == 10**18


def files_and_graphs():
    assert spider_core.read_instance(TEXT) == spider_core.read_instance(TEXT.encode("utf-16")) == FIGURE_1
    assert solve(spider_core.read_instance("p 3 2\ne 1 2\ne 2 3", b"s 1\nt 3")).length == 2
    for name in EXPORTS:
        assert isinstance(spider_core.export(solve(FIGURE_1), name), bytes)
    first, second = (spider_core.export(solution=solve(FIGURE_1), format="svg", step=step) for step in (0, 2))
    assert first != second
    path = spider_core.from_networkx(graph=nx.path_graph(4), start=[0], target=[2])
    assert [(path.name(x), path.name(y)) for x, y in solve(path).slides()] == [("0", "1"), ("1", "2")]
    assert spider_core.from_networkx(spider_core.to_networkx(instance=FIGURE_1)) == FIGURE_1


def checking():
    for sequence in ("a1->a2, b1->v->c1, a2->a1", b"{a1,b1} {a2,b1} {a2,v} {a2,c1} {a1,c1}", SLIDES):
        report = spider_core.check_sequence(instance=FIGURE_1, sequence=sequence)
        assert report.legal and report.ends_at_target and report.correct and list(report.slides) == SLIDES
        assert (report.first_illegal, report.first_wasted, len(report.detours)) == (None, None, 1)
        assert all(isinstance(words, str) for words in (report.verdict, *report.findings))
    assert spider_core.check_sequence(FIGURE_1, "b1->v").first_illegal == 1
    assert spider_core.check_sequence(FIGURE_1, [("a1", "a2"), ("a2", "a1")]).first_wasted == 2
    opinion = spider_core.second_opinion(FIGURE_1, max_states=1000, seconds=30, progress=lambda share: None)
    assert (opinion.agrees, opinion.solver_length, opinion.search_length, opinion.shortest_sequences) == (True, 4, 4, 1)
    assert opinion.states > 4
    states = spider_core.state_graph(FIGURE_1, max_states=100)
    assert sum(on for _, on in states.nodes(data="shortest")) == 5 and frozenset({V, A2}) in states
    assert sum(on for *_, on in states.edges(data="shortest")) == 4


def claims_and_notes():
    found = spider_core.hunt("D* <= 2k", max_vertices=6, seconds=None, paths=False)
    assert found.counterexamples == (Instance([2, 2, 1], ["a1", "c1"], ["b1", "c1"]),)
    true = spider_core.hunt(claim="length >= M*", max_vertices=5, paths=True)
    assert true.complete and not true.counterexamples and (true.checked, true.tested, true.undefined) == (288, 278, 10)
    assert isinstance(true.verdict, str) and isinstance(true.coverage, str)
    notes = spider_core.paper_notes()
    assert len(notes) == 5 and all(note.confirmed and isinstance(note.instance, Instance) for note in notes)
    assert all(note.place and note.printed and note.finding and note.repair for note in notes)


def command_line():
    def run(*arguments, given=""):
        command = [sys.executable, "-m", "spider_core", *map(str, arguments)]
        done = subprocess.run(command, input=given, capture_output=True, encoding="utf-8")
        return done.returncode, done.stdout

    with tempfile.TemporaryDirectory() as folder:
        file, picture = Path(folder, "in.txt"), Path(folder, "out.tex")
        file.write_text(TEXT, encoding="utf-8")
        status, slides = run("solve", file)
        assert [line for line in slides.splitlines() if line[0] != "#"] == [f"{x} -> {y}" for x, y in SLIDES]
        assert status == 0 and json.loads(run("solve", "-", "--json", given=TEXT)[1])["length"] == 4
        assert [run("check", file, "-", given=text)[0] for text in (slides, "b1->v", "a1->")] == [0, 1, 2]
        assert run("export", file, "--to", "tikz", "--step", 2, "-o", picture) == (0, "") and picture.exists()
    status, words = run("hunt", "in Case 3, D* > 0", "--max-vertices", 6, "--seconds", 60, "--paths")
    assert status == 0 and "\nlegs " in words
    assert run("--host", "127.0.0.1", "--port", 8600, "--no-browser", "--version")[1].startswith("spider-slide 1.")


PARTS = (instances, solving, files_and_graphs, checking, claims_and_notes, command_line)

if __name__ == "__main__":
    for part in PARTS:
        part()
    print(f"Every promise holds in {spider_core.__version__}.")
