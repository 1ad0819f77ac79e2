"""Learn: a lesson, answered on the board or by choosing an option."""

from msgspec.structs import replace

from spider_core import jobs
from spider_core.activities import sliding
from spider_core.activities.activity import OPEN_IN_EXPLORE, Activity, Visit
from spider_core.activities.workspace import Workspace
from spider_core.explain.answer import headline_parts
from spider_core.explain.narration import slide_name
from spider_core.formats.instance.link import Fields, write_moves
from spider_core.model.errors import quoted
from spider_core.model.rule import after, find_detours, replay
from spider_core.model.vertex import Slide, Vertex
from spider_core.model.wording import counted
from spider_core.player.boards import still_view
from spider_core.player.messages import Action, Lift, Move, Pick, Press
from spider_core.player.overlays import mark, pairing_marks, proof_overlays, violation_marks
from spider_core.player.sequences import ARRIVED, Trip, detour_flags, sequence_of
from spider_core.player.views import Button, Choice, Control, HeadlinePart, Notice, Option, Panel, Screen, View
from spider_core.teaching import lessons

_ON_BOARD, _SHOWN = "board", "shown"
_ANSWER = "answer."


class Learning(Activity):
    """An answer is the place of an option, or says that the board was used, or that the student asked to be shown."""

    LINKED = ("lesson",)

    def __init__(self, workspace: Workspace, fields: Fields) -> None:
        super().__init__(workspace, fields)
        self._course = {lesson.slug: lesson for lesson in lessons.lessons()}
        self.answers = {key: value for key, value in fields.items() if key.startswith(_ANSWER)}
        slug = fields.get("lesson", "").strip().lower()
        if slug and slug not in self._course:
            self.problems.append(f"The link's lesson, {quoted(slug)}, does not exist. Here is the first one.")
        self._turn_to(slug)
        self.slides = sliding.legal_moves(self.instance, fields.get("moves", ""), [])
        self.picked = {token for token in self.instance.start if str(token) in fields.get("picked", "").split()}
        self.mispicked = next((token for token in self._movable() if str(token) == fields.get("mispicked")), None)

    def _turn_to(self, slug: str) -> None:
        self.lesson = self._course.get(slug, lessons.lessons()[0])
        self.instance = self.lesson.solution.instance
        self.slides, self.picked, self.mispicked = [], set(), None
        self._plays = self._is_exploring = False

    def _movable(self) -> set[Vertex]:
        return set(self.instance.start) - self.lesson.solution.rigidity.start

    @property
    def answer(self) -> str:
        return self.answers.get(_ANSWER + self.lesson.slug, "")

    def _answer_with(self, answer: str) -> None:
        self.answers[_ANSWER + self.lesson.slug] = answer

    @property
    def option(self) -> lessons.Option | None:
        return next((option for place, option in enumerate(self.lesson.options) if str(place) == self.answer), None)

    @property
    def is_passed(self) -> bool:
        return self.option.right if self.option else bool(self.answer)

    @property
    def shows_workspace(self) -> bool:
        return False

    @property
    def widgets_key(self) -> str:
        return f"{self.lesson.slug} {self.is_passed}"

    def link(self) -> Fields:
        return {"lesson": self.lesson.slug}

    def private_fields(self) -> Fields:
        picks = {"picked": " ".join(map(str, sorted(self.picked))), "mispicked": str(self.mispicked or "")}
        return {"moves": write_moves(self.slides), **picks, **self.answers}

    def lasting_fields(self) -> Fields:
        return self.answers

    def act(self, action: Action) -> Visit | None:
        self._plays = False
        match action:
            case Lift() | Move():
                self._slide(action)
            case Pick(name) if token := sliding.vertex_of(self.instance.tree, name):
                self._pick(token)
            case Press("answer", value):
                self._answer_with(value)
                self._turn_to(self.lesson.slug)
                self._plays = not self.is_passed or value == _SHOWN
            case Press("done") if self.picked == self.lesson.solution.rigidity.start:
                self._answer_with(_ON_BOARD)
                self._turn_to(self.lesson.slug)
            case Press("done"):
                self.notice = Notice("Not yet: a token that can never move is still unpicked.", "alarm")
            case Press("undo"):
                self.slides = self.slides[:-1]
            case Press("lesson", slug):
                self._turn_to(slug)
            case Press("next" | "previous" as way):
                self._turn_to(self._neighbour(1 if way == "next" else -1) or self.lesson.slug)
            case Press("explore"):
                return Visit.to_explore(self.instance)
        return None

    def _slide(self, action: Lift | Move) -> None:
        outcome = sliding.extended(self.instance, self._shown_slides(), action)
        if not isinstance(outcome, list):
            self.notice = outcome
            return
        self.slides, self.mispicked, best = outcome, None, self.lesson.solution.length
        if self.is_passed:
            self._is_exploring = True
            return
        self._answer_with("")
        arrived = after(self.instance.start, outcome) == self.instance.target
        if self.lesson.task == "slide" or (self.lesson.task == "solve" and arrived and len(outcome) == best):
            self._answer_with(_ON_BOARD)
        elif arrived and len(outcome) != best:
            self.notice = Notice(f"That took {counted(len(outcome), 'slide')}. Fewer will do: start again.", "alarm")

    def _pick(self, vertex: Vertex) -> None:
        self.slides, self.mispicked = [], None
        if vertex in self.lesson.solution.rigidity.start:
            self.picked ^= {vertex}
        elif vertex in self.instance.start:
            self.mispicked, self._plays = vertex, True

    def _shown_slides(self) -> list[Slide]:
        """The student's own and, once the lesson is passed, the best way on; or what a wrong answer plays."""
        if self.is_passed:
            rest = jobs.solved(self.instance.starting_at(after(self.instance.start, self.slides)))
            return [*self.slides, *rest.slides()]
        if self.mispicked:
            return lessons.way_to_move(self.instance, self.mispicked)
        if self.option and not self.option.pairs:
            plays = self.option.plays or self.lesson.solution.slides()
            return replay(self.instance.tree, self.instance.start, plays)[0]
        return self.slides

    def _neighbour(self, step: int) -> str:
        """The slug of the next lesson or the previous, if there is one."""
        slugs = ["", *self._course, ""]
        return slugs[slugs.index(self.lesson.slug) + step]

    def controls(self) -> list[Control]:
        options = [
            Option(slug, f"{number}. {lesson.title}", f"lesson {slug}")
            for number, (slug, lesson) in enumerate(self._course.items(), 1)
        ]
        return [
            Choice("lesson", "Lesson", options, self.lesson.slug),
            Button("previous", "Previous", disabled=not self._neighbour(-1)),
            Button("next", "Next", disabled=not self._neighbour(1)),
            OPEN_IN_EXPLORE,
        ]

    def screen(self, tall: bool) -> Screen:
        view = self._passed_view(tall) if self.is_passed else self._asking_view(tall)
        assert view.sequence
        step = 0 if self._plays else len(self._shown_slides() if not self.is_passed else self.slides)
        legal = sliding.legal_slides(self.instance.tree, after(self.instance.start, self._shown_slides()[:step]), step)
        sequence = replace(view.sequence, step=step, autoplay=self._plays)
        return Screen(boards=[replace(view, sequence=sequence, legal_slides=legal, stacked=True)])

    def _asking_view(self, tall: bool) -> View:
        lesson, option, tree = self.lesson, self.option, self.instance.tree
        prompt = "A click marks a token as rigid; a drag slides it." if lesson.task == "rigid" else sliding.PROMPT
        view = sliding.live_view(self.instance, self._shown_slides(), tall, prompt)
        answers: list[Control] = [
            Button("answer", choice.label, str(place), pressed=choice is option)
            for place, choice in enumerate(lesson.options)
        ]
        if lesson.task == "rigid":
            answers.append(Button("done", "That is all of them", primary=True))
            view = replace(view, picking=True, marks=[mark(tree, "selected", token) for token in sorted(self.picked)])
        if self.mispicked:
            moves = ", then ".join(slide_name(tree, slide) for slide in self._shown_slides())
            words = f"Not quite. The token from {tree.name(self.mispicked)} can move: {moves}."
            view = replace(view, notice=Notice(words, "alarm"))
        if self.slides:
            answers += [Button("undo", "Undo"), Button("answer", "Start again")]
        if option and view.sequence:
            illegal = replay(tree, self.instance.start, option.plays)[1]
            view = replace(
                view,
                notice=Notice(f"Not quite. {option.why}", "alarm", pairing_marks(tree, option.pairs)),
                sequence=replace(view.sequence, stop=violation_marks(tree, illegal) if illegal else []),
            )
        return replace(
            view, panel=Panel(title=lesson.question, controls=[*answers, Button("answer", "Show me", _SHOWN)])
        )

    def _passed_view(self, tall: bool) -> View:
        lesson, solution, tree = self.lesson, self.lesson.solution, self.instance.tree
        rest = jobs.solved(self.instance.starting_at(after(self.instance.start, self.slides)))
        trips: list[Trip] = [*self.slides, *rest.runs]
        flags = detour_flags(find_detours(tree, self._shown_slides()))
        right = next((option.why for option in lesson.options if option.right), lesson.well_done)
        why = lesson.well_done if self.answer == _ON_BOARD else right
        onward = Button("next", "Next lesson", primary=True)
        if not self._neighbour(1):
            onward = Button("go", "On to the puzzles", "play", primary=True)
        verdict = Notice(why) if self.answer == _SHOWN else Notice(f"Right. {why}", "good")
        return replace(
            still_view(self.instance, tall),
            sequence=sequence_of(tree, trips, flags, "The tokens stand on I.", ARRIVED if solution.reachable else ""),
            panel=Panel(
                [HeadlinePart(*line) for line in headline_parts(solution)],
                controls=[onward, Button("answer", "Try again")],
            ),
            overlays=[
                replace(overlay, on=True) for overlay in proof_overlays(solution) if overlay.key in lesson.overlays
            ],
            notice=None if self._is_exploring else verdict,
            playback=solution.reachable,
            earned="" if self.answer == _SHOWN else f"lesson {lesson.slug}",
        )
