"""Explore: editing an instance, watching its solution, stepping through its proof, and trying other slides."""

from typing import cast, get_args

from msgspec.structs import replace

from spider_core import jobs
from spider_core.activities.activity import Activity
from spider_core.activities.explore import kept_legs, tries
from spider_core.activities.explore.editing import Editing
from spider_core.activities.explore.hidden_answer import HIDE, hidden_view
from spider_core.activities.explore.proving import avoided_view, proof_steps
from spider_core.activities.explore.tries import TriedSequence, Try
from spider_core.activities.sliding import judge, legal_moves, legal_slides, vertex_of, with_slide
from spider_core.activities.workspace import Workspace
from spider_core.formats.instance.link import Fields, write_moves
from spider_core.formats.typed_text import whole_number
from spider_core.model.errors import SpiderError
from spider_core.model.instance import Instance
from spider_core.model.reshaping import as_spider
from spider_core.model.vertex import Vertex, along
from spider_core.player.boards import draft_view, plain, solution_view, still_view
from spider_core.player.messages import Action, Lift, Move, Open, Press
from spider_core.player.overlays import mark
from spider_core.player.views import (
    Button,
    Control,
    Display,
    Intro,
    Mark,
    Mode,
    Notice,
    Panel,
    Presentation,
    Screen,
    View,
)
from spider_core.teaching.gallery import OPENING_EXAMPLE

_DIALOGS: list[Control] = [Button("dialog", "Open", "open"), Button("dialog", "Export", "export")]
_INTRO = Intro(
    "Slide the ● tokens (I) onto the ○ rings (J), one edge at a time, and never let two tokens be neighbours.",
    Button("go", "Start lesson 1", "learn?lesson=rule"),
)


class Exploring(Activity):
    """While the answer is `hidden`, slides made by hand go into `own_slides` and get no verdict."""

    LINKED = ("step", "tries")

    def __init__(self, workspace: Workspace, fields: Fields) -> None:
        # "of" names the instance that these fields were saved for.
        if fields.get("of", workspace.key) != workspace.key:
            fields = {}
        super().__init__(workspace, fields)
        self.editing = Editing(workspace, fields.get("picked", ""))
        # A newcomer's first tap must not delete a token.
        first_mode = "slide" if workspace.draft.instance() == OPENING_EXAMPLE else "I"
        self.mode = cast(Mode, self._one_of("mode", get_args(Mode), first_mode))
        self.proof_is_open = "proof" in fields
        self.step = self._number("step")
        self.tries = tries.read_tries(workspace.draft.tree, fields.get("tries", ""), self.problems)
        self.kept = fields.get("kept", "")
        self.avoided, self.detour_page = fields.get("avoided", ""), fields.get("detours", "")
        self.autoplay = False
        self.hidden = "hidden" in fields
        instance = workspace.draft.instance() if "moves" in fields else None
        self.own_slides = legal_moves(instance, fields["moves"], []) if instance else []

    def rewind(self) -> None:
        """Back to the start of the solver's own sequence."""
        self.kept, self.avoided, self.tries, self.own_slides, self.step = "", "", (), [], 0

    @property
    def shows_variation(self) -> bool:
        return bool(self.tries or self.kept or self.avoided)

    def link(self) -> Fields:
        return {"tries": tries.write_tries(self.tries)}

    def private_fields(self) -> Fields:
        return {
            "of": self.workspace.key,
            "step": str(self.step),
            "mode": self.mode,
            "picked": str(self.editing.picked or ""),
            "proof": "open" * self.proof_is_open,
            "kept": self.kept,
            "avoided": self.avoided,
            "detours": self.detour_page,
            "hidden": "yes" * self.hidden,
            "moves": write_moves(self.own_slides),
        }

    def act(self, action: Action) -> None:
        if isinstance(action, Open):
            self._check_link()
            return
        self.step = self.step if action.step is None else action.step
        draft = self.workspace.draft
        match action:
            case Lift() | Move():
                self._try(action)
            case Press("mode", value) if value in get_args(Mode):
                self.mode = cast(Mode, value)
            case Press("proof" | "kept" | "avoid" | "detours" as name, value):
                self._use_proof(name, value)
            case Press("back", step):
                self._go_back(step)
            case Press("hide" | "reveal" | "restart" as name):
                self.hidden = name != "reveal"
                self.rewind()
            case Press("legs" | "clear"):
                self.mode = "I"
                self.notice = self.editing.act(action)
            case _:
                self.notice = self.editing.act(action)
        if self.workspace.draft != draft:
            self.detour_page = ""
            self.rewind()

    def _use_proof(self, name: str, value: str) -> None:
        if name == "proof":
            self.proof_is_open = bool(value)
        elif name == "detours":
            self.detour_page = value
        else:
            self.rewind()
            self.kept, self.avoided = (value, "") if name == "kept" else ("", value)
            self.autoplay = name == "avoid"

    def _go_back(self, step: str) -> None:
        """To the solution: at that step, or where the first try left it."""
        first_try = self.tries[0].step if self.tries else 0
        self.rewind()
        self.step = first_try if (number := whole_number(step)) is None else number

    def _check_link(self) -> None:
        instance = self.workspace.draft.instance()
        if instance and (self.step or self.tries) and not self.hidden:
            variation = self._variation(instance)
            if variation.tries != self.tries:
                self.problems.append(f"The link's try number {len(variation.tries) + 1:,} is not a legal slide.")
            if self.step > variation.length and not (self.kept or self.avoided):
                self.problems.append(f"The link's step, {self.step:,}, is past the last one, {variation.length:,}.")
            self.tries = variation.tries

    def _variation(self, instance: Instance) -> TriedSequence:
        if not self.tries:
            return TriedSequence(instance, (), list(jobs.solved(instance).runs), wasted=False)
        return tries.followed(instance, self.tries)

    def _try(self, action: Lift | Move) -> None:
        instance = self.workspace.draft.instance()
        if instance is None or self.kept or self.avoided:
            first = "Go back to the solution" if instance else self.workspace.draft.missing()
            self.notice = Notice(f"{first} first; then tokens can slide.")
        elif not self.hidden:
            self._try_slide(instance, action)
        elif isinstance(outcome := with_slide(instance, self.own_slides, action), list):
            self.own_slides = outcome
        else:
            self.notice = outcome

    def _try_slide(self, instance: Instance, action: Lift | Move) -> None:
        variation = self._variation(instance)
        self.step = min(self.step, variation.length)
        tokens = variation.tokens_at(self.step)
        outcome = judge(instance.tree, tokens, action)
        if isinstance(action, Lift) and (vertex := vertex_of(instance.tree, action.id)) and vertex not in tokens:
            outcome = Notice(f"There is no token on {instance.name(vertex)}. To add one, choose Place I or Place J.")
        elif isinstance(outcome, tuple):
            self.tries = (*(tried for tried in variation.tries if tried.step < self.step), Try(self.step, outcome))
            self.step += 1
            outcome = tries.try_verdict(self._variation(instance), jobs.solved(instance))
        self.notice = outcome

    def controls(self) -> list[Control]:
        return [*self.editing.top_controls(names_example=not self.hidden), *_DIALOGS]

    def screen(self, display: Display) -> Screen:
        draft, picked = self.workspace.draft, self.editing.picked
        instance = draft.instance() if draft.start else None
        try:
            view = self._instance_view(instance, display) if instance else draft_view(draft, display)
        except SpiderError as error:
            view = replace(still_view(draft, display), panel=Panel(title=str(error), tone="alarm"))
        if view.panel and not self.hidden and as_spider(draft.tree):
            offer: list[Control] = [Button("spider", "Redraw as a spider")]
            facts = plain(["This tree is a spider after all. Redrawn as one, it gets the paper's proof."])
            view = replace(view, panel=replace(view.panel, facts=facts, controls=offer))
        return Screen(
            boards=[
                replace(
                    view,
                    intro=_INTRO,
                    editor=self.editing.editor(self.mode),
                    marks=self._picked_marks(picked),
                    controls=[tries.BACK] if self.shows_variation else self.editing.board_controls(),
                )
            ]
        )

    def _picked_marks(self, picked: Vertex | None) -> list[Mark]:
        tree = self.workspace.draft.tree
        if self.mode != "legs" or picked is None:
            return []
        leg = along(picked.leg, range(1, tree.legs[picked.leg] + 1)) if picked.depth else ()
        return [*(mark(tree, "lit", tree.inner(edge), edge) for edge in leg), mark(tree, "selected", picked)]

    def _instance_view(self, instance: Instance, display: Display) -> View:
        if self.hidden:
            return hidden_view(instance, self.own_slides, display)
        solution = jobs.solved(instance)
        kept, variation = kept_legs.read_kept(solution, self.kept), self._variation(instance)
        if kept:
            view = kept_legs.kept_view(solution, kept, display, self.step)
        elif avoiding := avoided_view(solution, self.avoided, display, self.step, self.autoplay):
            view = avoiding
        elif variation.tries:
            view = tries.tried_view(variation, solution, display, self.step)
        else:
            view = solution_view(solution, display, self.step, can_slide=True)
        # With no slides to list, the proof takes their place.
        shows_proof = self.proof_is_open or not variation.length
        can_slide = not (kept or self.avoided)
        return replace(
            view,
            proof=proof_steps(solution, kept, self.avoided, self.detour_page) if shows_proof else [],
            presentation=Presentation(controls=[tries.BACK, HIDE] if self.shows_variation else [HIDE]),
            legal_slides=legal_slides(instance.tree, variation.tokens_at(self.step), self.step) if can_slide else None,
        )
