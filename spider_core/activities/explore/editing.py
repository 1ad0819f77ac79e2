"""Changing the user's instance: its tokens, and its legs."""

from random import Random

from spider_core import jobs, limits
from spider_core.activities.sliding import vertex_of
from spider_core.activities.workspace import Workspace
from spider_core.explain.narration import tokens_on
from spider_core.formats.instance.text import read_legs
from spider_core.model import reshaping
from spider_core.model.draft import Draft, Reshaped
from spider_core.model.instance import Instance
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex, leg_name
from spider_core.model.wording import listed
from spider_core.player.action_names import ActionName
from spider_core.player.messages import Action, Pick, Press
from spider_core.player.overlays import clash_marks
from spider_core.player.views import Button, Choice, Control, Editor, Field, Mode, Notice, Option
from spider_core.teaching.gallery import GALLERY, gallery_title
from spider_core.teaching.random_instances import random_tree, scattered

_EXAMPLES = {str(place): title for place, title in enumerate(GALLERY)}
_EXAMPLE_OF = {Draft.of(GALLERY[title]): place for place, title in _EXAMPLES.items()}
_RANDOM_TREE_VERTICES = 30


def _scattered(tree: Tree, seed: int, progress: jobs.Progress) -> Instance:
    return scattered(tree, Random(seed))


class Editing:
    """`picked` is the vertex whose leg the buttons change."""

    def __init__(self, workspace: Workspace, picked: str = "") -> None:
        self._workspace = workspace
        self.picked = vertex_of(workspace.draft.tree, picked)

    def act(self, action: Action) -> Notice | None:
        workspace, draft, picked = self._workspace, self._workspace.draft, self.picked
        tree = draft.tree
        match action:
            case Pick(id=name, mode="I" | "J" as side) if vertex := vertex_of(tree, name):
                return self._toggle(side, vertex)
            case Pick(id=name, mode="legs"):
                self.picked = vertex_of(tree, name)
            case Press("undo"):
                workspace.undo()
            case Press("clear"):
                workspace.change(Draft(tree))
            case Press("swap"):
                workspace.change(draft.swapped())
            case Press("random", chance=chance):
                workspace.change(Draft.of(jobs.result("Scattering", jobs.is_slow(tree), _scattered, tree, chance)))
            case Press("example", value) if value in _EXAMPLES:
                workspace.change(Draft.of(GALLERY[_EXAMPLES[value]]))
            case Press("example", "tree", chance=chance):
                random = Random(chance)
                workspace.change(Draft.of(scattered(random_tree(_RANDOM_TREE_VERTICES, random), random)))
            case Press("legs", text):
                return self._reshape(reshaping.retyped(tree, read_legs(text)))
            case Press("spider") if reshaped := reshaping.as_spider(tree):
                return self._reshape(reshaped)
            case Press("grow") if picked:
                return self._reshape(reshaping.grown(tree, picked), then_pick=Vertex(len(tree.legs), 1))
            case Press("longer" | "shorter" | "remove" as change) if picked and picked != BODY:
                length = 0 if change == "remove" else tree.legs[picked.leg] + (1 if change == "longer" else -1)
                nearest = Vertex(picked.leg, min(picked.depth, length)) if length else tree.root(picked.leg)
                return self._reshape(reshaping.resized(tree, picked.leg, length), then_pick=nearest)
        if picked and workspace.draft.tree != tree:
            self.picked = None
        return None

    def _toggle(self, side: str, vertex: Vertex) -> Notice | None:
        draft = self._workspace.draft
        if blockers := draft.blockers(side, vertex):
            text = f"{side} cannot have {draft.tree.name(vertex)}: it is next to {tokens_on(draft.tree, blockers)}."
            return Notice(text, "alarm", clash_marks(draft.tree, vertex, blockers))
        self._workspace.change(draft.toggled(side, vertex))
        return None

    def _reshape(self, reshaped: Reshaped, then_pick: Vertex | None = None) -> Notice | None:
        limits.require_drawable(reshaped.tree)
        draft, lost = self._workspace.draft.moved_to(reshaped)
        self._workspace.change(draft)
        self.picked = then_pick
        return Notice(f"No place is left for {listed(lost)}. Undo brings them back.", "alarm") if lost else None

    def top_controls(self, names_example: bool) -> list[Control]:
        """An example's name may give its answer away."""
        draft = self._workspace.draft
        options = [Option(place, gallery_title(title)) for place, title in _EXAMPLES.items()]
        options.append(Option("tree", f"A random tree of {_RANDOM_TREE_VERTICES} vertices"))
        return [
            Choice("example", "Examples", options, _EXAMPLE_OF.get(draft, "") if names_example else ""),
            Button("random", "Random"),
        ]

    def board_controls(self) -> list[Control]:
        return [
            Button("undo", "Undo", disabled=not self._workspace.history),
            Button("clear", "Clear", minor=True),
            Button("swap", "Swap I and J", minor=True),
        ]

    def editor(self, mode: Mode) -> Editor:
        lengths = " ".join(map(str, self._workspace.draft.tree.spelling))
        return Editor(
            mode, Field("legs", "Legs", lengths, "3 2 2", columns=9), self._leg_prompt(), self._leg_controls()
        )

    def _leg_prompt(self) -> str:
        tree, picked = self._workspace.draft.tree, self.picked
        if picked is None:
            return "Pick a vertex, to grow a leg from it or to change its own."
        if picked == BODY:
            return f"{tree.name(picked)} is the body."
        return f"{tree.name(picked)} is on leg {leg_name(picked.leg)}, of length {tree.legs[picked.leg]:,}."

    def _leg_controls(self) -> list[Control]:
        changes: dict[ActionName, str] = {"longer": "Longer", "shorter": "Shorter", "remove": "Remove"}
        return [
            Button("grow", "Grow a leg", disabled=self.picked is None, primary=True),
            *(Button(name, label, disabled=self.picked in (None, BODY)) for name, label in changes.items()),
        ]
