"""Accepting connections, in place of asyncio's own server.

On Windows that server closes its socket for good when one accept fails, as it does when a phone leaves the Wi-Fi
while connecting (CPython issue 93821).
"""

import asyncio
import socket
from collections.abc import Callable
from contextlib import suppress
from ssl import SSLContext
from typing import Any
from weakref import WeakSet

_SECONDS_AFTER_FAILURE = 0.05
_SECONDS_TO_STOP = 1
# Far past the longest link, so that the app itself says when one is too long. Uvicorn's own limit is 64 kB.
_REQUEST_HEAD_BYTES = 2**20


class Listener:
    """As much of an `asyncio.Server` as Uvicorn uses."""

    def __init__(
        self, new_protocol: Callable[[], asyncio.Protocol], sock: socket.socket, ssl: SSLContext | None
    ) -> None:
        self._new_protocol, self._ssl = new_protocol, ssl
        self._loop = asyncio.get_running_loop()
        self._transports: WeakSet[asyncio.Transport] = WeakSet()
        self._handshakes: set[asyncio.Task[None]] = set()
        self._accepting = self._loop.create_task(self._accept(sock))

    async def _accept(self, sock: socket.socket) -> None:
        while True:
            try:
                connection, _ = await self._loop.sock_accept(sock)
            except OSError:
                await asyncio.sleep(_SECONDS_AFTER_FAILURE)
                continue
            self._handshakes.add(handshake := self._loop.create_task(self._connect(connection)))
            handshake.add_done_callback(self._handshakes.discard)

    async def _connect(self, connection: socket.socket) -> None:
        try:
            # A reply's head and body are written apart, and the body would wait for the head to be acknowledged.
            connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            transport, _ = await self._loop.connect_accepted_socket(self._new_protocol, connection, ssl=self._ssl)
            self._transports.add(transport)
        except OSError:
            connection.close()

    def close(self) -> None:
        self._accepting.cancel()
        # Uvicorn would wait for a sleeping phone to finish its download.
        self._loop.call_later(_SECONDS_TO_STOP, self._hang_up)

    def _hang_up(self) -> None:
        for transport in list(self._transports):
            if not transport.is_closing() or transport.get_write_buffer_size():
                transport.abort()

    async def wait_closed(self) -> None:
        with suppress(asyncio.CancelledError):
            await self._accepting


def use_listener(loop: asyncio.AbstractEventLoop, on_listening: Callable[[socket.socket], None]) -> None:
    """Streamlit starts Uvicorn, and neither lets us choose the server. So the loop is made to give ours, once."""

    async def create_server(
        new_protocol: Callable[[], asyncio.Protocol], *, sock: socket.socket | None = None, **options: Any
    ) -> object:
        del vars(loop)["create_server"]
        if sock is None:  # Another program than Streamlit is serving the app.
            return await loop.create_server(new_protocol, **options)
        vars(new_protocol())["config"].h11_max_incomplete_event_size = _REQUEST_HEAD_BYTES
        on_listening(sock)
        return Listener(new_protocol, sock, options.get("ssl"))

    vars(loop)["create_server"] = create_server
