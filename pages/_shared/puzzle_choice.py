"""Which puzzle the Play page shows, and its link."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from random import randrange

from spider_core.explain.answer import CASES_IN_READING_ORDER, case_name
from spider_core.formats.words import whole_number
from spider_core.model.errors import quoted
from spider_core.model.instance import Instance
from spider_core.solver.case import Case
from spider_core.teaching.generator import LEVELS, generate
from spider_core.teaching.puzzles import PUZZLES

OWN, GRADED, GENERATED = SOURCES = ("From Explore", "Graded puzzles", "Generated")
ANY_CASE = "any"
CASES = [ANY_CASE, *map(str, CASES_IN_READING_ORDER)]
SEED_CHARACTERS = 40


def case_label(case: str) -> str:
    return "Any case" if case == ANY_CASE else case_name(Case(case))


def wanted_case(case: str) -> Case | None:
    return None if case == ANY_CASE else Case(case)


def fresh_seed() -> str:
    return str(randrange(1000, 10000))


@dataclass
class PuzzleChoice:
    source: str = OWN
    puzzle: int = 0
    case: str = ANY_CASE
    level: str = "easy"
    seed: str = field(default_factory=fresh_seed)
    complaint: str = ""

    @classmethod
    def from_link(cls, query: Mapping[str, str]) -> "PuzzleChoice":
        choice, faults = cls(), []
        if "puzzle" in query:
            number = whole_number(query["puzzle"]) or 0
            choice.source, choice.puzzle = GRADED, min(max(number, 1), len(PUZZLES)) - 1
            if choice.puzzle != number - 1:
                faults.append(
                    f"The link's puzzle, {quoted(query['puzzle'])}, is not a number from 1 to {len(PUZZLES)}."
                )
        elif query.keys() & {"seed", "case", "level"}:
            choice.source, choice.seed = GENERATED, query.get("seed", choice.seed)[:SEED_CHARACTERS]
            for name, allowed in (("case", [ANY_CASE, *Case]), ("level", list(LEVELS))):
                value = query.get(name, allowed[0]).lower()
                if value in allowed:
                    setattr(choice, name, value)
                else:
                    faults.append(f"The link's {name}, {quoted(value)}, is not one of {', '.join(allowed)}.")
        choice.complaint = " ".join(faults)
        return choice

    @property
    def fields(self) -> dict[str, str]:
        """Empty for the user's own instance, which has a link of its own."""
        if self.source == GENERATED:
            return {"case": self.case, "level": self.level, "seed": self.seed}
        return {"puzzle": str(self.puzzle + 1)} if self.source == GRADED else {}

    def instance(self) -> Instance:
        if self.source == GRADED:
            return PUZZLES[self.puzzle][1]
        return generate(wanted_case(self.case), self.level, self.seed)
