"""One week with a set, through the dialogs, the clipboard and a closed tab."""

import re

from playwright.sync_api import expect

from tests.browser.harness import FIGURE_1, Board
from tests.exercise_sets.samples import WEEK_TEXT, link


def click_without_hovering(element, x, y):
    """As on a slow machine, where the click comes before the page has noticed the mouse."""
    element.page.mouse.move(0, 0)
    box, devtools = element.bounding_box(), element.page.context.new_cdp_session(element.page)
    click = {"x": box["x"] + x, "y": box["y"] + y, "button": "left", "clickCount": 1}
    for kind in ("mousePressed", "mouseReleased"):
        devtools.send("Input.dispatchMouseEvent", {"type": kind, **click})


def test_a_set_is_opened_done_on_a_phone_and_marked(visit):
    page, board = visit(f"/{FIGURE_1}", storage_state=None)
    board.press("Open")
    page.get_by_role("textbox", name="Paste an instance").fill(WEEK_TEXT)
    board.press("Open the text")
    board.type("Caption of 1", "<b>Step</b> aside")
    board.press("Share")
    assert board.download("Download the file") == WEEK_TEXT.replace("Step", "<b>Step</b>")
    homework = page.locator("code", has_text="play?set=").inner_text()
    page.keyboard.press("Escape")

    first_tab, student = visit(homework, (360, 640), permissions=["clipboard-read", "clipboard-write"])
    student.click("a1 a2 b1 v v c1 a2 a1")
    student.press("Next exercise")
    student.shows("b1 c1")
    first_tab.goto("about:blank")
    phone = first_tab.context.new_page()
    phone.goto(homework)
    student = Board(phone).ready()
    student.press("It is impossible")
    phone.get_by_role("button", name="Hand in").first.click()
    phone.get_by_role("textbox", name="Your name").fill("=Student 1")
    student.press("Make my link")
    student.press("Copy link to hand in")
    expect(phone.get_by_role("button", name="Copied")).to_be_visible()
    handed_in = phone.evaluate("navigator.clipboard.readText()")

    board.press("Mark")
    page.get_by_role("textbox", name="Paste text").fill(f"{handed_in}\n{link('Student 2')[:-9]}")
    board.press("Mark the text")
    expect(page.get_by_role("tab", name="1 problem with links")).to_be_visible(timeout=60_000)
    header, row = board.download("Download CSV").splitlines()
    assert "Exercise 1: <b>Step</b> aside" in header
    assert row == '"\'=Student 1",2,0,"shortest","rightly impossible","not tried","line 1"'
    table = page.get_by_test_id("stDataFrame").first
    expect(table.locator("td").first).to_have_text("=Student 1")
    click_without_hovering(table, 400, 52)
    expect(page).to_have_url(re.compile(r"/check\?handin=\w+&exercise=2"))
    expect(board.narration).to_have_text("=Student 1, exercise 2: rightly impossible.")
    board.press("Mark a class")
    expect(page.get_by_text("Marked 1 hand-in for “Week 4”")).to_be_visible()
