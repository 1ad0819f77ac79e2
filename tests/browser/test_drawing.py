"""The drawing as it comes out on a screen: its size, its names and its dots."""

import math

import pytest
from playwright.sync_api import expect

SPIDER = "/?legs=8,7,7,7&I=a8&J=d7"
TREE = "/?legs=6,5,4,3@a2,2@a4,3@b1,2@b3,2@c2,2@d1&I=a1,b1,d2&J=a1,c1,d2"
BRANCHED = "/?legs=10,4@a1,1@a1,1@a2,3@a4,3@a6,2@a6,1@a6,1@b2,1@e2,1@e2,1@f1&I=a1&J=b1"
COVERING = """root => {
    const drawing = root.querySelector(".ss-viewport").getBoundingClientRect();
    return [...document.querySelectorAll(".ss-app :is(a, button, select, input, textarea)")].filter((control) => {
        const { left, right, top, bottom } = control.getBoundingClientRect();
        return left < drawing.right && drawing.left < right && top < drawing.bottom && drawing.top < bottom;
    }).map((control) => control.ariaLabel ?? control.textContent);
}"""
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


@pytest.mark.parametrize(("address", "size"), [(SPIDER, (390, 844)), (BRANCHED, (360, 640))])
def test_an_upright_phone_gets_a_named_drawing_that_uses_its_height(visit, address, size):
    _, board = visit(address, size)
    assert_named(board, 30, pixels=12)
    drawn, room = (board.root.locator(part).bounding_box()["height"] for part in (".ss-canvas", ".ss-drawing"))
    assert drawn > 0.85 * room and room > 0.4 * size[1]
    expect(board.answer.locator(".ss-title")).to_be_in_viewport(ratio=0.99)


def test_a_lesson_stands_upright_where_there_is_room(visit):
    _, board = visit("/learn?lesson=case-3&part=4", (390, 844))
    drawn = board.root.locator(".ss-canvas").bounding_box()
    assert drawn["height"] > drawn["width"]


@pytest.mark.parametrize(
    ("address", "size"),
    [
        *(("/learn?lesson=case-3&part=4", size) for size in ((1366, 768), (820, 1180), (844, 390))),
        ("/?legs=40,40,40,40&I=a8&J=d7", (360, 640)),
    ],
    ids=str,
)
def test_no_control_lies_over_the_drawing_where_it_could_cover_a_name(visit, address, size):
    _, board = visit(address, size)
    assert board.root.evaluate(COVERING) == []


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
