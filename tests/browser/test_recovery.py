"""Every page against a reload, a sleep that outlasts the session, and a restart: the first click just works."""

import json
from contextlib import ExitStack
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.harness import FIGURE_1
from tests.browser.servers import serving

CONNECTED = '[data-test-connection-state="CONNECTED"]'


def editing(page, board):
    board.click("a1 a2")
    board.settled().press("The proof", "tab")
    for button in ("Next step", "Overlays", "Assignment", "Forward"):
        board.press(button)
    yield
    board.shows("v a2", step=1)
    expect(page.get_by_text("Cut any edge")).to_be_visible()
    expect(board.marks("arc")).to_have_count(2)
    board.press("Export")
    assert "Step 1 of 3" in board.download()
    board.press("Close")
    board.press("Undo")
    board.settled().shows("b1")


def leaving(page, board):
    board.click("a1 a2")
    yield
    board.press("Play", "link")
    expect(board.answer).to_contain_text("It can be done in 3")


def exporting(page, board):
    board.press("Export")
    expect(page.get_by_role("img", name="Preview")).to_be_visible()
    yield
    assert "Start: 2 (M*)" in board.download()


def learning(page, board):
    board.press("Next step")
    expect(page.get_by_text("Reach J in M*")).to_be_visible()
    board.drag("a2", "a3")
    yield
    board.click("b1 v v a1")
    expect(board.narration).to_contain_text("Right.")
    board.shows("a1 a3", step=3)


def playing(page, board):
    board.press("Hint")
    board.click("a1 a2 b1 v")
    yield
    board.click("v c1")
    expect(board.answer).to_contain_text("3 slides so far")
    expect(board.answer).to_contain_text("1 hint taken")


def checking(page, board):
    board.type("Slides, or token sets", "a1 -> a2  # first")
    board.press("Hunt", "tab")
    page.get_by_role("textbox", name="Claim").fill("D* <= 2k")
    yield
    board.press("Hunt")
    expect(page.get_by_label("Counterexample")).to_contain_text("legs 2 2 1", timeout=60_000)
    board.press("Check a sequence", "tab")
    expect(page.get_by_role("textbox", name="Slides, or token sets")).to_have_value("a1 -> a2  # first")


STORIES = [
    ("/" + FIGURE_1, editing),
    ("/" + FIGURE_1, leaving),
    ("/" + FIGURE_1, exporting),
    ("/learn?lesson=order&part=2", learning),
    ("/play?puzzle=4", playing),
    ("/check" + FIGURE_1, checking),
]


class Room:
    """A server, and tabs whose sockets can be cut."""

    def __init__(self, stack):
        self.stack, self.pages, self.sockets, self.is_asleep = stack, [], [], False
        self.server = stack.enter_context(serving())

    def join(self, page):
        def connect(socket):
            if self.is_asleep:
                return socket.close()
            return self.sockets.append((socket, socket.connect_to_server()))

        self.pages.append(page)
        page.route_web_socket("**/stream", connect)

    def reload(self):
        for page in self.pages:
            page.reload()

    def sleep(self):
        self.is_asleep = True
        for ends in self.sockets:
            for end in ends:
                end.close()
        self._all_say_so()
        self.pages[0].wait_for_timeout(2000)
        self.is_asleep = False

    def restart(self):
        self.stack.close()
        self._all_say_so()
        self.stack.enter_context(serving(self.server.port))

    def _all_say_so(self):
        for page in self.pages:
            expect(page.get_by_text("Disconnected")).to_be_visible()


@pytest.mark.parametrize(
    "mishap", [*(pytest.param(name, marks=pytest.mark.slow) for name in ("reload", "sleep")), "restart"]
)
def test_nothing_is_lost(visit, mishap):
    with ExitStack() as stack:
        room, begun = Room(stack), []
        for address, story in STORIES:
            page, board = visit("about:blank", ready=False)
            room.join(page)
            page.goto(room.server.url + address)
            next(told := story(page, board.ready()))
            expect(page.locator('[aria-busy="true"]')).to_have_count(0)
            begun.append((told, page))
        getattr(room, mishap)()
        for told, page in begun:
            page.locator(CONNECTED).wait_for(timeout=90_000)
            assert next(told, "ended") == "ended"


def test_clicks_wait_for_the_network_and_outlast_a_reload(visit):
    page, board = visit("/play?puzzle=4")
    page.route("**/desk*", lambda route: route.abort())
    board.click("a1 a2 b1 v")
    board.shows("v a2", step=2)
    expect(page.get_by_text("Disconnected; trying again. 2 clicks are waiting")).to_be_visible()
    page.reload()
    expect(page.get_by_text("Disconnected")).to_be_visible(timeout=60_000)
    page.unroute("**/desk*")
    expect(board.answer).to_contain_text("2 slides so far")
    expect(page.get_by_text("Disconnected")).to_be_hidden()


def test_a_click_that_is_answered_during_a_reload_is_kept(visit):
    page, board = visit("/play?puzzle=4")
    board.click("a1 a2")
    board.settled()
    # The reload then fetches the address as it was before the reply.
    page.evaluate("history.replaceState(history.state, '', '?puzzle=4')")
    page.reload()
    board.ready().shows("a2 b1", step=1)


def test_each_error_of_a_proxy_is_named_and_loses_no_click(visit):
    page, board = visit("/play?puzzle=4")
    errors = {405: "refuses the POST requests", 401: "sign in", 429: "error 429", 200: "sign in", 522: "error 522"}
    for status, words in errors.items():
        page.route("**/desk*", lambda route, _, status=status: route.fulfill(status=status, body="<h1>Proxy</h1>"))
        if status == 405:
            board.click("a1 a2")
        expect(page.get_by_text(words)).to_contain_text("1 click is waiting")
    page.unroute("**/desk*")
    board.settled().shows("a2 b1", step=1)


def test_a_tab_reloads_itself_after_an_upgrade_and_keeps_its_clicks(visit):
    page, board = visit("/play?puzzle=4")
    page.route("**/desk*", lambda route: route.continue_(url=route.request.url + "-old"))
    page.once("framenavigated", lambda _: page.unroute("**/desk*"))
    with page.expect_event("load"):
        board.click("a1 a2")
    board.ready().shows("a2 b1", step=1)


def test_a_page_that_holds_the_files_of_another_release_is_reloaded(visit, server):
    """The scripts of release 1.1 do not reload themselves, so the new loader has to notice them."""
    page, board = visit("about:blank", ready=False)
    was_reloaded = 'performance.getEntriesByType("navigation")[0].type === "reload"'
    old_file = 'Object.assign(document.createElement("link"), { href: "/board/old/styles.css" })'
    page.add_init_script(
        f'addEventListener("DOMContentLoaded", () => {was_reloaded} || document.head.append({old_file}))'
    )
    page.goto(server.url + "/play?puzzle=4", wait_until="commit")
    board.ready().shows("a1 b1")
    assert page.evaluate(was_reloaded)


def test_a_tab_that_release_1_1_saved_goes_on(visit, server):
    page, board = visit("/_stcore/health", ready=False)
    saved = Path(__file__).with_name("tab-1.1.json").read_text(encoding="utf-8")
    page.evaluate("saved => sessionStorage.setItem('spider-slide work', saved)", saved.replace("HOME", server.url))
    page.goto(json.loads(saved)["shown"].replace("HOME", server.url))
    board.ready().shows("a2 b1")
    expect(page.get_by_role("textbox", name="Leg")).to_have_value("9 9")
