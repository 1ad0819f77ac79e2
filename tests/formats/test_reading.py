import json
from contextlib import suppress

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spider_core import Instance, SpiderError, check_sequence, export, from_networkx, read_instance, solve, to_networkx
from spider_core.formats.instance.link import link_fields, read_link
from spider_core.model.draft import Draft
from tests.strategies import instances, labelled_instances

FIGURE_1 = Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"])
NUMBERED = Instance([2, 1, 1], ["2", "4"], ["2", "5"], labels=["1", "2", "3", "4", "5"])
GRAPHML = "\n".join(nx.generate_graphml(to_networkx(NUMBERED)))
SAMPLES = {
    "legs 2 1 1\nI a1 b1\nJ a1 c1\n": FIGURE_1,
    '{"version": 1,\n"legs": [2, 1, 1],\n"I": ["a1", "b1"],\n"J": ["a1", "c1"]}\n': FIGURE_1,
    "1 2\n2 3\n1 4\n1 5\nI 2 4\nJ 2 5\n": NUMBERED,
    "c a spider\np edge 5 4\ne 1 2\ne 2 3\ne 1 4\ne 1 5\ns 2 4\nt 2 5\n": NUMBERED,
    GRAPHML: NUMBERED,
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "  \n\n"])
def test_every_reader_takes_files_as_people_save_them(encoding, line_end):
    for text, instance in SAMPLES.items():
        assert read_instance(text.replace("\n", line_end).encode(encoding)) == instance


@pytest.mark.parametrize(
    "text",
    [
        "legs 2 1 1; I a1 b1; J a1 c1",
        "LEGS: 2,1,1\ni = {A1, B1}\nj = {a1,c1}",
        "Figure 1\n# from the paper\nJ: a1 c1  # target\nI: b1 a1\nlegs = [2, 1, 1]",
        "legs\t2\t1\t1\nstart a_1 b₁\ntarget 'a1', 'c1'",
        '{"Legs": [2.0, 1, 1], "i": ["A1", "b1"], "j": ["a1", "c1"], "note": "mine"}',
        "source,target\nv,a1\na1,a2\nv,b1\nv,c1\nI,a1,b1\nJ,a1,c1",
        'My spider,2026\n"source","target"\n"v","a1"\n"a1","a2"\n"v","b1"\n"v","c1"\nI,a1,b1\nJ,a1,c1',
        '"v","a1"\n"a1","a2"\n"v","b1"\n"v","c1"\n"I","a1","b1"\n"J","a1","c1"',
        '```json\n{"legs": ["2", "1", "1"], "I": ["a1", "b1"], "J": ["a1", "c1"]}\n```',
        '"legs 2 1 1; I a1 b1; J a1 c1" \r\n',
        "v -- c1\nv-b1\na2 -> a1\na1 v\nI = {a1, b1}; J = {a1, c1}",
    ],
)
def test_spellings(text):
    assert read_instance(text) == FIGURE_1


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("legs 2 1 1\nI a1 a1\nJ a1 c1", "Line 2: I lists a1 twice"),
        ("legs 2 1 1\nI a1\n\nJ d1", "Line 4: In J: There is no vertex “d1”"),
        ("legs 2 x\nI\nJ", "Line 1: “x” is not a leg length"),
        ("legs 2 1.5\nI\nJ", "“1.5” is not a leg length"),
        ("legs 2\nI a1\nI a2\nJ a1", "Line 3: I is given twice"),
        ("legs 2; I a1", "J is missing"),
        ("version 3\nlegs 2; I; J", "Line 1: .*upgrade"),
        ('{"legs": [2],\n"version": 3, "I": [], "J": []}', "Line 2: .*upgrade"),
        ('{"legs": [2], "I": [], "I": [], "J": []}', "given twice"),
        ('{"legs": [2],\n"I": [}', "Line 2: this is not valid JSON"),
        ('{"legs": ' + "[" * 100_000, "nested too deeply"),
        ("1 2\n2 3\n3 1\nI 1\nJ 2", "cycle through"),
        ("1 2\n3 4\nI 1\nJ 2", "not connected"),
        ("1 2\n1 3 4\nI 1\nJ 2", "Line 2: expected an edge"),
        ("p 3 5\ne 1 2\ne 2 3\ns 1\nt 3", "promises 5 edges"),
        ("p 3 2\ne 1 2\ne 2 4\ns 1\nt 3", "Line 3: there is no vertex 4"),
        ("p 3 2\ne 1 2\ne 2 3", "without I and J"),
        ("<graphml><graph>", "not valid XML"),
        ('<!DOCTYPE x [<!ENTITY a "b">]><graphml/>', "entities"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
        ("", "no legs and no edges"),
    ],
    ids=lambda value: repr(value[:24]),
)
def test_what_is_wrong_is_named(text, message):
    with pytest.raises(SpiderError, match=message):
        read_instance(text)


@given(st.one_of(instances(max_length=6), labelled_instances()))
def test_round_trips(instance):
    solution = solve(instance)
    for name in ("text", "json"):
        assert read_instance(export(solution, name)) == instance
    assert from_networkx(to_networkx(instance)) == instance
    link = read_link(link_fields(Draft.of(instance)))
    assert link.draft == Draft.of(instance) and not link.problems
    assert solve(read_instance(export(solution, "dat"), export(solution, "col"))).length == solution.length
    assert check_sequence(instance, export(solution, "answer")).correct
    for name in ("json", "csv"):
        assert check_sequence(instance, export(solution, name)).slides == tuple(solution.slides())


@given(instances(max_length=5), st.randoms(use_true_random=False))
def test_the_body_is_found_under_any_labelling(instance, random):
    graph = to_networkx(instance)
    label = dict(zip(graph, random.sample(range(1000), len(graph)), strict=True))
    edges = [random.sample([label[first], label[second]], 2) for first, second in graph.edges]
    random.shuffle(edges)
    found = from_networkx(
        nx.Graph(edges), *([label[str(token)] for token in side] for side in (instance.start, instance.target))
    )
    assert solve(found).length == solve(instance).length
    assert {found.name(token) for token in found.start} == {str(label[str(token)]) for token in instance.start}


PIECES = st.sampled_from([*'{}[]",;:\n\n  -#<>\\IJv12pesta', "legs", "a1", "b1", "->", "YES", "from", "to", "labels"])
DAMAGED = st.builds(
    lambda text, place, cut, piece: text[: place % len(text)] + piece + text[place % len(text) + cut :],
    st.sampled_from(list(SAMPLES)),
    st.integers(0, 2000),
    st.integers(0, 6),
    PIECES,
)


@given(st.one_of(st.binary(), st.text(), st.lists(PIECES).map(" ".join), DAMAGED, DAMAGED))
def test_arbitrary_input_is_read_faithfully_or_refused(content):
    with suppress(SpiderError):
        check_sequence(FIGURE_1, content)
    with suppress(SpiderError):
        instance = read_instance(content)
        assert json.loads(export(solve(instance), "json"))["legs"] == list(instance.legs)


@given(st.dictionaries(st.sampled_from(["legs", "I", "J", "step", "labels"]), st.text('abv0129,[]"-. ')))
def test_an_arbitrary_link_gives_a_spider_or_says_why_not(query):
    link = read_link(query)
    assert link.draft or link.problems or query.keys() <= {"step", "labels"}


def test_a_broken_link_keeps_what_it_can():
    link = read_link({"legs": "3,x,2", "I": "a1,a2,b4", "J": "q1,c2", "step": "two"})
    assert link_fields(link.draft) == {"legs": "3,4,2", "I": "a1,b4", "J": "c2"}
    assert all(part in " ".join(link.problems) for part in ("“x”", "a2", "“q1”", "“two”"))
