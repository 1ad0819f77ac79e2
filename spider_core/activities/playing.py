"""Play: which puzzle is on the board, and the game on it."""

from functools import lru_cache
from random import Random

from msgspec.structs import replace

from spider_core import jobs
from spider_core.activities.activity import OPEN_IN_EXPLORE, Activity, Visit
from spider_core.activities.game import Game
from spider_core.activities.workspace import Workspace
from spider_core.explain.answer import CASES_IN_READING_ORDER, case_name
from spider_core.formats.instance.link import Fields
from spider_core.model.errors import quoted
from spider_core.model.instance import Instance
from spider_core.player.boards import draft_view
from spider_core.player.messages import Action, Open, Press
from spider_core.player.views import Button, Choice, Control, Field, Option, Screen
from spider_core.solver.case import Case
from spider_core.teaching.generator import LEVELS, generate
from spider_core.teaching.puzzles import PUZZLES
from spider_core.teaching.worksheet import write_worksheets

CASES = {"any": "Any case", **{str(case): case_name(case) for case in CASES_IN_READING_ORDER}}
SEED_CHARACTERS = 40
_OWN, _GENERATED = "own", "generated"
_GRADED = {str(number): puzzle for number, puzzle in enumerate(PUZZLES, 1)}
_PUZZLES = [
    Option(_OWN, "Your instance from Explore"),
    *(Option(number, f"{number}. {title}", f"puzzle {number}") for number, (title, _) in _GRADED.items()),
    Option(_GENERATED, "Generated"),
]
_generate = lru_cache(maxsize=256)(generate)


def _wanted_case(case: str) -> Case | None:
    return None if case == "any" else Case(case)


def _sheets(number: int, case: str, level: str, seed: str, progress: jobs.Progress) -> tuple[str, str]:
    return write_worksheets(number, _wanted_case(case), level, seed)


def worksheet_files(number: int, case: str, level: str, seed: str) -> tuple[str, str]:
    """The sheet and its answer key."""
    return jobs.when_done(lambda: jobs.result("Making the exercises", True, _sheets, number, case, level, seed))


def fresh_seed(chance: int) -> str:
    return str(Random(chance).randrange(1000, 10000))


class Playing(Activity):
    """`puzzle` is a graded one's number, or else says that it is the user's own or generated."""

    LINKED = ("puzzle", "case", "level", "seed", "moves")

    def __init__(self, workspace: Workspace, fields: Fields) -> None:
        super().__init__(workspace, fields)
        self.puzzle = _GENERATED if fields.keys() & {"case", "level", "seed"} else _OWN
        if "puzzle" in fields:
            self.puzzle = str(min(max(self._number("puzzle"), 1), len(PUZZLES)))
            if int(self.puzzle) != self._number("puzzle"):
                self.problems.append(
                    f"The link's puzzle, {quoted(fields['puzzle'])}, is not a number from 1 to {len(PUZZLES)}."
                )
        self.case, self.level = self._one_of("case", CASES), self._one_of("level", LEVELS)
        self.seed = fields.get("seed", "")[:SEED_CHARACTERS]
        self.tells_at_once = "feedback" in fields
        is_current = self.puzzle != _OWN or fields.get("of", workspace.key) == workspace.key
        self.game = self._begin(fields if is_current else {})

    def _instance(self) -> Instance | None:
        if self.puzzle == _GENERATED:
            return _generate(_wanted_case(self.case), self.level, self.seed)
        return self.workspace.draft.instance() if self.puzzle == _OWN else _GRADED[self.puzzle][1]

    def _begin(self, fields: Fields) -> Game | None:
        instance = self._instance()
        return Game(instance, fields, self.problems, secret=self.puzzle != _OWN) if instance else None

    @property
    def shows_workspace(self) -> bool:
        return self.puzzle == _OWN

    def link(self) -> Fields:
        generated = {"case": self.case, "level": self.level, "seed": self.seed}
        choice = {_OWN: {}, _GENERATED: generated}.get(self.puzzle, {"puzzle": self.puzzle})
        return choice | (self.game.link() if self.game else {})

    def private_fields(self) -> Fields:
        return {"of": self.workspace.key, **self.lasting_fields(), **(self.game.private_fields() if self.game else {})}

    def lasting_fields(self) -> Fields:
        return {"feedback": "on" * self.tells_at_once}

    def act(self, action: Action) -> Visit | None:
        choice = self.link()
        match action:
            case Open(chance=chance) if "seed" not in self._fields:
                self.seed = fresh_seed(chance)
            case Press("puzzle", value, chance=chance) if value in (_OWN, _GENERATED, *_GRADED):
                self.puzzle, self.seed = value, self.seed if value == self.puzzle else fresh_seed(chance)
            case Press("next"):
                self.puzzle = str(int(self.puzzle) % len(PUZZLES) + 1) if self.puzzle in _GRADED else "1"
            case Press("case", value) if value in CASES:
                self.case = value
            case Press("level", value) if value in LEVELS:
                self.level = value
            case Press("seed", value, chance=chance):
                self.seed = value[:SEED_CHARACTERS] or fresh_seed(chance)
            case Press("feedback"):
                self.tells_at_once = not self.tells_at_once
            case Press("explore"):
                return Visit.to_explore(self.game.instance) if self.game else Visit("explore", {})
            case Press("check") if self.game:
                return Visit("check", self.game.handed_in())
            case _ if self.game:
                self.notice = self.game.act(action, self.tells_at_once)
                return None
        if self.link() != choice:
            self.game = self._begin({})
        return None

    def controls(self) -> list[Control]:
        generated: list[Control] = [
            Choice("case", "Case", [Option(*case) for case in CASES.items()], self.case),
            Choice("level", "Difficulty", [Option(level, level) for level in LEVELS], self.level),
            Field("seed", "Seed", self.seed, columns=6),
        ]
        return [
            Choice("puzzle", "Puzzle", _PUZZLES, self.puzzle),
            *(generated if self.puzzle == _GENERATED else []),
            self._next_puzzle(),
            OPEN_IN_EXPLORE,
            Button("dialog", "Worksheet", "worksheet"),
        ]

    def _next_puzzle(self) -> Button:
        if self.puzzle == _GENERATED:
            return Button("seed", "New puzzle")
        return Button("next", "Next puzzle")

    def screen(self, tall: bool) -> Screen:
        if self.game is None:
            view = draft_view(self.workspace.draft, tall)
            return Screen(boards=[replace(view, prompt="Finish this instance in Explore, or pick a puzzle.")])
        name = f"Puzzle {self.puzzle}: {_GRADED[self.puzzle][0]}" if self.puzzle in _GRADED else ""
        view = self.game.view(tall, name, self.tells_at_once, self._next_puzzle())
        return Screen(boards=[replace(view, earned=f"puzzle {self.puzzle}" if name and self.game.is_over else "")])
