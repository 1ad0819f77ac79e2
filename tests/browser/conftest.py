import pytest
from playwright.sync_api import expect

from tests.browser.harness import Board, chromium
from tests.browser.servers import serving

expect.set_options(timeout=15_000)


@pytest.fixture(scope="session")
def browser():
    with chromium() as started:
        yield started


@pytest.fixture(scope="session")
def server():
    with serving() as started:
        yield started
        assert "Traceback" not in started.log.read_text(encoding="utf-8")


@pytest.fixture(scope="session")
def profile(browser):
    """One cache for most tests makes them faster. Each page is still a session of its own."""
    return browser.new_context()


@pytest.fixture
def visit(browser, profile, server):
    """Opens a page as a new user. Afterwards: no script error, no traceback, no request that left the machine."""
    pages, errors, requests = [], [], []

    def open_page(address="/", size=(1366, 768), ready=True, media=None, **options):
        page = (browser.new_context(**options) if options else profile).new_page()
        page.set_viewport_size({"width": size[0], "height": size[1]})
        page.emulate_media(**media or {})
        pages.append(page)
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(server.url + address if address.startswith("/") else address)
        return page, Board(page).ready() if ready else Board(page)

    yield open_page
    exceptions = sum(page.get_by_test_id("stException").count() for page in pages)
    for page in pages:
        (page if page.context is profile else page.context).close()
    assert not errors and not exceptions
    assert [url for url in requests if not url.startswith(("http://127.0.0.1:", "blob:", "data:", "file:"))] == []
