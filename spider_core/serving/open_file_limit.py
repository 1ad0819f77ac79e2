"""Open files, which connections count as. macOS allows a process 256 unless it asks for more."""

import asyncio
import gc
import sys
from contextlib import suppress

from starlette.types import ASGIApp, Receive, Scope, Send

# Six connections, a WebSocket, and three files for Streamlit's session.
_PER_STUDENT = 10
# For the server itself, and the pipes to its workers.
_RESERVED = 50
# Each is tried in turn: macOS calls its hard limit infinite, yet may refuse more than 10,240.
_WANTED = (65_536, 10_240, 4_096)
_SECONDS_TO_COLLECT = 3


def raise_limit() -> str:
    """Returns a warning for the teacher, or "" if there is room for any class."""
    if sys.platform == "win32":
        return ""
    import resource

    def limits() -> list[int]:
        return [sys.maxsize if limit < 0 else limit for limit in resource.getrlimit(resource.RLIMIT_NOFILE)]

    for wanted in _WANTED:
        soft, hard = limits()
        with suppress(ValueError, OSError):
            if soft < (wanted := min(wanted, hard)):
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))
    soft, _ = limits()
    if soft >= _WANTED[-1]:
        return ""
    return (
        f"About {max(soft - _RESERVED, 0) // _PER_STUDENT} students fit at once, since this system allows only"
        f" {soft:,} open files. Its administrator can raise that limit (ulimit -Hn)."
    )


class CollectEndedSessions:
    """An ended session's files are closed only when its garbage is collected, which a quiet server seldom does."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._is_due = False

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        try:
            await self._app(scope, receive, send)
        finally:
            if scope["type"] == "websocket" and not self._is_due:
                self._is_due = True
                asyncio.get_running_loop().call_later(_SECONDS_TO_COLLECT, self._collect)

    def _collect(self) -> None:
        self._is_due = False
        gc.collect()
