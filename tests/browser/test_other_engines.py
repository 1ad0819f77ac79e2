"""A short journey through each page in Firefox and WebKit, by real clicks, at a laptop's width and at the narrowest."""

import pytest

from tests.browser import engines
from tests.browser.harness import FIGURE_1, TREE
from tests.browser.test_present import LARGER_TREE, PROJECTOR, TEXTS

CENTRE = """const found = [...document.querySelectorAll(arguments[0])].find(
        (one) => one.getClientRects().length && [null, one.textContent, one.ariaLabel].includes(arguments[1]));
    if (!found || document.querySelector('.ss-root[aria-busy="true"]')) return null;
    found.scrollIntoView({ block: "nearest" });
    const { x, y, width, height } = found.getBoundingClientRect();
    return [x + width / 2, y + height / 2];"""
MISSES = """return [...document.querySelectorAll("[data-vertex]")].flatMap((spot) => {
    const { a, e, f } = spot.getScreenCTM();
    const [x, y] = [a * spot.cx.baseVal.value + e, a * spot.cy.baseVal.value + f];
    return [[0, 0], [0.3, 0], [-0.3, 0], [0, 0.3], [0, -0.3]]
        .filter(([across, down]) => document.elementFromPoint(x + a * across, y + a * down) !== spot)
        .map(() => spot.dataset.vertex);
});"""


class Visitor:
    def __init__(self, engine, url):
        self.engine, self.url = engine, url

    def open(self, address):
        self.engine.visit(self.url + address)
        self.engine.wait_for("return !!document.querySelector('[data-drawn=\"plotly\"]')")

    def centre(self, selector, label=None):
        return self.engine.wait_for(CENTRE, selector, label)

    def vertex(self, name):
        return self.centre(f'[data-vertex="{name}"]')

    def click(self, names):
        for name in names.split():
            self.engine.click(*self.vertex(name))

    def press(self, label, selector="button"):
        self.engine.click(*self.centre(selector, label))

    def reads(self, words):
        self.engine.wait_for("return document.body.textContent.includes(arguments[0])", words, seconds=30)

    def hits_every_vertex(self):
        self.centre(".ss-drawing")
        assert self.engine.run(MISSES) == []


@pytest.fixture(params=[engines.firefox, engines.webkit], ids=lambda engine: engine.__name__)
def visitor(request, server):
    with request.param() as engine:
        yield Visitor(engine, server.url)
        assert engine.errors() == []


def test_a_journey_through_every_page(visitor):
    engine = visitor.engine
    engine.resize(1366, 768)
    visitor.open("/?legs=4,3,3&I=&J=")
    visitor.hits_every_vertex()
    visitor.click("b1 c2")
    visitor.press("Place J")
    visitor.click("c1 b3")
    visitor.reads("3 slides")
    engine.drag(visitor.vertex("b1"), visitor.vertex("v"))
    visitor.reads("b1 → v costs 2 more")
    engine.click(*visitor.centre(".ss-leg-lengths input"))
    engine.type("{Control+a}2 4 3 2 4 3 2 4 3 2 4 3 2@a2{Enter}")
    engine.wait_for("return !!document.querySelector('[data-vertex=\"m2\"]')")
    visitor.hits_every_vertex()
    visitor.press("Export")
    engine.wait_for("return document.querySelector('.ss-preview')?.naturalWidth > 0")

    visitor.open("/check" + FIGURE_1)
    engine.click(*visitor.centre("textarea"))
    engine.type("a1-a2 b1-v a2-a1")
    visitor.press("Check")
    visitor.reads("Slide 3: a2 → a1 is illegal")

    engine.resize(400, 700)
    visitor.open("/" + TREE)
    visitor.hits_every_vertex()
    visitor.open("/play?puzzle=2")
    visitor.hits_every_vertex()
    visitor.click("a3 a4")
    visitor.reads("1 slide so far")
    engine.reload()
    visitor.click("a1 a2")
    visitor.reads("Solved in 2 slides")
    visitor.press("Learn", "a")
    visitor.reads("Slide the token onto the ring")
    visitor.hits_every_vertex()
    engine.drag(visitor.vertex("a2"), visitor.vertex("a1"))
    visitor.click("a1 v v b1")
    visitor.reads("Right.")

    assert engine.resize(*PROJECTOR) == PROJECTOR
    for address in (LARGER_TREE, "/learn?lesson=case-3&part=2"):
        visitor.open(address)
        # The test's screen is not a projector's size, so the board is to fill the window.
        engine.run("document.documentElement.requestFullscreen = null")
        visitor.press("Present")
        visitor.centre("button", "Exit (Esc)")
        texts = engine.run(f"return ({TEXTS})(document.querySelector('.ss-root'))")
        assert len(texts) > 10 and [text for text in texts if text["size"] < 24] == []
