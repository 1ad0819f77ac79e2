"""Uploading a sequence to check."""

import streamlit as st

from pages._shared.dialogs import Dialog, finish
from spider_core import limits
from spider_core.activities.tab_state import TabState
from spider_core.formats.typed_text import decode


def _render(tab: TabState) -> None:
    label = "Slides, token sets, our JSON or CSV, or a CoRe answer"
    if file := st.file_uploader(label, key=f"sequence {tab.dialog.serial}", max_upload_size=limits.SEQUENCE_MEGABYTES):
        finish(tab, "uploaded", decode(file.getvalue()))


UPLOAD = Dialog("Upload a sequence", _render)
