"""CI runs these once more against the wheel, in an environment that holds nothing else."""

import subprocess

from playwright.sync_api import expect

from tests.browser.servers import COMMAND


def test_the_command_solves_and_exports_from_any_folder(tmp_path):
    def run(*arguments):
        figure_1 = b"graph { v -- a1 -- a2; v -- b1; v -- c1 }\nI: a1 b1\nJ: a1 c1"
        return subprocess.run(
            [*COMMAND, *arguments], input=figure_1, cwd=tmp_path, capture_output=True, check=True
        ).stdout

    assert run("solve", "-").startswith(b"# 4 slides")
    assert b'"board/player.js": "data:' in run("export", "-", "--to", "html")


def test_every_page_is_served(visit):
    page, board = visit()
    expect(board.answer).to_contain_text("of detour (D*)")
    expect(page.get_by_role("button", name="Deploy")).to_have_count(0)
    for link, text in (
        ("Learn", "Slide the token onto the ring"),
        ("Play", "slides so far"),
        ("Check", "Second opinion"),
    ):
        board.press(link, "link")
        expect(page.get_by_text(text)).to_be_visible()
    board.press("Hunt", "tab")
    board.press("Hunt")
    expect(page.get_by_role("alert")).to_contain_text("5 vertices", timeout=60_000)
