"""The drawing as it comes out on a screen: its size, its names and its dots."""

import math

import pytest
from playwright.sync_api import expect

SPIDER = "/?legs=8,7,7,7&I=a8&J=d7"
TREE = "/?legs=6,5,4,3@a2,2@a4,3@b1,2@b3,2@c2,2@d1&I=a1,b1,d2&J=a1,c1,d2"
SHOWN_NAMES = """root => Object.fromEntries([...root.querySelectorAll(".ss-plot text")].map((text) => {
    const { x, y, width, height } = text.getBoundingClientRect();
    return [text.textContent, [x + width / 2, y + height / 2, parseFloat(getComputedStyle(text).fontSize)]];
}))"""
CENTRES = """root => Object.fromEntries([...root.querySelectorAll("[data-vertex]")].map((vertex) => {
    const { x, y, width, height } = vertex.getBoundingClientRect();
    return [vertex.dataset.vertex, [x + width / 2, y + height / 2]];
}))"""


def assert_named(board, count, pixels):
    names, centres = board.root.evaluate(SHOWN_NAMES), board.root.evaluate(CENTRES)
    assert len(names) >= count
    for name, (x, y, size) in names.items():
        assert size >= pixels and min(centres, key=lambda vertex: math.dist(centres[vertex], (x, y))) == name


@pytest.mark.parametrize(("address", "size", "names"), [(SPIDER, (390, 844), 30), (TREE, (360, 640), 26)])
def test_an_upright_phone_gets_a_named_drawing_that_uses_its_height(visit, address, size, names):
    _, board = visit(address, size)
    assert_named(board, names, pixels=12)
    drawn = board.root.locator(".ss-canvas").bounding_box()
    assert drawn["height"] > max(drawn["width"], 0.45 * size[1])
    expect(board.root.get_by_role("group", name="Playback")).to_be_in_viewport(ratio=1)
    if zoom := board.root.locator(".ss-zoom").bounding_box():
        for x, y in board.root.evaluate(CENTRES).values():
            assert not (0 < x - zoom["x"] < zoom["width"] and 0 < y - zoom["y"] < zoom["height"])


def test_a_laptop_gives_the_drawing_most_of_its_height(visit):
    _, board = visit(SPIDER)
    assert board.root.locator(".ss-drawing").bounding_box()["height"] > 768 / 2


def test_present_names_a_tree_of_30_vertices_for_the_back_row(visit):
    _, board = visit(TREE, (1920, 1080))
    board.press("Present")
    expect(board.root.get_by_role("button", name="Exit")).to_be_visible()
    assert_named(board, 30, pixels=24)


def test_a_large_tree_has_its_dots_where_it_is_clicked_and_names_when_zoomed(visit):
    _, board = visit("/?legs=200,200,200&I=a5&J=b5")
    assert board.root.locator(".ss-plot path").count() < 50
    for _ in range(2):
        board.press("Zoom in")
    assert all(board.has_dot(name) for name in ("v", "a100", "c200"))
    assert_named(board, 550, pixels=12)
