import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect


def assert_accessible(page):
    page.wait_for_timeout(400)
    found = Axe().run(page, context={"include": [[".ss-root"], [".ss-text"]]}).response
    assert found["passes"]
    assert [(fault["id"], fault["nodes"][0]["html"]) for fault in found["violations"]] == []


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_in_our_elements(visit, scheme):
    page, board = visit("/?legs=6,4,2,2&I=a1,a3,a5,b1,b3,c1&J=a2,a4,a6,b1,c1,d1&step=x", media={"color_scheme": scheme})
    assert board.root.evaluate("root => root.classList.contains('ss-dark')") == (scheme == "dark")
    assert_accessible(page)
    for role, name, sign in (
        ("tab", "Why not shorter?", "more than the best choice"),
        ("link", "Learn", "Predict."),
        ("button", "b1 → v", "Not quite."),
        ("link", "Play", "slides used"),
        ("link", "Check", "Enter a sequence"),
        ("tab", "Second opinion", "Search agrees"),
        ("tab", "State graph", "Pick a placement"),
        ("tab", "The paper's text", "The repair"),
    ):
        page.get_by_role(role, name=name).click()
        expect(page.get_by_text(sign)).to_be_visible()
        assert_accessible(page)


@pytest.mark.parametrize("size", [(1366, 768), (1366, 650), (1920, 1080)])
def test_the_first_screen_holds_the_drawing_the_controls_and_the_answer(visit, size):
    _, board = visit(size=size)
    for part in (board.answer, board.root.get_by_role("group", name="Playback"), board.root.locator("[data-drawn]")):
        expect(part).to_be_in_viewport(ratio=1)


def test_plotly_draws_each_vertex_where_it_is_clicked(visit):
    _, board = visit()
    body = board.root.locator(".scatterlayer .point").last.bounding_box()
    tip = board.root.locator(".scatterlayer .point").nth(9).bounding_box()
    for name, box in (("v", body), ("c3", tip)):
        assert (box["x"] + box["width"] / 2, box["y"] + box["height"] / 2) == pytest.approx(board.centre(name), abs=1.5)


@pytest.mark.parametrize(("motion", "glides"), [("no-preference", 1), ("reduce", 0)])
def test_tokens_glide_unless_motion_is_reduced(visit, motion, glides):
    _, board = visit(media={"reduced_motion": motion})
    step_and_count = """root => {
        root.querySelector('[aria-label="Forward"]').click();
        return root.getAnimations({ subtree: true }).length;
    }"""
    assert board.root.evaluate(step_and_count) == glides


def test_zooming_into_a_large_spider(visit):
    _, board = visit("/?legs=" + ",".join(["40"] * 50) + "&I=a1&J=b1")
    width = board.vertex("v").bounding_box()["width"]
    board.press("Zoom in")
    board.press("Zoom in")
    assert board.vertex("v").bounding_box()["width"] == pytest.approx(4 * width, rel=0.05)
    board.click("ax40")
    board.settled().shows("a1 ax40")
