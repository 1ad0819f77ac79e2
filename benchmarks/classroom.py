"""A hundred users on one server, alone and beside long work.

A hundred browsers would measure this machine's Chromium, so each user speaks as the browser does: a Streamlit
session that stays open, and a request to the desk for each click.
"""

import gzip
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from itertools import count
from random import Random
from statistics import median, quantiles
from threading import Barrier, Event

import msgspec
import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

from benchmarks.measuring import Row
from spider_core.player.messages import Action, Open, Pick, Press, Reply, Request, Wait
from spider_core.player.views import Screen
from tests.browser.servers import Server, serving

USERS, CLICKS = 100, 60
_HEADERS = {"Content-Type": "application/json", "Accept-Encoding": "gzip"}


class Tab:
    def __init__(self, port: int, page: str) -> None:
        self._port, self._page = port, page
        self._state: dict[str, str] = {}
        self._held_drawings: list[str] = []

    def send(self, *actions: Action) -> Screen:
        request = msgspec.json.encode(Request(self._page, self._state, list(actions), False, self._held_drawings))
        while isinstance(reply := self._post(request), Wait):
            time.sleep(0.15)
        self._state = {key: value for key, value in (self._state | reply.changes).items() if value is not None}
        self._held_drawings = [board.drawing.key for board in reply.screen.boards]
        self.address = reply.address
        return reply.screen

    def _post(self, request: bytes) -> Reply | Wait:
        with closing(HTTPConnection("127.0.0.1", self._port, timeout=60)) as connection:
            connection.request("POST", "/desk", request, _HEADERS)
            response = connection.getresponse()
            body = gzip.decompress(response.read()) if response.getheader("Content-Encoding") else response.read()
        return msgspec.json.decode(body, type=Reply | Wait)


def edit(port: int, user: int, seated: Barrier) -> list[tuple[float, bool]]:
    """For each click, about one a second: the wait, and whether the answer was this user's own."""
    dice, tab, answers = Random(user), Tab(port, "explore"), []
    legs, tokens = f"legs={10 + user // 10},10,{5 + user % 10}", {"a1", "b1", "b5"}
    with connect(f"ws://127.0.0.1:{port}/_stcore/stream", max_size=None, proxy=None, open_timeout=120) as socket:
        socket.send(BackMsg(rerun_script={"query_string": legs}).SerializeToString())
        while not ForwardMsg.FromString(socket.recv(120)).HasField("script_finished"):
            pass
        tab.send(Open(f"{legs}&I=a1,b1,b5&J=a1,c1,a7"))
        seated.wait(120)
        due = time.monotonic() + dice.random()
        for _ in range(CLICKS):
            time.sleep(max(0, due - time.monotonic()))
            name = min(tokens - {"a1", "b1"}, default=dice.choice(["a3", "a5", "a9", "b3", "b8"]))
            tokens ^= {name}
            began = time.monotonic()
            tab.send(Pick(name, "I", 0))
            is_own = tab.address.startswith(f"{legs}&I={','.join(sorted(tokens))}&")
            answers.append((time.monotonic() - began, is_own))
            due += dice.uniform(0.5, 1.5)
    return answers


def check_a_megabyte(port: int, turn: int) -> None:
    there_and_back = "a1->a2, a2->a1\n" * (2**20 // 15 - 1 - turn)
    tab = Tab(port, "check")
    panel = tab.send(Open("legs=2,1,1&I=a1,b1&J=a1,c1"), Press("sequence", there_and_back)).boards[0].panel
    assert panel and panel.headline[0].number == f"{there_and_back.count('>'):,}"


def ask_second_opinion(port: int, turn: int) -> None:
    query = f"tab=opinion&legs=40,40,{40 + turn}&I=a2,a8,a14,a20,a26,a32&J=b2,b8,b14,b20,b26,b32"
    panel = Tab(port, "check").send(Open(query)).boards[0].panel
    assert panel and "Too large to search" in panel.title


def repeat(work: Callable[[int, int], None], port: int, seated: Barrier, over: Event) -> int:
    """On new input each time, so that no cache helps. Returns how often."""
    seated.wait(120)
    return next(turn + 1 for turn in count() if work(port, turn) or over.is_set())


def lesson(server: Server, name: str, target: float, *long_works: Callable[[int, int], None]) -> Iterator[Row]:
    seated, over, memory = Barrier(USERS + len(long_works) + 1), Event(), []
    with ThreadPoolExecutor(USERS + len(long_works)) as pool:
        users = [pool.submit(edit, server.port, user, seated) for user in range(USERS)]
        others = [pool.submit(repeat, work, server.port, seated, over) for work in long_works]
        seated.wait(120)
        while not all(user.done() for user in users):
            time.sleep(1)
            memory.append(psutil.Process(server.pid).memory_info().rss / 2**20)
        over.set()
        waits, own = zip(*(answer for user in users for answer in user.result()), strict=True)
        name = name.format(*(other.result() for other in others))
    slow, errors = quantiles(waits, n=20)[-1], server.log.read_text(encoding="utf-8").count("Traceback")
    found = f"median {median(waits) * 1000:.0f} ms, 95% within {slow * 1000:.0f} ms"
    yield Row(f"{len(waits):,} clicks by {USERS} users{name}", found, f"{target * 1000:,.0f} ms", slow <= target)
    found = f"{errors}; {own.count(False)}"
    yield Row("errors; answers that were not the user's", found, "none", all(own) and not errors)
    if not long_works:
        halfway, most = max(memory[: len(memory) // 2]), max(memory)
        found = f"{halfway:.0f} MB by halfway, {most:.0f} MB at most"
        yield Row("server memory", found, "under 10% more", most < 1.1 * halfway)


def measure() -> Iterator[Row]:
    with serving() as server:
        yield from lesson(server, "", 0.3)
        beside = ", beside {} sequences of 1 MB and {} second opinions"
        yield from lesson(server, beside, 1, check_a_megabyte, ask_second_opinion)
