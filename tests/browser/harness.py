"""A real Chromium, and a board as users meet it. Run alone, it says by its exit status whether there is a Chromium."""

import os
import shutil
import sys
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

FIGURE_1 = "?legs=2,1,1&I=a1,b1&J=a1,c1"
TREE = "?legs=3,2,1,1@a1&I=b1,c1,d1&J=a1,a3,c1"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
_HAS_DOT = """(root, [x, y, reach]) => [...root.querySelectorAll(".ss-plot path")].some((path) =>
    [[reach, 0], [-reach, 0], [0, reach], [0, -reach]].every(([across, down]) => {
        const point = new DOMPoint(x + across, y + down).matrixTransform(path.getScreenCTM().inverse());
        return path.matches(".point") ? path.isPointInFill(point) : path.isPointInStroke(point);
    }))"""


def _chromium_path(playwright):
    names = (os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), playwright.chromium.executable_path)


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=_chromium_path(playwright), args=QUIET)
        yield browser
        browser.close()


class Board:
    """A board as users meet it, through the attributes that the project promises."""

    def __init__(self, page, place=0):
        self.page = page
        self.root = page.locator("[data-tokens]").nth(place)
        self.narration = self.root.get_by_role("status")
        self.answer = self.root.get_by_role("group", name="Answer")

    def ready(self):
        expect(self.root.locator('[data-drawn="plotly"]')).to_be_visible(timeout=60_000)
        return self.settled()

    def settled(self):
        expect(self.root).to_have_attribute("aria-busy", "false")
        return self

    def vertex(self, name):
        return self.root.locator(f'[data-vertex="{name}"]')

    def centre(self, name):
        box = self.vertex(name).bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def has_dot(self, name):
        """Whether the plot has a dot under the vertex: ink all round its centre, wider than an edge."""
        return self.root.evaluate(_HAS_DOT, [*self.centre(name), self.vertex(name).bounding_box()["width"] / 16])

    def click(self, names):
        for name in names.split():
            self.vertex(name).click()

    def drag(self, source, target):
        self.page.mouse.move(*self.centre(source))
        self.page.mouse.down()
        self.page.mouse.move(*self.centre(target), steps=3)
        self.page.mouse.up()

    def press(self, label, role="button"):
        """Any control of the page."""
        self.page.get_by_role(role, name=label, exact=True).click()

    def type(self, label, text):
        field = self.page.get_by_role("textbox", name=label, exact=True)
        field.fill(text)
        field.press("Control+Enter")

    def download(self, label="Download"):
        with self.page.expect_download() as download:
            self.press(label)
        return Path(download.value.path()).read_text(encoding="utf-8")

    def marks(self, shape):
        return self.root.locator(f'[data-mark="{shape}"]')

    def shows(self, tokens, step=None):
        expect(self.root).to_have_attribute("data-tokens", tokens)
        if step is not None:
            expect(self.root).to_have_attribute("data-step", str(step))


if __name__ == "__main__":
    with sync_playwright() as started:
        sys.exit(not Path(_chromium_path(started)).exists())
