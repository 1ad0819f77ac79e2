"""The row above Explore's board: leg lengths, typed or leg by leg, and the gallery."""

from collections.abc import Callable, Sequence

import streamlit as st

from pages._shared.session import preset, workspace
from spider_core import limits
from spider_core.explain.gallery import GALLERY, gallery_title
from spider_core.formats.text import read_legs
from spider_core.model.draft import Draft
from spider_core.model.errors import SpiderError
from spider_core.model.vertex import leg_name

_GALLERY_DRAFTS = {Draft.of(instance): title for title, instance in GALLERY.items()}


def _set_legs(lengths: Callable[[], Sequence[int]], removed_leg: int | None = None) -> None:
    space = workspace()
    try:
        space.set_legs(lengths(), removed_leg)
        st.session_state.pop("legs_error", None)
    except SpiderError as error:
        st.session_state["legs_error"] = space.draft.spider, str(error)


def legs_complaint() -> str:
    """It stands until the spider changes."""
    spider, message = st.session_state.get("legs_error", (None, ""))
    return str(message) if spider is workspace().draft.spider else ""


def _resize(leg: int) -> None:
    legs = list(workspace().draft.spider.legs)
    legs[leg : leg + 1] = [st.session_state[f"leg {leg}"]]
    _set_legs(lambda: legs)


def _remove(leg: int) -> None:
    _set_legs(lambda: [length for place, length in enumerate(workspace().draft.spider.legs) if place != leg], leg)


def _leg_controls(legs: tuple[int, ...]) -> None:
    for leg, length in enumerate(legs):
        name = leg_name(leg)
        preset(f"leg {leg}", length)
        with st.container(horizontal=True, vertical_alignment="bottom", wrap=False):
            st.number_input(
                f"Leg {name}", 1, limits.DRAWN_VERTICES, key=f"leg {leg}", on_change=_resize, args=(leg,), width=150
            )
            st.button(f"Remove {name}", on_click=_remove, args=(leg,), disabled=len(legs) == 1)
    st.button("Add a leg", on_click=_set_legs, args=(lambda: [*workspace().draft.spider.legs, 2],))


def _open_example() -> None:
    if title := st.session_state["example"]:
        workspace().open(GALLERY[title])


def setup_row() -> None:
    draft = workspace().draft
    # What was typed stays while it is being corrected.
    if not legs_complaint() or "legs" not in st.session_state:
        preset("legs", " ".join(map(str, draft.spider.legs)))
    preset("example", _GALLERY_DRAFTS.get(draft))
    with st.container(horizontal=True, vertical_alignment="center", key="setup"):
        st.markdown("**Leg lengths**", width="content")
        st.text_input(
            "Leg lengths",
            key="legs",
            on_change=_set_legs,
            args=(lambda: read_legs(st.session_state["legs"]),),
            placeholder="3 2 2",
            autocomplete="off",
            label_visibility="collapsed",
            width=130 if workspace().tall else 240,
        )
        legs = st.popover("Edit legs", key="leg_controls", on_change="rerun")
        if legs.open:
            with legs:
                _leg_controls(draft.spider.legs)
        st.selectbox(
            "Example",
            list(GALLERY),
            index=None,
            format_func=gallery_title,
            key="example",
            on_change=_open_example,
            placeholder="Open an example…",
            label_visibility="collapsed",
            width=420,
        )
