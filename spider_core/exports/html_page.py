"""One HTML file with the real player in it, which works from disk."""

import json
import posixpath
import re
from base64 import b64encode
from collections.abc import Collection, Iterator
from html import escape

import msgspec
from msgspec.structs import replace

from spider_core.explain.answer import headline
from spider_core.explain.narration import try_summary
from spider_core.explain.proof import argument
from spider_core.explain.terms import TERMS
from spider_core.model.rule import detours_by_edge
from spider_core.player import files
from spider_core.player.boards import proof_step, solution_view
from spider_core.player.overlays import detour_overlay
from spider_core.player.sequences import detour_flags, sequence_of
from spider_core.player.views import Panel, View
from spider_core.solver.given_sequence import TriedSolution, shortest
from spider_core.solver.solution import Solution

_PAGE_STYLE = (
    "body{margin:0;padding:12px 2vw;background:var(--paper)}main{display:flex}"
    "@media(min-width:761px) and (min-height:501px){main{height:calc(100vh - 24px)}}"
)


def html_document(title: str, style: str, body: Iterator[str]) -> Iterator[str]:
    yield (
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n<link rel="icon" href="data:,">\n'
        f"<title>{escape(title)}</title>\n<style>{style}</style>\n</head>\n<body>\n"
    )
    yield from body
    yield "</body>\n</html>\n"


def _import_map() -> str:
    """The modules as data: addresses. Those have no folder to be relative to, so they import each other by path."""

    def with_whole_paths(name: str, source: str) -> str:
        return re.sub(r'(?<= from ")\.[^"]+', lambda path: posixpath.normpath(f"{name}/../{path[0]}"), source)

    sources = {name: with_whole_paths(name, source).encode() for name, source in files.modules().items()}
    addresses = {name: f"data:text/javascript;base64,{b64encode(code).decode()}" for name, code in sources.items()}
    return json.dumps({"imports": addresses})


def _try_view(tried: TriedSolution, step: int) -> View:
    view, tree, words = solution_view(tried.best), tried.instance.tree, f"{try_summary(tried)}."
    detours = detour_overlay(tree, detours_by_edge(tried.detours), f"{2 * len(tried.detours):,}")
    return replace(
        view,
        sequence=sequence_of(tree, tried.runs, detour_flags(tried.detours), words, step=step),
        panel=Panel(title=words),
        overlays=[detours if overlay.key == detours.key else overlay for overlay in view.overlays],
    )


def write_html(solution: Solution, step: int, overlays: Collection[str] | None = None) -> Iterator[str]:
    best = shortest(solution)

    def body() -> Iterator[str]:
        view = _try_view(solution, step) if isinstance(solution, TriedSolution) else solution_view(best, step=step)
        switched = [one if overlays is None else replace(one, on=one.key in overlays) for one in view.overlays]
        view = replace(
            view, overlays=switched, proof=[proof_step(solution.instance.tree, one) for one in argument(best)]
        )
        # No label can close the script element once "<" is escaped.
        data = msgspec.json.encode({"view": view, "terms": TERMS}).decode().replace("<", "\\u003c")
        yield f'<main></main>\n<script type="application/json" id="view">{data}</script>\n'
        yield f"<script>{files.plotly_script()}</script>\n"
        yield f'<script type="importmap">{_import_map()}</script>\n'
        yield '<script type="module">import "app/standalone.js";</script>\n'

    return html_document(f"Spider Slide: {headline(best)}", files.styles() + _PAGE_STYLE, body())
