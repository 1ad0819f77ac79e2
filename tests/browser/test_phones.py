"""What the user just did is answered in sight, and what they touch is large enough."""

import pytest
from playwright.sync_api import expect

from tests.browser.harness import FIGURE_1

SMALL_TARGETS = """() => [...document.querySelectorAll(".ss-app :is(a, button, select, input, textarea, summary)")]
    .map((element) => [element.outerHTML.slice(0, 120), element.getBoundingClientRect()])
    .filter(([, { width, height }]) => width && Math.min(width, height) < 43.5).map(([html]) => html)"""
UNCOVERED = """element => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return [top + 3, bottom - 3].every((y) => element.contains(document.elementFromPoint((left + right) / 2, y)));
}"""


@pytest.mark.parametrize("size", [(360, 640), (390, 844), (844, 390)], ids=str)
def test_feedback_is_in_sight_on_every_page(visit, size):
    page, board = visit("/" + FIGURE_1, size, has_touch=True, is_mobile=True)

    def tap(names):
        for name in names.split():
            board.vertex(name).tap()

    def touch(name, role="button"):
        page.get_by_role(role, name=name, exact=True).tap()

    def in_sight(part, words):
        expect(part).to_contain_text(words, timeout=60_000)
        expect(part).to_be_in_viewport(ratio=0.99)
        assert part.evaluate(UNCOVERED) and page.evaluate(SMALL_TARGETS) == []
        assert page.get_by_test_id("stMain").evaluate("main => main.scrollWidth <= main.clientWidth")

    tap("a1 a2")
    in_sight(board.root.locator(".ss-summary"), "3 that any route needs (M*) + 0 of detour (D*)")
    expect(board.root.get_by_role("group", name="Playback")).to_be_in_viewport(ratio=1)
    touch("Reshape")
    tap("a1")
    touch("Grow a leg")
    in_sight(board.narration, "d1 is on leg d")
    touch("Undo")
    touch("The proof", "tab")
    touch("Next step")
    in_sight(board.root.locator(".ss-reason"), "Cut any edge")
    expect(board.vertex("v")).to_be_in_viewport()

    touch("Learn", "link")
    touch("Menu")
    page.get_by_label("Lesson", exact=True).select_option("case-2")
    expect(page.get_by_role("heading", name="One in the way")).to_be_in_viewport()
    touch("Next step")
    touch("a2")
    in_sight(board.narration, "Not quite.")
    expect(board.vertex("v")).to_be_in_viewport()

    touch("Play", "link")
    expect(board.answer).to_contain_text("slides so far")
    tap("b1 c1")
    in_sight(board.narration, "one edge at a time")
    touch("Hint")
    in_sight(board.narration, "Hint 1 of 3")

    touch("Check", "link")
    if size[0] < size[1]:
        expect(page.get_by_role("button", name="Upload")).to_be_in_viewport(ratio=1)
    page.get_by_role("textbox", name="Slides, or token sets").fill("b1->v, a2->a1")
    touch("Check")
    in_sight(board.narration, "Slide 2: a2 → a1 is illegal")
    touch("Second opinion", "tab")
    in_sight(board.root.locator(".ss-summary"), "Search agrees")
    touch("Hunt", "tab")
    touch("Hunt")
    in_sight(page.get_by_role("alert").locator(".ss-summary"), "smallest counterexample")


@pytest.mark.parametrize("size", [(360, 640), (390, 844), (1366, 768)], ids=str)
def test_the_front_page_states_the_game_and_its_answer_without_scrolling(visit, size):
    page, board = visit("/", size)
    buttons = ("Start lesson 1", "Place I", "Place J", "Play")
    for part in (
        page.get_by_text("never let two tokens be neighbours"),
        page.get_by_role("textbox", name="Legs"),
        *(page.get_by_role("button", name=name, exact=True) for name in buttons),
        board.root.locator("[data-drawn]"),
        board.answer.get_by_text("(M*)"),
        board.answer.get_by_text("(D*)"),
        board.answer.get_by_text("Case 3"),
    ):
        expect(part).to_be_in_viewport(ratio=0.99)
    board.press("Play", "link")
    expect(page.get_by_text("ring (J)")).to_be_in_viewport(ratio=0.99)


def test_a_finger_drags_a_token_and_scrolls_from_anywhere_else(visit):
    page, board = visit("/" + FIGURE_1, (360, 640), has_touch=True, is_mobile=True)
    screen, main = page.context.new_cdp_session(page), page.get_by_test_id("stMain")

    def swipe(start, end):
        for step in range(9):
            x, y = (first + (last - first) * step / 8 for first, last in zip(start, end, strict=True))
            kind = "touchMove" if step else "touchStart"
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    swipe(board.centre("a1"), board.centre("a2"))
    swipe(board.centre("b1"), board.centre("v"))
    board.settled().shows("v a2", step=2)
    assert main.evaluate("main => main.scrollTop") == 0
    x, y = board.centre("c1")
    swipe((x, y), (x, y - 150))
    page.wait_for_function("document.querySelector('.stMain').scrollTop > 40")
    board.shows("v a2", step=2)
