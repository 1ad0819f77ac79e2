"""Checking a sequence, which may be typed, uploaded or slid on the board."""

from typing import NamedTuple

from msgspec.structs import replace

from spider_core import jobs, limits
from spider_core.activities import sliding
from spider_core.activities.check.instance_tool import InstanceTool
from spider_core.activities.undo_history import History
from spider_core.activities.workspace import Workspace
from spider_core.checking.sequences import Report, check_sequence
from spider_core.formats.instance.link import Fields, read_moves, write_moves
from spider_core.formats.typed_text import spelled
from spider_core.model.errors import SpiderError
from spider_core.model.instance import Instance
from spider_core.model.rule import after, detours_by_edge
from spider_core.model.vertex import Slide
from spider_core.player.boards import counted_part, plain, still_view
from spider_core.player.messages import Action, Lift, Move, Open, Press
from spider_core.player.overlays import detour_overlay, violation_marks
from spider_core.player.sequences import detour_flags, sequence_of
from spider_core.player.views import (
    Button,
    Control,
    Display,
    Field,
    HeadlinePart,
    Notice,
    Overlay,
    Panel,
    Sequence,
    Tone,
    View,
)

_MOST_AUTOPLAYED = 12
_INVITATION = "Enter a sequence from I to J, or slide the tokens, to see whether it is legal and shortest."
_QUICK_CHARACTERS = 5_000


def report_sequence(report: Report) -> Sequence:
    """A short sequence plays by itself up to where it stops; a long one opens there."""
    tree, count = report.solution.instance.tree, len(report.slides)
    plays = 0 < count <= _MOST_AUTOPLAYED
    flags = detour_flags(report.detours, report.waste.numbers)
    sequence = sequence_of(tree, report.slides, flags, "The tokens stand on I.", report.verdict, 0 if plays else count)
    return replace(sequence, autoplay=plays, stop=violation_marks(tree, report.violation) if report.violation else [])


class CheckedSequence(NamedTuple):
    """What the page shows of a sequence, worked out together because it can take long.

    `moves` is for the link, and includes the first illegal slide.
    """

    slides: tuple[Slide, ...]
    moves: str
    sequence: Sequence
    panel: Panel
    detours: Overlay


def check_slides(instance: Instance, slides: str | tuple[Slide, ...], progress: jobs.Progress) -> CheckedSequence:
    report = check_sequence(instance, slides)
    least, illegal = report.solution.length, report.violation.slide if report.violation else None
    optimum = (
        HeadlinePart("", "", "J cannot be reached.")
        if least is None
        else counted_part(least, "slide", "in a shortest sequence")
    )
    tone: Tone = "good" if report.correct else "" if report.legal and not report.says_no else "alarm"
    return CheckedSequence(
        report.slides,
        write_moves([*report.slides, illegal] if illegal else report.slides),
        report_sequence(report),
        Panel([counted_part(len(report.slides), "legal slide"), optimum], report.verdict, plain(report.findings), tone),
        detour_overlay(instance.tree, detours_by_edge(report.detours), f"{2 * len(report.detours):,}"),
    )


class SequenceTool(InstanceTool):
    """The sequence is kept as text. A slide on the board rewrites that text, and Undo brings the earlier text back."""

    LINKED = ("moves",)
    PRIVATE = ("text", "undo")
    KEPT_EMPTY = ("undo",)

    def __init__(self, workspace: Workspace, fields: Fields) -> None:
        super().__init__(workspace, fields)
        self.history = History(fields)
        self.text = fields.get("text") or self._as_text(
            read_moves(workspace.draft.tree, fields.get("moves", ""), self.problems)
        )
        self._autoplay = False

    def _as_text(self, slides: list[Slide]) -> str:
        name = self.workspace.draft.tree.name
        return ", ".join(f"{spelled(name(source))}->{spelled(name(target))}" for source, target in slides)

    def _checked(self, instance: Instance) -> CheckedSequence:
        is_long = len(self.text) > _QUICK_CHARACTERS or jobs.is_slow(instance.tree)
        return jobs.result("Checking", is_long, check_slides, instance, self.text)

    def _checked_if_readable(self) -> CheckedSequence | None:
        instance = self.workspace.draft.instance()
        try:
            return self._checked(instance) if instance and self.text.strip() else None
        except SpiderError:
            return None

    def link(self) -> Fields:
        found = self._checked_if_readable()
        return {"moves": found.moves[: limits.LINK_CHARACTERS + 1] if found else ""}

    def private_fields(self) -> Fields:
        return {"text": self.text, **self.history.fields()}

    def act(self, action: Action) -> None:
        instance, self._autoplay = self.workspace.draft.instance(), False
        match action:
            case Press("sequence" | "uploaded", text):
                limits.require_uploadable(len(text), limits.SEQUENCE_MEGABYTES)
                self._set_text(text)
                self._autoplay = True
            case Open() | Press("check"):
                self._autoplay = True
            case Press("undo") if self.history:
                self.text = self.history.pop().strip(" ")
            case Lift() | Move() if instance:
                found = self._checked_if_readable()
                outcome = sliding.with_slide(instance, found.slides if found else (), action)
                if isinstance(outcome, list):
                    self._set_text(self._as_text(outcome))
                else:
                    self.notice = outcome

    def _set_text(self, text: str) -> None:
        if text != self.text:
            self.history.push(self.text)
            self.text = text

    def views(self, instance: Instance, display: Display) -> list[View]:
        entry: list[Control] = [
            Field("sequence", "Slides, or token sets", self.text, "a1->a2, b1->v", rows=3, submit="check"),
            Button("check", "Check", primary=True),
            Button("undo", "Undo", disabled=not self.history),
            Button("dialog", "Upload", "sequence"),
        ]
        empty = replace(sliding.sliding_view(instance, [], display), playback=True)
        if not self.text.strip():
            return [replace(empty, panel=Panel(title=_INVITATION, controls=entry))]
        try:
            found = self._checked(instance)
        except SpiderError as error:
            panel = Panel(title=str(error), tone="alarm", controls=entry)
            return [replace(empty, panel=panel, notice=Notice(str(error), "alarm"))]
        count, panel = len(found.slides), found.panel
        view = replace(
            still_view(instance, display),
            sequence=found.sequence if self._autoplay else replace(found.sequence, autoplay=False, step=count),
            panel=replace(panel, controls=entry),
            overlays=[found.detours],
            notice=Notice(panel.title, panel.tone),
            legal_slides=sliding.legal_slides(instance.tree, after(instance.start, found.slides), count),
        )
        return [view]
