from playwright.sync_api import expect

FIGURE_1 = "/check?legs=2,1,1&I=a1,b1&J=a1,c1"


def check(page, text):
    page.get_by_role("textbox", name="Slides, or token sets").fill(text)
    page.get_by_role("button", name="Check", exact=True).click()


def hunt(page, claim):
    page.get_by_role("textbox", name="Claim").fill(claim)
    page.get_by_role("button", name="Hunt", exact=True).click()


def test_an_illegal_sequence_stops_at_the_right_slide(visit):
    page, board = visit(FIGURE_1)
    check(page, "a1->a2, b1 → v\na2 \\to a1, v-c1")
    expect(board.narration).to_have_text("Slide 3: a2 → a1 is illegal: a1 is next to the token on v.")
    board.shows("v a2", step=2)
    expect(board.marks("clash")).to_have_count(1)
    check(page, "a1->a9")
    expect(page.get_by_role("alert")).to_contain_text("Line 1: There is no vertex “a9”")
    sets = {"name": "sets.txt", "mimeType": "text/plain", "buffer": b"a1 b1\na2 b1\nv a2\na2 c1\na1 c1\n"}
    page.locator("input[type=file]").set_input_files(sets)
    expect(board.answer).to_contain_text("ends at J in 4 slides: a shortest one")


def test_second_opinion_and_too_large(visit):
    page, _ = visit(FIGURE_1)
    page.get_by_role("tab", name="Second opinion").click()
    expect(page.get_by_text("Search agrees with the solver.")).to_be_visible()
    expect(page.get_by_role("row", name="Shortest length 4 4")).to_be_visible()

    page, _ = visit("/check?legs=40,40,40&I=a2,a8,a14,a20,a26,a32&J=b2,b8,b14,b20,b26,b32")
    page.get_by_role("tab", name="Second opinion").click()
    expect(page.get_by_text("Too large to search")).to_be_visible()
    page.get_by_role("tab", name="State graph").click()
    expect(page.get_by_text("Too large to draw")).to_be_visible()


def test_picking_a_state_on_another_island(visit):
    page, board = visit("/check?legs=2,1,1&I=b1,c1&J=a1,b1")
    page.get_by_role("tab", name="State graph").click()
    expect(page.get_by_text("I and J are on different islands")).to_be_visible()
    page.locator('[data-state="v a2"]').click()
    board.shows("v a2")
    expect(board.narration).to_contain_text("cut off from I, 2 slides from J")


def test_the_hunt_refutes_points_at_typos_and_stops(visit):
    page, board = visit("/check")
    page.get_by_role("tab", name="Hunt").click()
    hunt(page, "in Case 3, D* > 0")
    expect(page.get_by_role("alert")).to_contain_text("smallest counterexample has 5 vertices")
    expect(board.root.locator("[data-vertex]")).to_have_count(5)
    expect(board.answer).to_contain_text("+ 0 of detour")
    hunt(page, "lenght > 0")
    expect(page.get_by_role("alert")).to_contain_text("Did you mean length?")
    hunt(page, "k < 9**9**9")
    expect(page.get_by_role("alert")).to_contain_text("too large")
    page.get_by_role("spinbutton", name="Up to vertices").fill("16")
    hunt(page, "length >= M*")
    expect(page.get_by_role("progressbar")).to_be_visible()
    page.get_by_role("button", name="Stop").click()
    expect(page.get_by_text("No counterexample so far. Stopped.")).to_be_visible()


def test_a_step_of_the_paper_as_printed_and_repaired(visit):
    page, board = visit("/check")
    page.get_by_role("tab", name="The paper's text").click()
    page.get_by_role("combobox", name="Place").click()
    page.get_by_role("option", name="Lemma 8(ii)").click()
    expect(board.narration).to_contain_text("Slide 2: v → a1 is illegal")
    page.get_by_role("radio", name="Repaired").click()
    expect(board.narration).to_contain_text("3 slides")
    board.press("Last step")
    board.shows("a1 a3", step=3)
