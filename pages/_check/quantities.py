"""What a claim can say."""

from html import escape

import streamlit as st

from pages._shared.markup import say
from spider_core.checking.quantities import QUANTITIES


def claim_help() -> None:
    say(
        "Join statements with and, or, not, “if … then …” or “in Case 2, …”. "
        "Calculate with + - * / // % ^, min, max, abs, floor and ceil. A claim can name:"
    )
    rows = (f"<dt>{escape(name)}</dt><dd>{escape(quantity.meaning)}</dd>" for name, quantity in QUANTITIES.items())
    st.html(f'<dl class="ss-text">{"".join(rows)}</dl>')
