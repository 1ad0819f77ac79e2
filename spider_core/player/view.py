"""What the player is told to show. player/types.js describes the same data from the other side.

Vertices go by their index, and a sequence by its runs, so a view grows with the spider and not with the slides.
"""

from collections.abc import Iterable, Mapping, Sequence

from spider_core.explain.answer import case_facts, case_title, headline_parts
from spider_core.explain.narration import ONWARD, PLAIN_SLIDE, run_template
from spider_core.model.draft import Draft
from spider_core.model.rule import Detour, detour_steps, detours_by_edge
from spider_core.model.tree import Tree
from spider_core.model.vertex import Slide, Vertex
from spider_core.model.wording import counted
from spider_core.player.figure import Data, fingerprint, tree_stage
from spider_core.player.overlays import blocked_overlay, detour_overlay, proof_overlays
from spider_core.solver.solution import Solution

DETOUR = "detour"
WASTED = "wasted"


def still_view(tree: Tree, start: Iterable[Vertex], target: Iterable[Vertex], tall: bool, prompt: str = "") -> Data:
    """Tokens and targets, with nothing to play. Tokens are numbered in the order of `start`, or sorted if a set."""
    return {
        "stage": tree_stage(tree, tall),
        "start": [tree.index(vertex) for vertex in (start if isinstance(start, Sequence) else sorted(start))],
        "target": [tree.index(vertex) for vertex in sorted(target)],
        "prompt": prompt,
    }


def panel(lines: Iterable[tuple[str, str, str]], title: str = "", facts: Iterable[str] = (), tone: str = "") -> Data:
    """Beside the board: lines of (sign, figure, words), then a title and facts. `tone` is "good" or "alarm"."""
    return {"lines": list(lines), "title": title, "facts": list(facts), "tone": tone}


def answer_panel(solution: Solution) -> Data:
    return panel(
        headline_parts(solution), case_title(solution), case_facts(solution), "" if solution.reachable else "alarm"
    )


def playback_view(solution: Solution, tall: bool, step: int = 0) -> Data:
    """The board and its controls alone, for beside a text that already gives the figures."""
    instance = solution.instance
    prompt = "Nothing to play: the marks on the drawing show why no sequence exists."
    view = still_view(instance.tree, instance.start, instance.target, tall, prompt)
    return view | {"sequence": _solution_sequence(solution, step)} if solution.reachable else view


def solution_view(solution: Solution, tall: bool = False, step: int = 0) -> Data:
    return playback_view(solution, tall, step) | {"panel": answer_panel(solution), "overlays": proof_overlays(solution)}


def draft_view(draft: Draft, tall: bool) -> Data:
    """While I and J differ in size."""
    counts = [("", f"{len(draft.side(side)):,}", f"in {side}") for side in "IJ"]
    return still_view(draft.tree, draft.start, draft.target, tall, f"{draft.missing()}.") | {
        "panel": panel(counts, f"{draft.missing()}.", ["I and J need equally many tokens."]),
        "overlays": [blocked_overlay()],
    }


def choice_view(chosen: Solution, best: Solution, first_wasted: int | None, tall: bool) -> Data:
    """The sequence for some other choice of kept legs."""
    extra, view = (chosen.length or 0) - (best.length or 0), playback_view(chosen, tall)
    lines = [(sign, figure, words.removesuffix(" (D*)")) for sign, figure, words in headline_parts(chosen)]
    title = f"{counted(extra, 'slide')} more than the best choice." if extra else "This is a best choice."
    facts = [f"It first leaves every shortest route at slide {first_wasted:,}."] if first_wasted else []
    if first_wasted:
        view["sequence"]["flags"][str(first_wasted)] = WASTED
    edges = detours_by_edge(chosen.detours)
    overlay = detour_overlay(best.instance.tree, edges, f"{chosen.d_star:,}, where D* = {best.d_star:,}")
    return view | {"panel": panel(lines, title, facts), "overlays": [overlay]}


def detour_flags(detours: Iterable[Detour]) -> dict[int, str]:
    return dict.fromkeys(detour_steps(detours), DETOUR)


def _solution_sequence(solution: Solution, step: int) -> Data:
    index, length = solution.instance.tree.index, solution.length or 0
    templates: dict[str, int] = {}
    runs = [
        (
            index(run.source),
            index(run.target),
            templates.setdefault(run_template(run), len(templates)),
            None if run.helps is None else index(run.helps),
        )
        for run in solution.runs
    ]
    flags = detour_flags(solution.detours)
    opening = f"The tokens stand on I. Press play to watch {counted(length, 'slide')}."
    if not length:
        empty = not solution.instance.start
        opening = "Click a vertex to place a token." if empty else "I and J are the same, so there is nothing to do."
    return _sequence(runs, list(templates), flags, opening, "Every token is on its target." if length else "", step)


def slides_sequence(
    tree: Tree, slides: Sequence[Slide], flags: Mapping[int, str], opening: str, closing: str, step: int = 0
) -> Data:
    """Someone's own legal slides. `flags` marks some of them, by number, as DETOUR or WASTED."""
    runs = [(tree.index(source), tree.index(target), 0, None) for source, target in slides]
    return _sequence(runs, [PLAIN_SLIDE], flags, opening, closing, step)


def _sequence(
    runs: Sequence[object], templates: list[str], flags: Mapping[int, str], opening: str, closing: str, step: int
) -> Data:
    return {
        "key": fingerprint(runs, closing),
        "runs": runs,
        "templates": templates,
        "onward": ONWARD,
        "flags": {str(number): flag for number, flag in flags.items()},
        "opening": opening,
        "closing": closing,
        "step": step,
    }


def button(action: str, label: str, enabled: bool = True) -> Data:
    """A button above the board. Its presses queue up with the clicks on the board, in order."""
    return {"action": action, "label": label, "enabled": enabled}


def notice(serial: int | str, text: str, marks: Iterable[Data] = (), tone: str = "alarm") -> Data:
    """Shown in place of the narration until the user does something else. A new `serial` shows it afresh."""
    return {"serial": serial, "text": text, "marks": list(marks), "tone": tone}
