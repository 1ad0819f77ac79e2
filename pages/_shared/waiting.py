"""Waiting for long work in a dialog."""

from collections.abc import Callable
from typing import TypeVar

import streamlit as st

from spider_core import jobs

Result = TypeVar("Result")


def with_progress(work: Callable[[], Result]) -> Result:
    """Shows a bar if `work` takes long. Streamlit stops a script when it draws, so closing the dialog ends the wait."""
    bar = st.empty()
    try:
        return jobs.when_done(work, lambda words, share: bar.progress(share, f"{words}…"))
    finally:
        bar.empty()
