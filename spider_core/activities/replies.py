"""A reply as the bytes that are sent. For a large request, a worker makes them."""

import gzip
from typing import NamedTuple

import msgspec

from spider_core import jobs
from spider_core.activities.tab_state import reply_to
from spider_core.jobs.requests import run_request
from spider_core.player.messages import Open, Press, Request, Wait

# A request within all of these takes a few milliseconds.
_SMALL_TEXT_CHARACTERS, _SMALL_TOTAL_CHARACTERS, _SMALL_ACTIONS = 2_000, 50_000, 10
_COMPRESSED_FROM_BYTES = 1_000


class Body(NamedTuple):
    content: bytes
    is_gzipped: bool = False


def _is_large(request: Request) -> bool:
    if len(request.actions) > _SMALL_ACTIONS:
        return True
    lengths = [
        *(len(key) + len(value) for key, value in request.state.items()),
        *(len(action.query) for action in request.actions if isinstance(action, Open)),
        *(len(action.value) for action in request.actions if isinstance(action, Press)),
    ]
    return max(lengths, default=0) > _SMALL_TEXT_CHARACTERS or sum(lengths) > _SMALL_TOTAL_CHARACTERS


def _gzipped(content: bytes) -> bytes:
    return gzip.compress(content, 5, mtime=0)


def _body(request: Request, accepts_gzip: bool) -> Body:
    content = msgspec.json.encode(reply_to(request))
    if not accepts_gzip or len(content) < _COMPRESSED_FROM_BYTES:
        return Body(content)
    # All who open one link get the same bytes, which are then compressed once.
    is_opening = any(isinstance(action, Open) for action in request.actions)
    return Body((jobs.remembered(_gzipped) if is_opening else _gzipped)(content), is_gzipped=True)


async def respond(request: Request, accepts_gzip: bool) -> Body:
    """A `Reply` or a `Wait`, as JSON."""
    body = await run_request(_is_large(request), _body, request, accepts_gzip)
    return Body(msgspec.json.encode(Wait(body.words, body.share))) if isinstance(body, jobs.Unfinished) else body
