"""CI runs these once more against the wheel, in an environment that holds nothing else."""

import subprocess

from playwright.sync_api import expect

from tests.browser.harness import COMMAND


def test_the_command_solves_and_exports_from_any_folder(tmp_path):
    def run(*arguments):
        figure_1 = b"legs 2 1 1; I a1 b1; J a1 c1"
        return subprocess.run(
            [*COMMAND, *arguments], input=figure_1, cwd=tmp_path, capture_output=True, check=True
        ).stdout

    assert run("solve", "-").startswith(b"# 4 slides")
    assert b"class Player" in run("export", "-", "--to", "html")


def test_every_page_is_served(visit):
    page, board = visit()
    expect(board.answer).to_contain_text("of detour (D*)")
    expect(page.get_by_role("button", name="Deploy")).to_have_count(0)
    for link, text in (("Learn", "Predict."), ("Play", "slides used"), ("Check", "Second opinion")):
        page.get_by_role("link", name=link).click()
        expect(page.get_by_text(text)).to_be_visible()
    page.get_by_role("tab", name="Hunt").click()
    page.get_by_role("button", name="Hunt", exact=True).click()
    expect(page.get_by_role("alert")).to_contain_text("5 vertices")
