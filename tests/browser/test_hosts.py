"""The app in another page's frame: a course page, and mocks of the hosts that follow its address."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.harness import Board
from tests.browser.servers import proxying, serving

# Like the real hosts, it passes its query on to the frame, and changes its own address only when it is told to.
HOST = """<iframe width=1300 height=700></iframe><script>
document.querySelector("iframe").src = "APP" + location.search;
addEventListener("message", ({data}) => { const search = TOLD; if (search) history.replaceState(null, "", search); });
</script>"""


def page_at(path, text):
    return f"location = {path} {{ default_type text/html; return 200 '{text}'; }}"


def board_in(page, place=0):
    return Board(page.frame_locator("iframe").nth(place)).ready()


def test_two_frames_in_a_course_page_keep_their_own_work_through_its_reload(visit):
    frames = "".join(
        f'<iframe src="/spider/play?puzzle={n}&amp;embed=true" width=1200 height=700></iframe>' for n in (4, 1)
    )
    options = ["--base-path", "/spider", "--public-url", "https://course.example/spider"]
    with serving(options=options) as server, proxying(server, "/spider", more=page_at("/course", frames)) as proxy:
        course = f"http://127.0.0.1:{proxy.port}/course"
        page, _ = visit(course, ready=False, permissions=["clipboard-read", "clipboard-write"])
        first, second = board_in(page), board_in(page, 1)
        first.click("a1 a2")
        second.press("Learn", "link")
        first.settled().shows("a2 b1", step=1)
        expect(second.page.get_by_role("link", name="Learn")).to_have_attribute("aria-current", "page")
        page.goto("about:blank")
        page.goto(course)
        board_in(page).shows("a2 b1", step=1)
        board_in(page, 1)
        assert re.fullmatch(rf"{proxy.url}/learn\?lesson=rule.*&embed=true", page.frames[2].url)
        first.press("Copy link")
        link = "https://course.example/spider/play?puzzle=4&moves=a1-a2"
        assert page.evaluate("navigator.clipboard.readText()") == link
        first.press("QR code")
        expect(first.page.get_by_text(link)).to_be_visible()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("app", "told"),
    [
        pytest.param(
            "/~/+/", 'data.stCommVersion === 1 && data.type === "SET_QUERY_PARAM" && data.queryParams', id="cloud"
        ),
        pytest.param("{server}/", "data.queryString", id="spaces"),
    ],
)
def test_a_host_is_told_the_address_and_that_address_opens_the_work(visit, server, app, told):
    host = page_at("/", HOST.replace("APP", app.format(server=server.url)).replace("TOLD", told))
    with proxying(server, "/~/+", strips_path=True, more=host) as proxy:
        home = f"http://127.0.0.1:{proxy.port}/"
        page, _ = visit(f"{home}?page=play&puzzle=4", ready=False)
        board_in(page).click("a1 a2")
        expect(page).to_have_url(f"{home}?page=play&puzzle=4&moves=a1-a2")
        board_in(page).press("Hint")
        expect(board_in(page).answer).to_contain_text("Hint 1")
        page.reload()
        expect(board_in(page).answer).to_contain_text("Hint 1")
        other, _ = visit(page.url, ready=False)
        board_in(other).shows("a2 b1", step=1)
