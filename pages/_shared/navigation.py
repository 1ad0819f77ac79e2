"""The menu, and the frame around every page."""

from collections.abc import Callable
from pathlib import Path

import streamlit as st

from pages._shared.markup import add_page_styles
from pages._shared.session import workspace
from spider_core.model.instance import Instance

_FOLDER = Path(__file__).parent.parent
_PAGES = ("explore", "learn", "play", "check")


def navigate() -> None:
    st.session_state["navigated"] = True
    st.set_page_config(page_icon="🕷️", layout="wide")
    pages = [st.Page(_FOLDER / f"{name}.py", title=name.title(), url_path=name) for name in _PAGES]
    page = st.navigation(pages, position="top")
    st.set_page_config(page_title=f"{page.title} · Spider Slide")
    st.logo(Path(__file__).with_name("logo.svg"))
    add_page_styles()
    with st.container(key="phone_menu", horizontal=True, gap="xsmall"):
        for other in pages:
            st.page_link(other)
    page.run()


def run_page(render: Callable[[], None]) -> None:
    """If the first request after a cold start is a deep link, Streamlit runs that page without the main script."""
    if st.session_state.get("navigated"):
        render()
    else:
        navigate()


def explore_button(instance: Instance | None) -> None:
    """With None, Explore shows what it had."""
    if st.button("Open in Explore"):
        if instance:
            workspace().open(instance)
        st.switch_page(_FOLDER / "explore.py")
