"""The Play page's panel for a printable worksheet and its answer key."""

import streamlit as st

from pages._shared.markup import say
from pages._shared.puzzle_choice import CASES, SEED_CHARACTERS, PuzzleChoice, case_label, wanted_case
from pages._shared.session import kept
from spider_core import limits
from spider_core.model.wording import counted
from spider_core.teaching.generator import LEVELS
from spider_core.teaching.worksheet import write_worksheets


def worksheet_panel(choice: PuzzleChoice) -> None:
    say("Two files to print: generated exercises, and their answer key. The same seed gives the same sheet.")
    # A form, because the rerun on leaving an edited field would cancel a download begun by the same click.
    with st.form("sheet_form", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        number = st.number_input("Exercises", 1, limits.WORKSHEET_EXERCISES, 8, width=140)
        case = st.selectbox("Case of the exercises", CASES, format_func=case_label, width=330)
        level = st.selectbox("Difficulty of the exercises", list(LEVELS), width=190)
        seed = st.text_input("Seed of the sheet", kept("sheet_seed", lambda: choice.seed), SEED_CHARACTERS, width=140)
        submitted = st.form_submit_button("Make the worksheet")
    if submitted:
        with st.spinner("Making the exercises…"):
            sheet, key = write_worksheets(number, wanted_case(case), level, seed)
        files = {"Worksheet": sheet, "Answer key": key}
        st.session_state["sheet"] = f"Ready: {counted(number, 'exercise')}, {level}, seed {seed}.", files
    if made := st.session_state.get("sheet"):
        summary, files = made
        say(summary)
        with st.container(horizontal=True):
            for label, content in files.items():
                name = f"{label.lower().replace(' ', '-')}.html"
                st.download_button(label, content, name, "text/html", on_click="ignore")
