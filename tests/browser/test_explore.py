import re
from random import Random

import pytest
from playwright.sync_api import expect

from spider_core import read_instance, solve
from tests.browser.harness import FIGURE_1


def test_a_first_tap_picks_a_token_up_and_typed_legs_switch_to_placing(visit):
    page, board = visit()
    board.click("a3")
    expect(board.narration).to_have_text("Where should a3 go?")
    board.settled().shows("a1 a3 b1 b3")
    expect(page.get_by_label("Speed").get_by_role("option")).to_have_text(["0.5×", "1×", "2×", "4×"])
    page.get_by_role("textbox", name="Legs").fill("4 3 3 1")
    board.click("a3")
    board.settled().shows("a1 b1 b3")


def test_build_figure_1_by_clicking_and_play_it(visit):
    page, board = visit()
    board.press("Clear")
    board.type("Legs", "2 1 1")
    expect(board.root.locator("[data-vertex]")).to_have_count(5)
    board.click("a1 b1 a2")
    expect(board.narration).to_have_text("I cannot have a2: it is next to the token on a1.")
    expect(board.marks("clash")).to_have_count(1)
    expect(board.answer).to_contain_text("Place 2 more J tokens")
    board.press("Place J")
    board.click("a1 c1")
    expect(board.answer).to_contain_text("4 slides = 2 that any route needs (M*) + 2 of detour (D*)")
    expect(board.answer).to_contain_text("Case 3")
    expect(page).to_have_url(re.compile(re.escape(FIGURE_1) + "$"))
    requests = []
    page.on("request", lambda request: requests.append(request))
    board.press("Play")
    expect(board.narration).to_have_text("a1 steps out to a2 so that b1 can cross the body.")
    board.shows("a1 c1", step=4)
    board.root.get_by_role("slider").fill("2")
    board.shows("v a2", step=2)
    board.press("1 a1 → a2 detour")
    board.shows("a2 b1", step=1)
    assert not requests


@pytest.mark.parametrize(
    "text",
    ["legs 9 8 7 3; I v a2 a5 a9 b3 c7; J a1 a3 b1 c1 d1 d3", "legs 4 3 3@a2 2@c1 2; I a4 c3 d2 a1; J b1 b3 e2 c2"],
)
def test_the_player_agrees_with_the_solver_at_every_step(visit, text):
    solution = solve(read_instance(text))
    page, board = visit("/?" + "&".join(part.replace(" ", "=", 1).replace(" ", ",") for part in text.split("; ")))
    for step in range(solution.length + 1):
        board.shows(" ".join(map(str, sorted(solution.state_at(step)))), step)
        page.keyboard.press("ArrowRight")


def test_fast_clicks_all_land(visit):
    page, board = visit("/?legs=8,8,8&I=&J=")
    names = [f"{leg}{depth}" for leg in "abc" for depth in (2, 4, 6, 8)]
    centres, tokens = {name: board.centre(name) for name in names}, set()
    for name in Random(1).choices(names, k=41):
        page.mouse.click(*centres[name])
        tokens ^= {name}
    board.settled().shows(" ".join(sorted(tokens)))
    expect(page).to_have_url(re.compile(f"I={','.join(sorted(tokens))}&J=$"))


def test_keyboard_alone(visit):
    page, board = visit("/" + FIGURE_1)

    def keys(names):
        for key in names.split():
            page.keyboard.press(key)

    for key, tokens in (("End", "a1 c1"), ("ArrowLeft", "a2 c1"), ("Home", "a1 b1")):
        keys(key)
        board.shows(tokens)
    board.root.get_by_role("button", name="Present").focus()
    keys("Tab")
    expect(board.vertex("v")).to_be_focused()
    keys("s ArrowDown Enter ArrowRight Enter")
    expect(board.narration).to_contain_text("a1 → a2 is as good as any")
    keys("i ArrowLeft Enter ArrowRight Enter")
    board.settled().shows("a2 b1", step=0)
    keys("j ArrowLeft Space")
    expect(board.answer).to_contain_text("Place 1 more J token")
    keys("Control+z")
    expect(board.answer).to_contain_text("3 slides")
    keys("l Enter")
    expect(board.narration).to_contain_text("a1 is on leg a")
    keys("Tab Enter")
    expect(page.get_by_role("textbox", name="Legs")).to_have_value("2 1 1 1@a1")


def test_dragging_tries_a_slide_and_a_refused_one_springs_back(visit):
    _, board = visit("/" + FIGURE_1)
    board.drag("b1", "v")
    expect(board.narration).to_contain_text("v is next to the token on a1")
    expect(board.marks("clash")).to_have_count(1)
    board.page.wait_for_timeout(400)
    disc = board.root.locator(".ss-token circle").nth(1).bounding_box()
    assert (disc["x"] + disc["width"] / 2, disc["y"] + disc["height"] / 2) == pytest.approx(board.centre("b1"), abs=2)
    board.root.get_by_role("slider").fill("2")
    board.drag("v", "b1")
    expect(board.narration).to_have_text("v → b1 costs 2 more: now 6 slides at best.")
    board.shows("a2 b1", step=3)
    board.press("Last step")
    board.shows("a1 c1", step=6)
    board.press("Export")
    assert "Step 6 of 6" in board.download()
    board.press("Close")
    board.press("Back to the solution")
    board.shows("v a2", step=2)


def test_legs_trees_and_the_gallery(visit):
    page, board = visit("/?legs=3,2,2&I=a3,c2&J=b2,c1")
    legs = page.get_by_role("textbox", name="Legs")
    board.type("Legs", "3 two")
    expect(board.narration).to_contain_text("“two” is not a leg length")
    expect(legs).to_have_value("3 two")
    board.type("Legs", "2 2 2")
    expect(board.narration).to_contain_text("a3 (I)")
    board.press("Undo")
    expect(legs).to_have_value("3 2 2")
    board.press("Reshape")
    board.click("a2")
    for button in ("Grow a leg", "Longer", "Longer", "Shorter"):
        board.press(button)
    expect(legs).to_have_value("3 2 2 2@a2")
    expect(board.answer).to_contain_text("the paper's cases are for spiders")
    board.click("b1")
    board.press("Remove")
    board.press("Random")
    board.press("Redraw as a spider")
    expect(legs).to_have_value("4 1 2")
    page.get_by_label("Examples").select_option(label="Cut off by rigid tokens (unreachable)")
    expect(board.answer).to_contain_text("No sequence leads from I to J")
    expect(page.get_by_role("tab")).to_have_count(0)
    expect(board.marks("lock")).to_have_count(2)
    expect(board.marks("cross")).to_have_count(1)
    expect(board.root).to_contain_text("Shaded: Leg a holds 1 in I and 0 in J")


def test_links(visit):
    mailed = "/Explore?legs=2,1,1&amp;I=a1&amp;i=B1&amp;J=a1,c1&amp;step=2&embed=true"
    page, board = visit(mailed, permissions=["clipboard-read", "clipboard-write"])
    board.shows("v a2", step=2)
    board.press("Forward")
    expect(page).to_have_url(re.compile(re.escape(f"/{FIGURE_1}&step=3&embed=true") + "$"))
    board.press("Copy link")
    assert page.evaluate("navigator.clipboard.readText()").endswith(f"/{FIGURE_1}&step=3")
    board.press("QR code")
    expect(page.get_by_role("img", name="QR code")).to_be_visible()
    expect(page.get_by_role("dialog")).to_contain_text(f"{FIGURE_1}&step=3")

    page, board = visit("/?legs=2,1,1&I=a1,<b>z9&J=a1,c1")
    expect(page.get_by_role("alert")).to_contain_text("no vertex “<b>z9”")
    board.shows("a1")
    board.press("Play", "link")
    expect(page).to_have_title("Play · Spider Slide")
    page.go_back()
    expect(page).to_have_title("Explore · Spider Slide")
    expect(page.get_by_role("textbox", name="Legs")).to_have_value("2 1 1")


def test_the_proof_lights_the_drawing_beside_it(visit):
    page, board = visit("/?legs=6,4,2,2&I=a1,a3,a5,b1,b3,c1&J=a2,a4,a6,b1,c1,d1")
    board.answer.get_by_role("listitem").first.hover()
    expect(board.marks("lit")).to_have_count(4 + 4)  # The body's neighbours, and the edges to them.
    board.answer.get_by_text("crowd", exact=True).hover()
    expect(page.get_by_role("tooltip")).to_contain_text("Tokens crowd a vertex")
    board.press("Overlays")
    board.press("Flow")
    assert sum(map(int, board.marks("flow").all_text_contents())) == 7
    assert board.marks("detour").all_text_contents() == ["+2"]
    board.press("The proof", "tab")
    proof = page.get_by_role("group", name="Proof")
    proof.get_by_text("If the answer were different").click()
    expect(proof.get_by_text("Yes:")).to_be_visible()
    proof.get_by_role("button", name="Which leg stays?").click()
    proof.get_by_label("I keeps").select_option(index=1)
    expect(board.answer).to_contain_text("slides this way")
    expect(proof).to_be_in_viewport(ratio=1)
    board.press("Back to the solution")
    board.press("Present")
    expect(board.root.get_by_role("button", name="Clear")).to_be_hidden()
    page.keyboard.press("PageDown")
    expect(proof.get_by_role("button", name="Why not shorter?")).to_have_attribute("aria-expanded", "true")
    for part in (proof.locator(".ss-reason"), board.vertex("a6")):
        expect(part).to_be_in_viewport(ratio=1)
    board.press("Slides", "tab")
    board.settled()
    for key in ("PageDown", "PageDown", "PageUp", "Escape"):
        page.keyboard.press(key)
    expect(board.root).to_have_attribute("data-step", "1")


@pytest.mark.slow
def test_a_large_tree_shows_progress_and_then_its_answer(visit, server):
    start, target = (",".join(f"a{first + 2 * place}" for place in range(500)) for first in (3, 2002))
    page, board = visit("about:blank", ready=False)
    # Only the first request passes, so the bar stays however soon the work is done.
    page.route("**/desk*", lambda route: None)
    page.route("**/desk*", lambda route: route.continue_(), times=1)
    page.goto(f"{server.url}/?legs=3000,1,1@a1&I={start}&J={target}")
    expect(page.get_by_role("progressbar")).to_be_visible(timeout=60_000)
    page.unroute_all(behavior="ignoreErrors")
    expect(board.answer).to_contain_text(f"{500 * 1999:,} slides", timeout=60_000)
    expect(page.get_by_role("progressbar")).to_be_hidden()
    page.get_by_label("Speed").select_option("128")


def test_a_trees_proof_takes_the_board_to_each_detour_and_fact(visit):
    page, board = visit("/?legs=2,1@a1,1,3&I=v,b1,d2&J=v,a2,d2")
    board.press("The proof", "tab")
    proof = page.get_by_role("group", name="Proof")
    detour = proof.get_by_role("button", name="Could the detour on v–c1 be avoided?")
    detour.click()
    board.shows("b1 c1 d2", 1)
    board.press("Next step")
    board.shows("v b1 d2", 0)
    expect(board.marks("forced")).to_have_count(1)
    expect(proof.locator('[aria-current="true"]')).to_contain_text("Token 2, on b1, can only leave by a1")
    board.press("Play the best sequence without it")
    expect(board.answer).to_contain_text("slides this way")
    expect(board.marks("forced")).to_have_count(0)
    detour.click()
    expect(board.answer).to_contain_text("that any route needs")
    board.shows("b1 c1 d2", 1)
