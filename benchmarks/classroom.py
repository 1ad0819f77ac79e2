"""A class on one server, which is started as on a Mac: with a soft limit of 256 open files."""

import resource
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from itertools import count
from random import Random
from statistics import median, quantiles
from threading import Barrier, Event

import psutil

from benchmarks.measuring import Row
from benchmarks.visitor import Visitor, visit
from spider_core import Instance, solve
from spider_core.formats.instance.link import link_fields, query_string
from spider_core.model.draft import Draft
from spider_core.player.messages import Open, Pick, Press
from spider_core.teaching.random_instances import random_tree, scattered
from tests.browser.servers import Server, serving

CLICKERS, CLICKS = 200, 40
OPENERS, VERTICES = 100, 2_000
_FILES_AT_START, _FILES_FOR_VISITORS = 256, 4_096

LongWork = Callable[[Visitor, int], None]


@contextmanager
def _new_server() -> Iterator[Server]:
    hard = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (_FILES_AT_START, hard))
    with serving() as server:
        resource.setrlimit(resource.RLIMIT_NOFILE, (_FILES_FOR_VISITORS, hard))
        yield server


def _megabytes(server: Server) -> float:
    """Resident, with the workers."""
    process, total = psutil.Process(server.pid), 0
    for one in (process, *process.children()):
        with suppress(psutil.NoSuchProcess):
            total += one.memory_info().rss
    return total / 2**20


def _tracebacks(server: Server) -> int:
    return server.log.read_text(encoding="utf-8").count("Traceback")


def _clicks(port: int, user: int, seated: Barrier, pause: float) -> Iterator[tuple[float, bool]]:
    """On a spider of the user's own. For each click: the wait, and whether the answer was the right one."""
    dice = Random(user)
    legs, tokens = f"legs={10 + user // 20},{10 + user // 10 % 2},{5 + user % 10}", {"a1", "b1", "b5"}
    with visit(port, "explore", f"{legs}&I=a1,b1,b5&J=a1,c1,a7") as visitor:
        visitor.screen()
        seated.wait(120)
        due = time.monotonic() + pause * dice.random()
        while True:
            time.sleep(max(0, due - time.monotonic()))
            name = min(tokens - {"a1", "b1"}, default=dice.choice(["a3", "a5", "a9", "b3", "b8"]))
            tokens ^= {name}
            began = time.monotonic()
            visitor.send(Pick(name, "I", 0))
            yield time.monotonic() - began, visitor.address.startswith(f"{legs}&I={','.join(sorted(tokens))}&")
            due += pause * dice.uniform(0.5, 1.5)


def check_a_megabyte(visitor: Visitor, turn: int) -> None:
    there_and_back = "a1->a2, a2->a1\n" * (2**20 // 15 - 1 - turn)
    visitor.send(Press("sequence", there_and_back))
    panel = visitor.screen().boards[0].panel
    assert panel and panel.headline[0].number == f"{there_and_back.count('>'):,}"


def ask_second_opinion(visitor: Visitor, turn: int) -> None:
    visitor.send(Open(f"tab=opinion&legs=40,40,{40 + turn}&I=a2,a8,a14,a20,a26,a32&J=b2,b8,b14,b20,b26,b32"))
    panel = visitor.screen().boards[0].panel
    assert panel and "to search" in panel.title


def _repeat(work: LongWork, port: int, seated: Barrier, over: Event) -> int:
    """On new input each time, so that no cache helps. Returns how often."""
    with visit(port, "check", "legs=2,1,1&I=a1,b1&J=a1,c1") as visitor:
        seated.wait(120)
        return next(turn + 1 for turn in count() if work(visitor, turn) or over.is_set())


def clicking(server: Server, name: str, *long_works: LongWork) -> Iterator[Row]:
    seated, over, memory = Barrier(CLICKERS + len(long_works) + 1), Event(), []

    def click(user: int) -> list[tuple[float, bool]]:
        return [answer for _, answer in zip(range(CLICKS), _clicks(server.port, user, seated, 1), strict=False)]

    with ThreadPoolExecutor(CLICKERS + len(long_works)) as pool:
        users = [pool.submit(click, user) for user in range(CLICKERS)]
        others = [pool.submit(_repeat, work, server.port, seated, over) for work in long_works]
        seated.wait(120)
        while not all(user.done() for user in users):
            time.sleep(1)
            memory.append(_megabytes(server))
        over.set()
        waits, right = zip(*(answer for user in users for answer in user.result()), strict=True)
        name = name.format(*(other.result() for other in others))
    slow, errors = quantiles(waits, n=20)[-1], _tracebacks(server)
    found = f"median {median(waits) * 1000:.0f} ms, 95% within {slow * 1000:.0f} ms"
    yield Row(f"{len(waits):,} clicks by {CLICKERS} users{name}", found, "100 ms", slow <= 0.1)
    yield Row("errors; wrong answers", f"{errors}; {right.count(False)}", "none", all(right) and not errors)
    if not long_works:
        yield Row("memory of the server and its workers", f"{max(memory):.0f} MB at most", "500 MB", max(memory) < 500)


def _open_together(port: int, instance: Instance, users: int) -> float:
    """Seconds until the last of them has the instance's solution."""
    query = query_string(link_fields(Draft.of(instance)))
    with ExitStack() as tabs, ThreadPoolExecutor(users) as pool:
        began = time.monotonic()
        visitors = list(pool.map(lambda _: tabs.enter_context(visit(port, "explore", query)), range(users)))
        seconds = time.monotonic() - began
    shown = {sum(run.length for run in visitor.screen().boards[0].sequence.runs) for visitor in visitors}
    assert shown == {solve(instance).length}
    return seconds


def _large_instances() -> Iterator[Instance]:
    for dice in map(Random, count()):
        if solve(instance := scattered(random_tree(VERTICES, dice), dice)).reachable:
            yield instance


def opening(server: Server) -> Iterator[Row]:
    instances, seated, over = _large_instances(), Barrier(2), Event()
    alone = median(_open_together(server.port, next(instances), 1) for _ in range(3))

    def click() -> list[float]:
        clicks = _clicks(server.port, 0, seated, 0.1)
        return [wait for wait, _ in iter(lambda: None if over.is_set() else next(clicks), None)]

    with ThreadPoolExecutor(1) as pool:
        shared, other = next(instances), pool.submit(click)
        seated.wait(120)
        try:
            together = _open_together(server.port, shared, OPENERS)
        finally:
            over.set()
    target, slowest = 2 * alone + 2, max(other.result())
    name = f"{OPENERS} users open one link to a tree of {VERTICES:,} vertices"
    is_met = together <= target and not _tracebacks(server)
    yield Row(name, f"{together:.2f} s; one alone, {alone:.2f} s", f"{target:.2f} s", is_met)
    name = f"the slowest of another user's {len(other.result())} clicks meanwhile"
    yield Row(name, f"{slowest * 1000:.0f} ms", "300 ms", slowest <= 0.3)


def measure() -> Iterator[Row]:
    with _new_server() as server:
        yield from clicking(server, "")
        beside = ", beside {} sequences of 1 MB and {} second opinions"
        yield from clicking(server, beside, check_a_megabyte, ask_second_opinion)
    with _new_server() as server:
        yield from opening(server)
