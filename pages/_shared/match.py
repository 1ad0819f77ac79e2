"""A game as the board sees it: its actions in, its view out."""

from collections.abc import Mapping

from spider_core.explain.answer import case_title, headline
from spider_core.explain.narration import slide_name
from spider_core.model.instance import Instance
from spider_core.model.vertex import parse_vertex
from spider_core.model.wording import counted, listed
from spider_core.player.figure import Data
from spider_core.player.overlays import mark, violation_marks
from spider_core.player.view import WASTED, button, notice, panel, slides_sequence, solution_view, still_view
from spider_core.teaching.game import Ending, Game, Remark


class Match:
    """With `secret`, the optimum is held back until the first slide, or it would tell whether J is reachable."""

    def __init__(self, instance: Instance, secret: bool) -> None:
        self.game = Game(instance)
        self._secret = secret
        self._remark: Remark | None = None
        self._actions = 0
        self._watching_optimum = False

    def act(self, action: Mapping[str, object], instant_feedback: bool) -> None:
        game, remark = self.game, None
        self._actions += 1
        self._watching_optimum = action["type"] == "optimum" and not self._watching_optimum
        match action:
            case {"type": "pick", "id": str(name)} if (vertex := parse_vertex(name)) and vertex in game.instance.tree:
                remark = game.pick(vertex, instant_feedback)
            case {"type": "undo"}:
                game.undo()
            case {"type": "restart"}:
                self.game = Game(game.instance)
            case {"type": "hint"} if not game.ending:
                remark = game.hint()
            case {"type": "impossible"} if not game.ending:
                remark = game.claim_impossible()
        self._remark = remark

    def view(self, tall: bool) -> Data:
        game = self.game
        buttons = [button("undo", "Undo", bool(game.slides or game.ending)), button("restart", "Restart")]
        if not game.ending:
            buttons += [button("hint", "Hint"), button("impossible", "It is impossible")]
            return self._playing(tall) | {"buttons": buttons}
        if game.ending is Ending.ARRIVED:
            buttons.append(button("optimum", "Review my slides" if self._watching_optimum else "Play the optimum"))
        return self._review(tall) | {"buttons": buttons}

    def _score(self, title: str, facts: list[str], tone: str = "") -> Data:
        game = self.game
        least = game.solution.length
        known = least is not None and (bool(game.slides) or not self._secret or bool(game.ending))
        used = ("", f"{len(game.slides):,}", f"slide{'' if len(game.slides) == 1 else 's'} used")
        hints = [f"{counted(game.hints, 'hint')} taken."] if game.hints else []
        hidden = "is the optimum" + (", if there is one" if game.slides or not self._secret else ": slide to find out")
        optimum = ("", f"{least:,}", "is the optimum") if known else ("", "?", hidden)
        return panel([used, optimum], title, [*facts, *hints], tone)

    def _playing(self, tall: bool) -> Data:
        game, remark = self.game, self._remark
        tree = game.instance.tree
        prompt = (
            f"Where should {tree.name(game.selected)} go?" if game.selected else "Pick a token, then where it goes."
        )
        view = still_view(tree, game.tokens, game.instance.target, tall, prompt)
        facts = ["One edge at a time, and never two tokens on adjacent vertices.", "Some puzzles cannot be done."]
        view["panel"] = self._score("Slide every token onto a ring.", facts)
        view["game"] = {
            "selected": tree.index(game.selected) if game.selected else None,
            "legal": {tree.index(token): list(map(tree.index, ends)) for token, ends in game.legal_targets().items()},
            "step": len(game.slides),
        }
        if remark:
            marks = violation_marks(tree, remark.violation) if remark.violation else []
            marks += [mark(tree, "hint", *remark.hint)] if remark.hint else []
            view["notice"] = notice(self._actions, remark.text, marks, remark.tone)
        return view

    def _review(self, tall: bool) -> Data:
        game = self.game
        instance = game.instance
        if game.ending is Ending.PROVED_IMPOSSIBLE:
            return solution_view(game.solution, tall) | {"notice": notice(self._actions, game.verdict, tone="good")}
        if self._watching_optimum:
            view = solution_view(game.solution, tall)
            view["sequence"]["autoplay"] = True
            return view
        wasted = [f"{step} ({slide_name(instance.tree, game.slides[step - 1])})" for step in game.wasted]
        facts = [f"Wasted, at two extra slides each: slide {listed(wasted)}."] if wasted else []
        facts += [f"{headline(game.solution)}.", f"{case_title(game.solution)}."]
        flags, opening = dict.fromkeys(game.wasted, WASTED), "Your slides, from the start."
        return still_view(instance.tree, instance.start, instance.target, tall) | {
            "panel": self._score(game.verdict, facts, "good"),
            "sequence": slides_sequence(instance.tree, game.slides, flags, opening, game.verdict, len(game.slides)),
        }
