"""A lesson's text, with its terms made to explain themselves."""

import re

import streamlit as st

from spider_core.explain.terms import TERMS

_WORDS = "|".join(term for term in TERMS if term.isalpha())
# Formulas are left alone, and so is a term in bold, which is being defined.
_TERM = re.compile(rf"\$\$.*?\$\$|\$.*?\$|\*\*.*?\*\*|\b({_WORDS})(?:e?s|ed)?\b", re.DOTALL)


def prose(markdown: str) -> None:
    seen: set[str] = set()

    def linked(match: re.Match[str]) -> str:
        if not match[1] or match[1] in seen:
            return match[0]
        seen.add(match[1])
        return f"[{match[0]}](#term-{match[1]})"

    st.markdown(_TERM.sub(linked, markdown))
