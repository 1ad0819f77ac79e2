"""Present, as the back row and a teacher with a clicker meet it."""

import pytest
from playwright.sync_api import expect

from tests.browser.harness import FIGURE_1

PROJECTOR = (1920, 1080)
LARGER_TREE = "/?legs=7,7,1,5@a1,1@a1,3@a2,1@a2&I=a3,a6,b2,b7,f3,g1&J=a5,a7,b1,b5,c1,d4"
# Each visible text with its height in pixels on the screen, and whether it is part of the sum or the proof's open step.
TEXTS = """root => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT), found = [];
    while (walker.nextNode()) {
        const { data, parentElement: element } = walker.currentNode;
        if (!data.trim() || !element.checkVisibility()) continue;
        const { a = 1, b = 0 } = element.getScreenCTM?.() ?? {};
        found.push({
            text: data,
            size: Math.round(parseFloat(getComputedStyle(element).fontSize) * Math.hypot(a, b) * 10) / 10,
            leads: !!element.closest('.ss-headline, .ss-reason > p, .ss-proof [aria-expanded="true"]'),
            drawn: !!element.closest(".ss-layer"),
        });
    }
    return found;
}"""


def assert_readable(board):
    texts = board.settled().root.evaluate(TEXTS)
    assert len(texts) > 10 and [text for text in texts if text["size"] < 24] == []
    return texts


def test_the_sum_and_the_open_step_are_largest_and_every_step_fits(visit):
    page, board = visit(size=PROJECTOR)
    board.press("Present")
    assert_readable(board)
    board.press("The proof", "tab")
    steps = page.get_by_role("group", name="Proof").get_by_role("listitem")
    expect(steps).to_have_count(6)
    for step in steps.all():
        expect(step.locator(".ss-reason")).to_be_in_viewport(ratio=1)
        words = [text for text in assert_readable(board) if not text["drawn"]]
        leading, others = ([text["size"] for text in words if text["leads"] is leads] for leads in (True, False))
        assert min(leading) > max(others)
        page.keyboard.press("PageDown")


def test_numbers_on_a_larger_tree_are_readable_too(visit):
    _, board = visit(LARGER_TREE, PROJECTOR)
    board.press("Overlays")
    board.press("Flow")
    board.press("Present")
    drawn = [text for text in assert_readable(board) if text["drawn"]]
    assert len(drawn) > board.marks("flow").count() > 10


@pytest.mark.parametrize(("address", "group"), [("/learn?lesson=case-3&part=2", "Step"), ("/play?puzzle=4", "Answer")])
def test_lessons_and_puzzles_keep_their_words_and_are_readable(visit, address, group):
    _, board = visit(address, PROJECTOR)
    text = board.root.get_by_role("group", name=group, exact=True)
    words = text.text_content()
    board.press("Present")
    assert_readable(board)
    assert text.text_content() == words
    expect(text).to_be_in_viewport(ratio=1)


def test_keys_reach_the_board_wherever_tab_has_gone(visit):
    page, board = visit()
    board.press("Present")
    expect(page.get_by_label("Examples")).to_be_hidden()
    for key in ("Shift+Tab", "Shift+Tab", "PageDown"):
        page.keyboard.press(key)
    expect(board.root).to_have_attribute("data-step", "1")
    page.keyboard.press("Escape")
    expect(page.get_by_label("Examples")).to_be_visible()


def test_a_clicker_reveals_the_hidden_answer_and_then_steps(visit):
    page, board = visit(f"/{FIGURE_1}&step=2", PROJECTOR)
    board.press("Present")
    board.press("Hide the answer")
    expect(board.answer).to_contain_text("How many slides?")
    board.shows("a1 b1")
    shown = " ".join(text["text"] for text in assert_readable(board))
    assert not any(word in shown for word in ("4", "Case", "detour", "M*", "→"))
    expect(board.root.get_by_role("slider")).to_be_hidden()
    expect(board.root.locator("[data-mark]")).to_have_count(0)
    # All three are pressed before the server answers the first.
    held = []
    page.route("**/desk*", lambda route: held.append(route))
    with page.expect_request("**/desk*"):
        for key in ("PageDown", "ArrowRight", "PageDown"):
            page.keyboard.press(key)
    expect(board.root).to_have_attribute("aria-busy", "true")
    held[0].continue_()
    expect(board.answer).to_contain_text("4 slides")
    board.shows("v a2", step=2)
    page.get_by_label("Speed").focus()
    page.keyboard.press("PageUp")
    board.shows("a2 b1", step=1)
