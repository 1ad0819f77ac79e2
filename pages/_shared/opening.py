"""Opening an instance from files or a paste."""

import streamlit as st

from pages._shared.dialogs import Dialog, finish
from pages._shared.markup import callout, say
from pages._shared.waiting import with_progress
from spider_core import jobs, limits
from spider_core.activities.opening import opened
from spider_core.activities.sets.own_set import set_code_in
from spider_core.activities.tab_state import TabState
from spider_core.formats.instance.text import EXAMPLE
from spider_core.model.errors import SpiderError


def _render(tab: TabState) -> None:
    say("A tree in any usual format, with its I and J or without, or a set. Your own vertex labels are kept.")
    # A form, because the rerun on leaving the text would swallow the click that left it.
    with st.form("paste", border=False):
        pasted = st.text_area("Paste an instance", key="pasted", placeholder=EXAMPLE, persist_state="session")
        submitted = st.form_submit_button("Open the text")
    verdict = st.container()
    uploads = st.file_uploader(
        "Or upload one file, or a graph and its tokens",
        key=f"upload {tab.dialog.serial}",
        accept_multiple_files=True,
        max_upload_size=limits.UPLOAD_MEGABYTES,
    )
    say(f"Files over {limits.UPLOAD_MEGABYTES} MB need the command line: spider-slide solve FILE")
    files = [("", pasted.encode())] if submitted else [(file.name, file.getvalue()) for file in uploads]
    if files:
        try:
            with verdict, st.spinner("Reading…"):
                if code := with_progress(lambda: jobs.result("Reading", True, set_code_in, files[-1][1])):
                    finish(tab, "go", f"explore?set={code}")
                report = opened(files, tab.workspace.draft)
            finish(tab, "opened", report)
        except SpiderError as error:
            with verdict:
                callout(str(error), "The instance on the board is unchanged.", tone="alarm")


OPEN = Dialog("Open", _render)
