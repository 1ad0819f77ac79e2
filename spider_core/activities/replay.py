"""A checked sequence, or a step of the paper, as a view for the player."""

from itertools import pairwise

from spider_core.checking.paper import PaperNote
from spider_core.checking.sequences import Report
from spider_core.model.rule import detours_by_edge
from spider_core.player.figure import Data
from spider_core.player.overlays import detour_overlay, mark, violation_marks
from spider_core.player.view import WASTED, detour_flags, panel, slides_sequence, still_view

_PLAYED_AT_ONCE = 12


def _replay_view(report: Report, tall: bool) -> Data:
    """A short sequence plays by itself up to where it stops; a long one opens there."""
    instance, count = report.solution.instance, len(report.slides)
    tree, plays = instance.tree, count <= _PLAYED_AT_ONCE
    flags = detour_flags(report.detours) | ({report.first_wasted: WASTED} if report.first_wasted else {})
    sequence = slides_sequence(
        tree, report.slides, flags, "The tokens stand on I.", report.verdict, 0 if plays else count
    )
    sequence["autoplay"] = plays
    if report.violation:
        sequence["endMarks"] = violation_marks(tree, report.violation)
    return still_view(tree, instance.start, instance.target, tall) | {"sequence": sequence}


def report_view(report: Report, tall: bool) -> Data:
    tree, count, least = report.solution.instance.tree, len(report.slides), report.solution.length
    lines = [
        ("", f"{count:,}", f"legal slide{'' if count == 1 else 's'}"),
        ("", "", "and J is unreachable") if least is None else ("", f"{least:,}", "is the optimum"),
    ]
    return _replay_view(report, tall) | {
        "panel": panel(lines, report.verdict, report.findings, "good" if report.correct else "alarm"),
        "overlays": [detour_overlay(tree, detours_by_edge(report.detours), f"{2 * len(report.detours):,}")],
    }


def note_view(note: PaperNote, tall: bool) -> Data:
    tree = note.instance.tree
    if not note.cycle:
        return _replay_view(note.followed, tall)
    prompt = "Each arrow says “moves before”. They form a circle, so no token can go first."
    arrows = [mark(tree, "circular", *pair) for pair in pairwise([*note.cycle, note.cycle[0]])]
    return still_view(tree, note.instance.start, note.instance.target, tall, prompt) | {"marks": arrows}
