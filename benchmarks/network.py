"""What crosses the wire, in headless Chromium with an empty cache."""

from collections.abc import Iterator
from statistics import median

from playwright.sync_api import Browser

from benchmarks.browser import THIRTY
from benchmarks.measuring import Row
from tests.browser.harness import Board, chromium
from tests.browser.servers import serving

PUZZLE = "/play?puzzle=2"
WIFI = {"offline": False, "latency": 20, "downloadThroughput": 5e6 / 8, "uploadThroughput": 5e6 / 8}
WATCH_BOARD = """new MutationObserver(() => {
    const plot = document.querySelector("[data-drawn]");
    if (!plot?.querySelector(".js-line") || !plot.querySelector("text")) return;
    const key = plot.dataset.drawn;
    requestAnimationFrame(() => setTimeout(() => { (window.drawn ??= {})[key] ??= performance.now() / 1000; }));
}).observe(document, { subtree: true, childList: true, attributes: true })"""


def loads(browser: Browser, url: str) -> tuple[float, float, float, float]:
    """Seconds to the board, and to Plotly's drawing of it; the bytes of that load, and of the next."""
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        page, sizes = context.new_page(), []
        wire = context.new_cdp_session(page)
        wire.send("Network.enable")
        wire.send("Network.emulateNetworkConditions", WIFI)
        wire.on("Network.loadingFinished", lambda done: sizes.append(done["encodedDataLength"]))
        page.on("websocket", lambda socket: socket.on("framereceived", lambda frame: sizes.append(len(frame))))
        page.add_init_script(WATCH_BOARD)

        def load() -> tuple[dict[str, float], float]:
            sizes.clear()
            page.goto(url + PUZZLE, wait_until="commit")
            page.wait_for_function("window.drawn?.plotly", timeout=60_000, polling=200)
            page.wait_for_timeout(2000)
            return page.evaluate("drawn"), sum(sizes)

        (drawn, cold), (_, warm) = load(), load()
        return min(drawn.values()), drawn["plotly"], cold, warm


def click_bytes(browser: Browser, url: str) -> list[int]:
    page, responses, frames = browser.new_page(), [], []
    page.on("response", lambda response: responses.append(response))
    page.on("websocket", lambda socket: socket.on("framereceived", lambda frame: frames.append(frame)))
    page.goto(url + THIRTY)
    board, sizes = Board(page).ready(), []
    page.wait_for_timeout(1000)
    for name in ("c5", "c8", "c8", "c5"):
        responses.clear()
        frames.clear()
        board.click(name)
        board.settled().page.wait_for_timeout(500)
        sizes.append(sum(len(response.body()) for response in responses) + sum(map(len, frames)))
    return sizes


def measure() -> Iterator[Row]:
    with serving() as server, chromium() as browser:
        board, plotly, cold, warm = map(median, zip(*(loads(browser, server.url) for _ in range(5)), strict=True))
        found = f"{cold / 1e6:.2f} MB; the next load, {warm / 1e3:.0f} kB"
        yield Row("cold load, on the wire", found, "2.5 MB", cold <= 2.5e6)
        found = f"{board:.1f} s; drawn by Plotly after {plotly:.1f} s"
        yield Row("a board with dots and names, cold, at 5 Mbit/s", found, "4 s", board <= 4)
        sizes = click_bytes(browser, server.url)
        found = f"{min(sizes) / 1e3:.1f} to {max(sizes) / 1e3:.1f} kB"
        yield Row("received for a click at 30 vertices, before compression", found, "10 kB", 0 < max(sizes) <= 10_000)
