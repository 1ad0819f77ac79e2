"""Text on the page. Streamlit reads Markdown in nearly every string, so users' words go through here as HTML."""

from base64 import b64encode
from collections.abc import Iterable
from html import escape

import streamlit as st

from spider_core.player.views import Tone


def _paragraphs(texts: Iterable[str]) -> str:
    return "".join(f"<p>{escape(text)}</p>" for text in texts)


def say(*paragraphs: str) -> None:
    st.html(f'<div class="ss-text">{_paragraphs(paragraphs)}</div>')


def callout(title: str, *paragraphs: str, tone: Tone = "") -> None:
    role, body = "alert" if tone == "alarm" else "status", f"<p><b>{escape(title)}</b></p>{_paragraphs(paragraphs)}"
    st.html(f'<div class="ss-text ss-callout" data-tone="{tone}" role="{role}">{body}</div>')


def picture(svg: str, description: str, style: str) -> None:
    source = f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"
    st.html(f'<img class="{style}" alt="{escape(description)}" src="{source}">')
