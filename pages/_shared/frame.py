"""The navigation, and the frame around every page. player/web/frame.js is the other end.

The browser holds the user's work. A page's widgets are worked out from the copy that the frame shares, so a session
that was lost needs no recovering.
"""

import json
import secrets
from collections.abc import Callable
from functools import cache
from pathlib import Path

import msgspec
import streamlit as st
from streamlit.components.v2 import component

from spider_core.activities.desk import PAGES, Desk
from spider_core.activities.jobs import when_done
from spider_core.player import files
from spider_core.player.messages import Mount, Press, Shared
from spider_core.serving.routes import board_folder

_FOLDER = Path(__file__).parent


@cache
def _loader() -> str:
    modules = [name for name in files.modules() if name not in ("standalone.js", "host.js")]
    source = (_FOLDER / "loader.js").read_text(encoding="utf-8")
    return source.replace('["FILES"]', json.dumps([board_folder(), *modules]))


def navigate() -> None:
    pages = {name: st.Page(_FOLDER.parent / f"{name}.py", title=name.title(), url_path=name) for name in PAGES}
    page = st.navigation(list(pages.values()), position="hidden")
    st.set_page_config(f"{page.title} · Spider Slide", "🕷️", layout="wide")
    st.html(_FOLDER / "page.css")
    name, (order_id, action) = page.title.lower(), st.session_state.get("order", ("", None))
    frame = component("spider_frame", js=_loader(), isolate_styles=False)
    data = msgspec.json.encode(Mount(name, order_id, action))
    shared = frame(key="frame", data=data, on_shared_change=lambda: None).get("shared")
    st.session_state["shared"] = msgspec.convert(shared, Shared) if shared and shared["page"] == name else None
    page.run()


def run_page(render: Callable[[Desk], None]) -> None:
    # If the first request after a cold start is a deep link, Streamlit runs that page without the main script.
    if "shared" not in st.session_state:
        navigate()
    elif shared := st.session_state["shared"]:
        render(when_done(lambda: Desk(shared.page, shared.state)))


def order(name: str, value: str) -> None:
    """Has the frame act as if one of its own controls was used. It takes effect on the next rerun."""
    st.session_state["order"] = secrets.token_hex(8), Press(name, value)
