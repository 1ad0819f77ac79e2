"""Play, opened by a set's link. The browser keeps each game, so the link leads back to where the student was."""

from msgspec.structs import replace

from spider_core.activities.activity import Activity, Visit
from spider_core.activities.exercise_sets.hand_in_form import HAND_IN, HandInForm
from spider_core.activities.exercise_sets.teachers_set import set_of_code
from spider_core.activities.play.game import Game
from spider_core.activities.workspace import Workspace
from spider_core.formats.exercise_sets.link_codes import trimmed
from spider_core.formats.instance.link import Fields, query_string, read_query
from spider_core.formats.typed_text import whole_number
from spider_core.model.errors import SpiderError
from spider_core.model.exercises import ExerciseSet
from spider_core.model.wording import listed
from spider_core.player.boards import plain
from spider_core.player.messages import Action, Open, Press
from spider_core.player.views import Button, Checklist, ChecklistItem, Control, Display, Panel, Screen

# Every click on every page carries the games.
_KEPT_CHARACTERS = 30_000


class SavedGames:
    """In `kept`, a game is "homework.KEY.NUMBER", and "homework" lists the keys of the sets, the latest last."""

    def __init__(self, kept: Fields, key: str) -> None:
        self._kept, self._key = kept, key

    def fields(self, number: int) -> Fields:
        return read_query(self._kept.get(f"homework.{self._key}.{number}", ""))

    def save(self, number: int, game: Game) -> None:
        """The sets that were played longest ago make room."""
        fields = game.link() | game.private_fields() | {"done": "yes" * game.is_over}
        filled = {name: value for name, value in fields.items() if value not in ("", "0")}
        self._kept[f"homework.{self._key}.{number}"] = query_string(filled)
        others = [key for key in self._kept.get("homework", "").split() if key != self._key]
        while others and sum(len(name + self._kept[name]) for name in self._names("")) > _KEPT_CHARACTERS:
            for name in self._names(others.pop(0)):
                del self._kept[name]
        self._kept["homework"] = " ".join([*others, self._key])

    def _names(self, key: str) -> list[str]:
        return [name for name in self._kept if name.startswith(f"homework.{key}")]


class Homework(Activity):
    LINKED = ("set", "exercise")

    def __init__(self, workspace: Workspace, fields: Fields) -> None:
        super().__init__(workspace, fields)
        self.code, self._fault = trimmed(fields["set"]), ""
        try:
            self.exercise_set = set_of_code(self.code)
        except SpiderError as error:
            self.exercise_set, self._fault = ExerciseSet(), str(error)
        self.numbers = range(1, len(self.exercise_set.exercises) + 1)
        self.saved = SavedGames(workspace.kept, self.exercise_set.key)
        self.hand_in_form = HandInForm(workspace.kept, fields)
        self.warns = "feedback" in fields
        wanted = self._number("exercise")
        self.number = wanted if wanted in self.numbers else next(iter(self._left()), 1)
        self._games: dict[int, Game] = {}

    def _game(self, number: int) -> Game:
        if number not in self._games:
            instance = self.exercise_set.exercises[number - 1].instance
            self._games[number] = Game(instance, self.saved.fields(number), [], secret=True, keeps_hints=True)
        return self._games[number]

    def _left(self) -> list[int]:
        return [number for number in self.numbers if "done" not in self.saved.fields(number)]

    @property
    def shows_workspace(self) -> bool:
        return False

    def link(self) -> Fields:
        return {"set": self.code, "exercise": str(self.number) if self.numbers else ""}

    def private_fields(self) -> Fields:
        return self.lasting_fields() | self.hand_in_form.fields()

    def lasting_fields(self) -> Fields:
        """With Play's own unfinished games, which wait until the student goes back to them."""
        paused = {name: game for name, game in self._fields.items() if name.startswith("paused.")}
        return {"feedback": "on" * self.warns, **paused}

    def act(self, action: Action) -> Visit | None:
        if isinstance(action, Open) or self.hand_in_form.takes(action):
            return None
        match action:
            case Press("puzzle"):
                return Visit("play", {"puzzle": "1"})
            case Press("exercise", value) if (number := whole_number(value) or 0) in self.numbers:
                self.number = number
            case Press("next"):
                self.number = min(self._left(), key=lambda left: (left <= self.number, left), default=self.number)
            case Press("feedback"):
                self.warns = not self.warns
            case Press("check") if self.numbers:
                return Visit("check", self._game(self.number).fields_for_check())
            case _ if self.numbers:
                self.notice = self._game(self.number).act(action, self.warns)
                self.saved.save(self.number, self._game(self.number))
        return None

    def controls(self) -> list[Control]:
        return [Button("puzzle", "Other puzzles")]

    def screen(self, display: Display) -> Screen:
        if self._fault:
            advice = plain(["Copy the whole link into the address bar, or ask your teacher for it again."])
            return Screen(message=Panel([], f"This set could not be opened. {self._fault}", advice, "alarm"))
        left, (title, exercises) = self._left(), self.exercise_set
        done = f"{len(exercises) - len(left)} of {len(exercises)}"
        if self.hand_in_form.step:
            progress = f"You have done {done}." + f" Still to do: exercise {listed(map(str, left))}." * bool(left)
            answers = [self._game(number).answer for number in self.numbers]
            return self.hand_in_form.screen(self.exercise_set, answers, progress)
        items = [
            ChecklistItem(str(number), caption or f"Exercise {number}", done=number not in left)
            for number, (_, caption) in enumerate(exercises, 1)
        ]
        onward = Button("next", "Next exercise") if left else Button("hand-in", "Hand in the set")
        # A phone has no room for the list's own count.
        heading = self.exercise_set.heading(self.number) + f" ({done} done)" * (display != "wide")
        view = self._game(self.number).view(display, heading, self.warns, onward)
        if view.panel:
            # One exercise is not handed in by itself.
            controls = [control for control in view.panel.controls if control != HAND_IN]
            view = replace(view, panel=replace(view.panel, controls=controls))
        checklist = Checklist("exercise", title or "Set", items, str(self.number), [HAND_IN])
        return Screen(checklist=checklist, boards=[view])
