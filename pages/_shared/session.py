"""What is kept for each user between reruns."""

from collections.abc import Callable
from typing import TypeVar, cast

import streamlit as st

from pages._shared.markup import complain
from pages._shared.workspace import Workspace

Kept = TypeVar("Kept")


def kept(key: str, make: Callable[[], Kept]) -> Kept:
    if key not in st.session_state:
        st.session_state[key] = make()
    return cast(Kept, st.session_state[key])


def first_query() -> dict[str, str]:
    """The link that the session began with. After that the session leads, and the address bar follows it."""
    return kept("first_query", st.query_params.to_dict)


def workspace() -> Workspace:
    return kept("workspace", lambda: Workspace(first_query()))


def show_complaints(*complaints: str) -> None:
    """In a container that is always there, or the board below would be rebuilt whenever one came or went."""
    space = workspace()
    with st.container():
        if space.complaint:
            with st.container(horizontal=True, vertical_alignment="center"):
                complain(space.complaint)
                st.button("Dismiss", on_click=setattr, args=(space, "complaint", ""))
        for complaint in filter(None, complaints):
            complain(complaint)


def preset(key: str, value: object) -> None:
    """Have a widget show `value`. Setting it needlessly would overwrite what the user is entering."""
    if key not in st.session_state or st.session_state[key] != value:
        st.session_state[key] = value
