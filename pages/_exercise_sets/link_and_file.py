"""A set's link, its QR code and its file."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pages._shared.board import link
from pages._shared.dialogs import Dialog, finish
from pages._shared.markup import callout, picture, say
from spider_core import limits
from spider_core.activities.exercise_sets.teachers_set import TeachersSet
from spider_core.activities.tab_state import TabState
from spider_core.formats.exercise_sets.text import write_set_text
from spider_core.model.errors import LimitError
from spider_core.serving.addresses import is_local
from spider_core.serving.qr import qr_svg

_BY_FILE = "Send the file. In Explore, Open takes it; then Share, and “Open as homework”."


def _offer_link(url: str, beside: DeltaGenerator) -> None:
    say("The link opens the set in Play. After a change to the set, share it again.")
    st.code(url, language=None, wrap_lines=True, height=150)
    if is_local(url):
        callout("Only this machine can open this link.", "Homework needs a server that students can reach.")
    with beside:
        try:
            picture(qr_svg(url), "A QR code of the set's link", "ss-qr")
        except LimitError:
            callout("This set is too large for a QR code.", "Send the link, and the file too: mail may cut the link.")


def _render(tab: TabState) -> None:
    own, (left, right) = TeachersSet(tab.workspace.kept), st.columns(2)
    address = f"play?set={own.code}"
    with left:
        if len(f"{address}&exercise=40") <= limits.LINK_CHARACTERS:
            _offer_link(link(address), right)
        else:
            callout(f"This set is too large for a link, which holds {limits.LINK_CHARACTERS:,} characters.", _BY_FILE)
        buttons = st.container(horizontal=True)
    buttons.download_button("Download the file", write_set_text(own.value), "set.txt", "text/plain", on_click="ignore")
    if buttons.button("Open as homework"):
        finish(tab, "go", address)


SHARE = Dialog("Share the set", _render, "large")
