"""`to_plotly` in a real browser: from a file, and in a Streamlit app of the user's own."""

import sys

import pytest
from playwright.sync_api import expect

from spider_core import Instance, solve, to_plotly
from tests.browser.servers import free_port, running

LABELS = ["hub", "$x$", "<b>y</b>", "&amp;", "z"]
INSTANCE = Instance([2, 1, 1], ["$x$", "&amp;"], ["$x$", "z"], labels=LABELS)
APP = f"""
import streamlit as st
from spider_core import Instance, solve, to_plotly
st.plotly_chart(to_plotly(solve({INSTANCE!r})))
"""
# The name that is nearest to each token's number, on the screen.
TOKENS = """names => {
    const centre = (words) => {
        const text = [...document.querySelectorAll(".scatterlayer text")].find((one) => one.textContent === words);
        const { x, y, width, height } = text.getBoundingClientRect();
        return [x + width / 2, y + height / 2];
    };
    const apart = (one, other) => Math.hypot(...centre(one).map((at, axis) => at - centre(other)[axis]));
    return ["1", "2"].map((token) => names.toSorted((one, other) => apart(token, one) - apart(token, other))[0]);
}"""
HAS_TOKENS = f"([names, tokens]) => String(({TOKENS})(names)) === String(tokens)"


@pytest.fixture
def from_file(tmp_path):
    to_plotly(solve(INSTANCE)).write_html(tmp_path / "figure.html", auto_play=False)
    return (tmp_path / "figure.html").as_uri()


@pytest.fixture
def in_streamlit(tmp_path):
    (tmp_path / "app.py").write_text(APP, encoding="utf-8")
    port = free_port()
    options = [f"--server.port={port}", "--server.address=127.0.0.1", "--server.headless=true"]
    command = [sys.executable, "-m", "streamlit", "run", tmp_path / "app.py", "--browser.gatherUsageStats=false"]
    with running([*command, *options], port):
        yield f"http://127.0.0.1:{port}"


@pytest.mark.parametrize("place", ["from_file", "in_streamlit"])
def test_the_figure_plays_and_its_slider_seeks(place, request, visit):
    page, _ = visit(request.getfixturevalue(place), ready=False)
    expect(page.get_by_text("4 slides = 2 that any route needs (M*) + 2 of detour (D*)")).to_be_visible(timeout=60_000)
    assert page.evaluate(TOKENS, LABELS) == ["$x$", "&amp;"]

    def shows(caption, tokens):
        expect(page.get_by_text(caption)).to_be_visible()
        page.wait_for_function(HAS_TOKENS, arg=[LABELS, tokens])

    page.locator(".updatemenu-button", has_text="Play").click()
    shows("Step 4 of 4: <b>y</b> to $x$", ["$x$", "z"])
    page.locator(".slider-rail-touch-rect").click()
    shows("Step 2 of 4: &amp; to hub", ["<b>y</b>", "hub"])


def test_seeking_while_a_token_moves_leaves_it_on_the_right_vertex(from_file, visit):
    page, _ = visit(from_file, ready=False)
    interrupt = """async (figure) => {
        const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));
        Plotly.animate(figure, ["1"], figure.layout.updatemenus[0].buttons[0].args[1]).catch(() => {});
        await pause(100);
        Plotly.animate(figure, ...figure.layout.sliders[0].steps[4].args);
        await pause(700);
    }"""
    page.locator(".js-plotly-plot").evaluate(interrupt)
    page.wait_for_function(HAS_TOKENS, arg=[LABELS, ["$x$", "z"]])
