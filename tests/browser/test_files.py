from playwright.sync_api import expect

from spider_core import Instance, export, solve
from tests.browser.harness import FIGURE_1

MARKUP = "</script><img src=x onerror=alert(1)>"


def upload(board, **files):
    payloads = [
        {"name": f"graph.{kind}", "mimeType": "text/plain", "buffer": text.encode()} for kind, text in files.items()
    ]
    board.press("Open")
    board.page.locator("input[type=file]").set_input_files(payloads)


def test_upload_paste_and_a_bad_file_that_changes_nothing(visit):
    page, board = visit()
    upload(board, col="p 5 4\ne 5 1\ne 1 2\ne 5 3\ne 5 4\n")
    expect(page.get_by_text("5 vertices and 4 edges")).to_be_visible()
    expect(page.get_by_text("click vertices to place them")).to_be_visible()
    upload(board, dat="s 1 3\nt 1 4\n")
    expect(board.answer).to_contain_text("Next to the body in I: 1 and 3")
    upload(board, txt="legs 2 2 2\nI a1\nJ a3")
    expect(page.get_by_role("alert")).to_contain_text("graph.txt: Line 3")
    board.shows("a1 b1")
    pasted = 'hub "**x**"\nhub "<i>y</i>"\nhub z\nI: "**x**"\nJ: "<i>y</i>"'
    page.get_by_role("textbox", name="Paste an instance").fill(pasted)
    board.press("Open the text")
    expect(board.answer).to_contain_text("in I: **x**. In J: <i>y</i>.")
    page.reload()
    expect(board.ready().root.locator(".ss-plot").get_by_text("<i>y</i>")).to_be_visible()


def test_the_readings_of_an_ambiguous_paste_are_drawn_and_the_chosen_one_opens(visit):
    page, board = visit()
    board.press("Open")
    page.get_by_role("textbox", name="Paste an instance").fill("4 3\n0 1\n0 2\n0 3\nI: 1 3\nJ: 2 3")
    board.press("Open the text")
    expect(page.get_by_role("img", name="Graph 2")).to_be_in_viewport()
    expect(page.get_by_role("dialog")).to_contain_text("5 vertices, if the first row is part of the graph")
    board.press("Open graph 2")
    expect(board.answer).to_contain_text("4 slides")


def test_an_export_is_previewed_with_the_step_and_the_overlays_of_the_board(visit):
    page, board = visit("/" + FIGURE_1)
    board.press("Last step")
    board.press("Export")
    expect(page.get_by_role("img", name="Preview")).to_be_visible()
    plain = board.download()
    assert "Step 4 of 4: a2 to a1" in plain and ">+2<" in plain
    board.press("Close")
    for button in ("Back", "Overlays", "Detours", "Export"):
        board.press(button)
    without = board.download()
    assert "Step 3 of 4: v to c1" in without and ">+2<" not in without
    page.get_by_role("combobox", name="Format").fill("Text")
    page.get_by_role("option", name="Text", exact=True).click()
    expect(page.get_by_role("dialog")).to_contain_text("legs 2 1 1")


def test_the_html_file_plays_from_disk_offline(visit, tmp_path):
    instance = Instance([2, 1, 1], [MARKUP, "b"], [MARKUP, "c"], labels=["hub", MARKUP, "{to}", "b", "c"])
    file = tmp_path / "spider.html"
    file.write_bytes(export(solve(instance), "html"))
    page, board = visit(file.as_uri(), offline=True)
    page.keyboard.press("ArrowRight")
    expect(board.narration).to_have_text(f"{MARKUP} steps out to {{to}} so that b can cross the body.")
    board.press("Last step")
    board.shows("a1 c1", step=4)
    board.press("The proof", "tab")
    board.press("Next step")
    expect(board.marks("flow")).to_have_count(2)
    assert page.locator("img").count() == 0
