"""A visitor who costs the server what a browser does. Hundreds of browsers would measure this machine's Chromium."""

import gzip
import time
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from http.client import HTTPConnection
from random import getrandbits

import msgspec
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

from spider_core.player.messages import Action, Open, Request
from spider_core.player.views import Screen
from spider_core.serving.routes import board_folder

_CONNECTIONS = 6
_POLL_SECONDS = 0.15
_HEADERS = {"Content-Type": "application/json", "Accept-Encoding": "gzip"}


class _Answer(msgspec.Struct):
    """A `Reply` or a `Wait`. The screen is read only on demand, since the visitors share the server's cores."""

    type: str
    address: str = ""
    changes: dict[str, str | None] = {}
    screen: msgspec.Raw = msgspec.Raw()


class Visitor:
    """Uses its connections in turn, which keeps more of them open than a browser would."""

    def __init__(self, connections: list[HTTPConnection], page: str) -> None:
        self._connections, self._page = deque(connections), page
        self._state: dict[str, str] = {}
        self._held_drawings: list[str] = []

    def fetch(self, path: str, body: bytes | None = None) -> bytes:
        self._connections.rotate()
        connection = self._connections[0]
        try:
            connection.request("POST" if body else "GET", path, body, _HEADERS)
            response = connection.getresponse()
        except ConnectionError:
            # The server closed it while it was idle. A browser, too, tries once more on a new one.
            connection.close()
            connection.request("POST" if body else "GET", path, body, _HEADERS)
            response = connection.getresponse()
        content = response.read()
        if response.status != 200:
            raise OSError(f"{path}: status {response.status}")
        return gzip.decompress(content) if response.getheader("Content-Encoding") else content

    def send(self, *actions: Action) -> None:
        request = msgspec.json.encode(Request(self._page, self._state, list(actions), "wide", self._held_drawings))
        while (answer := msgspec.json.decode(self.fetch("/desk", request), type=_Answer)).type == "wait":
            time.sleep(_POLL_SECONDS)
        self._state = {key: value for key, value in (self._state | answer.changes).items() if value is not None}
        self.address, self._screen = answer.address, answer.screen

    def screen(self) -> Screen:
        """From now on, its drawings are held."""
        screen = msgspec.json.decode(self._screen, type=Screen)
        self._held_drawings = [board.drawing.key for board in screen.boards]
        return screen


@contextmanager
def visit(port: int, page: str, query: str) -> Iterator[Visitor]:
    """Opens a link: a request on each connection, a Streamlit session that stays open, and the first reply."""
    with ExitStack() as held:
        connections = [HTTPConnection("127.0.0.1", port, timeout=60) for _ in range(_CONNECTIONS)]
        visitor = Visitor([held.enter_context(closing(connection)) for connection in connections], page)
        visitor.fetch(f"/{page}?{query}".replace("/explore", "/", 1))
        for _ in range(_CONNECTIONS - 1):
            visitor.fetch(f"/{board_folder()}/dom.js")
        address = f"ws://127.0.0.1:{port}/_stcore/stream"
        socket = held.enter_context(connect(address, max_size=None, proxy=None, open_timeout=60, ping_interval=None))
        socket.send(BackMsg(rerun_script={"query_string": query}).SerializeToString())
        while not ForwardMsg.FromString(socket.recv(60)).HasField("script_finished"):
            pass
        visitor.send(Open(query, getrandbits(53)))
        yield visitor
