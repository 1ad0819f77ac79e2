import pytest
from playwright.sync_api import expect

from tests.browser.harness import Board, chromium, serving

expect.set_options(timeout=15_000)


@pytest.fixture(scope="session")
def browser():
    with chromium() as started:
        yield started


@pytest.fixture(scope="session")
def server():
    with serving() as started:
        yield started
        assert "Traceback" not in started.log.read_text()


@pytest.fixture
def visit(browser, server):
    """Opens a page as a new user. Afterwards: no script error, no traceback, no request that left the machine."""
    pages, errors, requests = [], [], []

    def open_page(address="/", size=(1366, 768), ready=True, **options):
        page = browser.new_context(viewport={"width": size[0], "height": size[1]}, **options).new_page()
        pages.append(page)
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(server.url + address if address.startswith("/") else address)
        return page, Board(page).ready() if ready else Board(page)

    yield open_page
    exceptions = sum(page.get_by_test_id("stException").count() for page in pages)
    for page in pages:
        page.context.close()
    assert not errors and not exceptions
    assert [url for url in requests if not url.startswith(("http://127.0.0.1:", "blob:", "data:", "file:"))] == []
