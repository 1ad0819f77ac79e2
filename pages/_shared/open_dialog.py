"""Opening an instance from files or a paste."""

import streamlit as st

from pages._shared.dialogs import Dialog, finish
from pages._shared.markup import callout, picture, say
from pages._shared.waiting import with_progress
from spider_core import jobs, limits
from spider_core.activities.exercise_sets.teachers_set import set_code_in
from spider_core.activities.opening_files import Opening, openings
from spider_core.activities.tab_state import TabState
from spider_core.formats.instance.text import EXAMPLE
from spider_core.model.errors import SpiderError


def _render(tab: TabState) -> None:
    say("A tree in any usual format, with its I and J or without, or a set. Your own vertex labels are kept.")
    submitted_key = f"submitted {tab.dialog.serial}"  # The text must outlast the rerun in which a reading is chosen.
    # A form, because the rerun on leaving the text would swallow the click that left it.
    with st.form("paste", border=False):
        pasted = st.text_area("Paste an instance", key="pasted", placeholder=EXAMPLE, persist_state="session")
        if st.form_submit_button("Open the text"):
            st.session_state[submitted_key] = pasted
    verdict = st.container()
    uploads = st.file_uploader(
        "Or upload one file, or a graph and its tokens",
        key=f"upload {tab.dialog.serial}",
        accept_multiple_files=True,
        max_upload_size=limits.UPLOAD_MEGABYTES,
        on_change=lambda: st.session_state.pop(submitted_key, None),
    )
    say(f"Files over {limits.UPLOAD_MEGABYTES} MB need the command line: spider-slide solve FILE")
    submitted = st.session_state.get(submitted_key)
    files = [(file.name, file.getvalue()) for file in uploads] if submitted is None else [("", submitted.encode())]
    if not files:
        return
    with verdict:
        try:
            if code := with_progress(lambda: jobs.result("Reading", True, set_code_in, files[-1][1])):
                finish(tab, "go", f"explore?set={code}")
            found = with_progress(lambda: openings(files, tab.workspace.draft))
            if chosen := found[0] if len(found) == 1 else _ask_which(found):
                finish(tab, "opened", chosen.report)
        except SpiderError as error:
            callout(str(error), "The instance on the board is unchanged.", tone="alarm")


def _ask_which(found: list[Opening]) -> Opening | None:
    callout(f"This can be read in {len(found)} ways. Which graph did you mean?")
    chosen = None
    for number, (column, opening) in enumerate(zip(st.columns(len(found)), found, strict=True), 1):
        with column:
            if opening.picture:
                picture(opening.picture, f"Graph {number}", "ss-preview ss-reading")
            if st.button(f"Open graph {number}", width="stretch"):
                chosen = opening
            say(f"{opening.description}.")
    return chosen


OPEN = Dialog("Open", _render)
