"""Letting visitors in one at a time.

A page and its Streamlit session cost several times as much as a click. When a class opens a link together, a click
would wait for all of them. In a line of their own, they let the clicks of others through in between.
"""

import asyncio
from collections.abc import Iterable

from starlette.types import ASGIApp, Receive, Scope, Send

# On a busy server the pause lasts longer by itself.
_SECONDS_APART = 0.005


class PageLoadQueue:
    def __init__(self, app: ASGIApp, base: str, pages: Iterable[str]) -> None:
        self._app = app
        self._pages = {f"{base}/{page}" for page in ("", *pages)}
        self._line = asyncio.Lock()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "websocket" or scope.get("path") in self._pages:
            # Only the pause is in the line, so a slow visitor cannot hold it up.
            async with self._line:
                await asyncio.sleep(_SECONDS_APART)
        await self._app(scope, receive, send)
