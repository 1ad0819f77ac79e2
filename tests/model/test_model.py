import networkx as nx
import pytest
from hypothesis import given

from spider_core import Instance, SpiderError
from spider_core.model.draft import Draft
from spider_core.model.reshaping import as_spider, resized
from spider_core.model.rule import Cause, find_detours, legal_targets, replay
from spider_core.model.vertex import leg_name, leg_number, parse_vertex
from tests.oracle import names, spider_graph, tree_graph
from tests.strategies import instances, trees

FIGURE_1 = Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"])


def slides(text):
    return [tuple(map(parse_vertex, slide.split("-"))) for slide in text.split()]


@pytest.mark.parametrize(
    ("legs", "start", "target", "cause", "at_fault"),
    [
        ([], [], [], "at least one leg", ()),
        ([2, 0], [], [], "leg b must be a whole number", ()),
        ([2, True], [], [], "leg b must be a whole number", ()),
        ([2.5], [], [], "leg a must be a whole number", ()),
        ([2, "1@a3"], [], [], "Leg b cannot grow from “a3”: leg a ends at a2", ()),
        ([2, "1@b1"], [], [], "from an earlier leg", ()),
        ([2, "0@a1"], [], [], "leg b must be a whole number", ()),
        ([2, "1@a2"], ["a2", "b1"], ["v", "b1"], "adjacent", ("a2", "b1")),
        ("211", [], [], "legs must be a list", ()),
        ([2], "a1", ["a1"], "I must be a list", ()),
        ([2], ["a3"], ["a1"], "leg a ends at a2", ("a3",)),
        ([2], ["a1"], ["b1"], "In J: .* the last leg is a", ("b1",)),
        ([2], [None], ["a1"], "no vertex", ()),
        ([3], ["a1", "A1"], ["a1", "a3"], "I lists a1 twice", ("a1",)),
        ([3], ["v", "v"], ["a1", "a3"], "I lists v twice", ("v",)),
        ([3], ["a1", "a3"], ["a2", "a3"], "J has tokens on a2 and a3", ("a2", "a3")),
        ([3], ["v", "a1"], ["a1", "a3"], "adjacent", ("v", "a1")),
        ([3], ["a1", "a3"], ["a2"], "equally many", ("a1", "a3")),
    ],
)
def test_bad_input_names_its_cause(legs, start, target, cause, at_fault):
    with pytest.raises(SpiderError, match=cause) as caught:
        Instance(legs, start, target)
    assert isinstance(caught.value, ValueError) and caught.value.vertices == at_fault


def test_leg_names_round_trip():
    assert [leg_number(leg_name(leg)) for leg in range(1000)] == list(range(1000))


def test_leg_v_is_not_the_body():
    assert names(Instance([1] * 22, ["v1"], ["v"]).start) == {"v1"}


@given(instances(max_legs=5, max_length=6))
def test_legal_targets_are_those_of_the_definition(instance):
    graph, occupied = spider_graph(instance.legs), names(instance.start)
    for token in instance.start:
        others = occupied - {str(token)}
        expected = {place for place in graph[str(token)] if others.isdisjoint(graph[place])}
        assert names(legal_targets(instance.tree, instance.start, token)) == expected


@pytest.mark.parametrize(
    ("text", "legal", "cause"),
    [("c1-v", 0, Cause.NO_TOKEN), ("a1-a2 b1-c1", 1, Cause.NO_EDGE), ("a1-a2 b1-v a2-a1", 2, Cause.BLOCKED)],
)
def test_replay_stops_at_the_first_illegal_slide(text, legal, cause):
    played, violation = replay(FIGURE_1.tree, FIGURE_1.start, slides(text))
    assert (len(played), violation.cause) == (legal, cause)


def test_detours_pair_opposite_slides():
    assert [detour[1:] for detour in find_detours(FIGURE_1.tree, slides("a1-a2 b1-v v-c1 a2-a1 a1-a2"))] == [(1, 4)]


def test_changing_legs_keeps_what_fits_and_names_the_rest():
    draft, lost = Draft.of(FIGURE_1).moved_to(resized(FIGURE_1.tree, 1, 0))
    assert (names(draft.start), names(draft.target), lost) == ({"a1"}, {"a1", "b1"}, ["b1 (I)"])
    assert draft.instance() is None and draft.missing() == "Place 1 more I token"


def test_labels_survive_longer_legs():
    labelled = Instance([1, 1], ["a2"], ["y"], labels=["x", "a2", "y"])
    assert Draft.of(labelled).moved_to(resized(labelled.tree, 0, 2))[0].tree.labels == ("x", "a2", "a2'", "y")


@given(trees())
def test_geometry_is_that_of_the_graph(instance):
    tree, graph = instance.tree, tree_graph(instance.tree.spelling)
    vertices = list(tree.vertices())
    for source, target in zip(vertices, vertices[::-3] * 3, strict=False):
        route = nx.shortest_path(graph, str(source), str(target))
        assert list(map(str, tree.path(source, target))) == route and tree.distance(source, target) == len(route) - 1
        assert [str(tree.toward(source, target, steps)) for steps in range(len(route))] == route
        assert names(tree.neighbours(source)) == set(graph[str(source)])
        assert tree.are_adjacent(source, target) == (len(route) == 2)


@given(trees())
def test_a_tree_is_redrawn_as_a_spider_if_it_is_one(instance):
    graph, shape = tree_graph(instance.tree.spelling), as_spider(instance.tree)
    assert bool(shape) == (not instance.tree.is_spider and sum(degree > 2 for _, degree in graph.degree) < 2)
    if shape:
        renamed = nx.relabel_nodes(graph, {str(old): str(new) for old, new in shape.places.items()})
        assert nx.utils.graphs_equal(renamed, spider_graph(shape.tree.legs))


def test_a_branch_on_a_leg_of_ten_to_the_eighteenth():
    tree = Instance([10**18, f"{10**18}@a{10**17}"], [], []).tree
    assert tree.distance(*map(tree.vertex, (f"a{10**18}", f"b{10**18}"))) == 19 * 10**17
