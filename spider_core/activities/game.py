"""A student sliding the tokens, and afterwards going over the slides that were wasted."""

from msgspec.structs import replace

from spider_core import jobs
from spider_core.activities import sliding
from spider_core.checking.waste import wasted_slides
from spider_core.explain.answer import case_title, headline
from spider_core.explain.narration import slide_name
from spider_core.formats.instance.link import Fields, fitted, link_fields, query_string, write_moves
from spider_core.formats.typed_text import whole_number
from spider_core.model.draft import Draft
from spider_core.model.instance import Instance
from spider_core.model.rule import after
from spider_core.model.vertex import Slide
from spider_core.model.wording import counted, listed
from spider_core.player.boards import counted_part, plain, solution_view, still_view
from spider_core.player.messages import Action, Lift, Move, Press
from spider_core.player.overlays import mark
from spider_core.player.sequences import sequence_of
from spider_core.player.views import Button, Control, Copy, Flag, HeadlinePart, Notice, Panel, Tone, View
from spider_core.solver.solution import Solution

_RULES = ["One edge at a time, and never two tokens on adjacent vertices.", "Some puzzles cannot be done."]
_REVIEW = Button("review", "Back to my slides")
_WASTED: Flag = "wasted"


def _wasted(instance: Instance, slides: tuple[Slide, ...], progress: jobs.Progress) -> list[int]:
    return list(wasted_slides(instance, slides))


class Game:
    """With `secret`, the optimum is held back until the first slide, or it would tell whether J is reachable.

    Once it is over, `retry` is the number of the wasted slide being tried again, and `better` what was found for it.
    """

    def __init__(self, instance: Instance, fields: Fields, problems: list[str], secret: bool) -> None:
        self.instance, self._secret = instance, secret
        self.slides = sliding.legal_moves(instance, fields.get("moves", ""), problems)
        self.hints = whole_number(fields.get("hints", "")) or 0
        self.called_impossible = "impossible" in fields
        self.watching = "watching" in fields
        self.retry = min(whole_number(fields.get("retry", "")) or 0, len(self.slides))
        self.better = sliding.legal_moves(self._before(self.retry), fields.get("better", ""), [])
        self._autoplay = False

    def link(self) -> Fields:
        return {"moves": write_moves(self.slides)}

    def private_fields(self) -> Fields:
        return {
            "hints": str(self.hints),
            "impossible": "yes" * self.called_impossible,
            "watching": "yes" * self.watching,
            "retry": str(self.retry),
            "better": write_moves(self.better),
        }

    def handed_in(self) -> Fields:
        """The link's fields for Check."""
        return link_fields(Draft.of(self.instance)) | self.link()

    @property
    def is_over(self) -> bool:
        return self.called_impossible or after(self.instance.start, self.slides) == self.instance.target

    @property
    def wasted(self) -> list[int]:
        return jobs.result("Reviewing", jobs.is_slow(self.instance.tree), _wasted, self.instance, tuple(self.slides))

    def _before(self, number: int) -> Instance:
        """What was left to do before the slide of that number."""
        return self.instance.starting_at(after(self.instance.start, self.slides[: max(0, number - 1)]))

    def act(self, action: Action, tells_at_once: bool) -> Notice | None:
        match action:
            case Lift() | Move() if self.retry and not self.better:
                return self._try_again(action)
            case Lift() | Move() if not self.is_over:
                return self._slide(action, tells_at_once)
            case Press("undo" | "restart" as name):
                kept = 0 if name == "restart" else len(self.slides) - (not self.called_impossible)
                self.slides, self.hints = self.slides[: max(0, kept)], self.hints * (name == "undo")
                self.called_impossible, self.watching, self.retry, self.better = False, False, 0, []
            case Press("hint") if not self.is_over:
                self.hints += 1
                return self._hint(jobs.solved(self._before(len(self.slides) + 1)))
            case Press("impossible") if not self.is_over:
                self.called_impossible = not jobs.solved(self.instance).reachable
                return (
                    None
                    if self.called_impossible
                    else Notice("It can be done. Keep going, or ask for a hint.", "alarm")
                )
            case Press("optimum" | "review" as name) if self.is_over:
                self.watching = self._autoplay = name == "optimum"
                self.retry, self.better = 0, []
            case Press("retry") if self.is_over:
                self.retry, self.better = next((number for number in self.wasted if number > self.retry), 0), []
            case Press("reveal") if self.retry:
                self.better = [next(jobs.solved(self._before(self.retry)).slides())]
        return None

    def _slide(self, action: Lift | Move, tells_at_once: bool) -> Notice | None:
        before = self._before(len(self.slides) + 1)
        outcome = sliding.judge(self.instance.tree, before.start, action)
        if not isinstance(outcome, tuple):
            return outcome
        self.slides.append(outcome)
        return self._objection(before, outcome) if tells_at_once else None

    def _try_again(self, action: Lift | Move) -> Notice | None:
        before = self._before(self.retry)
        outcome = sliding.judge(self.instance.tree, before.start, action)
        if not isinstance(outcome, tuple):
            return outcome
        objection = self._objection(before, outcome)
        self.better = [] if objection else [outcome]
        return objection

    def _objection(self, before: Instance, slide: Slide) -> Notice | None:
        wasted = jobs.result("Solving", jobs.is_slow(before.tree), _wasted, before, (slide,))
        words = f"{slide_name(before.tree, slide)} is on no shortest route: it costs two extra slides."
        return Notice(words, "alarm") if wasted else None

    def _hint(self, rest: Solution) -> Notice:
        if not rest.length:
            return Notice("No slide helps. Look for tokens that can never move, in I and in J.")
        tree, slide = self.instance.tree, next(rest.slides())
        words = f"Try {slide_name(tree, slide)}. J is {counted(rest.length, 'slide')} away from here."
        return Notice(words, "good", [mark(tree, "hint", *slide)])

    def view(self, tall: bool, name: str, tells_at_once: bool, next_puzzle: Button) -> View:
        solution = jobs.solved(self.instance)
        undo = Button("undo", "Undo", disabled=not (self.slides or self.called_impossible))
        controls: list[Control] = [undo, Button("restart", "Restart", minor=not self.is_over)]
        if self.is_over:
            view = self._retry_view(tall) if self.retry else self._review(solution, tall, next_puzzle)
            return replace(view, controls=controls)
        controls += [
            Button("hint", "Hint"),
            Button("impossible", "It is impossible"),
            Button("feedback", "Warn of wasted slides", pressed=tells_at_once, minor=True),
        ]
        panel = self._score(solution, name or "Slide every token onto a ring.", _RULES)
        return replace(sliding.live_view(self.instance, self.slides, tall), panel=panel, controls=controls)

    def _score(self, solution: Solution, title: str, facts: list[str], tone: Tone = "") -> Panel:
        may_tell = bool(self.slides) or not self._secret
        optimum = HeadlinePart("", "?", "is the optimum" + (", if there is one" if may_tell else ": slide to find out"))
        if may_tell and solution.length is not None:
            optimum = HeadlinePart("", f"{solution.length:,}", "is the optimum")
        hints = f"{counted(self.hints, 'hint')} taken." if self.hints else ""
        return Panel([counted_part(len(self.slides), "slide", "used"), optimum], title, plain([*facts, hints]), tone)

    def _review(self, solution: Solution, tall: bool, next_puzzle: Button) -> View:
        hand_in: list[Control] = [
            Copy("Copy link to hand in", f"check?{query_string(fitted(self.handed_in()))}"),
            Button("check", "Open in Check"),
        ]
        if self.called_impossible or self.watching:
            view = solution_view(solution, tall)
            assert view.panel and view.sequence
            return replace(
                view,
                panel=replace(view.panel, controls=[_REVIEW] if self.watching else [next_puzzle, *hand_in]),
                sequence=replace(view.sequence, autoplay=self._autoplay),
                notice=None if self.watching else Notice("Right: no sequence leads from I to J.", "good"),
            )
        tree, wasted = self.instance.tree, self.wasted
        outcome = f"{2 * len(wasted):,} more than needed" if wasted else "the fewest possible"
        verdict = f"Solved in {counted(len(self.slides), 'slide')}: {outcome}."
        named = listed(f"{number} ({slide_name(tree, self.slides[number - 1])})" for number in wasted)
        facts = (
            [f"Wasted, at two extra slides each: slide {named}."]
            if wasted
            else [headline(solution), case_title(solution)]
        )
        onward = (
            [Button("retry", "Retry the wasted slides", primary=True), next_puzzle]
            if wasted
            else [replace(next_puzzle, primary=True)]
        )
        controls: list[Control] = [*onward, Button("optimum", "Play the optimum"), *hand_in]
        flags = dict.fromkeys(wasted, _WASTED)
        return replace(
            still_view(self.instance, tall),
            panel=replace(self._score(solution, verdict, facts, "good"), controls=controls),
            sequence=sequence_of(tree, self.slides, flags, "Your slides, from the start.", verdict, len(self.slides)),
            notice=Notice(verdict, "good"),
        )

    def _retry_view(self, tall: bool) -> View:
        tree, wasted = self.instance.tree, self.wasted
        played = self.slides[self.retry - 1]
        title = f"Slide {self.retry:,}, {slide_name(tree, played)}, led away from J."
        view = sliding.live_view(self.instance, [*self.slides[: self.retry - 1], *self.better], tall)
        controls: list[Control] = [Button("reveal", "Show the better slide"), _REVIEW]
        if self.better:
            notice = Notice(f"{slide_name(tree, self.better[0])} is on a shortest route.", "good")
            view = replace(view, legal_slides=None, notice=notice)
            is_last = self.retry >= max(wasted, default=0)
            controls = (
                [replace(_REVIEW, primary=True)]
                if is_last
                else [Button("retry", "Next wasted slide", primary=True), _REVIEW]
            )
        else:
            view = replace(view, notice=Notice(f"You played {slide_name(tree, played)} here. Find a better slide."))
            view = replace(view, marks=[mark(tree, "attempt", *played)])
        return replace(view, panel=Panel([counted_part(len(wasted), "wasted slide")], title, controls=controls))
