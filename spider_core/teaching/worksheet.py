"""A worksheet to print, and its answer key, as two HTML files."""

from collections.abc import Iterator
from html import escape
from itertools import count, islice

from spider_core import limits
from spider_core.drawing.palette import PRINT
from spider_core.explain.answer import case_facts, case_title, headline
from spider_core.exports.html_page import html_document
from spider_core.exports.scene import Scene
from spider_core.exports.svg import scene_svg
from spider_core.formats.instance.text import write_text
from spider_core.model.errors import LimitError
from spider_core.model.instance import Instance
from spider_core.solver.case import SPIDER_CASES, Case
from spider_core.solver.solution import Solution, solve
from spider_core.teaching.generator import generate

_STYLE = (
    "body{font:11pt/1.4 Helvetica,Arial,sans-serif;max-width:18cm;margin:1cm auto;color:#000;background:#fff}"
    "h1{font-size:16pt}h2{font-size:12pt;margin:0}p{margin:.4em 0}"
    "section{display:grid;grid-template-columns:9.5cm 1fr;gap:.5cm;break-inside:avoid;border-top:1px solid #888;"
    "padding:.3cm 0}svg{width:100%;height:5cm}.blank{display:flex;margin:.75em 0}"
    ".blank::after{content:'';flex:1;margin-left:.4em;border-bottom:1px solid #888}"
    "@page{margin:1.5cm}@media print{body{margin:0 auto}}"
)
_TASK = (
    "Slide the tokens (discs) onto the targets (rings), one edge at a time, never two on adjacent vertices. "
    "Find a shortest sequence, or say why there is none."
)
_BLANKS = ("Reachable?", "Case", "M*", "D*", "Slides", "")


def exercises(number: int, case: Case | None, level: str, seed: str) -> list[Solution]:
    """All different. With no case, they go round the cases, so that a short sheet still has variety."""
    if not 1 <= number <= limits.WORKSHEET_EXERCISES:
        raise LimitError(f"A worksheet has 1 to {limits.WORKSHEET_EXERCISES} exercises.")
    cases = [case] if case else [SPIDER_CASES[(7 + 5 * turn) % len(SPIDER_CASES)] for turn in range(len(SPIDER_CASES))]

    def distinct() -> Iterator[Instance]:
        seen: set[Instance] = set()
        for attempt in count():
            instance = generate(cases[len(seen) % len(cases)], level, f"{seed}/{attempt}")
            if instance not in seen:
                seen.add(instance)
                yield instance

    return [solve(instance) for instance in islice(distinct(), number)]


def _figure(solution: Solution) -> str:
    picture = "".join(scene_svg(Scene(solution, PRINT, (420, 240), captioned=False), 0))
    return f"{picture}<p>{write_text(solution.instance)}</p>"


def _answer(solution: Solution) -> str:
    trips = ", ".join("→".join(map(str, solution.instance.tree.path(run.source, run.target))) for run in solution.runs)
    lines = [case_title(solution) + ".", trips or " ".join(case_facts(solution))]
    return f"<p><b>{escape(headline(solution))}</b></p>" + "".join(f"<p>{escape(line)}</p>" for line in lines)


def _document(title: str, opening: str, figures: list[str], work: list[str]) -> str:
    def body() -> Iterator[str]:
        yield f"<h1>{escape(title)}</h1>\n{opening}"
        for place, (figure, beside) in enumerate(zip(figures, work, strict=True), 1):
            yield f"<section><div><h2>Exercise {place}</h2>{figure}</div><div>{beside}</div></section>\n"

    return "".join(html_document(title, _STYLE, body()))


def write_worksheets(number: int, case: Case | None, level: str, seed: str) -> tuple[str, str]:
    """The sheet and its answer key, which share their exercises and figures."""
    solutions = exercises(number, case, level, seed)
    figures, edition = list(map(_figure, solutions)), f"({level}, seed {seed})"
    opening = f'<p class="blank">Name</p><p>{_TASK}</p>\n'
    blanks = "".join(f'<p class="blank">{blank}&nbsp;</p>' for blank in _BLANKS)
    return (
        _document(f"Token sliding: worksheet {edition}", opening, figures, [blanks] * number),
        _document(f"Token sliding: answer key {edition}", "", figures, list(map(_answer, solutions))),
    )
