"""The navigation, and the component that holds the boards on every page. player/web/app/app.js is the other end.

The browser holds the user's work. A page's widgets are worked out from the copy that it sends, so a session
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

from spider_core.activities.tab_state import PAGES, TabState
from spider_core.jobs import when_done
from spider_core.player import files
from spider_core.player.action_names import ActionName
from spider_core.player.messages import FromStreamlit, Press, ToStreamlit
from spider_core.serving.routes import board_folder

_FOLDER = Path(__file__).parent


@cache
def _loader() -> str:
    modules = [name for name in files.modules() if name not in ("app/standalone.js", "context.js")]
    source = (_FOLDER / "loader.js").read_text(encoding="utf-8")
    return source.replace('["FILES"]', json.dumps([board_folder(), *modules]))


def navigate() -> None:
    pages = {name: st.Page(_FOLDER.parent / f"{name}.py", title=name.title(), url_path=name) for name in PAGES}
    page = st.navigation(list(pages.values()), position="hidden")
    st.set_page_config(f"{page.title} · Spider Slide", "🕷️", layout="wide")
    st.html(_FOLDER / "page.css")
    name, (action_id, action) = page.title.lower(), st.session_state.get("action", ("", None))
    app = component("spider_slide", js=_loader(), isolate_styles=False)
    data = msgspec.json.encode(FromStreamlit(name, action_id, action))
    shared = app(key="app", data=data, on_shared_change=lambda: None).get("shared")
    st.session_state["shared"] = msgspec.convert(shared, ToStreamlit) if shared and shared["page"] == name else None
    page.run()


def run_page(render: Callable[[TabState], None]) -> None:
    # If the first request after a cold start is a deep link, Streamlit runs that page without the main script.
    if "shared" not in st.session_state:
        navigate()
    elif shared := st.session_state["shared"]:
        render(when_done(lambda: TabState(shared.page, shared.state)))


def send_action(name: ActionName, value: str) -> None:
    """Has the browser act as if one of the board's controls was used. It takes effect on the next rerun."""
    st.session_state["action"] = secrets.token_hex(8), Press(name, value)
