"""A printable worksheet and its answer key."""

import streamlit as st

from pages._shared.dialogs import Dialog
from pages._shared.markup import say
from spider_core import limits
from spider_core.activities.playing import CASES, SEED_CHARACTERS, fresh_seed, worksheet_files
from spider_core.activities.tab_state import TabState
from spider_core.formats.typed_text import whole_number
from spider_core.model.wording import counted
from spider_core.teaching.generator import LEVELS


def _render(tab: TabState) -> None:
    say("Two files to print: generated exercises, and their answer key. The same seed gives the same sheet.")
    st.session_state.setdefault("sheet seed", fresh_seed(whole_number(tab.dialog.serial) or 0))
    # A form, because the rerun on leaving an edited field would cancel a download begun by the same click.
    with st.form("sheet", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        number = st.number_input("Exercises", 1, limits.SET_EXERCISES, 8, width=140)
        case = st.selectbox("Case of the exercises", CASES, format_func=CASES.__getitem__, width=330)
        level = st.selectbox("Difficulty of the exercises", LEVELS, width=190)
        seed = st.text_input("Seed of the sheet", max_chars=SEED_CHARACTERS, key="sheet seed", width=140)
        st.form_submit_button("Make the worksheet")
    with st.spinner("Making the exercises…"):
        sheet, key = worksheet_files(number, case, level, seed)
    say(f"Ready: {counted(number, 'exercise')}, {level}, seed {seed}.")
    with st.container(horizontal=True):
        st.download_button("Download the sheet", sheet, "worksheet.html", "text/html", on_click="ignore")
        st.download_button("Download the answer key", key, "answer-key.html", "text/html", on_click="ignore")


WORKSHEET = Dialog("Worksheet for a class", _render)
