import re

from playwright.sync_api import expect

from spider_core.teaching.lessons import lessons


def test_the_whole_course_on_the_board_earns_its_ticks(visit):
    page, board = visit("/learn?lesson=no-such", storage_state=None)
    expect(page.get_by_role("alert")).to_contain_text("“no-such”, does not exist")
    for lesson in lessons():
        expect(page.get_by_role("heading", name=lesson.title)).to_be_visible()
        expect(board.settled().answer).to_contain_text(lesson.question)
        if lesson.task == "rigid":
            board.click(" ".join(map(str, lesson.solution.rigidity.start)))
            board.press("That is all of them")
        elif lesson.task:
            for source, target in list(lesson.solution.slides())[: 1 if lesson.task == "slide" else None]:
                board.drag(source, target)
        else:
            board.press(next(option.label for option in lesson.options if option.right))
        expect(board.narration).to_contain_text("Right.")
        expect(page.locator(".st-key-after")).to_be_visible()
        expect(page.locator(".katex-error")).to_have_count(0)
        if lesson is not lessons()[-1]:
            board.press("Next lesson")
    page.get_by_role("link", name="rigid").first.click()
    expect(page.get_by_role("tooltip")).to_contain_text("A token is rigid if")
    another = page.context.new_page()
    another.goto(page.url.partition("?")[0])
    expect(another.get_by_role("option", name="✓")).to_have_count(len(lessons()))


def test_a_wrong_choice_plays_out(visit):
    page, board = visit("/learn?lesson=detours")
    expect(page.locator(".katex").first).to_be_visible()
    board.press("3")
    board.shows("a2 c1", step=3)
    expect(board.narration).to_contain_text("Not quite. a1 must step aside")
    board.press("Open in Explore")
    expect(page).to_have_url(re.compile(r"/\?legs=2,1,1&I=a1,b1&J=a1,c1$"))
    expect(page.get_by_role("heading", name="Detours")).to_be_hidden()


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
    page.reload()
    expect(puzzles.get_by_role("button", name="12 All change")).to_be_in_viewport(ratio=1)
    expect(puzzles.get_by_role("button", name="Your own")).to_be_in_viewport(ratio=1)
    expect(puzzles.get_by_role("button", name="✓")).to_have_count(1)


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
