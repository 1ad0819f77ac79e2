"""Showing the dialog that the tab's state says is open."""

from collections.abc import Callable
from typing import Literal, NamedTuple

import streamlit as st

from pages._shared.board import link, send_action
from pages._shared.markup import callout, picture, say
from spider_core.activities.tab_state import TabState
from spider_core.model.errors import SpiderError
from spider_core.player.action_names import ActionName
from spider_core.serving.addresses import is_local
from spider_core.serving.qr import qr_svg


class Dialog(NamedTuple):
    title: str
    render: Callable[[TabState], None]
    width: Literal["medium", "large"] = "medium"


def _qr_code(tab: TabState) -> None:
    picture(qr_svg(link()), "A QR code of this page's link", "ss-qr")
    say(link())
    if is_local(link()):
        callout("Only this machine can open that link.", "To serve a room, start with: spider-slide --host 0.0.0.0")


def finish(tab: TabState, name: ActionName, value: str) -> None:
    """Closes the dialog, and hands its result to the browser."""
    st.session_state["closed"] = tab.dialog.serial
    send_action(name, value)
    st.rerun()


def show_dialog(tab: TabState, dialogs: dict[str, Dialog]) -> None:
    """Every page has the QR code."""
    dialog = {"qr": Dialog("Open this page on a phone", _qr_code), **dialogs}.get(tab.dialog.name)
    # Until the browser has heard that it was closed, its state still says that it is open.
    if dialog is None or st.session_state.get("closed") == tab.dialog.serial:
        return

    def dismiss() -> None:
        st.session_state["closed"] = tab.dialog.serial
        send_action("close", tab.dialog.serial)

    @st.dialog(dialog.title, width=dialog.width, on_dismiss=dismiss)
    def show() -> None:
        try:
            dialog.render(tab)
        except SpiderError as error:
            callout(str(error), tone="alarm")

    show()
