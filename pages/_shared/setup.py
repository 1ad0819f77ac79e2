"""The row above Explore's board: leg lengths, typed or leg by leg, and the gallery."""

from collections.abc import Callable, Sequence

import streamlit as st

from pages._shared.session import mirror, workspace
from spider_core import limits
from spider_core.formats.text import read_legs
from spider_core.model.draft import Draft
from spider_core.model.errors import SpiderError
from spider_core.model.vertex import leg_name
from spider_core.teaching.gallery import GALLERY, gallery_title

_GALLERY_PLACES = {Draft.of(instance): place for place, instance in enumerate(GALLERY.values())}


def _set_legs(lengths: Callable[[], Sequence[int]], removed_leg: int | None = None) -> None:
    space = workspace()
    try:
        space.set_legs(lengths(), removed_leg)
        st.session_state.pop("legs_error", None)
    except SpiderError as error:
        st.session_state["legs_error"] = space.draft.tree, str(error)


def legs_complaint() -> str:
    """It stands until the spider changes."""
    tree, message = st.session_state.get("legs_error", (None, ""))
    return str(message) if tree is workspace().draft.tree else ""


def _legs() -> tuple[int, ...]:
    return workspace().draft.tree.legs


def _leg_row(leg: int) -> None:
    def resize(length: int) -> None:
        _set_legs(lambda: [*_legs()[:leg], length, *_legs()[leg + 1 :]])

    def remove() -> None:
        _set_legs(lambda: _legs()[:leg] + _legs()[leg + 1 :], leg)

    name, tied = leg_name(leg), mirror(f"leg {leg}", lambda: _legs()[leg : leg + 1], resize)
    with st.container(horizontal=True, vertical_alignment="bottom", wrap=False):
        st.number_input(f"Leg {name}", 1, limits.DRAWN_VERTICES, _legs()[leg], width=150, **tied)
        st.button(f"Remove {name}", on_click=remove, disabled=len(_legs()) == 1)


def _example() -> int | None:
    return _GALLERY_PLACES.get(workspace().draft)


def _open_example(title: str | None) -> None:
    if title:
        workspace().open(GALLERY[title])


def setup_row() -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown("**Leg lengths**", width="content")
        st.text_input(
            "Leg lengths",
            " ".join(map(str, _legs())),
            placeholder="3 2 2",
            autocomplete="off",
            label_visibility="collapsed",
            width=130 if workspace().tall else 240,
            **mirror("legs", _legs, lambda text: _set_legs(lambda: read_legs(text))),
        )
        controls = st.popover("Edit legs", key="leg_controls", on_change="rerun")
        if controls.open:
            with controls:
                for leg in range(len(_legs())):
                    _leg_row(leg)
                st.button("Add a leg", on_click=_set_legs, args=(lambda: [*_legs(), 2],))
        st.selectbox(
            "Example",
            list(GALLERY),
            _example(),
            gallery_title,
            placeholder="Open an example…",
            label_visibility="collapsed",
            width=420,
            **mirror("example", _example, _open_example),
        )
