"""A student sliding the tokens, with hints, and afterwards going over the slides that were wasted."""

from msgspec.structs import replace

from spider_core import jobs
from spider_core.activities import sliding
from spider_core.activities.exercise_sets.hand_in_form import HAND_IN
from spider_core.checking.wasted_slides import Waste, find_waste
from spider_core.explain.answer import headline
from spider_core.explain.facts import Fact
from spider_core.explain.hints import hints
from spider_core.explain.narration import slide_name
from spider_core.formats.instance.link import Fields, link_fields, write_moves
from spider_core.formats.typed_text import whole_number
from spider_core.model.draft import Draft
from spider_core.model.exercises import Answer
from spider_core.model.instance import Instance
from spider_core.model.rule import after, find_detours
from spider_core.model.vertex import Slide
from spider_core.model.wording import counted
from spider_core.player.boards import counted_part, lit_text, plain, solution_view, still_view
from spider_core.player.drawings import fingerprint
from spider_core.player.messages import Action, Lift, Move, Press
from spider_core.player.overlays import mark
from spider_core.player.sequences import detour_flags, sequence_of
from spider_core.player.views import Button, Control, Display, HeadlinePart, Mark, Notice, Panel, View
from spider_core.solver.solution import Solution

GOAL = "Slide the tokens onto the rings, one edge at a time. No two tokens may be neighbours."
_ADVICE = "Any token may end on any ring. Use as few slides as you can. Beware: some puzzles are impossible."
_HINTS_PER_POSITION = 3
_QUICK_REVIEW = 2_000  # Slides times tokens.
_REVIEW = Button("review", "Back to my slides")


def _waste(instance: Instance, slides: list[Slide]) -> Waste:
    is_long = jobs.is_slow(instance.tree) or len(slides) * len(instance.start) > _QUICK_REVIEW
    return jobs.result("Reviewing", is_long, find_waste, instance, tuple(slides))


def _warning(before: Instance, slide: Slide) -> Notice | None:
    words = f"{slide_name(before.tree, slide)} is wasted: it leads away from the goal, and costs 2 extra slides."
    return Notice(words, "alarm") if _waste(before, [slide]).wasted else None


class Game:
    """With `secret`, the fewest slides are not told until the game is over, as they show that J is reachable.

    `hints` counts the hints taken. `_hinted` lists, once for each of them, the position that it was for.
    With `keeps_hints`, as in homework, they outlast a restart.
    Once the game is over, `retry` is the number of the wasted slide being tried again, and `better` its replacement.
    """

    def __init__(
        self, instance: Instance, fields: Fields, problems: list[str], secret: bool, keeps_hints: bool = False
    ) -> None:
        self.instance, self._secret, self._keeps_hints = instance, secret, keeps_hints
        self.slides = sliding.legal_moves(instance, fields.get("moves", ""), problems)
        self.hints = whole_number(fields.get("hints", "")) or 0
        self._hinted = fields.get("hinted", "").split()
        self.called_impossible = "impossible" in fields
        self._wrongly_called = "wrongly-called" in fields
        self.watching = "watching" in fields
        self.retry = min(whole_number(fields.get("retry", "")) or 0, len(self.slides))
        self.better = sliding.legal_moves(self._before(self.retry), fields.get("better", ""), [])
        self._autoplay = False

    def link(self) -> Fields:
        return {"moves": write_moves(self.slides)}

    def private_fields(self) -> Fields:
        return {
            "hints": str(self.hints),
            "hinted": " ".join(self._hinted),
            "impossible": "yes" * self.called_impossible,
            "wrongly-called": "yes" * self._wrongly_called,
            "watching": "yes" * self.watching,
            "retry": str(self.retry),
            "better": write_moves(self.better),
        }

    def fields_for_check(self) -> Fields:
        return link_fields(Draft.of(self.instance)) | self.link()

    @property
    def answer(self) -> Answer:
        return Answer(tuple(self.slides), self.called_impossible or self._wrongly_called, self.hints)

    @property
    def is_over(self) -> bool:
        return self.called_impossible or self._remaining.start == self.instance.target

    @property
    def waste(self) -> Waste:
        return _waste(self.instance, self.slides)

    def _before(self, number: int) -> Instance:
        """What was left to do before the slide of that number."""
        return self.instance.starting_at(after(self.instance.start, self.slides[: max(0, number - 1)]))

    @property
    def _remaining(self) -> Instance:
        return self._before(len(self.slides) + 1)

    @property
    def _position_key(self) -> str:
        return fingerprint(sorted(self._remaining.start))

    def act(self, action: Action, warns: bool) -> Notice | None:
        """With `warns`, a wasted slide is pointed out at once."""
        match action:
            case Lift() | Move() if self.retry and not self.better:
                return self._try_again(action)
            case Press("undo" | "restart" as name):
                self._take_back(everything=name == "restart")
            case Press() if self.is_over:
                self._review(action)
            case Lift() | Move() if not self.is_over:
                return self._slide(action, warns)
            case Press("hint"):
                return self._take_hint()
            case Press("impossible"):
                if jobs.solved(self.instance).reachable:
                    self._wrongly_called = True
                    return Notice("It can be done. Keep going, or ask for a hint.", "alarm")
                self.called_impossible = True
        return None

    def _take_back(self, everything: bool) -> None:
        if everything:
            self.slides = []
            if not self._keeps_hints:
                self.hints, self._hinted = 0, []
        elif not self.called_impossible:
            self.slides = self.slides[:-1]
        self.called_impossible, self.watching, self.retry, self.better = False, False, 0, []

    def _review(self, action: Press) -> None:
        match action:
            case Press("optimum" | "review" as name):
                self.watching = self._autoplay = name == "optimum"
                self.retry, self.better = 0, []
            case Press("retry"):
                self.retry, self.better = next((number for number in self.waste.numbers if number > self.retry), 0), []
            case Press("reveal") if self.retry:
                self.better = [next(jobs.solved(self._before(self.retry)).slides())]

    def _slide(self, action: Lift | Move, warns: bool) -> Notice | None:
        before = self._remaining
        outcome = sliding.judge(self.instance.tree, before.start, action)
        if not isinstance(outcome, tuple):
            return outcome
        self.slides.append(outcome)
        return _warning(before, outcome) if warns else None

    def _try_again(self, action: Lift | Move) -> Notice | None:
        before = self._before(self.retry)
        outcome = sliding.judge(self.instance.tree, before.start, action)
        if not isinstance(outcome, tuple):
            return outcome
        warning = _warning(before, outcome)
        self.better = [] if warning else [outcome]
        return warning

    def _take_hint(self) -> Notice:
        """The next stronger one for this position. After the last, that one again, which is not counted."""
        if self._hinted.count(self._position_key) < _HINTS_PER_POSITION:
            self._hinted.append(self._position_key)
            self.hints += 1
        return Notice(self._hints_here()[0][-1].text, "good")

    def _hints_here(self) -> tuple[list[Fact], list[Mark]]:
        """Those that were taken for this position, and the marks of the strongest."""
        taken = self._hinted.count(self._position_key)
        if not taken:
            return [], []
        found = hints(jobs.solved(self._remaining))
        tree, facts = self.instance.tree, [found.idea, found.token, found.answer][:taken]
        marks = [mark(tree, "lit", vertex) for vertex in facts[-1].vertices]
        if found.slide and facts[-1] is found.answer:
            marks.append(mark(tree, "hint", *found.slide))
        return [Fact(f"Hint {number} of {_HINTS_PER_POSITION}.") + fact for number, fact in enumerate(facts, 1)], marks

    def view(self, display: Display, name: str, warns: bool, next_puzzle: Button) -> View:
        """`name` heads the panel, and `next_puzzle` is offered when the game is over."""
        solution = jobs.solved(self.instance)
        undo = Button("undo", "Undo", disabled=not (self.slides or self.called_impossible))
        controls: list[Control] = [undo, Button("restart", "Restart", minor=not self.is_over)]
        if not self.is_over:
            view = self._playing_view(solution, display)
            controls += [
                Button("hint", "Hint"),
                Button("impossible", "It is impossible"),
                Button("feedback", "Warn of wasted slides", pressed=warns, minor=True),
            ]
        elif self.retry:
            view = self._retry_view(display)
        elif self.called_impossible or self.watching:
            view = self._answer_view(solution, display, next_puzzle)
        else:
            view = self._solved_view(solution, display, next_puzzle)
        assert view.panel
        figures = [HeadlinePart("", "", name)] * bool(name) + view.panel.headline
        facts = view.panel.facts + plain([f"{counted(self.hints, 'hint')} taken."] * bool(self.hints))
        return replace(view, panel=replace(view.panel, headline=figures, title=GOAL, facts=facts), controls=controls)

    def _playing_view(self, solution: Solution, display: Display) -> View:
        tells_fewest = solution.length is not None and not self._secret
        so_far = f"so far. It can be done in {solution.length:,}." if tells_fewest else "so far"
        hints_here, marks = self._hints_here()
        facts = [lit_text(self.instance.tree, hint) for hint in hints_here] or plain([_ADVICE])
        panel = Panel([counted_part(len(self.slides), "slide", so_far)], facts=facts)
        return replace(sliding.sliding_view(self.instance, self.slides, display), panel=panel, marks=marks)

    def _answer_view(self, solution: Solution, display: Display, next_puzzle: Button) -> View:
        view = solution_view(solution, display)
        assert view.panel
        panel = replace(view.panel, facts=plain([view.panel.title]) + view.panel.facts)
        if self.watching:
            sequence = replace(view.sequence, autoplay=self._autoplay) if view.sequence else None
            return replace(view, panel=replace(panel, controls=[_REVIEW]), sequence=sequence)
        controls = [replace(next_puzzle, primary=True), HAND_IN]
        panel = replace(panel, headline=[HeadlinePart("", "Impossible.", "")], tone="good", controls=controls)
        notice = Notice(f"Right. {hints(solution).answer.text}", "good")
        return replace(view, panel=panel, notice=notice, playback=False)

    def _solved_view(self, solution: Solution, display: Display, next_puzzle: Button) -> View:
        tree, waste, made = self.instance.tree, self.waste, len(self.slides)
        outcome = f"{2 * waste.wasted:,} more than needed" if waste.wasted else "the fewest possible"
        verdict = f"Solved in {counted(made, 'slide')}: {outcome}."
        controls: list[Control] = [replace(next_puzzle, primary=True)]
        if waste.wasted:
            controls = [Button("retry", "Retry the wasted slides", primary=True), next_puzzle]
        controls += [Button("optimum", "Watch a shortest way"), HAND_IN, Button("check", "Open in Check")]
        facts = plain([waste.words, f"A shortest way has {headline(solution)}."])
        flags = detour_flags(find_detours(tree, self.slides), waste.numbers)
        return replace(
            still_view(self.instance, display),
            panel=Panel([counted_part(made, "slide", f"used: {outcome}")], "", facts, "good", controls=controls),
            sequence=sequence_of(tree, self.slides, flags, "Your slides, from the start.", verdict, made),
            notice=Notice(verdict, "good"),
        )

    def _retry_view(self, display: Display) -> View:
        tree, waste, played = self.instance.tree, self.waste, self.slides[self.retry - 1]
        view = sliding.sliding_view(self.instance, [*self.slides[: self.retry - 1], *self.better], display)
        controls: list[Control]
        if self.better:
            notice = Notice(f"{slide_name(tree, self.better[0])} is on a shortest route.", "good")
            view = replace(view, legal_slides=None, notice=notice)
            controls = [replace(_REVIEW, primary=True)]
            if self.retry < max(waste.numbers, default=0):
                controls = [Button("retry", "Next wasted slide", primary=True), _REVIEW]
        else:
            notice = Notice(f"Your slide {self.retry:,}, {slide_name(tree, played)}, was wasted. Find a better one.")
            view = replace(view, notice=notice, marks=[mark(tree, "attempt", *played)])
            controls = [Button("reveal", "Show the better slide"), _REVIEW]
        panel = Panel([counted_part(waste.wasted, "wasted slide")], facts=plain([waste.words]), controls=controls)
        return replace(view, panel=panel)
