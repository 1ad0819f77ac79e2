"""Saving the solution as a figure or a file, after a look at it."""

import streamlit as st

from pages._shared.dialogs import Dialog
from pages._shared.markup import callout, picture, say
from spider_core import jobs
from spider_core.activities.tab_state import TabState
from spider_core.exports.registry import FORMATS, export, export_advice, export_pieces, preview, require_exportable
from spider_core.solver.solution import Solution

_PREVIEWED_CHARACTERS = 600


def _first_lines(solution: Solution, name: str) -> str:
    text = ""
    for piece in export_pieces(solution, name):
        text += piece.decode()
        if len(text) > _PREVIEWED_CHARACTERS:
            return text[:_PREVIEWED_CHARACTERS] + "…"
    return text


def _render(tab: TabState) -> None:
    instance = tab.workspace.draft.instance()
    if instance is None:
        return say(f"{tab.workspace.draft.missing()} first.")
    solution, overlays = jobs.when_done(lambda: jobs.solved(instance)), tab.dialog.overlays
    step = min(tab.dialog.step, solution.length or 0)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        name = st.selectbox(
            "Format", FORMATS, format_func=lambda name: FORMATS[name].title, key="format", persist_state="session"
        )
        form = require_exportable(solution, name)
        if form.stepped and solution.length:
            step = st.slider("Step", 0, solution.length, step, key=f"step {tab.dialog.serial}", width=170)
        # The file is made only when the button is pressed.
        st.download_button(
            "Download",
            lambda: export(solution, name, step, overlays=overlays),
            form.file_name,
            form.mime,
            on_click="ignore",
            type="primary",
        )
    if advice := export_advice(solution, name):
        callout(advice)
    if look := preview(solution, name, step, overlays):
        picture(look, f"Preview: {form.title}", "ss-preview")
    else:
        st.code(_first_lines(solution, name), language=None, wrap_lines=True)
    return None


EXPORT = Dialog("Export", _render)
