"""What a claim can say."""

from html import escape

import streamlit as st

from pages._shared.dialogs import Dialog
from pages._shared.markup import say
from spider_core.activities.tab_state import TabState
from spider_core.checking.quantities import QUANTITIES


def _render(tab: TabState) -> None:
    say(
        "Join statements with and, or, not, “if … then …” or “in Case 2, …”. "
        "Calculate with + - * / // % ^, min, max, abs, floor and ceil. A claim can name:"
    )
    rows = []
    for name, (meaning, _, undefined_if) in QUANTITIES.items():
        words = f"{meaning}; undefined if {undefined_if}" if undefined_if else meaning
        rows.append(f"<dt>{escape(name)}</dt><dd>{escape(words)}</dd>")
    st.html(f'<dl class="ss-text">{"".join(rows)}</dl>')


CLAIM_HELP = Dialog("How to write a claim", _render)
