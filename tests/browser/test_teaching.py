import re
from pathlib import Path

from playwright.sync_api import expect

from spider_core.teaching.lessons import lessons


def test_finish_a_lesson_and_open_it_in_explore(visit):
    page, board = visit("/learn?lesson=detours")
    expect(page.locator(".katex").first).to_be_visible()
    expect(board.answer).to_be_hidden()
    page.get_by_role("button", name="2", exact=True).click()
    expect(page.get_by_role("alert")).to_contain_text("the token on a1 blocks the body")
    page.get_by_role("button", name="4", exact=True).click()
    expect(page.get_by_text("Right.")).to_be_visible()
    board.press("Last step")
    board.shows("a1 c1", step=4)
    page.get_by_role("button", name="Open in Explore").click()
    expect(page).to_have_url(re.compile(r"/\?legs=2,1,1&I=a1,b1&J=a1,c1$"))
    page.get_by_role("link", name="Check").click()
    expect(page).to_have_url(re.compile(r"/check\?legs=2,1,1&I=a1,b1&J=a1,c1$"))
    board.shows("a1 b1")


def test_the_whole_course(visit):
    page, _ = visit("/learn?lesson=no-such")
    expect(page.get_by_role("alert")).to_contain_text("“no-such”, does not exist")
    for lesson in lessons():
        expect(page.get_by_role("heading", name=lesson.title)).to_be_visible()
        right = next(option for option in lesson.options if option.right)
        page.get_by_role("button", name=right.label, exact=True).click()
        expect(page.get_by_text(right.why)).to_be_visible()
        expect(page.locator(".katex-error")).to_have_count(0)
        if lesson is not lessons()[-1]:
            page.get_by_role("button", name="Next lesson").click()
    expect(page).to_have_url(re.compile("lesson=quadratic"))
    expect(page.get_by_test_id("stPlotlyChart")).to_be_visible()


def test_win_a_puzzle_and_review_it(visit):
    page, board = visit("/play?puzzle=4")
    board.click("b1 v")
    expect(board.narration).to_contain_text("v is next to the token on a1")
    expect(board.marks("clash")).to_have_count(1)
    board.press("It is impossible")
    expect(board.narration).to_contain_text("It can be done")
    board.press("Hint")
    expect(board.narration).to_contain_text("Try a1 → a2")
    page.get_by_text("Tell me at once").click()
    board.click("a1")
    expect(board.marks("legal")).to_have_count(1)
    board.click("a2 a2 a1")
    expect(board.narration).to_contain_text("a2 → a1 is on no shortest route")
    board.click("a1 a2 b1 v v b1")
    board.press("Undo")
    board.settled().shows("v a2", step=4)
    board.click("v c1 a2 a1")
    expect(board.answer).to_contain_text("Solved in 6 slides: 2 more than needed.")
    expect(board.root.get_by_role("button", name="2 a2 → a1 wasted")).to_be_visible()
    board.press("Play the optimum")
    board.shows("a1 c1", step=4)


def test_a_right_claim_of_impossible(visit):
    _, board = visit("/play?case=unreachable-count&level=easy&seed=7")
    board.press("It is impossible")
    expect(board.narration).to_contain_text("Right: no sequence")
    expect(board.marks("lock").first).to_be_visible()


def test_a_seed_gives_a_class_one_puzzle_and_a_worksheet(visit):
    page, board = visit("/play")
    page.get_by_role("radio", name="Generated").click()
    expect(page).to_have_url(re.compile(r"seed=\d+"))
    _, classmate = visit(page.url)
    classmate.shows(board.root.get_attribute("data-tokens"))
    page.get_by_text("Worksheet for a class").click()
    page.get_by_role("spinbutton", name="Exercises").fill("5")
    page.get_by_role("button", name="Make the worksheet").click()
    for label, has_answers in (("Worksheet", False), ("Answer key", True)):
        with page.expect_download() as download:
            page.get_by_role("button", name=label, exact=True).click()
        sheet = Path(download.value.path()).read_text()
        assert sheet.count("<svg") == 5 and ("Lemma" in sheet) == has_answers
