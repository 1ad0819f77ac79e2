"""Showing the dialog that the desk says is open."""

from collections.abc import Callable
from typing import NamedTuple

import streamlit as st

from pages._shared.frame import order
from pages._shared.markup import callout, picture, say
from spider_core.activities.desk import Desk
from spider_core.model.errors import SpiderError
from spider_core.serving.addresses import is_local, shareable
from spider_core.serving.qr import qr_svg


class Dialog(NamedTuple):
    title: str
    render: Callable[[Desk], None]


def _qr_code(desk: Desk) -> None:
    link = shareable(st.session_state["shared"].link)
    picture(qr_svg(link), "A QR code of this page's link", "ss-qr")
    say(link)
    if is_local(link):
        callout("Only this machine can open that link.", "To serve a room, start with: spider-slide --host 0.0.0.0")


def finish(desk: Desk, name: str, value: str) -> None:
    """Closes the dialog, and hands its result to the frame."""
    st.session_state["closed"] = desk.dialog.serial
    order(name, value)
    st.rerun()


def show_dialog(desk: Desk, **dialogs: Dialog) -> None:
    """Every page has the QR code."""
    dialog = {"qr": Dialog("Open this page on a phone", _qr_code), **dialogs}.get(desk.dialog.name)
    # Until the frame has heard that it was closed, the desk still says that it is open.
    if dialog is None or st.session_state.get("closed") == desk.dialog.serial:
        return

    def dismiss() -> None:
        st.session_state["closed"] = desk.dialog.serial
        order("close", desk.dialog.serial)

    @st.dialog(dialog.title, width="medium", on_dismiss=dismiss)
    def show() -> None:
        try:
            dialog.render(desk)
        except SpiderError as error:
            callout(str(error), tone="alarm")

    show()
