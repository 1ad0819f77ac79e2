"""A student sliding the tokens, one pick at a time."""

from enum import StrEnum
from typing import Literal, NamedTuple

from spider_core.explain.narration import slide_name, tokens_on, violation_words
from spider_core.model.instance import Instance
from spider_core.model.rule import Violation, legal_targets, tokens_next_to, violation
from spider_core.model.vertex import Slide, Vertex
from spider_core.model.wording import counted
from spider_core.solver.solution import Solution, solve


class Ending(StrEnum):
    ARRIVED = "arrived"
    PROVED_IMPOSSIBLE = "proved-impossible"


class Remark(NamedTuple):
    """What to tell the student, and what to point at."""

    text: str
    tone: Literal["", "good", "alarm"] = ""
    violation: Violation | None = None
    hint: Slide | None = None


class Game:
    """`tokens` keeps each token's place in the list as it slides. `left` is the least slides to J after each step."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.solution = solve(instance)
        self.tokens = list(instance.initial)
        self.slides: list[Slide] = []
        self.left = [self.solution.length]
        self.selected: Vertex | None = None
        self.hints = 0
        self._called_impossible = False

    @property
    def ending(self) -> Ending | None:
        if self._called_impossible:
            return Ending.PROVED_IMPOSSIBLE
        return Ending.ARRIVED if self.left[-1] == 0 else None

    @property
    def wasted(self) -> list[int]:
        """The slides, by number, that led away from J. Each costs two: itself, and one more to make up for it."""
        return [step for step in range(1, len(self.left)) if (self.left[step] or 0) > (self.left[step - 1] or 0)]

    def legal_targets(self) -> dict[Vertex, list[Vertex]]:
        occupied = set(self.tokens)
        return {token: legal_targets(self.instance.tree, occupied, token) for token in self.tokens}

    def pick(self, vertex: Vertex, instant_feedback: bool = False) -> Remark | None:
        """Pick up the token on a vertex, put it down again, or slide the one in hand there."""
        tree, occupied = self.instance.tree, set(self.tokens)
        if self.ending:
            return None
        if vertex in occupied:
            self.selected = None if vertex == self.selected else vertex
            return self._why_stuck(vertex) if self.selected and not legal_targets(tree, occupied, vertex) else None
        if self.selected is None:
            return Remark(f"There is no token on {tree.name(vertex)}. Pick a token first, then where it goes.")
        slide = self.selected, vertex
        if tree.distance(*slide) > 1:
            return Remark(f"{tree.name(vertex)} is too far from {tree.name(slide[0])}: one edge at a time.", "alarm")
        if problem := violation(tree, occupied, slide):
            return Remark(violation_words(tree, problem), "alarm", problem)
        self._move(*slide)
        self.slides.append(slide)
        self.left.append(self._from_here().length)
        if instant_feedback and self.wasted[-1:] == [len(self.slides)]:
            return Remark(f"{slide_name(tree, slide)} is on no shortest route: it costs two extra slides.", "alarm")
        return None

    def undo(self) -> None:
        if self.slides and not self._called_impossible:
            self._move(*reversed(self.slides.pop()))
            self.left.pop()
        self._called_impossible = False

    def hint(self) -> Remark:
        self.hints += 1
        rest = self._from_here()
        if not rest.length:
            return Remark("No slide helps. Look for tokens that can never move, in I and in J.")
        slide = next(rest.slides())
        left = counted(rest.length, "slide")
        return Remark(f"Try {slide_name(self.instance.tree, slide)}. J is {left} away from here.", "good", hint=slide)

    def claim_impossible(self) -> Remark | None:
        if self.solution.reachable:
            return Remark("It can be done. Keep going, or ask for a hint.", "alarm")
        self._called_impossible = True
        return None

    @property
    def verdict(self) -> str:
        if self.ending is Ending.PROVED_IMPOSSIBLE:
            return "Right: no sequence leads from I to J."
        extra = len(self.slides) - (self.solution.length or 0)
        outcome = f"{extra:,} more than needed" if extra else "the fewest possible"
        return f"Solved in {counted(len(self.slides), 'slide')}: {outcome}."

    def _from_here(self) -> Solution:
        return solve(self.instance.starting_at(self.tokens))

    def _move(self, source: Vertex, target: Vertex) -> None:
        self.tokens[self.tokens.index(source)] = target
        self.selected = None

    def _why_stuck(self, token: Vertex) -> Remark:
        tree, others = self.instance.tree, set(self.tokens) - {token}
        blockers = {other for place in tree.neighbours(token) for other in tokens_next_to(tree, others, place)}
        first = violation(tree, set(self.tokens), (token, tree.neighbours(token)[0]))
        return Remark(f"{tree.name(token)} cannot move now, because of {tokens_on(tree, blockers)}.", "alarm", first)
