from pathlib import Path

from playwright.sync_api import expect

from spider_core import Instance, export, solve

MARKUP = "</script><img src=x onerror=alert(1)>"


def upload(page, **files):
    payloads = [
        {"name": f"graph.{kind}", "mimeType": "text/plain", "buffer": text.encode()} for kind, text in files.items()
    ]
    page.locator("input[type=file]").set_input_files(payloads)


def test_upload_paste_and_a_bad_file_that_changes_nothing(visit):
    page, board = visit()
    page.get_by_role("tab", name="Open").click()
    upload(page, col="p 5 4\ne 5 1\ne 1 2\ne 5 3\ne 5 4\n")
    expect(page.get_by_role("alert")).to_contain_text("Add its .dat file")
    upload(page, dat="s 1 3\nt 1 4\n")
    expect(board.answer).to_contain_text("Next to the body in I: 1 and 3")
    expect(page.get_by_text("Opened: 5 vertices and 2 tokens.")).to_be_visible()
    expect(page.get_by_text("graph.col")).to_be_hidden()
    upload(page, txt="legs 2 2 2\nI a1\nJ a3")
    expect(page.get_by_role("alert")).to_contain_text("graph.txt: Line 3")
    board.shows("a1 b1")
    page.get_by_role("textbox", name="Paste an instance").fill(
        'hub "**x**"\nhub "<i>y</i>"\nhub z\nI: "**x**"\nJ: "<i>y</i>"'
    )
    page.get_by_role("button", name="Open the text").click()
    expect(board.answer).to_contain_text("in I: **x**. In J: <i>y</i>.")
    page.reload()
    expect(board.ready().root.locator(".ss-plot").get_by_text("<i>y</i>")).to_be_visible()


def test_an_export_shows_the_step_on_the_board(visit):
    page, board = visit("/?legs=2,1,1&I=a1,b1&J=a1,c1", has_touch=True)

    def exported(step):
        expect(page.get_by_text(f"shows step {step} of 4")).to_be_visible()
        with page.expect_download() as download:
            page.get_by_role("button", name="SVG of one step").tap()
        return Path(download.value.path()).read_text()

    board.press("Last step")
    page.get_by_role("tab", name="Export").click()
    assert "Step 4 of 4: a2 to a1" in exported(4)
    board.press("Back")
    assert "Step 3 of 4: v to c1" in exported(3)
    board.press("Swap I and J")
    expect(page.get_by_text("shows step 0 of 4")).to_be_visible()
    board.root.get_by_role("slider").fill("3")
    assert "Step 3 of 4: v to b1" in exported(3)


def test_the_html_file_plays_from_disk_offline(visit, tmp_path):
    instance = Instance([2, 1, 1], [MARKUP, "b"], [MARKUP, "c"], labels=["hub", MARKUP, "{to}", "b", "c"])
    file = tmp_path / "spider.html"
    file.write_bytes(export(solve(instance), "html"))
    page, board = visit(file.as_uri(), offline=True)
    page.keyboard.press("ArrowRight")
    expect(board.narration).to_have_text(f"{MARKUP} steps out to {{to}} so that b can cross the body.")
    board.press("Play")
    board.shows("a1 c1", step=4)
    assert page.locator("img").count() == 0
