"""One HTML file with the real player in it, which works from disk."""

import json
from collections.abc import Iterator
from html import escape

from spider_core.drawing.palette import DARK
from spider_core.explain.answer import headline
from spider_core.player import bundle
from spider_core.player.view import solution_view
from spider_core.solver.solution import Solution

_PAGE_STYLE = (
    "body{margin:0;padding:16px 2vw}main .ss-root{--stage-height:clamp(260px,100vh - 250px,1000px)}"
    f"@media(prefers-color-scheme:dark){{body{{background:{DARK.paper}}}}}"
)


def html_document(title: str, style: str, body: Iterator[str]) -> Iterator[str]:
    yield (
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n<link rel="icon" href="data:,">\n'
        f"<title>{escape(title)}</title>\n<style>{style}</style>\n</head>\n<body>\n"
    )
    yield from body
    yield "</body>\n</html>\n"


def write_html(solution: Solution, step: int) -> Iterator[str]:
    def body() -> Iterator[str]:
        # No label can close the script element once "<" is escaped.
        view = json.dumps(solution_view(solution, step=step), separators=(",", ":")).replace("<", "\\u003c")
        yield f'<main></main>\n<script type="application/json" id="view">{view}</script>\n'
        yield f"<script>{(bundle.PLOTLY_FOLDER / 'plotly.min.js').read_text(encoding='utf-8')}</script>\n"
        yield f'<script type="module">{bundle.script("standalone.js")}</script>\n'

    return html_document(f"Spider Slide: {headline(solution)}", bundle.styles() + _PAGE_STYLE, body())
