"""The real app on 127.0.0.1, and a real Chromium. Run alone, it says by its exit status whether there is one."""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

# Set SPIDER_SLIDE_COMMAND to test an installed copy.
COMMAND = (
    [installed] if (installed := os.environ.get("SPIDER_SLIDE_COMMAND")) else [sys.executable, "-m", "spider_core"]
)
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@dataclass
class Server:
    port: int
    pid: int
    log: Path

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"


@contextmanager
def serving(port=0):
    """From an empty folder, as a user of the installed command would."""
    if not port:
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder, open(Path(folder, "log"), "w") as log:
        process = subprocess.Popen([*COMMAND, "--port", str(port), "--no-browser"], cwd=folder, stdout=log, stderr=log)
        try:
            deadline = time.monotonic() + 90
            while not _is_listening(port):
                assert process.poll() is None and time.monotonic() < deadline, Path(log.name).read_text()
                time.sleep(0.1)
            yield Server(port, process.pid, Path(log.name))
        finally:
            process.kill()
            process.wait()


def _is_listening(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True
    return False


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
        expect(self.root.locator("[data-drawn]")).to_be_visible(timeout=60_000)
        return self.settled()

    def settled(self):
        expect(self.root).to_have_attribute("aria-busy", "false")
        return self

    def vertex(self, name):
        return self.root.locator(f'[data-vertex="{name}"]')

    def centre(self, name):
        box = self.vertex(name).bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def click(self, names):
        for name in names.split():
            self.vertex(name).click()

    def press(self, label):
        self.root.get_by_role("button", name=label, exact=True).click()

    def marks(self, shape):
        return self.root.locator(f'[data-mark="{shape}"]')

    def shows(self, tokens, step=None):
        expect(self.root).to_have_attribute("data-tokens", tokens)
        if step is not None:
            expect(self.root).to_have_attribute("data-step", str(step))


if __name__ == "__main__":
    with sync_playwright() as started:
        sys.exit(not Path(_chromium_path(started)).exists())
