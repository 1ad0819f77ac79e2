"""Test a sequence, the solver, a claim or the paper's text."""

import streamlit as st

from pages._shared.claim_checks import hunt_tool, paper_tool
from pages._shared.files import open_panel
from pages._shared.instance_checks import graph_tool, opinion_tool, sequence_tool
from pages._shared.markup import say
from pages._shared.navigation import run_page
from pages._shared.session import show_complaints, workspace

INSTANCE_TOOLS = {"Check a sequence": sequence_tool, "Second opinion": opinion_tool, "State graph": graph_tool}
CLAIM_TOOLS = {"Hunt": hunt_tool, "The paper's text": paper_tool}


def render() -> None:
    space, titles = workspace(), [*INSTANCE_TOOLS, *CLAIM_TOOLS]
    show_complaints()
    for title, tab in zip(titles, st.tabs(titles, key="check_tab", on_change="rerun"), strict=True):
        if not tab.open:
            continue
        with tab:
            if title in CLAIM_TOOLS:
                CLAIM_TOOLS[title]()
                continue
            with st.container():
                if space.solution:
                    INSTANCE_TOOLS[title](space.solution)
                else:
                    say(f"The instance is unfinished. {space.draft.missing()} in Explore, or open another.")
            opener = st.expander("Open another instance", key="check_open", on_change="rerun")
            if opener.open:
                with opener:
                    open_panel()


run_page(render)
