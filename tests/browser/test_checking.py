from playwright.sync_api import expect

from tests.browser.harness import FIGURE_1

ENTRY = "Slides, or token sets"


def test_a_sequence_is_typed_slid_and_uploaded(visit):
    page, board = visit("/check" + FIGURE_1)
    entry = page.get_by_role("textbox", name=ENTRY)
    entry.fill("a1->a2, b1 → v\na2 \\to a1, v-c1")
    board.press("Check")
    expect(board.narration).to_have_text("Slide 3: a2 → a1 is illegal: a1 is next to the token on v.")
    board.shows("v a2", step=2)
    expect(board.marks("clash")).to_have_count(1)
    board.drag("v", "c1")
    board.click("a2 a1")
    expect(entry).to_have_value("a1->a2, b1->v, v->c1, a2->a1")
    board.type(ENTRY, "a1->a9")
    expect(board.narration).to_contain_text("Line 1: There is no vertex “a9”")
    board.press("Upload")
    sets = {"name": "sets.txt", "mimeType": "text/plain", "buffer": b"a1 b1\na2 b1\nv a2\na2 c1\na1 c1\n"}
    page.locator("input[type=file]").set_input_files(sets)
    expect(board.answer).to_contain_text("ends at J in 4 slides: a shortest one")
    expect(page.get_by_role("dialog")).to_be_hidden()


def test_second_opinion_and_state_graph(visit):
    page, board = visit("/check?legs=2,1,1&I=b1,c1&J=a1,b1")
    board.press("Second opinion", "tab")
    expect(board.answer).to_contain_text("Search agrees with the solver.")
    board.press("State graph", "tab")
    expect(page.get_by_text("I and J are in different components")).to_be_visible()
    page.locator('[data-state="v a2"]').click()
    board.shows("v a2")
    expect(board.narration).to_contain_text("cut off from I, 2 slides from J")

    page, board = visit("/check?legs=40,40,40&I=a2,a8,a14,a20,a26,a32&J=b2,b8,b14,b20,b26,b32")
    board.press("Second opinion", "tab")
    expect(page.get_by_text("Too large to search")).to_be_visible(timeout=60_000)
    board.press("State graph", "tab")
    expect(page.get_by_text("Too large to draw")).to_be_visible(timeout=60_000)


def test_the_hunt_refutes_points_at_typos_and_stops(visit):
    page, board = visit("/check")
    board.press("Hunt", "tab")
    board.press("How to write a claim")
    expect(page.get_by_text("A claim can name")).to_be_visible()
    board.press("Close")
    board.type("Claim", "in Case 3, D* > 0")
    expect(page.get_by_role("alert")).to_contain_text("smallest counterexample has 5 vertices", timeout=60_000)
    expect(board.answer).to_contain_text("+ 0 of detour")
    board.type("Claim", "lenght > 0")
    expect(page.get_by_role("alert")).to_contain_text("Did you mean length?")
    page.get_by_label("Up to vertices").select_option("16")
    board.type("Claim", "length >= M*")
    expect(page.get_by_role("progressbar")).to_be_visible()
    board.press("Stop")
    expect(page.get_by_text("Stopped.")).to_be_visible()


def test_a_step_of_the_paper_as_printed_and_repaired(visit):
    page, board = visit("/check?tab=paper")
    page.get_by_label("Place").select_option("lemma-8")
    expect(board.narration).to_contain_text("Slide 2: v → a1 is illegal")
    board.press("Repaired")
    expect(board.narration).to_contain_text("3 slides")
    board.press("Last step")
    board.shows("a1 a3", step=3)
