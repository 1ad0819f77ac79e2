"""The player as a Streamlit component. drawing/player/streamlit.js is the other end."""

import json
import secrets
import threading
from collections.abc import Callable
from typing import Any
from urllib.parse import parse_qsl

import plotly
import streamlit as st
from streamlit.components.v1 import declare_component
from streamlit.components.v2 import component

from pages._shared.session import kept, workspace
from spider_core.player import bundle
from spider_core.player.figure import Data

_player = component("spider_board", js=bundle.script("streamlit.js"), css=bundle.styles(), isolate_styles=False)


class Board:
    """Call `receive` before working out what to `show`, so that one rerun answers a click."""

    def __init__(self, key: str) -> None:
        self._key = key
        self._channel = secrets.token_hex(4)
        self._done = 0
        # An interrupted rerun can still be running when the next begins.
        self._lock = threading.Lock()

    def receive(self, handle: Callable[[dict[str, Any]], object] | None = None) -> "Board":
        """Each action once and in order, though the browser repeats it until it is confirmed."""
        outbox, space = (st.session_state.get(self._key) or {}).get("outbox") or {}, workspace()
        with self._lock:
            for action in outbox["actions"] if outbox.get("channel") == self._channel else ():
                if action["seq"] <= self._done:
                    continue
                self._done = action["seq"]
                if action["type"] == "shape":
                    space.tall = action["tall"]
                elif action["type"] == "link":
                    space.follow_link(dict(parse_qsl(action["query"].lstrip("?"), keep_blank_values=True)))
                elif handle:
                    handle(action)
        return self

    def show(self, view: Data, address: str = "") -> None:
        """`address` is the query for the address bar."""
        # Declaring the folder as an old-style component is what gives plotly.min.js a route on this server.
        route = declare_component("plotly", path=bundle.PLOTLY_FOLDER).name
        envelope = {
            "view": view,
            "channel": self._channel,
            "ack": self._done,
            "tall": workspace().tall,
            "address": address,
            "plotlyUrl": f"component/{route}/plotly.min.js?v={plotly.__version__}",
        }
        # Bytes are passed on as they are; a dict would be serialised twice.
        data = json.dumps(envelope, separators=(",", ":")).encode()
        _player(key=self._key, data=data, on_outbox_change=lambda: None)


def board(key: str, handle: Callable[[dict[str, Any]], object] | None = None) -> Board:
    return kept(f"board of {key}", lambda: Board(key)).receive(handle)
