"""A page's address as people type it (/Play, /play/, /explore) leads to one spelling, at which its files are found."""

import posixpath
from collections.abc import Iterable

from starlette.responses import Response
from starlette.types import ASGIApp, Receive, Scope, Send

FRONT_PAGE = "explore"


class PageRedirects:
    def __init__(self, app: ASGIApp, base: str, pages: Iterable[str]) -> None:
        self._app = app
        proper = {f"{base}/{page}": f"{base}/{page}" for page in pages}
        proper |= {base: f"{base}/", f"{base}/{FRONT_PAGE}": f"{base}/"}
        self._proper = {typed.lower(): path for typed, path in proper.items()}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        typed = scope["path"] if scope["type"] == "http" else "/"
        proper = self._proper.get(typed.lower().rstrip("/"), typed)
        if scope["type"] != "http" or proper == typed:
            await self._app(scope, receive, send)
            return
        query = scope["query_string"].decode("latin-1")
        location = _relative(proper, typed) + (f"?{query}" if query else "")
        await Response(status_code=307, headers={"Location": location})(scope, receive, send)


def _relative(target: str, origin: str) -> str:
    """So that the scheme, host and prefix of a proxy stay as the browser has them.

    >>> _relative("/spider/play", "/spider/Play/"), _relative("/spider/", "/spider")
    ('./../play', './spider/')
    """
    folder = origin.split("/")[:-1]
    shared = len(posixpath.commonprefix([folder, target.split("/")[:-1]]))
    return "./" + "../" * (len(folder) - shared) + "/".join(target.split("/")[shared:])
