"""Check, opened by a hand-in link or by a cell of the marking table: one student's answers, each on the board."""

from msgspec.structs import replace

from spider_core import jobs
from spider_core.activities.activity import Activity, Visit
from spider_core.activities.check.sequence import check_slides
from spider_core.activities.workspace import Workspace
from spider_core.formats.exercise_sets.link_codes import read_hand_in, trimmed
from spider_core.formats.instance.link import Fields, link_fields, write_moves
from spider_core.formats.typed_text import whole_number
from spider_core.model.draft import Draft
from spider_core.model.exercises import HandIn
from spider_core.model.wording import counted
from spider_core.player.boards import plain, still_view
from spider_core.player.messages import Action, Press
from spider_core.player.views import Button, Checklist, ChecklistItem, Control, Display, Notice, Panel, Screen, Tone
from spider_core.solver.solution import solve
from spider_core.teaching.marking import Mark, mark

_QUICK_SLIDES = 500


def _marked(code: str, progress: jobs.Progress) -> tuple[HandIn, list[Mark]]:
    hand_in = read_hand_in(code)
    solutions = (solve(instance) for instance, _ in jobs.tracked(hand_in.exercise_set.exercises, progress))
    return hand_in, list(map(mark, solutions, hand_in.answers))


class HandInReplay(Activity):
    LINKED = ("handin", "exercise")

    def __init__(self, workspace: Workspace, fields: Fields) -> None:
        super().__init__(workspace, fields)
        self.code, self.number = trimmed(fields["handin"]), self._number("exercise") or 1

    @property
    def shows_workspace(self) -> bool:
        return False

    def link(self) -> Fields:
        return {"handin": self.code, "exercise": str(self.number)}

    def _read(self) -> tuple[HandIn, list[Mark], int]:
        """Also the place of the exercise that is open. A short code may hold a large tree, so a worker reads all."""
        hand_in, marks = jobs.result("Marking", True, _marked, self.code)
        return hand_in, marks, min(self.number, len(marks)) - 1

    def act(self, action: Action) -> Visit | None:
        match action:
            case Press("exercise", value):
                self.number = whole_number(value) or 1
            case Press("check"):
                hand_in, _, place = self._read()
                instance, slides = hand_in.exercise_set.exercises[place].instance, hand_in.answers[place].slides
                return Visit("check", link_fields(Draft.of(instance)) | {"moves": write_moves(slides)})
            case Press("tab", tab):
                return Visit("check", {"tab": tab})
        return None

    def controls(self) -> list[Control]:
        return [Button("dialog", "Mark a class", "mark"), Button("tab", "Close the hand-in", "sequence")]

    def screen(self, display: Display) -> Screen:
        hand_in, marks, place = self._read()
        instance, answer, own = hand_in.exercise_set.exercises[place].instance, hand_in.answers[place], marks[place]
        is_long = jobs.is_slow(instance.tree) or len(answer.slides) > _QUICK_SLIDES
        found = jobs.result("Checking", is_long, check_slides, instance, answer.slides)
        name = hand_in.name or "No name"
        title = f"{name}, exercise {place + 1}: {own}."
        facts = [
            "The student called it impossible." * answer.says_impossible,
            found.panel.title * bool(answer.slides),
            f"{counted(answer.hints, 'hint')} taken." * bool(answer.hints),
        ]
        tone: Tone = "good" if own.is_done else "alarm"
        panel = Panel(
            found.panel.headline,
            title,
            plain(facts) + found.panel.facts * bool(answer.slides),
            tone,
            controls=[Button("check", "Edit these slides")],
        )
        step = 0 if own.is_done else len(found.slides)
        view = replace(
            still_view(instance, display),
            sequence=replace(found.sequence, autoplay=False, step=step) if answer.slides else None,
            panel=panel,
            overlays=[found.detours],
            notice=Notice(title, tone),
        )
        items = [ChecklistItem(str(number), str(one), done=one.is_done) for number, one in enumerate(marks, 1)]
        label = hand_in.exercise_set.title or "Hand-in"
        return Screen(checklist=Checklist("exercise", label, items, str(place + 1)), boards=[view])
