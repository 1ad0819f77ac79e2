"""The app's own routes: `desk`, which answers every click, and the board's files.

A click does not go through Streamlit, since even an empty rerun costs too much for a hundred users.
"""

import hashlib
from functools import cache
from importlib.metadata import version

import msgspec
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from spider_core.activities.tab_state import answer
from spider_core.player import files, messages

# Room for the largest sequence, its undo history and the largest instance, all escaped.
_REQUEST_BYTES = 12 * 2**20


@cache
def board_folder() -> str:
    """Its name changes with its contents, so browsers may keep them for good."""
    contents = repr((files.modules(), files.styles(), version("plotly")))
    return f"board/{hashlib.blake2s(contents.encode(), digest_size=6).hexdigest()}"


def _board_file(request: Request) -> Response:
    name, forever = request.path_params["name"], {"Cache-Control": "public, max-age=31536000, immutable"}
    if name == "styles.css":
        return Response(files.styles(), headers=forever, media_type="text/css")
    script = files.plotly_script() if name == "plotly.min.js" else files.modules().get(name)
    return Response(script, headers=forever, media_type="text/javascript") if script else Response(status_code=404)


def _answer(body: bytes) -> Response:
    try:
        request = msgspec.json.decode(body, type=messages.Request)
    except (ValueError, RecursionError) as error:
        return PlainTextResponse(f"This is not a request of the app's: {error}", 400)
    return Response(msgspec.json.encode(answer(request)), media_type="application/json")


async def _receive_actions(request: Request) -> Response:
    # A page of another site cannot send this type without asking first, and nothing here says yes.
    if request.headers.get("content-type") != "application/json":
        return PlainTextResponse("Only JSON is read here.", 415)
    body = bytearray()
    try:
        async for piece in request.stream():
            body += piece
            if len(body) > _REQUEST_BYTES:
                return PlainTextResponse("The request is too large.", 413)
    except ClientDisconnect:
        return Response(status_code=400)
    return await run_in_threadpool(_answer, bytes(body))


def routes(base: str) -> list[Route]:
    """`base` is the sub-path that the app is served under, with or without its slashes."""
    root = f"/{base.strip('/')}".rstrip("/")
    return [
        Route(f"{root}/desk", _receive_actions, methods=["POST"]),
        Route(f"{root}/{board_folder()}/{{name:path}}", _board_file),
    ]
