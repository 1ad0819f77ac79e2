"""The component that holds the top bar and the boards on every page. player/web/app/streamlit.js is the other end.

The browser holds the user's work. A dialog is worked out from the copy that it sends, so a session that was lost
needs no recovering.
"""

import json
import secrets
from functools import cache
from pathlib import Path

import msgspec
import streamlit as st
from streamlit.components.v2 import component

from spider_core.player import files
from spider_core.player.action_names import ActionName
from spider_core.player.messages import FromStreamlit, Press, ToStreamlit
from spider_core.serving.addresses import students_home
from spider_core.serving.routes import board_folder

_FOLDER = Path(__file__).parent


@cache
def _loader() -> str:
    modules = [name for name in files.modules() if name not in ("app/standalone.js", "context.js")]
    source = (_FOLDER / "loader.js").read_text(encoding="utf-8")
    return source.replace('["FILES"]', json.dumps([board_folder(), *modules]))


def show_board() -> ToStreamlit | None:
    """Returns what the browser has sent, if anything."""
    st.html(_FOLDER / "page.css")
    action_id, action = st.session_state.get("action", ("", None))
    data = msgspec.json.encode(FromStreamlit(students_home(st.context.url or ""), action_id, action))
    board = component("spider_slide", js=_loader(), isolate_styles=False)
    sent = board(key="app", data=data, on_tab_change=lambda: None).get("tab")
    st.session_state["tab"] = tab = msgspec.convert(sent, ToStreamlit) if sent else None
    return tab


def link(address: str | None = None) -> str:
    """The students' link to an address such as "play?puzzle=2"; by default, to what is on screen."""
    tab: ToStreamlit = st.session_state["tab"]
    return tab.home + (tab.address if address is None else address)


def send_action(name: ActionName, value: str) -> None:
    """Has the browser act as if one of the board's controls was used. It takes effect on the next rerun."""
    st.session_state["action"] = secrets.token_hex(8), Press(name, value)
