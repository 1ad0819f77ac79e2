"""Steps of the paper, played as printed and as repaired."""

from itertools import pairwise

from msgspec.structs import replace

from spider_core.activities.activity import OPEN_IN_EXPLORE, Activity, Visit
from spider_core.activities.check.sequence import report_sequence
from spider_core.activities.workspace import Workspace
from spider_core.checking.paper import paper_notes
from spider_core.formats.instance.link import Fields
from spider_core.player.boards import plain, playback_view, still_view
from spider_core.player.messages import Action, Press
from spider_core.player.overlays import mark
from spider_core.player.views import Button, Choice, Control, Display, Option, Panel, Screen, View

_INTRODUCTION = (
    "The theorem of Hoang, Khorramian and Uehara stands. In four places a step of the text (arXiv:1806.08291) needs "
    "a small repair, and one attempted repair fails. Each failure here is computed by following that step."
)


class PaperTool(Activity):
    LINKED = ("note",)
    PRIVATE = ("repaired",)

    def __init__(self, workspace: Workspace, fields: Fields) -> None:
        super().__init__(workspace, fields)
        self._notes = {note.slug: note for note in paper_notes()}
        self.note = self._notes[self._one_of("note", self._notes)]
        self.is_repaired = "repaired" in fields

    @property
    def shows_workspace(self) -> bool:
        return False

    def link(self) -> Fields:
        return {"note": self.note.slug}

    def private_fields(self) -> Fields:
        return {"repaired": "yes" * self.is_repaired}

    def act(self, action: Action) -> Visit | None:
        match action:
            case Press("note", slug) if slug in self._notes:
                self.note, self.is_repaired = self._notes[slug], False
            case Press("repaired", value):
                self.is_repaired = bool(value)
            case Press("explore"):
                return Visit.to_explore(self.note.instance)
        return None

    def controls(self) -> list[Control]:
        return [OPEN_IN_EXPLORE]

    def screen(self, display: Display) -> Screen:
        note = self.note
        form: list[Control] = [
            Choice("note", "Place", [Option(slug, other.place) for slug, other in self._notes.items()], note.slug),
            Button("repaired", "As attempted" if note.attempt else "As printed", pressed=not self.is_repaired),
            Button("repaired", "Repaired", "yes", pressed=self.is_repaired),
        ]
        facts = plain([f"Where it fails: {note.finding}", f"The repair: {note.repair}", _INTRODUCTION])
        view = playback_view(note.followed.solution, display) if self.is_repaired else self._as_printed(display)
        return Screen(form=form, boards=[replace(view, panel=Panel(title=note.printed, facts=facts))])

    def _as_printed(self, display: Display) -> View:
        note, view = self.note, still_view(self.note.instance, display)
        if not note.cycle:
            return replace(view, sequence=report_sequence(note.followed))
        arrows = [mark(note.instance.tree, "circular", *pair) for pair in pairwise([*note.cycle, note.cycle[0]])]
        prompt = "Each arrow says “moves before”. They form a circle, so no token can go first."
        return replace(view, prompt=prompt, marks=arrows)
