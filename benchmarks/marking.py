"""Marking a large class, while another user clicks.

The teacher is a real browser, since the table is Streamlit's. The time runs from the upload until the table is shown.
"""

import mailbox
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from random import Random
from threading import Event

from playwright.sync_api import expect

from benchmarks.measuring import Row
from benchmarks.visitor import Visitor, visit
from spider_core.formats.exercise_sets.link_codes import write_hand_in
from spider_core.model.exercises import Answer, HandIn
from spider_core.player.messages import Pick
from spider_core.solver.solution import solve
from spider_core.teaching.worksheet import generated_set
from tests.browser.harness import Board, chromium
from tests.browser.servers import serving
from tests.exercise_sets.samples import mail

STUDENTS, EXERCISES = 300, 20


def write_mailbox(path: Path) -> None:
    """Each mail has its link as text and as HTML. Answers are shortest, longer, illegal, claims or missing."""
    dice, box = Random(1), mailbox.mbox(path)
    exercise_set = generated_set(EXERCISES, None, "hard", "marking")
    best = [tuple(solve(instance).slides()) for instance, _ in exercise_set.exercises]

    def answer(slides: tuple) -> Answer:
        step = dice.randrange(len(slides) or 1)
        there_and_back = [end for slide in slides[step : step + 1] for end in (slide, slide[::-1])]
        longer = (*slides[:step], *there_and_back, *slides[step:])
        made = dice.choice([slides, slides, slides, longer, longer, slides[1:], ()])
        return Answer(made, not made and dice.random() < 0.8, dice.choice([0, 0, 0, 1, 3]))

    for number in range(1, STUDENTS + 1):
        code = write_hand_in(HandIn(exercise_set, tuple(map(answer, best)), f"Student {number}"))
        link = f"https://example.edu/check?handin={code}"
        box.add(mail(f"student{number}@example.edu", f"Here it is: {link}", f'<a href="{link}">my hand-in</a>'))
    box.close()


def click_until(visitor: Visitor, over: Event) -> list[float]:
    waits = []
    while not over.wait(0.1):
        began = time.monotonic()
        visitor.send(Pick("a5", "I", 0))
        waits.append(time.monotonic() - began)
    return waits


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder, serving() as server, chromium() as browser:
        write_mailbox(inbox := Path(folder, "inbox.mbox"))
        page = browser.new_page()
        page.goto(server.url + "/check")
        Board(page).ready().press("Mark a class")
        expect(page.locator("canvas").first).to_be_visible(timeout=60_000)
        with (
            visit(server.port, "explore", "legs=10,10,5&I=a1,b1,b5&J=a1,c1,a7") as other,
            ThreadPoolExecutor(1) as pool,
        ):
            clicks = pool.submit(click_until, other, over := Event())
            try:
                began = time.monotonic()
                page.locator("input[type=file]").set_input_files(inbox)
                page.locator("td", has_text="Student 1").first.wait_for(state="attached", timeout=60_000)
                took = time.monotonic() - began
            finally:
                over.set()
        expect(page.get_by_text(f"Marked {STUDENTS} hand-ins")).to_be_visible()
        work = f"{STUDENTS} students × {EXERCISES} exercises, a mailbox of {inbox.stat().st_size / 2**20:.1f} MB"
    yield Row(work, f"{took:.1f} s", "5 s", took <= 5)
    slowest = max(waits := clicks.result())
    yield Row(
        f"the slowest of another user's {len(waits)} clicks meanwhile",
        f"{slowest * 1000:.0f} ms",
        "300 ms",
        slowest <= 0.3,
    )
