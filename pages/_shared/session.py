"""What is kept for each user between reruns."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import streamlit as st

from pages._shared.markup import complain
from pages._shared.workspace import Workspace

Kept = TypeVar("Kept")


def kept(key: str, make: Callable[[], Kept]) -> Kept:
    if key not in st.session_state:
        st.session_state[key] = make()
    return cast(Kept, st.session_state[key])


def kept_while(key: str, question: object, answer: Callable[[], Kept]) -> Kept:
    """The last answer, until the question changes."""
    if key not in st.session_state or st.session_state[key][0] != question:
        st.session_state[key] = question, answer()
    return cast(Kept, st.session_state[key][1])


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


def mirror(name: str, read: Callable[[], object], write: Callable[[Any], object]) -> dict[str, Any]:
    """Arguments for a widget that shows something which other things change too. Pass it `read()` as its value.

    Setting a widget's state would not do: a quick click sends the old state back, and that counts as the user's
    choice. So when the value changes elsewhere, a new key makes a new widget.
    """
    shown: dict[str, Any] = kept(f"mirror of {name}", lambda: {"value": read(), "version": 0})
    if shown["value"] != read():
        shown.update(value=read(), version=shown["version"] + 1)
    version = shown["version"]
    key = f"{name} {version}"

    def on_change() -> None:
        # Streamlit also calls this for a replaced widget whose state is still on its way.
        if shown == {"value": read(), "version": version}:
            write(st.session_state[key])
            shown["value"] = read()

    return {"key": key, "on_change": on_change}
