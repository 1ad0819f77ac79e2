"""The app's own routes: `desk`, which answers every click, and the board's files.

A click does not go through Streamlit, since even an empty rerun costs too much for a hundred users.
"""

import hashlib
import logging
from functools import cache
from importlib.metadata import version

import msgspec
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from spider_core.activities.replies import respond
from spider_core.player import files, messages
from spider_core.serving.assets import accepts_gzip

# Room for the largest sequence, its undo history and the largest instance, all escaped.
_REQUEST_BYTES = 12 * 2**20


@cache
def board_version() -> str:
    """Changes with the board's files."""
    contents = repr((files.modules(), files.styles(), version("plotly")))
    return hashlib.blake2s(contents.encode(), digest_size=6).hexdigest()


def board_folder() -> str:
    """Its name changes with its contents, so browsers may keep them for good."""
    return f"board/{board_version()}"


def _board_file(request: Request) -> Response:
    name, forever = request.path_params["name"], {"Cache-Control": "public, max-age=31536000, immutable"}
    if name == "styles.css":
        return Response(files.styles(), headers=forever, media_type="text/css")
    script = files.plotly_script() if name == "plotly.min.js" else files.modules().get(name)
    return Response(script, headers=forever, media_type="text/javascript") if script else Response(status_code=404)


def _refusal(status: int, cause: str) -> Response:
    """The body tells the browser that this is the app's own answer, and not a proxy's."""
    return JSONResponse({"type": "refused", "cause": cause}, status)


def _is_outdated(request: Request) -> bool:
    """Whether a page of another release is asking. The pages of release 1.1 name no version."""
    return "origin" in request.headers and request.query_params.get("board") != board_version()


async def _receive_actions(request: Request) -> Response:
    # A page of another site cannot send this type without asking first, and nothing here says yes.
    if request.headers.get("content-type") != "application/json":
        return _refusal(415, "Only JSON is read here.")
    body = bytearray()
    try:
        async for piece in request.stream():
            body += piece
            if len(body) > _REQUEST_BYTES:
                return _refusal(413, "The request is too large.")
        if _is_outdated(request):
            # At this status, every release keeps its clicks until it has reloaded.
            return JSONResponse({"type": "outdated"}, 503)
        decoded = msgspec.json.decode(body, type=messages.Request)
    except (ClientDisconnect, ValueError, RecursionError) as error:
        return _refusal(400, f"This is not a request of the app's: {error}")
    try:
        reply = await respond(decoded, accepts_gzip(request.headers))
    except Exception:
        # Unless the browser hears that the fault is ours, it sends the same action for ever.
        logging.getLogger(__name__).exception("An action failed.")
        return _refusal(500, "The action failed. The server's log says why.")
    headers = {"Content-Encoding": "gzip", "Vary": "Accept-Encoding"} if reply.is_gzipped else {}
    return Response(reply.content, headers=headers, media_type="application/json")


def routes_under(base: str) -> list[Route]:
    """`base` is "", or a sub-path like "/spider"."""
    return [
        Route(f"{base}/desk", _receive_actions, methods=["POST"]),
        Route(f"{base}/{board_folder()}/{{name:path}}", _board_file),
    ]
