import re
from random import Random

from playwright.sync_api import expect

from spider_core import read_instance, solve
from tests.browser.harness import Board, serving

FIGURE_1 = "/?legs=2,1,1&I=a1,b1&J=a1,c1"


def type_legs(page, text):
    page.get_by_role("textbox", name="Leg lengths").fill(text)
    page.keyboard.press("Enter")


def test_build_figure_1_by_clicking_and_play_it(visit):
    page, board = visit()
    board.press("Clear")
    type_legs(page, "2 1 1")
    expect(board.root.locator("[data-vertex]")).to_have_count(5)
    board.click("a1 b1")
    expect(board.answer).to_contain_text("Place 2 more J tokens")
    board.press("J (target)")
    board.click("a1 c1")
    expect(board.answer).to_contain_text("4 slides = 2 that any route needs (M*) + 2 of detour (D*)")
    expect(board.answer).to_contain_text("Case 3")
    expect(page).to_have_url(re.compile(r"\?legs=2,1,1&I=a1,b1&J=a1,c1$"))
    board.press("Play")
    expect(board.narration).to_have_text("a1 steps out to a2 so that b1 can cross the body.")
    board.shows("a1 c1", step=4)
    page.reload()
    board.ready().shows("a1 b1", step=0)


def test_playback_sends_nothing_to_the_server(visit, server):
    page, board = visit("about:blank", ready=False)
    sent = []
    page.on("websocket", lambda socket: socket.on("framesent", lambda frame: sent.append(frame)))
    page.goto(server.url + FIGURE_1)
    board.ready()
    before = len(sent)
    board.root.get_by_label("Speed").select_option("16")
    board.press("Play")
    board.shows("a1 c1", step=4)
    board.root.get_by_role("slider").fill("2")
    board.shows("v a2", step=2)
    board.root.get_by_role("button", name="1 a1 → a2 detour").click()
    board.shows("a2 b1", step=1)
    assert 0 < before == len(sent)


def test_the_player_agrees_with_the_solver_at_every_step(visit):
    solution = solve(read_instance("legs 9 8 7 3; I v a2 a5 a9 b3 c7; J a1 a3 b1 c1 d1 d3"))
    page, board = visit("/?legs=9,8,7,3&I=v,a2,a5,a9,b3,c7&J=a1,a3,b1,c1,d1,d3")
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
        page.wait_for_timeout(30)
    board.settled().shows(" ".join(sorted(tokens)))
    expect(page).to_have_url(re.compile(f"I={','.join(sorted(tokens))}&J=$"))


def test_a_quick_second_click_does_not_bring_back_the_gallery_example(visit):
    page, board = visit(FIGURE_1)
    first, second = board.centre("a1"), board.centre("a2")
    for gap in (0, 20, 40, 60, 90):
        page.mouse.click(*first)
        page.wait_for_timeout(gap)
        page.mouse.click(*second)
        board.settled().shows("a2 b1")
        board.press("Undo")
        board.press("Undo")
        board.settled().shows("a1 b1")


def test_keyboard_alone(visit):
    page, board = visit(FIGURE_1)
    for key, tokens in (("End", "a1 c1"), ("ArrowLeft", "a2 c1"), ("Home", "a1 b1"), ("Space", "a1 c1")):
        page.keyboard.press(key)
        board.shows(tokens)
    board.root.get_by_role("button", name="Present").focus()
    page.keyboard.press("Tab")
    expect(board.vertex("v")).to_be_focused()
    for key in ("ArrowDown", "Enter", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    board.settled().shows("a2 b1", step=0)
    for key in ("j", "ArrowLeft", "Space"):
        page.keyboard.press(key)
    expect(board.answer).to_contain_text("Place 1 more J token")
    page.keyboard.press("Control+z")
    expect(board.answer).to_contain_text("3 slides")


def test_touch_on_a_phone(visit):
    page, board = visit(FIGURE_1, (390, 844), has_touch=True, is_mobile=True)
    board.vertex("a1").tap()
    board.vertex("a2").tap()
    expect(board.answer).to_contain_text("3 slides")
    board.root.get_by_role("button", name="Last step").tap()
    board.shows("a1 c1", step=3)
    assert page.get_by_test_id("stMain").evaluate("main => main.scrollWidth <= main.clientWidth")
    page.get_by_role("link", name="Play").tap()
    expect(board.answer).to_contain_text("0 slides used")
    board.vertex("b1").tap()
    board.vertex("v").tap()
    board.settled().shows("v a2", step=1)


def test_an_adjacent_token_is_refused_with_its_edge(visit):
    _, board = visit(FIGURE_1)
    board.click("a2")
    expect(board.narration).to_have_text("I cannot have a2: it is next to the token on a1.")
    expect(board.marks("clash")).to_have_count(1)
    board.shows("a1 b1")


def test_legs_swap_random_and_gallery(visit):
    page, board = visit("/?legs=3,2,2&I=a3,c2&J=b2,c1")
    type_legs(page, "3 two")
    expect(page.get_by_role("alert")).to_contain_text("“two” is not a leg length")
    type_legs(page, "2 2 2")
    expect(board.narration).to_contain_text("Removed with their vertices: a3 (I)")
    board.press("Undo")
    board.shows("a3 c2")
    expect(page.get_by_role("textbox", name="Leg lengths")).to_have_value("3 2 2")
    board.press("Swap I and J")
    board.settled().shows("b2 c1")
    page.get_by_role("button", name="Edit legs").click()
    page.get_by_role("button", name="Remove a").click()
    board.shows("a2 b1")
    page.get_by_role("button", name="Add a leg").click()
    expect(board.vertex("c2")).to_be_visible()
    page.keyboard.press("Escape")
    board.press("Random")
    expect(board.settled().answer).to_contain_text("that any route needs")
    page.get_by_role("combobox", name="Example").click()
    page.keyboard.type("Cut off")
    page.get_by_role("option", name="Cut off by rigid tokens").click()
    expect(board.answer).to_contain_text("No sequence leads from I to J")
    expect(board.marks("lock")).to_have_count(2)
    expect(board.marks("cross")).to_have_count(1)
    expect(board.root).to_contain_text("Shaded: leg a holds 1 in I and 0 in J")


def test_links(visit):
    page, board = visit(FIGURE_1 + "&step=2", permissions=["clipboard-read", "clipboard-write"])
    board.shows("v a2", step=2)
    board.press("Forward")
    board.press("Copy link")
    assert page.evaluate("navigator.clipboard.readText()").endswith(FIGURE_1 + "&step=3")

    page, board = visit("/?legs=2,1,1&I=a1,<b>z9&J=a1,c1")
    expect(page.get_by_role("alert")).to_contain_text("no vertex “<b>z9”")
    board.shows("a1")

    page, board = visit("/?legs=999999999&I=a1&J=a2")
    expect(page.get_by_role("alert")).to_contain_text("The command line solves any size")


def test_overlays_proof_and_presentation(visit):
    page, board = visit("/?legs=6,4,2,2&I=a1,a3,a5,b1,b3,c1&J=a2,a4,a6,b1,c1,d1")
    board.press("Flow")
    assert sum(map(int, board.marks("flow").all_text_contents())) == 7
    assert board.marks("detour").all_text_contents() == ["+2"]
    board.press("Body's neighbours")
    expect(board.marks("box")).to_have_count(4)
    expect(page.locator("mark")).to_contain_text("Lemma 9, case 3")
    board.press("Present")
    expect(board.root.get_by_role("button", name="Clear")).to_be_hidden()
    for key in ("PageDown", "PageDown", "PageUp", "Escape"):
        page.keyboard.press(key)
    expect(board.root).to_have_attribute("data-step", "1")
    page.get_by_role("tab", name="Why not shorter?").click()
    expect(page.get_by_role("cell", name="9 (best)")).to_be_visible()
    losing = Board(page, 1).ready()
    expect(losing.answer).to_contain_text("6 slides more than the best choice")
    expect(losing.root.get_by_role("button", name="wasted")).to_have_count(1)


def test_a_deep_link_is_the_first_request_and_edits_outlive_a_restart(visit):
    with serving() as cold:
        page, board = visit(cold.url + FIGURE_1.replace("/", "/play"))
        board.shows("a1 b1")
        page.get_by_role("link", name="Explore").click()
        expect(board.answer).to_contain_text("4 slides = 2")
        board.click("a1 a2")
        expect(page).to_have_url(re.compile("I=a2,b1"))
    with serving(cold.port):
        page.wait_for_event("websocket", timeout=60_000)
        expect(page.get_by_role("textbox", name="Leg lengths")).to_be_enabled()
        page.get_by_role("tab", name="Export").click()
        expect(page.get_by_text("legs 2 1 1; I a2 b1; J a1 c1")).to_be_visible()
        board.shows("a2 b1")
