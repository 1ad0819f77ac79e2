"""Play: which puzzle is on the board, and the game on it."""

from random import Random

from msgspec.structs import replace

from spider_core import jobs
from spider_core.activities.activity import OPEN_IN_EXPLORE, Activity, Visit
from spider_core.activities.exercise_sets.hand_in_form import HandInForm
from spider_core.activities.play.game import GOAL, Game
from spider_core.activities.workspace import Workspace
from spider_core.explain.answer import CASES_IN_READING_ORDER, case_name
from spider_core.formats.instance.link import Fields, query_string, read_query
from spider_core.model.draft import Draft
from spider_core.model.errors import quoted
from spider_core.model.exercises import Exercise, ExerciseSet
from spider_core.model.instance import Instance
from spider_core.player.boards import draft_view
from spider_core.player.drawings import fingerprint
from spider_core.player.messages import Action, Open, Press
from spider_core.player.views import (
    Button,
    Checklist,
    ChecklistItem,
    Choice,
    Control,
    Display,
    Field,
    Option,
    Panel,
    Screen,
)
from spider_core.solver.case import Case
from spider_core.teaching.gallery import OPENING_EXAMPLE
from spider_core.teaching.puzzles import PUZZLES
from spider_core.teaching.random_instances import LEVELS, generate

CASES = {"any": "Any case", **{str(case): case_name(case) for case in CASES_IN_READING_ORDER}}
SEED_CHARACTERS = 40
_OWN, _GENERATED = "own", "generated"
_GRADED = {str(number): puzzle for number, puzzle in enumerate(PUZZLES, 1)}
_ITEMS = {number: ChecklistItem(number, title, tick=f"puzzle {number}") for number, (title, _) in _GRADED.items()}
_NAMES = {
    _OWN: "Your instance from Explore",
    _GENERATED: "A random puzzle",
    **{number: f"Puzzle {number}: {item.title}" for number, item in _ITEMS.items()},
}
_PAUSED, _MOST_PAUSED = "paused.", 5


def wanted_case(case: str) -> Case | None:
    return None if case == "any" else Case(case)


def _generated(case: str, level: str, seed: str, progress: jobs.Progress) -> Instance:
    return generate(wanted_case(case), level, seed)


def fresh_seed(chance: int) -> str:
    return str(Random(chance).randrange(1000, 10000))


class Playing(Activity):
    """`puzzle` is a graded puzzle's number, "own" for the user's instance, or "generated".

    The field "of" is the key of the user's instance that the other fields are about. The last few games that were
    left unfinished are kept, by their instance, and go on when it is picked again.
    """

    LINKED = ("puzzle", "case", "level", "seed", "moves")
    KEPT_EMPTY = ("seed",)  # Links of release 1.0 may have an empty seed.

    def __init__(self, workspace: Workspace, fields: Fields) -> None:
        super().__init__(workspace, fields)
        self.puzzle = self._chosen_puzzle(fields)
        self.case, self.level = self._one_of("case", CASES), self._one_of("level", LEVELS)
        self.seed = fields.get("seed", "")[:SEED_CHARACTERS]
        self.warns = "feedback" in fields
        self._paused = {key: game for key, game in fields.items() if key.startswith(_PAUSED)}
        is_current = self.puzzle != _OWN or fields.get("of", workspace.key) == workspace.key
        self.game = self._begin(fields if is_current else {})
        self.hand_in_form = HandInForm(workspace.kept, fields if is_current else {})

    def _chosen_puzzle(self, fields: Fields) -> str:
        if "puzzle" in fields:
            number = min(max(self._number("puzzle"), 1), len(PUZZLES))
            if number != self._number("puzzle"):
                self.problems.append(
                    f"The link's puzzle, {quoted(fields['puzzle'])}, is not a number from 1 to {len(PUZZLES)}."
                )
            return str(number)
        if fields.keys() & {"case", "level", "seed"}:
            return _GENERATED
        is_newcomer = not fields.keys() & {"of", "moves"} and self.workspace.draft == Draft.of(OPENING_EXAMPLE)
        return "1" if is_newcomer else _OWN

    def _instance(self) -> Instance | None:
        if self.puzzle == _GENERATED:
            return jobs.result("Making a puzzle", True, _generated, self.case, self.level, self.seed)
        return self.workspace.draft.instance() if self.puzzle == _OWN else _GRADED[self.puzzle][1]

    def _begin(self, fields: Fields) -> Game | None:
        instance = self._instance()
        return Game(instance, fields, self.problems, secret=self.puzzle != _OWN) if instance else None

    def _change_game(self) -> None:
        self.hand_in_form.step = ""
        if (game := self.game) and not game.is_over and (game.slides or game.hints):
            fields = self.worth_keeping(game.link() | game.private_fields())
            self._paused[_PAUSED + fingerprint(game.instance)] = query_string(fields)
        self.game = self._begin(read_query(self._paused.pop(_PAUSED + fingerprint(self._instance()), "")))
        self._paused = dict(list(self._paused.items())[-_MOST_PAUSED:])

    @property
    def shows_workspace(self) -> bool:
        return self.puzzle == _OWN

    def link(self) -> Fields:
        generated = {"case": self.case, "level": self.level, "seed": self.seed}
        choice = {_OWN: {}, _GENERATED: generated}.get(self.puzzle, {"puzzle": self.puzzle})
        return choice | (self.game.link() if self.game else {})

    def private_fields(self) -> Fields:
        game = self.game.private_fields() if self.game else {}
        return {"of": self.workspace.key, **self.lasting_fields(), **self.hand_in_form.fields(), **game}

    def lasting_fields(self) -> Fields:
        return {"feedback": "on" * self.warns, **self._paused}

    def act(self, action: Action) -> Visit | None:
        if self.hand_in_form.takes(action):
            return None
        choice = self.link()
        match action:
            case Open(chance=chance) if "seed" not in self._fields:
                self.seed = fresh_seed(chance)
            case Press("puzzle", value, chance=chance) if value in _NAMES:
                self.puzzle, self.seed = value, self.seed if value == self.puzzle else fresh_seed(chance)
            case Press("next"):
                self.puzzle = str(int(self.puzzle) % len(PUZZLES) + 1) if self.puzzle in _GRADED else "1"
            case Press("case", value) if value in CASES:
                self.case = value
            case Press("level", value) if value in LEVELS:
                self.level = value
            case Press("seed", value, chance=chance):
                self.puzzle, self.seed = _GENERATED, value[:SEED_CHARACTERS] or fresh_seed(chance)
            case Press("feedback"):
                self.warns = not self.warns
            case Press("explore"):
                return Visit.to_explore(self.game.instance) if self.game else Visit("explore", {})
            case Press("check") if self.game:
                return Visit("check", self.game.fields_for_check())
            case _ if self.game:
                self.notice = self.game.act(action, self.warns)
                return None
        if self.link() != choice:
            self._change_game()
        return None

    def controls(self) -> list[Control]:
        generated: list[Control] = [
            Choice("case", "Case", [Option(*case) for case in CASES.items()], self.case),
            Choice("level", "Difficulty", [Option(level, level) for level in LEVELS], self.level),
            Field("seed", "Seed", self.seed, columns=6),
        ]
        return [
            *(generated if self.puzzle == _GENERATED else []),
            Button("seed", "Random puzzle"),
            OPEN_IN_EXPLORE,
            Button("dialog", "Worksheet", "worksheet"),
        ]

    def screen(self, display: Display) -> Screen:
        own = Button("puzzle", "Your own", _OWN, pressed=self.puzzle == _OWN)
        puzzles = Checklist("puzzle", "Puzzles", list(_ITEMS.values()), self.puzzle, [own])
        if self.game is None:
            draft = self.workspace.draft
            prompt = f"Your instance is unfinished. {draft.missing()} in Explore, or pick a puzzle."
            view = replace(draft_view(draft, display), prompt=prompt, panel=Panel(title=GOAL))
            return Screen(checklist=puzzles, boards=[view])
        if self.hand_in_form.step:
            title = _NAMES[self.puzzle] if self.puzzle in _GRADED else ""
            return self.hand_in_form.screen(ExerciseSet(title, (Exercise(self.game.instance),)), [self.game.answer])
        onward = Button("seed" if self.puzzle == _GENERATED else "next", "Next puzzle")
        view = self.game.view(display, _NAMES[self.puzzle], self.warns, onward)
        if self.puzzle in _ITEMS and self.game.is_over:
            view = replace(view, earned=_ITEMS[self.puzzle].tick)
        return Screen(checklist=puzzles, boards=[view])
