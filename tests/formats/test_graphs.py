"""Graphs as other programs and people write them: each is read rightly, or refused for its true cause."""

import re
import warnings
from pathlib import Path

import networkx as nx
import pytest

from spider_core import Instance, SpiderError, from_networkx, read_instance, solve
from spider_core.formats.instance.text import read_legs
from spider_core.formats.reading import read_files
from spider_core.model.errors import IncompleteError, PlacementError

INPUTS = Path(__file__).parent / "inputs"
LENGTHS = {"count-line.txt": None, "hash-in-name.edgelist": 2, "names-like-ids.graphml": 1, "two-spellings.csv": 2}
FROM_0, FROM_1, NAMED = "0-1 1-2 0-3 0-4", "1-2 2-3 1-4 1-5", "hub-x x-y hub-z hub-w"


def read(*texts, **options):
    return read_files([("", text) for text in texts], **options)


def edges(reading):
    tree = reading.draft.tree
    return {frozenset(map(tree.name, (vertex, tree.inner(vertex)))) for vertex in tree.vertices() if vertex.depth}


def pairs(text):
    return {frozenset(edge.replace("_", " ").split("-")) for edge in text.split()}


def tokens(reading):
    return [" ".join(sorted(map(reading.draft.tree.name, reading.draft.side(side)))) for side in "IJ"]


@pytest.mark.parametrize(
    "path",
    sorted(path for path in INPUTS.iterdir() if not re.match("slides|no-moves|.*tokens.txt", path.name)),
    ids=lambda path: path.name,
)
def test_the_sample_files(path):
    second = [(INPUTS / "target-first-tokens.txt").read_bytes()] if path.name == "target-first.csv" else []
    reading = read(path.read_bytes(), *second)
    assert solve(reading.instance()).length == LENGTHS.get(path.name, 4)
    assert f"{6 if path.name == 'header-u-v.csv' else 5} vertices" in reading.account[0]


def graphml(keys="", nodes=("", "", "", "", ""), graph=""):
    listed = "".join(f'<node id="n{place}">{data}</node>' for place, data in enumerate(nodes))
    links = "".join(f'<edge source="n{edge[0]}" target="n{edge[2]}"/>' for edge in FROM_0.split())
    return f'<graphml xmlns:y="urn:y">{keys}<graph edgedefault="undirected">{graph}{listed}{links}</graph></graphml>'


def data(key, values):
    return [f'<data key="{key}">{value}</data>' if value else "" for value in values]


NAMES = ["hub", "x", "y", "z", "w"]
YED = [f"<y:ShapeNode><y:Fill color='#FC0'/><y:NodeLabel>{name}<y:M/></y:NodeLabel></y:ShapeNode>" for name in NAMES]
GRAPHS = {
    "R write.csv": ('"","from","to"\n"1","hub","x"\n"2","x","y"\n"3","hub","z"\n"4","hub","w"', NAMED),
    "R write.table": ('"V1" "V2"\n"1" 1 2\n"2" 2 3\n"3" 1 4\n"4" 1 5', FROM_1),
    "R edge matrix": ("     [,1] [,2]\n[1,]    1    2\n[2,]    2    3\n[3,]    1    4\n[4,]    1    5", FROM_1),
    "R matrix": ("     [,1] [,2] [,3]\n[1,]    0    1    0\n[2,]    1    0    1\n[3,]    0    1    0", "1-2 2-3"),
    "R unnamed matrix": ('"","V1","V2","V3"\n"1",0,1,0\n"2",1,0,1\n"3",0,1,0', "1-2 2-3"),
    "R sparse matrix": ('3 x 3 sparse Matrix of class "dgCMatrix"\n  a b c\na . 1 .\nb 1 . 1\nc . 1 .', "a-b b-c"),
    "igraph GML": (
        'Creator "igraph"\nVersion 1\ngraph\n[\n directed 0\n node\n [\n id 0\n name "a"\n ]\n node\n [\n id 1\n'
        ' name "b"\n ]\n edge\n [\n source 1\n target 0\n ]\n]',
        "a-b",
    ),
    "igraph DOT": (
        '/* Created by igraph */\ngraph {\n 0 [\n name=a\n ];\n 1 [\n name="b c"\n ];\n 1 -- 0;\n}',
        "a-b_c",
    ),
    "Gephi edges": (
        "Source,Target,Type,Id,Label,timeset,Weight\n0,1,Undirected,7,,,1.0\n1,2,Undirected,8,,,2",
        "0-1 1-2",
    ),
    "Gephi matrix": (";a;b;c\na;0;1;0\nb;1;0;1\nc;0;1;0", "a-b b-c"),
    "Gephi adjacency": ("hub;x;z;w\nx;y\ny\nz\nw", NAMED),
    "Gephi GML": (
        'graph\n[\n Creator Gephi\n node [ id 0 label "a" ]\n node [ id 1 label "é" ]\n'
        " edge [ id 5 source 0 target 1 ]\n]",
        "a-é",
    ),
    "yEd": (graphml('<key for="node" id="d6" yfiles.type="nodegraphics"/>', data("d6", YED)), NAMED),
    "unlabelled nodes": (graphml(nodes=data("label", ["hub", "", "y", "z", ""])), "hub-n1 n1-y hub-z hub-n4"),
    "names as doubles": (graphml(nodes=data("name", ["1.0", "2.0", "3.0", "4.0", "5.0"])), FROM_1),
    "showg": ("\nGraph 1, order 5.\n  0 : 1 3 4;\n  1 : 0 2;\n  2 : 1;\n  3 : 0;\n  4 : 0;", FROM_0),
    "showg -e": ("\nGraph 1, order 5.\n5 4\n0 1  0 3  0 4  1 2", FROM_0),
    "showg -a": ("\nGraph 1, order 5.\n01011\n10100\n01000\n10000\n10000", FROM_0),
    "sparse6": (":DaWn", "0-1 1-2 0-3 3-4"),
    "DOT by hand": (
        'digraph "My tree" { // a tree\n node [shape=box]\n hub -> {z w}\n hub:n -> x -> y [color="#f00"] }',
        NAMED,
    ),
    "DOT laid out": (
        'graph {\n graph [bb="0,0,5,1"];\n node [label="\\N"];\n a [pos="2,9"];\n a -- b [pos="1,2 \\\n3,4"];\n}',
        "a-b",
    ),
    "DOT subgraph": (
        "graph { subgraph cluster_a { label=one; x -- y } hub -- x; {rank=same; z; w} hub -- z; hub -- w }",
        NAMED,
    ),
    "D3": ('{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1, "value": 3}]}', "a-b"),
    "edges under a key": ('{"n": 5, "edges": [[0, 1], [1, 2], [0, 3], [0, 4]]}', FROM_0),
    "lists by place": ("[[1, 3, 4], [0, 2], [1], [0], [0]]", FROM_0),
    "parents": ("{'hub': None, 'x': 'hub', 'y': 'x', 'z': 'hub', 'w': 'hub'}", NAMED),
    "parent table": ("id,parent\nhub,\nx,hub\ny,x\nz,hub\nw,hub", NAMED),
    "parent table with NA": ("node,parent\nhub,NA\nx,hub\ny,x\nz,hub\nw,hub", NAMED),
    "sets of sets": ("E = {{0, 1}, {1, 2}, {0, 3}, {0, 4}}", FROM_0),
    "bare words": ("[(hub, x), (x, y),\n (hub, z), (hub, w)]  # edges", NAMED),
    "pairs without a list": ("(0, 1), (1, 2), (0, 3), (0, 4)", FROM_0),
    "pairs a line": ("(0, 1)\n(1, 2)\n(0, 3)\n(0, 4)", FROM_0),
    "pairs with commas": ("(0, 1),\n(1, 2),\n(0, 3),\n(0, 4),", FROM_0),
    "Sage triples": ("[(0, 1, None), (1, 2, None), (0, 3, None), (0, 4, None)]", FROM_0),
    "Mathematica": ("{0 <-> 1, 1 <-> 2, 0 <-> 3, 0 <-> 4}", FROM_0),
    "dashes on a line": ("0-1, 1-2, 0-3, 0-4", FROM_0),
    "pairs on a line": ("0 1, 1 2, 0 3, 0 4", FROM_0),
    "chains": ("y - x - hub - z\nhub - w", NAMED),
    "arrows between long names": ("Main Hall -> Room A\nMain Hall -> Lab", "Main_Hall-Room_A Main_Hall-Lab"),
    "arrows to lists": ("hub -> x, z, w\nx -> y", NAMED),
    "colons and long names": ("Main Hall: Room A, Lab\nLab: Yard", "Main_Hall-Room_A Main_Hall-Lab Lab-Yard"),
    "bullets": ("Edges:\n- hub x\n- x y\n- hub z\n- hub w", NAMED),
    "Markdown": ("| from | to |\n|---|---|\n| hub | x |\n| x | y |\n| hub | z |\n| hub | w |", NAMED),
    "Excel": ("sep=;\n;;\n;Von;Nach\n;hub;x\n;x;y\n;hub;z\n;hub;w\n;;", NAMED),
    "a note over two lines": ('from,to,note\nhub,x,"one\ntwo"\nx,y,\nhub,z,\nhub,w,', NAMED),
    "edge names first": ("edge,a,b\ne1,hub,x\ne2,x,y\ne3,hub,z\ne4,hub,w", NAMED),
    "index and no header": ("0,0,1\n1,0,3\n2,0,4\n3,1,2", FROM_0),
    "pandas's own header": (",0,1\n0,0,1\n1,0,3\n2,0,4\n3,1,2", FROM_0),
    "a path with weights": ("0 1 3\n1 2 1\n2 3 2", "0-1 1-2 2-3"),
    "a title with a number": ("A spider with 3 legs\n0 1\n1 2\n0 3\n0 4", FROM_0),
    "a title over a header": ("Spider data\nsource target\n0 1\n1 2\n0 3\n0 4", FROM_0),
    "a title over DOT": ("My tree\ngraph { a -- b }", "a-b"),
    "count of vertices": ("5\n1 2\n2 3\n1 4\n1 5", FROM_1),
    "counts on two lines": ("5\n4\n0 1\n1 2\n0 3\n0 4", FROM_0),
    "counts from 1": ("5 4\n1 2\n2 3\n1 4\n1 5", FROM_1),
    "counts above names": ("5 4\nhub x\nx y\nhub z\nhub w", NAMED),
    "no counts, by the tokens": ("5 4\n0 1\n1 2\n0 3\n0 4\nI: 5\nJ: 2", FROM_0 + " 5-4"),
    "both directions": ("a b\nb a\nb c\nc b", "a-b b-c"),
    "vertices called i and j": ("h i\ni j\nj k", "h-i i-j j-k"),
    "vertices called I and J": ("H: I\nI: H J\nJ: I\nI: H\nJ: J", "H-I I-J"),
    "vertices called s and t": ("s 1\n1 2\nt 2", "s-1 1-2 t-2"),
    "a vertex called start": ("start a\na b\nb target", "start-a a-b b-target"),
    "a name that opens with start": ("Start Hall,Lab\nLab,Yard\nYard,Gym", "Start_Hall-Lab Lab-Yard Yard-Gym"),
    "names that open with #": ("#1,#2\n#2,#3\n# a comment", "#1-#2 #2-#3"),
    "comments": ("# edges\n0 1 # first\n1 2 #second\n0 3 // third\n% fourth\n0 4", FROM_0),
    "comments in CSV": ("0,1 # first\n1,2 #second\n#2,9\n0,3\n0,4", FROM_0),
    "exponents": ("from,to\n0,1E+00\n1,2E+00", "0-1 1-2"),
    "no-break spaces": ("Main\xa0Hall,Lab\nMain Hall,Yard", "Main_Hall-Lab Main_Hall-Yard"),
    "Graphviz JSON": (
        '{"objects": [{"_gvid": 0, "name": "7"}, {"_gvid": 1, "name": "0"}], "edges": [{"tail": 0, "head": 1}]}',
        "7-0",
    ),
    "children by place": ("[[1, 3, 4], [2], [], [], []]", FROM_0),
    "legs alone": ('{"legs": [1, 1]}', "v-a1 v-b1"),
    "one pair": ("(a, b)", "a-b"),
    "DOT with lists and ports": ('strict graph { hub:n:e -- z, w [label=<<b>1</b>>]; "h" + "ub" -- x -- y }', NAMED),
    "a title unlike its rows": ("Übung 3\nRome Oslo\nBern Oslo", "Rome-Oslo Bern-Oslo"),
    "a title that names a vertex": ("Exercise 3\nhub;3\nhub;4", "hub-3 hub-4"),
    "a title, counts and a header": ("My tree\n3 2\nParent\tChild\n1\t2\n1\t3", "1-2 1-3"),
    "counts above semicolons": ("3 2\nhub;x\nhub;y", "hub-x hub-y"),
    "counts above arrows": ("4 3\n1 -> 2\n1 -> 3\n3 -> 4", "1-2 1-3 3-4"),
    "counts above colons": ("3 2\na: b c\nb: a\nc: a", "a-b a-c"),
    "several edges on one row": ("6 5\n0 4  1 4  2 5  3 5  4 5", "0-4 1-4 2-5 3-5 4-5"),
    "several edges on each row": ("5 4\n0 1  1 2  0 3\n0 4", FROM_0),
    "V and E": ("G = (V, E)\nV = {hub, x, y, z, w}\nE = {{hub,x}, {x,y},\n {hub,z}, {hub,w}}", NAMED),
    "V and E on a line": ("V(G) = {0, ..., 4}, E(G) = {(0,1), (1,2), (0,3), (0,4)}.", FROM_0),
    "vertices and edges": ("Vertices: a, b, c\nEdges: a-b, b-c", "a-b b-c"),
    "Graph[…]": ("g = Graph[{0, 1, 2}, {0 \\[UndirectedEdge] 1,\n 1 <-> 2}, VertexLabels -> Automatic]", "0-1 1-2"),
    "UndirectedEdge": ("Graph[{UndirectedEdge[a, b], UndirectedEdge[b, c]}]", "a-b b-c"),
    "graph6 as Python prints it": ("b'Ds_\\n'", "0-1 0-2 0-3 0-4"),
    "sparse6 as Sage prints it": ("':DaWn'", "0-1 1-2 0-3 3-4"),
    "SIF by tabs": ("hub\tbinds\tx\nx\tbinds\ty\nhub\tbinds\tz\nhub\tbinds\tw", NAMED),
    "SIF with several targets": ("hub pp x z w\nx pd y", NAMED),
    "letters that fold to ASCII": ("ı: b İ\nb: ſtart\nİ: numberıng", "ı-b ı-İ b-ſtart İ-numberıng"),
    "a dotted capital": ("A B\nB İ\nİ K\nſtart K", "A-B B-İ İ-K ſtart-K"),
    "mixed links": ("hub -- x\nx: y\nhub: z\nhub: w", NAMED),
    "mixed separators": ("0,1\n1 2\n0,3\n0;4", FROM_0),
}


@pytest.mark.parametrize("kind", GRAPHS)
def test_each_kind_of_graph(kind):
    text, expected = GRAPHS[kind]
    assert edges(read(text)) == pairs(expected)
    if "I:" not in text:
        first, second = (name.replace("_", " ") for name in expected.split()[0].split("-"))
        assert tokens(read(f"{text}\nI: {first}\nJ: {second}\n")) == [first, second]


@pytest.mark.parametrize(
    ("text", "guess", "other"),
    [
        ("0,1\n1,2\n2,3", "0-1 1-2 2-3", "1-2 2-3"),
        ("u,v\nv,a\nv,b", "u-v v-a v-b", "v-a v-b"),
        ("0 1 0\n1 0 1\n0 1 0", "0-1 1-2", "1-2 2-3"),
        ("a,b,c\nx,y,z\ny,w,z\ncolumns: 1 2\nheader: yes", "x-y y-w", None),
        (graphml(nodes=data("name", NAMES)), NAMED, "n0-n1 n1-n2 n0-n3 n0-n4"),
    ],
)
def test_a_choice_that_needs_no_warning_is_told_with_a_line_that_undoes_it(text, guess, other):
    reading = read(text)
    assert edges(reading) == pairs(guess) and not reading.warning
    if other:
        advice = re.findall("add the line “(.*?)”", " ".join(reading.account))[0]
        assert edges(read(f"{text}\n{advice}")) == edges(read(text, advice)) == pairs(other)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0,1\n1,2\n2,0", "cycle through .*header: yes"),
        ("0 1 5\n1 2 5\n2 0 5", "cycle"),
        ("ann bob\ncat dan\ndan eve", "not connected.*header: yes"),
        ("a a\na b", "cycle through a"),
        ("Main Gate Lab\nHub Lab\nHub Yard", "Line 1: .*double quotes"),
        ("Hub Room A {}\nHub Lab {}", "Line 1: .*double quotes"),
        ("Hub Room 1\nHub Room 2", "double quotes"),
        ("1 1 0\n1 0 1\n0 1 0\n0 0 1", "incidence"),
        ("3 -1 -1 -1\n-1 1 0 0\n-1 0 1 0\n-1 0 0 1", "cycle"),
        ("5 4\n2 4 5\n1 3\n2\n1\n1", "METIS"),
        (",a,b,c\na,0,1,0\nb,1,0,oops\nc,0,1,0", "adjacency matrix"),
        ("from,to\n0,1\n1,2\nTotal,2", "Line 4: .*totals"),
        ("source,target\n", "no rows"),
        ("hub-x-ray\nhub-lab", "Line 1: expected an edge"),
        ("a b\nJ: a\nb c\nI: a\nJ: c", "J is given twice"),
        ("{'legs': [2, 1], 'I': ['v'], 'J': ['v']}", "double quotes"),
        ("Dk_\nDs_", "2 graphs"),
        ("5\n1 1 2 4", "parent array"),
        ("4\n-1 0 0 2", "parent array"),
        ("V = {1, 2, 3, 4}\nE = {{1, 2}, {2, 3}}", "not connected"),
        ("3 -- 2\n1 -- 3\n2 -- 1", "cycle"),
        ("b a c\na b c\nc a b", "cycle"),
        ("c b 3\nb a 2\nd e 3", "not connected"),
        ("1 2 7\n2 3 7\n3 1 7", "cycle"),
        ("Main Hall Lab\nLab Yard", "Line 1: .*double quotes"),
        (">>graph6<<Dk", "not valid graph6"),
        ("IGRAPH 1a2b U--- 2 1 -- \n+ edges from 1a2b:\n[1] 1--2", "igraph's printed summary"),
        ("&DI?AO?", "digraph6"),
        ("<?xml version='1.0'?>\n<gexf></gexf>", "GEXF"),
        ("*Vertices 2\n1 a\n2 b\n*Edges\n1 2", "Pajek"),
        ("1 hub\n2 x\n#\n1 2", "TGF"),
        ("nodedef> name VARCHAR\na", "GDF"),
        ("# hub\nx\nz\n# x\ny\n", "LGL"),
        ("((a,b),c);", "Newick"),
        ("%%MatrixMarket matrix coordinate\n2 2 1\n1 2 1", "Matrix Market"),
        ("graph TD\nA[Hub] --> B", "Mermaid"),
        (b"PK\x03\x04\x14\0", "spreadsheet"),
        ("<html><body/></html>", "not GraphML"),
        ("<graphml><graph><edge source='a'/></graph></graphml>", "edge has no target"),
        ("<graphml>\n<graph></node>", "Line 2: this is not valid XML"),
        (graphml(nodes=data("I", ["maybe", "", "", "", ""])), "must be true or false"),
        ("graph {\n a -- b\n b -- ;\n}", "Line 3: this is not valid DOT"),
        ("graph { a -- b } graph { c -- d }", "more than one graph"),
        ("graph [ node [ id 0 ] edge [ source 0 target 7 ] ]", "ends at “7”"),
        ("graph [ node [ id 0 ]", "ends before"),
        ('{"nodes": [{"id": "a"}], "edges": [{"source": "a", "target": "b"}]}', "end at “b”"),
        ("{0: [1], 0: [2]}", "one key twice"),
        ("[(0, 1), (1, 2)", "not a valid list"),
        ("[__import__('os').getcwd()]", "calculation"),
        ("[3, 3, 4]", "not a graph that can be read"),
        ("hub room#1\nhub room\nI: room#2\nJ: hub", "no vertex “room#2”"),
    ],
    ids=lambda value: repr(value[:24]),
)
def test_the_true_cause_is_named(text, message):
    with pytest.raises(SpiderError, match=message):
        read(text)


@pytest.mark.parametrize("domain", ['for="all"', "", 'for="node"'])
def test_graphml_defaults(domain):
    keys = "".join(f'<key id="{side}" {domain} attr.name="{side}"><default>true</default></key>' for side in "IJ")
    nodes = map(str.__add__, data("I", ["0", "", "0.0", "", "False"]), data("J", ["no", "", "0", "0", ""]))
    assert tokens(read(graphml(keys, nodes))) == ["n1 n3", "n1 n4"]


def test_tokens_as_attributes():
    assert tokens(read("graph { a [J=true]; node [I=true]; c; node [I=false]; a -- b -- c }")) == ["c", "a"]
    assert tokens(read('graph {\nI="a c"\nJ="a d"\na -- b -- c -- d\n}')) == ["a c", "a d"]
    assert tokens(read('{"a": ["b"], "b": ["c"], "I": ["a"], "J": ["c"]}')) == ["a", "c"]
    assert tokens(read('[["a", "b"], ["b", "c"]]', '{"I": ["a"], "J": ["c"]}')) == ["a", "c"]
    by_id = read(graphml(nodes=data("name", NAMES), graph='<data key="I">n1</data><data key="J">n2</data>'))
    assert tokens(by_id) == ["n1", "n2"] and "by their id" in by_id.account[1]
    overruled = read('{"edges": [[1, 2], [2, 3]], "I": [1], "J": [2]}', "s 3\nt 1\n")
    assert tokens(overruled) == ["3", "1"] and "own I gave way" in overruled.account[1]
    replaced = read("graph { I=a; J=b; a -- b -- c }\nJ: c")
    assert tokens(replaced) == ["a", "c"] and "own J" in replaced.account[1]


def test_from_networkx_honours_what_the_readers_do():
    for name in ("names-like-ids.graphml", "names.graphml"):
        text = (INPUTS / name).read_text(encoding="utf-8")
        assert solve(from_networkx(nx.parse_graphml(text))).length == solve(read_instance(text)).length
    path = nx.path_graph(4)
    with pytest.warns(UserWarning, match="no I or J"):
        assert not from_networkx(path).start
    with pytest.warns(UserWarning, match="names no vertex|no I or J"):
        assert not from_networkx(nx.Graph(path, start="2020", target="growth")).start
    nx.set_node_attributes(path, {0: "true", 2: "false"}, "start")
    nx.set_node_attributes(path, {0: float("nan"), 3: 1.0}, "J")
    with warnings.catch_warnings(action="error"):
        assert from_networkx(path) == from_networkx(path, [0], [3])


def test_unfinished_readings():
    bare, uneven = read("a b\nb c"), read("a b\nb c\nI: a c\nJ: b")
    assert not bare.has_tokens and not bare.draft.start and not read("legs 3 2 1@a1").has_tokens
    assert uneven.has_tokens and tokens(uneven) == ["a c", "b"]
    with pytest.raises(IncompleteError, match="without I and J"):
        bare.instance()
    with pytest.raises(PlacementError, match="Line 4: I has 2 tokens"):
        uneven.instance()
    with pytest.raises(IncompleteError):
        read("I: a\nJ: c")


@pytest.mark.parametrize(
    "text", ["I: a1 b1\nJ: a1 c1", "I a1 b1; J a1 c1", "I = {a1, b1}, J = {a1, c1}", "s 2 4\nt 2 5"]
)
def test_tokens_alone_go_on_the_open_graph(text):
    assert read(text, graph=read_legs("2 1 1")).instance() == Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"])


@pytest.mark.parametrize(
    "text",
    [
        ":~~~~~~~~",
        ":~}~~" + "?" * 9,
        "graph {" + "{" * 4000 + "a" + "}" * 4001,
        "graph { {%s} -- {%s} }" % ((" ".join(map(str, range(9999))),) * 2),
        "[" + "(1,2)," * 200_000 + "]",
    ],
    ids=lambda text: text[:9],
)
def test_what_would_take_long_is_refused(text):
    with pytest.raises(SpiderError, match=r"can have|up to|nested too deeply|too few edges|far more edges"):
        read(text)


def test_dot_is_read_at_any_size():
    statements = (f'{node} [label="n{node}"]; {node} -- {{{node + 1}}};' for node in range(4999))
    assert read("graph {" + "".join(statements) + "}").draft.tree.size == 5000


def test_the_account_is_short():
    reading = read("a,b\n" * 2 + "a,\n" * 500)
    assert len(reading.account) < 15 and "more such notes" in reading.account[-1]
