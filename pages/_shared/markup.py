"""Text on the page. Streamlit reads Markdown in nearly every string, so users' words go through here as HTML."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict
from functools import cache
from html import escape
from pathlib import Path

import streamlit as st

from spider_core.drawing.palette import DARK, LIGHT
from spider_core.model.errors import SpiderError


@cache
def _page_styles() -> str:
    pairs = zip(asdict(LIGHT).items(), asdict(DARK).values(), strict=True)
    colours = "".join(f"--ss-{name}:light-dark({light},{dark});" for (name, light), dark in pairs)
    return f"<style>:root{{{colours}}}{Path(__file__).with_name('page.css').read_text(encoding='utf-8')}</style>"


def add_page_styles() -> None:
    st.html(_page_styles())


def say(*paragraphs: str) -> None:
    st.html(f'<div class="ss-text">{"".join(f"<p>{escape(text)}</p>" for text in paragraphs)}</div>')


def callout(title: str, *paragraphs: str, tone: str = "", pointer: str = "") -> None:
    """`tone` is "good" or "alarm"."""
    role = "alert" if tone == "alarm" else "status"
    body = "".join(f"<p>{escape(text)}</p>" for text in paragraphs) + (pointer and f"<pre>{escape(pointer)}</pre>")
    st.html(
        f'<div class="ss-text ss-callout" data-tone="{tone}" role="{role}"><p><b>{escape(title)}</b></p>{body}</div>'
    )


def complain(error: SpiderError | str) -> None:
    callout(str(error), tone="alarm", pointer=getattr(error, "pointer", ""))


def numbered(items: Iterable[str]) -> None:
    st.html(f'<ol class="ss-text">{"".join(f"<li>{escape(item)}</li>" for item in items)}</ol>')


def table(caption: str, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """The first cell of each row is its heading."""
    head = "".join(f'<th scope="col">{escape(text)}</th>' if text else "<td></td>" for text in headings)
    body = "".join(
        f'<tr><th scope="row">{escape(first)}</th>{"".join(f"<td>{escape(cell)}</td>" for cell in rest)}</tr>'
        for first, *rest in rows
    )
    st.html(
        f'<div class="ss-text ss-table" tabindex="0" role="region" aria-label="{escape(caption)}">'
        f"<table><caption>{escape(caption)}</caption><tr>{head}</tr>{body}</table></div>"
    )
