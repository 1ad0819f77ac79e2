"""One user in headless Chromium. Times are taken in the page, from the event to the frame that shows its result."""

import time
from collections.abc import Iterable, Iterator
from random import Random
from statistics import median

from playwright.sync_api import Page

from benchmarks.measuring import Row
from spider_core import Instance, export, solve
from spider_core.formats.instance.link import link_fields, query_string
from spider_core.model.draft import Draft
from spider_core.model.tree import Tree
from spider_core.teaching.course.fresh_instances import two_leg_family
from tests.browser.harness import Board, chromium
from tests.browser.servers import serving
from tests.drawing.sample_trees import binary, comb, from_parents, uniform
from tests.solver.crowded import crowded_instance

THIRTY = "/?legs=10,10,9&I=a1,a3,b1,c5&J=a1,a3,c1,b6"
WATCH_CLICKS = """root => {
    window.times = { paint: [], answer: [] };
    let pressed;
    const afterFrame = (list) => requestAnimationFrame(() => setTimeout(() => list.push(performance.now() - pressed)));
    root.addEventListener("pointerdown", (event) => { pressed = event.timeStamp; }, true);
    const headline = () => root.querySelector(".ss-summary").textContent;
    let tokens = root.dataset.tokens, answer = headline();
    new MutationObserver(() => {
        if (tokens !== (tokens = root.dataset.tokens)) afterFrame(times.paint);
        const changed = answer !== (answer = headline());
        if (changed && answer.includes("M*")) afterFrame(times.answer);
    }).observe(root, { attributes: true, childList: true, subtree: true });
}"""
COUNT_FRAMES = """() => new Promise((done) => {
    const began = performance.now();
    let frames = 0;
    const count = (now) => (now - began < 4000 ? (frames++, requestAnimationFrame(count)) : done(frames / 4));
    requestAnimationFrame(count);
})"""
SEEK = """(slider, step) => new Promise((done) => {
    const began = performance.now();
    slider.value = step;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    requestAnimationFrame(() => setTimeout(() => done(performance.now() - began)));
})"""
LARGE_TREE_SHOWN = """() => document.querySelector("[data-drawn=plotly]")
    && document.querySelector("[aria-busy=false] .ss-vertex-buttons")?.childElementCount > 4900"""
NEXT_PAINT = "() => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"


def link(instance: Instance) -> str:
    return "/?" + query_string(link_fields(Draft.of(instance)))


def opened(page: Page, address: str) -> Board:
    page.goto(address)
    page.wait_for_function("document.querySelector('[data-drawn=plotly]')", polling="raf")
    return Board(page)


def clicks(page: Page, url: str) -> Iterator[Row]:
    board = opened(page, url + THIRTY)
    board.root.evaluate(WATCH_CLICKS)
    for name in ["c5", "c8", "c8", "c5"] * 10:
        page.mouse.click(*board.centre(name))
        page.wait_for_timeout(600)
    times = page.evaluate("times")
    assert (len(times["paint"]), len(times["answer"])) == (40, 20)
    for kind, target in (("paint", 50), ("answer", 300)):
        found = median(times[kind])
        yield Row(f"click to {kind}, 30 vertices", f"median {found:.0f} ms", f"{target} ms", found <= target)

    # A lost click is counted by the undo steps that were kept, since two lost clicks could cancel.
    board = opened(page, url + "/?legs=10,10,9&I=&J=")
    names = [f"{leg}{depth}" for leg in "abc" for depth in (2, 4, 6, 8)]
    centres, states, began = {name: board.centre(name) for name in names}, [set()], time.monotonic()
    for number, name in enumerate(Random(1).choices(names, k=100)):
        time.sleep(max(0, began + 0.08 * number - time.monotonic()))
        page.mouse.click(*centres[name])
        states.append(states[-1] ^ {name})
    gap, landed = (time.monotonic() - began) / 99, 0
    for state in reversed(states[1:]):
        landed += set(board.settled().root.get_attribute("data-tokens").split()) == state
        page.keyboard.press("Control+z")
    yield Row("100 fast clicks", f"{100 - landed} lost, {gap * 1000:.0f} ms apart", "none lost", landed == 100)


def animation(page: Page, url: str) -> Iterator[Row]:
    thousand = Instance([333] * 3, *([f"{leg}{2 * place}" for place in range(1, 101)] for leg in "ab"))
    for name, address, target in (("30", THIRTY, 55), ("1,000", link(thousand), 45)):
        board = opened(page, url + address)
        page.wait_for_timeout(1000)
        board.root.get_by_label("Speed").select_option("2")
        board.press("Play")
        rate = page.evaluate(COUNT_FRAMES)
        assert int(board.root.get_attribute("data-step")) >= 7
        yield Row(f"animation, {name} vertices", f"{rate:.0f} fps", f"{target} fps", rate >= target)


def long_solution(page: Page, url: str) -> Iterator[Row]:
    """Each round has a spider that the server has not seen, so its cache does not help."""
    long, replies = two_leg_family(224), []
    page.on("response", lambda response: "/desk" in response.url and replies.append(response))

    def opening(legs: Iterable[int], start: Iterable[object], target: Iterable[object]) -> tuple[float, int]:
        page.goto("about:blank")
        replies.clear()
        began = time.perf_counter()
        opened(page, url + link(Instance(legs, start, target)))
        return time.perf_counter() - began, max(len(reply.body()) for reply in replies)

    rounds = [
        [
            opening([5, 5, 1 + turn], ["a5"], ["b5"]),
            opening([448, 448, 10 + turn], ["a5"], ["b5"]),
            opening([448, 448, 1 + turn], long.start, long.target),
        ]
        for turn in range(5)
    ]
    (small, _), (same, few), (large, many) = (
        map(median, zip(*kind, strict=True)) for kind in zip(*rounds, strict=True)
    )
    found = f"{large / same:.2f}× on the same spider, {large / small:.2f}× against a small one ({large:.1f} s)"
    yield Row("opening 100,800 slides, against 10", found, "1.5×", large <= 1.5 * min(same, small))
    runs = len(solve(long).runs)
    found = f"{many / 1000:.0f} kB, against {few / 1000:.0f} kB; {(many - few) / runs:.0f} bytes a run"
    yield Row("its payload", found, "under a byte a slide more", many - few < 100_800)
    page.wait_for_timeout(1000)
    slider = page.get_by_role("slider")
    seeks = [slider.evaluate(SEEK, step) for step in Random(1).sample(range(100_801), 50)]
    yield Row(
        "50 seeks in it", f"median {median(seeks):.0f} ms, slowest {max(seeks):.0f} ms", "50 ms", max(seeks) <= 50
    )


def large_trees(page: Page, url: str) -> Iterator[Row]:
    """Each round has a tree that the server has not seen: the same one, less a leg."""
    hubs = from_parents([*[0] * 70, *(1 + leaf // 70 for leaf in range(4900))])
    shapes = {"random": uniform(5000), "70 hubs of 70 legs": hubs, "comb": comb(4998), "binary": binary(5000)}
    for name, tree in shapes.items():
        instances = (Instance(tree.spelling[:-turn], ["a1"], ["b1"]) for turn in (1, 2, 3))
        yield opening_row(name, [opening_seconds(page, url + link(instance)) for instance in instances])
    links = (link(crowded_instance(5000, seed)) for seed in (1, 2, 3))
    yield opening_row("random, crowded with tokens", [opening_seconds(page, url + address) for address in links])
    yield opening_row("long labels, uploaded", [upload_seconds(page, url, uniform(5000, seed)) for seed in (1, 2, 3)])


def opening_row(shape: str, times: list[float]) -> Row:
    found = f"median {median(times):.1f} s, slowest {max(times):.1f} s"
    return Row(f"opening 5,000 vertices: {shape}", found, "4 s", median(times) <= 4)


def opening_seconds(page: Page, address: str) -> float:
    page.goto("about:blank")
    began = time.perf_counter()
    page.goto(address)
    page.wait_for_function(LARGE_TREE_SHOWN, polling="raf")
    page.evaluate(NEXT_PAINT)
    return time.perf_counter() - began


def upload_seconds(page: Page, url: str, tree: Tree) -> float:
    """No link holds so many labels."""
    labels = [f"{number}: a label too long to be drawn whole" for number in range(tree.size)]
    content = export(solve(Instance(tree.spelling, [], [], labels=labels)), "json")
    opened(page, url + THIRTY).press("Open")
    field = page.locator("input[type=file]")
    field.wait_for(state="attached")
    began = time.perf_counter()
    field.set_input_files({"name": "tree.json", "mimeType": "application/json", "buffer": content})
    page.wait_for_function(LARGE_TREE_SHOWN, polling="raf")
    page.evaluate(NEXT_PAINT)
    return time.perf_counter() - began


def measure() -> Iterator[Row]:
    with serving() as server, chromium() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        for section in (clicks, animation, long_solution, large_trees):
            yield from section(page, server.url)
