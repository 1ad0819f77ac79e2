"""One user's instance, as it follows them from page to page, with its undo history."""

from collections import deque
from collections.abc import Iterable, Mapping, Sequence
from random import Random

from spider_core import limits
from spider_core.explain.narration import tokens_on
from spider_core.formats.link import link_fields, query_string, read_link
from spider_core.model.draft import Draft
from spider_core.model.instance import Instance
from spider_core.model.tree import Tree
from spider_core.model.vertex import parse_vertex
from spider_core.model.wording import listed
from spider_core.player.figure import Data
from spider_core.player.overlays import clash_marks
from spider_core.player.view import notice
from spider_core.solver.solution import Solution, solve
from spider_core.teaching.gallery import OPENING_EXAMPLE
from spider_core.teaching.generator import scattered

_UNDO_DEPTH = 100


class Workspace:
    """`step` is the last one heard of, `notice` what it has to say, `complaint` what was wrong with the link."""

    def __init__(self, query: Mapping[str, str]) -> None:
        self.draft = Draft.of(OPENING_EXAMPLE)
        self.history: deque[Draft] = deque(maxlen=_UNDO_DEPTH)
        self.notice: Data | None = None
        self.tall = False
        self._notices = 0
        self._solved: tuple[Draft, Solution | None] | None = None
        self.follow_link(query)

    def follow_link(self, query: Mapping[str, str]) -> None:
        link = read_link(query)
        self.draft, self.step = link.draft or self.draft, link.step
        last = self.solution.length if self.solution else None
        if last is not None and self.step > last:
            link.problems.append(f"The link's step, {self.step:,}, is past the last one, {last:,}.")
        self.step = min(self.step, last or 0)
        self.complaint = link.complaint

    @property
    def solution(self) -> Solution | None:
        """None while I and J differ in size."""
        draft = self.draft
        if self._solved is None or self._solved[0] is not draft:
            instance = draft.instance()
            self._solved = draft, solve(instance) if instance else None
        return self._solved[1]

    @property
    def query(self) -> str:
        return query_string(link_fields(self.draft))

    def address(self, own: Mapping[str, str]) -> str:
        """A page's own query, and the instance too once the user has one to lose in a reload."""
        untouched = self.draft == Draft.of(OPENING_EXAMPLE)
        return query_string({**own, **({} if untouched else link_fields(self.draft))})

    def change(self, draft: Draft) -> None:
        limits.require_drawable(draft.tree)
        if draft != self.draft:
            self.history.append(self.draft)
            self._show(draft)

    def open(self, instance: Instance) -> None:
        self.change(Draft.of(instance))

    def set_legs(self, legs: Sequence[int], removed_leg: int | None = None) -> None:
        limits.require_drawable(Tree.checked(legs))
        draft, lost = self.draft.with_legs(legs, removed_leg)
        self.change(draft)
        if lost:
            self._tell(f"Removed with their vertices: {listed(lost)}. Undo brings them back.")

    def edit(self, action: Mapping[str, object]) -> None:
        """Do what the user did on the board."""
        tree = self.draft.tree
        match action:
            case {"type": "pick", "id": str(name), "side": "I" | "J" as side}:
                self._toggle(str(side), name)
            case {"type": "undo"} if self.history:
                self._show(self.history.pop())
            case {"type": "clear"}:
                self.change(Draft(tree))
            case {"type": "swap"}:
                self.change(self.draft.swapped())
            case {"type": "random"}:
                self.open(scattered(tree, Random()))
            case {"type": "step", "step": int(step)}:
                self.step = step

    def _toggle(self, side: str, name: str) -> None:
        tree, vertex = self.draft.tree, parse_vertex(name)
        if vertex is None or vertex not in tree:
            return
        if blockers := self.draft.blockers(side, vertex):
            cause = f"it is next to {tokens_on(tree, blockers)}"
            self._tell(f"{side} cannot have {tree.name(vertex)}: {cause}.", clash_marks(tree, vertex, blockers))
        self.change(self.draft.toggled(side, vertex))

    def _show(self, draft: Draft) -> None:
        # The complaint outlasts clicks: taking it away would move the board from under the pointer.
        self.complaint = self.complaint if draft.tree is self.draft.tree else ""
        self.draft, self.step, self.notice = draft, 0, None

    def _tell(self, text: str, marks: Iterable[Data] = ()) -> None:
        self._notices += 1
        self.notice = notice(self._notices, text, marks)
