"""Hunting for counterexamples to a claim."""

from spider_core import jobs, limits
from spider_core.activities.activity import OPEN_IN_EXPLORE, Activity, Visit
from spider_core.activities.workspace import Workspace
from spider_core.checking.claims import Claim
from spider_core.checking.hunting import Hunt, hunting, smallest_size
from spider_core.checking.quantities import PRESETS
from spider_core.formats.instance.link import Fields
from spider_core.formats.instance.text import write_text
from spider_core.model.errors import SpiderError
from spider_core.model.instance import Instance
from spider_core.player.action_names import ActionName
from spider_core.player.boards import plain, solution_view
from spider_core.player.messages import Action, Press
from spider_core.player.views import Button, Choice, Control, Display, Field, Option, Panel, Screen, Tone

_AMONG = {"spiders": "spiders", "paths": "spiders and paths", "trees": "all trees"}
_SECONDS = [str(seconds) for seconds in (10, 30, 60, limits.APP_HUNT_SECONDS)]
_INTRODUCTION = Panel(
    title="Guess a rule about token sliding, and test it.",
    facts=plain(["Hunt tries your claim on every small instance, and shows the smallest on which it is false."]),
)


def _hunt(claim: str, vertices: int, seconds: int, among: str, run: int, progress: jobs.Progress) -> Hunt:
    """`run` only tells one question from another, so that a hunt whose time ran out can be tried again."""
    for report in hunting(claim, vertices, seconds, among == "paths", among == "trees"):
        if progress:
            progress(report)
    return report


class HuntTool(Activity):
    """`run` counts the presses of Hunt since the form changed. If the server has lost that hunt, it runs it again.

    `stopped_at` is the verdict and the coverage, a line each, at the moment when the user pressed Stop.
    """

    LINKED = ("claim", "among", "vertices")
    PRIVATE = ("seconds", "run", "stopped_at", "example")
    KEPT_EMPTY = ("claim",)

    def __init__(self, workspace: Workspace, fields: Fields) -> None:
        super().__init__(workspace, fields)
        self.claim = fields.get("claim", PRESETS[0].claim)
        self.among = self._one_of("among", _AMONG)
        self.vertices = self._one_of("vertices", self._sizes(), "10")
        self.seconds = self._one_of("seconds", _SECONDS, "30")
        self.run, self.stopped_at = self._number("run"), fields.get("stopped_at", "")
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
        return {
            "seconds": self.seconds,
            "run": str(self.run),
            "stopped_at": self.stopped_at,
            "example": str(self.example),
        }

    def act(self, action: Action) -> Visit | None:
        asked = self.link(), self.seconds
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
            case Press("hunt"):
                self.run, self.stopped_at, self.example = self.run + 1, "", 0
            case Press("stop") if self._is_asked_for:
                report, is_running = self._report()
                self.stopped_at = f"{report.verdict}\n{report.coverage}" if is_running else ""
            case Press("example", place) if place.isdecimal():
                self.example = int(place[:2])
            case Press("explore") if self._is_asked_for and (instance := self._counterexample(self._report()[0])):
                return Visit.to_explore(instance)
        if (self.link(), self.seconds) != asked:
            self.run, self.stopped_at = 0, ""
        return None

    def _report(self) -> tuple[Hunt, bool]:
        """The latest, and whether the hunt is still running."""
        Claim(self.claim)
        question = self.claim, int(self.vertices), int(self.seconds), self.among, self.run
        try:
            return jobs.result("Hunting", True, _hunt, *question, in_background=True), False
        except jobs.Unfinished as hunt:
            paths = self.among == "paths"
            unstarted = Hunt(int(self.vertices), paths, self.among == "trees", vertices=smallest_size(paths))
            return hunt.progress or unstarted, True

    @property
    def _is_asked_for(self) -> bool:
        return bool(self.run) and not self.stopped_at

    def _shown(self, report: Hunt) -> int:
        return min(self.example, len(report.counterexamples) - 1)

    def _counterexample(self, report: Hunt) -> Instance | None:
        return report.counterexamples[self._shown(report)] if report.counterexamples else None

    def controls(self) -> list[Control]:
        return []

    def _form(self, is_running: bool) -> list[Control]:
        def choice(name: ActionName, label: str, titles: dict[str, str], value: str) -> Choice:
            return Choice(name, label, [Option(*title) for title in titles.items()], value)

        return [
            Field("claim", "Claim", self.claim, PRESETS[0].claim, columns=30, submit="hunt"),
            choice("preset", "Examples", {preset.claim: preset.claim for preset in PRESETS}, ""),
            choice("among", "Among", _AMONG, self.among),
            choice(
                "vertices", "Up to vertices", {size: f"up to {size} vertices" for size in self._sizes()}, self.vertices
            ),
            choice("seconds", "Seconds at most", {seconds: f"for {seconds} s" for seconds in _SECONDS}, self.seconds),
            Button("stop", "Stop") if is_running else Button("hunt", "Hunt", primary=True),
            Button("dialog", "How to write a claim", "claims"),
        ]

    def screen(self, display: Display) -> Screen:
        if not self._is_asked_for:
            verdict, *coverage = self.stopped_at.split("\n")
            message = Panel([], f"{verdict} Stopped.", plain(coverage)) if verdict else _INTRODUCTION
            return Screen(form=self._form(False), message=message)
        try:
            report, is_running = self._report()
        except SpiderError as error:
            message = Panel(title=str(error), tone="alarm", pointer=getattr(error, "pointer", ""))
            return Screen(form=self._form(False), message=message)
        if is_running:
            words = f"At {report.vertices} vertices; {report.checked:,} instances so far."
            message = Panel(title=words if report.checked else "Waiting to start.")
            return Screen(form=self._form(True), message=message, progress=report.progress)
        instance = self._counterexample(report)
        boards = [solution_view(jobs.solved(instance), display)] if instance else []
        return Screen(form=self._form(False), message=self._outcome(report), boards=boards)

    def _outcome(self, result: Hunt) -> Panel:
        coverage = plain([result.coverage])
        if not result.counterexamples:
            tone: Tone = "good" if result.complete and result.tested else ""
            return Panel([], result.verdict + " Time ran out." * (not result.complete), coverage, tone)
        shown = self._shown(result)
        examples = [Option(str(place), write_text(found)) for place, found in enumerate(result.counterexamples)]
        controls: list[Control] = [Choice("example", "Counterexample", examples, str(shown)), OPEN_IN_EXPLORE]
        return Panel([], f"{result.verdict} {result.refutations[shown]}", coverage, "alarm", controls=controls)
