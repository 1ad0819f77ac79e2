import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect


def assert_accessible(page):
    page.wait_for_timeout(300)
    found = Axe().run(page, context={"include": [[".ss-app"], [".ss-text"]]}).response
    assert found["passes"]
    assert [(fault["id"], fault["nodes"][0]["html"]) for fault in found["violations"]] == []


@pytest.mark.parametrize("scheme", ["light", pytest.param("dark", marks=pytest.mark.slow)])
def test_axe_finds_nothing_in_our_elements(visit, scheme):
    page, board = visit("/?legs=6,4,2,2&I=a1,a3,a5,b1,b3,c1&J=a2,a4,a6,b1,c1,d1&step=x", media={"color_scheme": scheme})
    assert page.evaluate("document.documentElement.classList.contains('ss-dark')") == (scheme == "dark")
    assert_accessible(page)
    for role, name, sign in (
        ("tab", "The proof", "Next step"),
        ("link", "Learn", "Slide the token onto the ring."),
        ("button", "Show me", "Watch again"),
        ("link", "Play", "slides so far"),
        ("link", "Check", "Enter a sequence"),
        ("tab", "State graph", "Pick a placement"),
        ("tab", "Hunt", "Guess a rule"),
        ("tab", "The paper's text", "The repair"),
    ):
        board.press(name, role)
        expect(page.get_by_text(sign)).to_be_visible(timeout=60_000)
        assert_accessible(page)


def test_the_first_screen_holds_the_drawing_the_controls_and_the_answer(visit):
    page, board = visit()
    parts = [board.answer, board.root.get_by_role("group", name="Playback"), board.root.locator("[data-drawn]")]
    for width, height in ((1366, 768), (1366, 650), (1024, 768), (1920, 1080)):
        page.set_viewport_size({"width": width, "height": height})
        for part in (*parts, *(page.get_by_role("button", name=name) for name in ("Open", "Export"))):
            expect(part).to_be_in_viewport(ratio=1)


def test_the_board_works_before_plotly_and_a_failed_fetch_is_retried(visit, server):
    page, board = visit("about:blank", ready=False, storage_state=None)
    page.route("**/plotly.min.js", lambda route: route.abort())
    page.goto(server.url)
    expect(page.get_by_text("Plotly could not be loaded")).to_be_visible(timeout=60_000)

    def assert_drawn_where_clicked():
        expect(board.root.locator(".ss-plot").get_by_text("c3")).to_be_visible()
        assert all(board.has_dot(name) for name in ("a4", "c3", "v"))

    assert_drawn_where_clicked()
    page.unroute("**/plotly.min.js")
    expect(board.ready().root.locator(".scatterlayer")).to_be_attached()
    expect(page.get_by_text("Plotly could not be loaded")).to_be_hidden()
    assert_drawn_where_clicked()


@pytest.mark.slow
def test_the_icon_font_is_fetched_only_when_an_icon_is_shown(visit):
    page, board = visit()
    status = "[...document.fonts].find((font) => font.family.includes('Material Symbols')).status"
    assert page.evaluate(status) == "unloaded"
    board.press("Open")
    page.wait_for_function(f"{status} === 'loaded'")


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
