"""Saving the sequence on the board as a figure or a file, after a look at it."""

import streamlit as st

from pages._shared.dialogs import Dialog
from pages._shared.markup import callout, picture, say
from pages._shared.waiting import with_progress
from spider_core import jobs
from spider_core.activities.explore.exploring import Exploring
from spider_core.activities.explore.exporting import Export, ShownSequence
from spider_core.activities.tab_state import TabState
from spider_core.exports.registry import FORMATS


def _render(tab: TabState) -> None:
    instance, explore = tab.workspace.draft.instance(), tab.activity
    assert isinstance(explore, Exploring)
    if instance is None:
        return say(f"{tab.workspace.draft.missing()} first.")
    sequence = ShownSequence(instance, explore.tries, explore.kept, explore.avoided)
    length = with_progress(sequence.length)
    if explore.shows_variation:
        say("This saves your try. For the solver's sequence, go back to the solution first.")
    row = st.container(horizontal=True, vertical_alignment="bottom")
    name = row.selectbox(
        "Format", FORMATS, format_func=lambda name: FORMATS[name].title, key="format", persist_state="session"
    )
    form, step = FORMATS[name], min(tab.dialog.step, length)
    # Each has a place that is emptied at once, or the last format's button would stay while the script waits.
    slider, button = row.empty(), row.empty()
    if form.stepped and length:
        step = slider.slider("Step", 0, length, step, key=f"step {tab.dialog.serial}", width=170)
    export, progress = Export(sequence, name, step, tuple(tab.dialog.overlays)), st.container()
    with progress:
        preview = with_progress(export.preview)
    button.download_button(
        "Download", lambda: jobs.when_done(export.file), form.file_name, form.mime, on_click="ignore", type="primary"
    )
    if preview.advice:
        callout(preview.advice)
    if preview.svg:
        picture(preview.svg, f"Preview: {form.title}", "ss-preview")
    else:
        st.code(preview.first_lines, language=None, wrap_lines=True)
    # The button can show neither progress nor an error, so the file is made here, and the button finds it cached.
    with progress:
        with_progress(export.file)
    return None


EXPORT = Dialog("Export", _render)
