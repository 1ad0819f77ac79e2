"""Windows' event loop, with a made-up proactor in place of the system's: the first accept fails."""

import asyncio
import socket
import time
from asyncio.proactor_events import BaseProactorEventLoop
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest

from spider_core.serving.listener import use_listener


class FailingProactor:
    def __init__(self, connection):
        self.accepts = [OSError(64, "The specified network name is no longer available"), (connection, None)]

    def set_loop(self, loop):
        self.loop = loop

    def accept(self, _):
        future = self.loop.create_future()
        if self.accepts:
            outcome = self.accepts.pop(0)
            (future.set_exception if isinstance(outcome, OSError) else future.set_result)(outcome)
        return future

    def recv(self, *_):
        return self.loop.create_future()

    recv_into = recv

    def select(self, _):
        time.sleep(0.005)

    def close(self):
        pass


@pytest.mark.parametrize("is_ours", [True, False], ids=["ours", "asyncio's"])
def test_only_our_listener_serves_the_student_after_a_failed_accept(is_ours):
    served = []

    class Student(asyncio.Protocol):
        def __init__(self):
            self.config = SimpleNamespace()

        def connection_made(self, transport):
            served.append(transport)

    async def serve(loop, listener):
        if is_ours:
            use_listener(loop, lambda _: None)
        server = await loop.create_server(Student, sock=listener)
        while not served and listener.fileno() != -1:
            await asyncio.sleep(0.01)
        if is_ours:
            server.close()
            await server.wait_closed()

    with socket.create_server(("127.0.0.1", 0)) as listener, socket.socket() as connection:
        loop = BaseProactorEventLoop(FailingProactor(connection))
        # Playwright may be running a loop in the main thread.
        with ThreadPoolExecutor(1) as thread:
            thread.submit(loop.run_until_complete, asyncio.wait_for(serve(loop, listener), 30)).result()
        assert (len(served), listener.fileno() != -1) == (is_ours, is_ours)
        loop.close()
