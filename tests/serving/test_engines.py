"""The journeys in Firefox and WebKit assert that there was no page error. That means something only if one is heard."""

import sys

import pytest

from tests.browser.engines import firefox, webkit
from tests.browser.servers import free_port, running

PAGE = """<!doctype html>
<script>throw new Error("thrown")</script>
<script>console.error("only logged"); Promise.reject(new Error("rejected"))</script>"""


@pytest.mark.parametrize("engine", [firefox, webkit])
def test_errors_are_heard_from_the_first_line_of_a_page(engine, tmp_path):
    (tmp_path / "index.html").write_text(PAGE, encoding="utf-8")
    port = free_port()
    command = [sys.executable, "-m", "http.server", str(port), "--bind", "127.0.0.1", "--directory", tmp_path]
    with running(command, port), engine() as browser:
        browser.visit(f"http://127.0.0.1:{port}/")
        browser.run("return new Promise((done) => setTimeout(done, 500))")
        thrown, rejected = browser.errors()
        assert "thrown" in thrown and "rejected" in rejected
