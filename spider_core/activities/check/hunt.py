"""Hunting for counterexamples to a claim."""

import threading

from msgspec.structs import replace

from spider_core import jobs, limits
from spider_core.activities.activity import OPEN_IN_EXPLORE, Activity, Visit
from spider_core.activities.workspace import Workspace
from spider_core.checking.quantities import PRESETS
from spider_core.formats.instance.link import Fields
from spider_core.formats.instance.text import write_text
from spider_core.jobs.background import BackgroundHunt
from spider_core.model.errors import SpiderError
from spider_core.model.instance import Instance
from spider_core.player.action_names import ActionName
from spider_core.player.boards import plain, solution_view
from spider_core.player.messages import Action, Press
from spider_core.player.views import Button, Choice, Control, Field, Option, Panel, Screen, Tone

_AMONG = {"spiders": "spiders", "paths": "spiders and paths", "trees": "all trees"}
_SECONDS = [str(seconds) for seconds in (10, 30, 60, limits.APP_HUNT_SECONDS)]
_FIRST_LOOK_SECONDS = 0.3
_HUNTS_KEPT = 200

_hunts: dict[str, BackgroundHunt] = {}
_lock = threading.Lock()


class HuntTool(Activity):
    """`run` names a hunt on this server. If the server has lost it, it is simply run again, unless it was `stopped`."""

    LINKED = ("claim", "among", "vertices")
    PRIVATE = ("seconds", "run", "stopped", "example")

    def __init__(self, workspace: Workspace, fields: Fields) -> None:
        super().__init__(workspace, fields)
        self.claim = fields.get("claim", PRESETS[0].claim)
        self.among = self._one_of("among", _AMONG)
        self.vertices = self._one_of("vertices", self._sizes(), "10")
        self.seconds = self._one_of("seconds", _SECONDS, "30")
        self.run, self.stopped = fields.get("run", ""), "stopped" in fields
        self.example = self._number("example")

    def _sizes(self) -> list[str]:
        most = limits.HUNT_TREE_VERTICES if self.among == "trees" else limits.HUNT_VERTICES
        return [str(size) for size in range(4, most + 1)]

    @property
    def shows_workspace(self) -> bool:
        return False

    def link(self) -> Fields:
        return {"claim": self.claim, "among": self.among, "vertices": self.vertices}

    def private_fields(self) -> Fields:
        return {"seconds": self.seconds, "run": self.run, "stopped": "yes" * self.stopped, "example": str(self.example)}

    def act(self, action: Action) -> Visit | None:
        asked = self.link()
        match action:
            case Press("claim", text):
                self.claim = text
            case Press("preset", text) if preset := next((one for one in PRESETS if one.claim == text), None):
                self.claim, self.among, self.vertices = (
                    text,
                    "trees" if preset.trees else "spiders",
                    str(preset.vertices),
                )
            case Press("among", value) if value in _AMONG:
                self.among = value
                self.vertices = self.vertices if self.vertices in self._sizes() else self._sizes()[-1]
            case Press("vertices", value) if value in self._sizes():
                self.vertices = value
            case Press("seconds", value) if value in _SECONDS:
                self.seconds = value
            case Press("hunt", chance=chance):
                self._stop()
                self.run, self.stopped, self.example = str(chance), False, 0
            case Press("stop"):
                self._stop()
            case Press("example", place) if place.isdecimal():
                self.example = int(place[:2])
            case Press("explore") if instance := self._counterexample():
                return Visit.to_explore(instance)
        if self.link() != asked:
            self._stop()
            self.run = ""
        return None

    def _stop(self) -> None:
        self.stopped = True
        if hunt := _hunts.get(self.run):
            hunt.stop()

    def _hunt(self) -> BackgroundHunt | None:
        with _lock:
            is_new = bool(self.run) and self.run not in _hunts and not self.stopped
            if is_new:
                scope = self.among == "paths", self.among == "trees"
                _hunts[self.run] = BackgroundHunt(self.claim, int(self.vertices), int(self.seconds), *scope)
                for run in [run for run in list(_hunts)[:-_HUNTS_KEPT] if not _hunts[run].running]:
                    del _hunts[run]
            hunt = _hunts.get(self.run)
        if hunt and is_new:
            hunt.wait(_FIRST_LOOK_SECONDS)
        return hunt

    def _counterexample(self) -> Instance | None:
        hunt = _hunts.get(self.run)
        found = hunt.latest.counterexamples if hunt and not hunt.running else ()
        return found[min(self.example, len(found) - 1)] if found else None

    def controls(self) -> list[Control]:
        return []

    def _form(self, is_running: bool) -> list[Control]:
        def choice(name: ActionName, label: str, titles: dict[str, str], value: str) -> Choice:
            return Choice(name, label, [Option(*title) for title in titles.items()], value)

        return [
            Field("claim", "Claim", self.claim, PRESETS[0].claim, columns=30, submit="hunt"),
            choice("preset", "Presets", {preset.claim: preset.claim for preset in PRESETS}, ""),
            choice("among", "Among", _AMONG, self.among),
            choice(
                "vertices", "Up to vertices", {size: f"up to {size} vertices" for size in self._sizes()}, self.vertices
            ),
            choice("seconds", "Seconds at most", {seconds: f"for {seconds} s" for seconds in _SECONDS}, self.seconds),
            Button("stop", "Stop") if is_running else Button("hunt", "Hunt", primary=True),
        ]

    def screen(self, tall: bool) -> Screen:
        try:
            hunt = self._hunt()
        except SpiderError as error:
            message = Panel(title=str(error), tone="alarm", pointer=getattr(error, "pointer", ""))
            return Screen(form=self._form(False), message=message)
        if hunt is None:
            return Screen(form=self._form(False))
        if hunt.running:
            words = f"At {hunt.latest.vertices} vertices; {hunt.latest.checked:,} instances so far."
            return Screen(form=self._form(True), message=Panel(title=words), progress=hunt.latest.progress)
        instance = self._counterexample()
        boards = [solution_view(jobs.solved(instance), tall)] if instance else []
        return Screen(form=self._form(False), message=self._outcome(hunt), boards=boards)

    def _outcome(self, hunt: BackgroundHunt) -> Panel:
        result = hunt.latest
        if hunt.error:
            return Panel(title=hunt.error, tone="alarm")
        ended = "" if result.complete or result.counterexamples else " Stopped." if hunt.stopped else " Time ran out."
        tone: Tone = "alarm" if result.counterexamples else "good" if result.complete and result.tested else ""
        panel = Panel([], result.verdict + ended, plain([result.coverage]), tone)
        examples = [Option(str(place), write_text(found)) for place, found in enumerate(result.counterexamples)]
        controls: list[Control] = [Choice("example", "Counterexample", examples, str(self.example)), OPEN_IN_EXPLORE]
        return replace(panel, controls=controls) if examples else panel
