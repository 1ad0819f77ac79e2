"""From a request to its reply, and on to the bytes that are sent. For a large request, a worker does all of this."""

import gzip
from typing import NamedTuple

import msgspec
from msgspec.structs import replace

from spider_core import jobs, limits
from spider_core.activities.tab_state import TabState
from spider_core.explain.terms import TERMS
from spider_core.formats.instance.link import Fields
from spider_core.jobs.requests import run_request, run_shared_request
from spider_core.player.messages import Action, Open, Press, Reply, Request, Wait
from spider_core.player.views import Button, Control, Copy, Drawing, View

_SHARING: list[Control] = [Copy("Copy link"), Button("dialog", "QR code", "qr")]
_TOO_LARGE = (
    f"That would make the work in this tab larger than {limits.STATE_MEGABYTES} MB, so nothing has changed.\n"
    "The spider-slide command takes larger files."
)
# A request within all of these takes a few milliseconds.
_SMALL_TEXT_CHARACTERS, _SMALL_TOTAL_CHARACTERS, _SMALL_ACTIONS = 2_000, 50_000, 10
_COMPRESSED_FROM_BYTES = 1_000


def _without_held_drawing(view: View, held: list[str]) -> View:
    drawing = view.drawing
    return (
        replace(view, drawing=Drawing(drawing.key, drawing.kind, [], [], drawing.box, []))
        if drawing.key in held
        else view
    )


def _after(page: str, state: Fields, actions: list[Action]) -> tuple[TabState, bool]:
    """The tab, and whether the browser can send its state back. One that has not grown came in a request, so it can."""
    tab = TabState(page, state)
    for action in actions:
        tab.act(action)
    size = len(msgspec.json.encode(tab.state()))
    return tab, size <= limits.STATE_MEGABYTES * 2**20 or size <= len(msgspec.json.encode(state))


def _applied(request: Request) -> TabState:
    """The tab after the actions, without any that would make its state too large."""
    tab, fits = _after(request.page, request.state, request.actions)
    if fits:
        return tab
    tab = TabState(request.page, request.state)
    for action in request.actions:
        changed, fits = _after(tab.page, tab.state(), [action])
        if fits:
            tab = changed
        else:
            tab.refuse(_TOO_LARGE)
    return tab


def answer(request: Request) -> Reply:
    """Raises `jobs.Unfinished` while a worker is doing a long part of it."""
    tab = _applied(request)
    screen, state = tab.screen(request.display), tab.state()
    is_first = any(isinstance(action, Open) for action in request.actions)
    return Reply(
        page=tab.page,
        address=tab.address,
        changes={key: state.get(key) for key in (*state, *request.state) if state.get(key) != request.state.get(key)},
        controls=[*tab.activity.controls(), *_SHARING],
        screen=replace(screen, boards=[_without_held_drawing(view, request.held_drawings) for view in screen.boards]),
        dialog=tab.dialog.name and tab.dialog.serial,
        banner=tab.banner(),
        keeps_step="step" in tab.activity.LINKED,
        terms=TERMS if is_first else {},
    )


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


def _body(request: Request, accepts_gzip: bool) -> Body:
    content = msgspec.json.encode(answer(request))
    if not accepts_gzip or len(content) < _COMPRESSED_FROM_BYTES:
        return Body(content)
    return Body(gzip.compress(content, 5, mtime=0), is_gzipped=True)


async def respond(request: Request, accepts_gzip: bool) -> Body:
    """A `Reply` or a `Wait`, as JSON."""
    match request:
        case Request("explore", actions=[Open(query)]):
            # Explore leaves nothing to chance here. Without it, a class that opens one link sends one request.
            run, request = run_shared_request, replace(request, actions=[Open(query)])
        case _:
            run = run_request
    body = await run(_is_large(request), _body, request, accepts_gzip)
    return Body(msgspec.json.encode(Wait(body.words, body.share))) if isinstance(body, jobs.Unfinished) else body
