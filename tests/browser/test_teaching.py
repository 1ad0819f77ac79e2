import re
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from spider_core.teaching.course.lessons import lessons
from tests.teaching.student import ONE_MORE, exercise_at, right_actions

# Where the parts of a lesson stand, and whether the page could scroll.
PLACES = """() => [
    ...[".ss-lesson-words", ".ss-drawing", ".ss-narration"].map((part) => document.querySelector(part).offsetTop),
    document.querySelector(".ss-root").getBoundingClientRect().bottom <= innerHeight,
]"""


def test_lessons_taken_on_a_small_phone_stay_in_view_never_jump_and_earn_their_ticks(visit):
    page, board = visit("/learn?lesson=distance", (360, 640), storage_state=None)
    for slug in ("distance", "backward", "quadratic"):
        board.press("Menu")
        page.get_by_label("Lesson", exact=True).select_option(slug)
        for _ in next(lesson for lesson in lessons() if lesson.slug == slug).steps:
            posed, places = exercise_at(urlsplit(board.settled().page.url).query), page.evaluate(PLACES)
            expect(page.get_by_role("group", name="Step")).to_contain_text(posed.step.task)
            for what, value in right_actions(posed):
                {"slide": lambda slide: board.drag(*slide.split("-")), "pick": board.click, "click": board.press}[what](
                    value
                )
                assert board.settled().page.evaluate(PLACES) == places and places[-1], posed.step.text
            if posed.step.fresh and posed.step.kind == "choose":
                board.press(ONE_MORE)
                expect(board.narration).to_contain_text("Choose an answer")
                board.press(right_actions(exercise_at(urlsplit(board.settled().page.url).query))[0][1])
            board.press("Next lesson" if posed.step.fresh else "Next")
    another = page.context.new_page()
    another.goto(page.url.partition("?")[0])
    expect(another.get_by_role("option", name="✓")).to_have_count(3)


def test_a_wrong_choice_plays_out(visit):
    page, board = visit("/learn?lesson=detours&part=2")
    expect(page.get_by_role("term")).to_have_text(["against the flow", "detour"])
    board.press("5")
    board.shows("a1 b2 d1", step=5)
    expect(board.narration).to_contain_text("Not quite. That leaves b1 empty")
    page.locator("[data-term=flow]").click()
    expect(page.get_by_role("tooltip")).to_contain_text("Cut an edge")
    board.press("Open in Explore")
    expect(page).to_have_url(re.compile(r"/\?legs=2,2,1,1&I=a1,b1,c1&J=a1,b1,d1$"))
    expect(page.get_by_role("heading", name="Stepping aside")).to_be_hidden()


def test_win_a_puzzle_retry_its_waste_and_hand_it_in(visit):
    _, board = visit("/play?puzzle=4")
    board.click("b1 v")
    expect(board.narration).to_contain_text("v is next to the token on a1")
    board.press("Hint")
    expect(board.narration).to_contain_text("Who can make way?")
    board.press("Hint")
    board.press("Hint")
    expect(board.marks("hint")).to_have_count(1)
    board.press("Warn of wasted slides")
    board.click("a1")
    expect(board.marks("legal")).to_have_count(1)
    board.click("a2 a2 a1")
    expect(board.narration).to_contain_text("a2 → a1 is wasted")
    board.click("a1 a2 b1 v v b1")
    board.press("Undo")
    board.click("v c1 a2 a1")
    expect(board.narration).to_contain_text("Solved in 6 slides: 2 more than needed.")
    expect(board.root.get_by_role("button", name="2 a2 → a1 wasted")).to_be_visible()
    board.press("Retry the wasted slides")
    board.shows("a2 b1")
    board.drag("b1", "v")
    expect(board.narration).to_have_text("b1 → v is on a shortest route.")
    board.press("Back to my slides")
    board.press("Open in Check")
    expect(board.answer).to_contain_text("ends at J in 6 slides")


def test_a_newcomer_on_a_phone_sees_the_goal_and_earns_a_tick_in_the_list(visit):
    page, board = visit("/play", size=(360, 640), storage_state=None)
    puzzles = page.get_by_role("navigation", name="Puzzles")
    for part in (page.get_by_text("Slide the tokens onto the rings"), board.narration, puzzles):
        expect(part).to_be_in_viewport(ratio=1)
    board.click("a2 a1 a1 v v b1 b1 b2")
    expect(puzzles.get_by_role("button", name="1 One token ✓")).to_be_in_viewport()
    board.press("12 All change")
    expect(page).to_have_url(re.compile("puzzle=12"))
    page.reload()
    expect(puzzles.get_by_role("button", name="12 All change")).to_be_in_viewport(ratio=1)
    expect(puzzles.get_by_role("button", name="Your own")).to_be_in_viewport(ratio=1)
    expect(puzzles.get_by_role("button", name="✓")).to_have_count(1)


@pytest.mark.slow
def test_a_seed_gives_a_class_one_puzzle_and_a_worksheet(visit):
    page, board = visit("/play")
    board.press("Random puzzle")
    expect(page).to_have_url(re.compile(r"seed=\d+"))
    _, classmate = visit(page.url)
    classmate.shows(board.root.get_attribute("data-tokens"))
    board.press("Worksheet")
    page.get_by_role("spinbutton", name="Exercises").fill("5")
    board.press("Make the worksheet")
    expect(page.get_by_text("Ready: 5 exercises")).to_be_visible(timeout=60_000)
    for label, has_answers in (("Download the sheet", False), ("Download the answer key", True)):
        sheet = board.download(label)
        assert sheet.count("<svg") == 5 and ("Lemma" in sheet) == has_answers
