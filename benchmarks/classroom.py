"""Thirty users on one server while one more hunts.

Thirty browsers would measure this machine's Chromium, so the editors speak Streamlit's protocol directly. The
hunter is a real page.
"""

import json
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from random import Random
from statistics import median, quantiles
from typing import Any

import psutil
from playwright.sync_api import expect
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import ClientConnection, connect

from benchmarks.measuring import Row
from tests.browser.harness import Board, chromium, serving

USERS, CLICKS = 30, 60


def rerun(socket: ClientConnection, query: str, widget: str = "", outbox: object = None) -> tuple[str, dict[str, Any]]:
    """The board's widget id and its data, once the whole page has been sent."""
    request = BackMsg()
    request.rerun_script.query_string = query
    if widget:
        request.rerun_script.widget_states.widgets.add(id=widget, json_value=json.dumps({"outbox": outbox}))
    socket.send(request.SerializeToString())
    while not (message := ForwardMsg.FromString(socket.recv(60))).HasField("script_finished"):
        element = message.delta.new_element
        assert not element.HasField("exception")
        if element.HasField("bidi_component"):
            board = element.bidi_component
    return board.id, json.loads(board.bytes)


def edit(port: int, user: int) -> list[tuple[float, bool]]:
    """For each click, about one a second: the wait, and whether the answer was this user's own."""
    dice, legs = Random(user), [10, 10, 2 + user]
    query, tokens, answers = f"legs=10,10,{legs[2]}&I=a1,b1,b5&J=a1,c1,a7", {"a1", "b1", "b5"}, []
    with connect(f"ws://127.0.0.1:{port}/_stcore/stream", max_size=None, proxy=None, open_timeout=60) as socket:
        widget, data = rerun(socket, query)
        for seq in range(1, CLICKS + 1):
            time.sleep(dice.uniform(0.5, 1.5))
            name = min(tokens - {"a1", "b1"}, default=dice.choice(["a3", "a5", "a9", "b3", "b8"]))
            tokens ^= {name}
            outbox = {"channel": data["channel"], "actions": [{"type": "pick", "id": name, "side": "I", "seq": seq}]}
            began = time.perf_counter()
            widget, data = rerun(socket, query, widget, outbox)
            wait, stage = time.perf_counter() - began, data["view"]["stage"]
            shown = {stage["ids"][index] for index in data["view"]["start"]}
            answers.append((wait, (data["ack"], stage["legs"], shown) == (seq, legs, tokens)))
    return answers


def measure() -> Iterator[Row]:
    with serving() as server, chromium() as browser, ThreadPoolExecutor(USERS) as pool:
        page = browser.new_page()
        page.goto(server.url + "/check")
        Board(page).ready()
        page.get_by_role("tab", name="Hunt").click()
        page.get_by_role("textbox", name="Claim").fill("length >= M*")
        page.get_by_role("spinbutton", name="Up to vertices").fill("16")
        page.get_by_role("spinbutton", name="Seconds at most").fill("120")
        page.get_by_role("button", name="Hunt", exact=True).click()
        expect(page.get_by_role("progressbar")).to_be_visible()
        users = [pool.submit(edit, server.port, user) for user in range(USERS)]
        memory = []
        while not all(user.done() for user in users):
            page.wait_for_timeout(1000)
            memory.append(psutil.Process(server.pid).memory_info().rss / 2**20)
        expect(page.get_by_role("progressbar")).to_be_visible()
        page.get_by_role("button", name="Stop").click()
        waits, own = zip(*(answer for user in users for answer in user.result()), strict=True)
        errors = server.log.read_text().count("Traceback")
    slow = quantiles(waits, n=20)[-1]
    found = f"median {median(waits) * 1000:.0f} ms, 95% within {slow * 1000:.0f} ms"
    yield Row(f"{len(waits):,} clicks by {USERS} users", found, "95% within 1 s", slow <= 1)
    yield Row(
        "errors; answers that were not the user's", f"{errors}; {own.count(False)}", "none", all(own) and not errors
    )
    halfway, most = max(memory[: len(memory) // 2]), max(memory)
    yield Row(
        "server memory", f"{halfway:.0f} MB by halfway, {most:.0f} MB at most", "under 10% more", most < 1.1 * halfway
    )
