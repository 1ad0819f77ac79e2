"""A worksheet to print, and its answer key, as two HTML files."""

from html import escape
from itertools import count

from spider_core import jobs, limits
from spider_core.drawing.palette import PRINT
from spider_core.explain.answer import case_facts, case_title, headline
from spider_core.exports.html_page import html_document
from spider_core.exports.scene import Scene
from spider_core.exports.svg import scene_svg
from spider_core.formats.instance.text import write_text
from spider_core.model.exercises import Exercise, ExerciseSet
from spider_core.solver.case import SPIDER_CASES, Case
from spider_core.solver.solution import Solution, solve
from spider_core.teaching.random_instances import generate

_STYLE = (
    "body{font:11pt/1.4 Helvetica,Arial,sans-serif;max-width:18cm;margin:1cm auto;color:#000;background:#fff;"
    "overflow-wrap:anywhere}"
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
_PRINTED_CHARACTERS = 300


def generated_set(number: int, case: Case | None, level: str, seed: str, progress: jobs.Progress = None) -> ExerciseSet:
    """All different. With no case, they go round the cases, so that a short set still has variety."""
    limits.require_set_size(number)
    cases = [case] if case else [SPIDER_CASES[(7 + 5 * turn) % len(SPIDER_CASES)] for turn in range(len(SPIDER_CASES))]
    exercises: dict[Exercise, None] = {}
    attempts = count()
    while len(exercises) < number:
        exercises[Exercise(generate(cases[len(exercises) % len(cases)], level, f"{seed}/{next(attempts)}"))] = None
    return ExerciseSet(f"Token sliding ({level}, seed {seed})", tuple(exercises))


def _figure(solution: Solution) -> str:
    picture = "".join(scene_svg(Scene(solution, PRINT, (420, 240), captioned=False), 0))
    text = write_text(solution.instance)
    return f"{picture}<p>{escape(text)}</p>" if len(text) <= _PRINTED_CHARACTERS else picture


def _answer(solution: Solution) -> str:
    tree = solution.instance.tree
    if (solution.length or 0) > limits.KEY_SLIDES:
        trips = "The sequence is too long to print; Explore plays it."
    else:
        trips = ", ".join("→".join(map(tree.name, tree.path(run.source, run.target))) for run in solution.runs)
    lines = [case_title(solution) + ".", trips or " ".join(case_facts(solution))]
    return f"<p><b>{escape(headline(solution))}</b></p>" + "".join(f"<p>{escape(line)}</p>" for line in lines)


def _blanks(solution: Solution) -> str:
    """Only a spider has a case."""
    blanks = [blank for blank in _BLANKS if blank != "Case" or solution.instance.tree.is_spider]
    return "".join(f'<p class="blank">{blank}&nbsp;</p>' for blank in blanks)


def sheet_and_key(exercise_set: ExerciseSet, progress: jobs.Progress = None) -> tuple[str, str]:
    """The sheet and its answer key, which share their figures."""
    sheet, key = [f'<p class="blank">Name</p><p>{_TASK}</p>\n'], []
    for number, (instance, _) in enumerate(jobs.tracked(exercise_set.exercises, progress), 1):
        solution = solve(instance)
        opening = f"<section><div><h2>{escape(exercise_set.heading(number))}</h2>{_figure(solution)}</div>"
        sheet.append(f"{opening}<div>{_blanks(solution)}</div></section>\n")
        key.append(f"{opening}<div>{_answer(solution)}</div></section>\n")
    title = exercise_set.title or "Token sliding"
    return _document(f"{title}: worksheet", sheet), _document(f"{title}: answer key", key)


def _document(title: str, body: list[str]) -> str:
    return "".join(html_document(title, _STYLE, iter([f"<h1>{escape(title)}</h1>\n", *body])))
