"""Scripts, styles and fonts: compressed once, and kept by the browser for good.

Streamlit's files under static/ have a hash in their names, and the board's under board/ have one in their
folder's. So an address never changes its content, and what was answered once can be answered from memory.
"""

import asyncio
import gzip
import posixpath
import re
from dataclasses import dataclass

from starlette.datastructures import Headers
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

# Python asks the Windows registry, which may call a script plain text; browsers then refuse it as a module.
_TYPES = {".js": "text/javascript", ".mjs": "text/javascript", ".css": "text/css"}
_ACCEPTS_GZIP = re.compile(r"\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))", re.IGNORECASE)
# Streamlit preloads its icon font, a seventh of a first visit, by asking for a space in it. Told that the font has
# no space, a browser fetches it only when a menu or a dialog shows an icon.
_ICON_FONT = b"@font-face{font-family:Material Symbols Rounded;"
_ICON_FONT_ON_DEMAND = _ICON_FONT + b"unicode-range:U+21-10FFFF;"


def accepts_gzip(headers: Headers) -> bool:
    return bool(_ACCEPTS_GZIP.search(headers.get("accept-encoding", "")))


@dataclass(frozen=True)
class _Asset:
    media_type: str
    plain: bytes
    gzipped: bytes

    def response(self, may_gzip: bool) -> Response:
        headers = {"Cache-Control": "public, max-age=31536000, immutable", "Vary": "Accept-Encoding"}
        if len(self.gzipped) < 0.95 * len(self.plain) and may_gzip:
            return Response(self.gzipped, headers={**headers, "Content-Encoding": "gzip"}, media_type=self.media_type)
        return Response(self.plain, headers=headers, media_type=self.media_type)


class CompressedAssets:
    def __init__(self, app: ASGIApp, base: str) -> None:
        self._app = app
        self._folders = (f"{base}/static/", f"{base}/board/")
        # Tasks, so that all who ask while a file is being compressed wait for the same work.
        self._assets: dict[str, asyncio.Task[_Asset | None]] = {}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http" and scope["method"] == "GET" and (asset := await self._asset(scope)):
            await asset.response(accepts_gzip(Headers(scope=scope)))(scope, receive, send)
        else:
            await self._app(scope, receive, send)

    async def _asset(self, scope: Scope) -> _Asset | None:
        path = scope["path"]
        if not path.startswith(self._folders) or path != posixpath.normpath(path):
            return None
        key = path.lower()  # One copy, also where the file system ignores case.
        if key not in self._assets:
            self._assets[key] = asyncio.create_task(self._load(scope))
        asset = None
        try:
            asset = await asyncio.shield(self._assets[key])
        finally:
            # A miss is forgotten, or made-up names would fill the memory.
            if asset is None:
                self._assets.pop(key, None)
        return asset

    async def _load(self, scope: Scope) -> _Asset | None:
        messages: list[Message] = []

        async def collect(message: Message) -> None:
            messages.append(message)

        # Without the browser's other headers, the answer is the whole file, uncompressed.
        host = [header for header in scope["headers"] if header[0] == b"host"]
        await self._app({**scope, "headers": host, "extensions": {}}, asyncio.Queue[Message]().get, collect)
        start, *pieces = messages
        media_type = Headers(raw=start["headers"]).get("content-type", "")
        # Streamlit answers for a missing static file with its front page.
        if start["status"] != 200 or media_type.startswith("text/html"):
            return None
        plain = b"".join(piece.get("body", b"") for piece in pieces).replace(_ICON_FONT, _ICON_FONT_ON_DEMAND)
        gzipped = await asyncio.to_thread(gzip.compress, plain, mtime=0)
        return _Asset(_TYPES.get(posixpath.splitext(scope["path"])[1], media_type), plain, gzipped)
