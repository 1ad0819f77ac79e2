"""Learn: the step of a lesson that a student is at, and their attempt at it."""

from msgspec.structs import replace

from spider_core import jobs
from spider_core.activities import sliding
from spider_core.activities.activity import OPEN_IN_EXPLORE, Activity, Visit
from spider_core.activities.learn.lesson_board import growth_curve, lesson_board
from spider_core.activities.learn.lesson_tasks import DONE, RESPONSES, SHOWN, Attempt, Response, picked
from spider_core.activities.workspace import Workspace
from spider_core.formats.instance.link import Fields, read_moves, write_moves
from spider_core.model.errors import quoted
from spider_core.model.rule import after, replay, violation
from spider_core.model.vertex import Slide
from spider_core.player.messages import Action, Lift, Move, Pick, Press
from spider_core.player.views import Button, Choice, Control, Display, LessonCard, Option, Presentation, Screen
from spider_core.teaching.course.lessons import Exercise, Lesson, Step, exercise, is_introduced, lessons

_SEEDS = 1_000_000


def _exercise(step: Step, variant: int, progress: jobs.Progress) -> Exercise:
    return exercise(step, variant)


class Learning(Activity):
    """`place` counts the lesson's steps from 0. A link counts them from 1, as its `part`.

    Passing a lesson's last step, on a fresh instance, earns its tick. After a wrong answer there, or being shown, the
    instance is replaced. A choice can be guessed, so it takes two right in a row: `_was_right` is about the one before.
    """

    LINKED = ("lesson", "part", "variant")

    def __init__(self, workspace: Workspace, fields: Fields) -> None:
        super().__init__(workspace, fields)
        self._course = {lesson.slug: lesson for lesson in lessons()}
        slug = fields.get("lesson", "").strip().lower()
        if slug and slug not in self._course:
            self.problems.append(f"The link's lesson, {quoted(slug)}, does not exist. Here is the first one.")
        lesson = self._course.get(slug, lessons()[0])
        part = self._one_of("part", [str(place + 1) for place in range(len(lesson.steps))])
        self._turn_to(lesson, int(part) - 1, self._number("variant"))
        self._restore_attempt(fields)

    def _turn_to(self, lesson: Lesson, place: int, variant: int = 0) -> None:
        step = lesson.steps[place]
        self.lesson, self.place = lesson, place
        self.variant = variant % _SEEDS if step.fresh or step.kind == "grow" else 0
        self.exercise: Exercise = jobs.result("Choosing", False, _exercise, step, self.variant)
        self.step, self.instance = self.exercise.step, self.exercise.solution.instance
        self.attempt, self._plays, self._was_right = Attempt(), False, False

    def _restore_attempt(self, fields: Fields) -> None:
        tree = self.instance.tree
        slides = list(read_moves(tree, fields.get("slides", ""), []))
        kept = len(replay(tree, self.instance.start, slides)[0]) + (self.step.kind == "refused")
        self.attempt = Attempt(slides[:kept], [], fields.get("choice", ""))
        self._was_right = "was-right" in fields
        for name in fields.get("picks", "").split():
            self._pick(name)

    @property
    def response(self) -> Response:
        return RESPONSES[self.step.kind](self.exercise, self.attempt)

    @property
    def is_open(self) -> bool:
        """Whether the board takes slides and picks. Cutting edges may go on for as long as the student likes."""
        return self.response.is_right is None or self.step.kind == "cut"

    @property
    def _is_own_success(self) -> bool:
        return bool(self.response.is_right) and self.attempt.choice != SHOWN

    @property
    def shows_workspace(self) -> bool:
        return False

    def link(self) -> Fields:
        part = str(self.place + 1) if self.place else ""
        return {"lesson": self.lesson.slug, "part": part, "variant": str(self.variant or "")}

    def private_fields(self) -> Fields:
        picks = " ".join(map(str, self.attempt.picks))
        slides = write_moves(self.attempt.slides)
        return {"slides": slides, "picks": picks, "choice": self.attempt.choice, "was-right": "yes" * self._was_right}

    def act(self, action: Action) -> Visit | None:
        self._plays = False
        match action:
            case Lift() | Move() if self.is_open:
                self._slide(action)
            case Pick(name) if self.is_open:
                self.attempt.slides, self._plays = [], True
                self._pick(name)
            case Press("answer", choice) if self.is_open or choice == SHOWN:
                self.attempt, self._plays = Attempt([], self.attempt.picks * (choice == DONE), choice), True
            case Press("replay"):
                self._plays = True
            case Press("grow") if self.is_open and self.step.kind == "grow":
                self._turn_to(self.lesson, self.place, self.variant + 1)
            case Press("undo") if self.is_open or not self.step.fresh:
                self.attempt.slides = self.attempt.slides[:-1]
            case Press("restart", chance=chance):
                self._restart(chance)
            case Press("lesson", slug):
                self._turn_to(self._course.get(slug, self.lesson), 0)
            case Press("next" | "previous" as way, chance=chance) if beside := self._beside(way):
                self._turn_to(*beside, chance if beside[0].steps[beside[1]].fresh else 0)
            case Press("explore"):
                return Visit.to_explore(self.instance)
        return None

    def _restart(self, chance: int) -> None:
        if not self.step.fresh:
            self._turn_to(self.lesson, self.place)
        elif self.is_open:
            self.attempt = Attempt()
        else:
            answered, was_right = self.instance, self._is_own_success
            while self.instance == answered:
                self._turn_to(self.lesson, self.place, chance)
                chance += 1
            self._was_right = was_right

    def _pick(self, name: str) -> None:
        if vertex := sliding.vertex_of(self.instance.tree, name):
            self.attempt.picks = picked(self.exercise, self.attempt.picks, vertex)

    def _slide(self, action: Lift | Move) -> None:
        outcome = sliding.with_slide(self.instance, self.attempt.slides, action)
        if isinstance(outcome, list):
            self.attempt.slides = outcome
        elif self.step.kind == "refused" and outcome and outcome.marks and (tried := self._blocked_slide(action)):
            self.attempt.slides.append(tried)
        else:
            self.notice = outcome

    def _blocked_slide(self, action: Lift | Move) -> Slide | None:
        """The slide that another token prevents. Picking up a token that is stuck counts as trying one."""
        tree, tokens = self.instance.tree, after(self.instance.start, self.attempt.slides)
        source = tree.vertex(action.id if isinstance(action, Lift) else action.source)
        slide = source, tree.neighbours(source)[0] if isinstance(action, Lift) else tree.vertex(action.target)
        return slide if source in tokens and violation(tree, tokens, slide) else None

    def _beside(self, way: str) -> tuple[Lesson, int] | None:
        """The next step or the previous, through the whole course."""
        steps = [None, *((lesson, place) for lesson in lessons() for place in range(len(lesson.steps))), None]
        return steps[steps.index((self.lesson, self.place)) + (1 if way == "next" else -1)]

    def controls(self) -> list[Control]:
        options = [
            Option(lesson.slug, f"{number}. {lesson.title}", f"lesson {lesson.slug}")
            for number, lesson in enumerate(lessons(), 1)
        ]
        return [Choice("lesson", "Lesson", options, self.lesson.slug), OPEN_IN_EXPLORE]

    def screen(self, display: Display) -> Screen:
        response, lesson, step = self.response, self.lesson, self.step
        is_passed = bool(step.fresh) and self._is_own_success and (self._was_right or step.kind != "choose")
        card = LessonCard(
            title=f"{lessons().index(lesson) + 1}. {lesson.title}",
            part=self.place + 1,
            parts=len(lesson.steps),
            text=step.text,
            task=step.task,
            controls=self._ways_to_answer() if response.is_right is None else self._ways_on(response, is_passed),
            previous=Button("previous", "Previous step", disabled=not self._beside("previous")),
            next=Button("next", "Next step", disabled=not self._beside("next")),
            curve=growth_curve(self.instance.initial.size) if step.kind == "grow" else None,
        )
        is_live = self.is_open and step.kind not in ("pair", "cut", "grow")
        view = lesson_board(self.exercise, self.attempt, response, self._plays, display)
        view = replace(
            view,
            lesson=card,
            legal_slides=view.legal_slides if is_live else None,
            picking=self.is_open and step.kind in ("rigid", "pair", "cut"),
            legend=[] if is_introduced("I", lesson, self.place) else [("token", "token"), ("ring", "ring")],
            presentation=Presentation(
                previous=card.previous, next=card.next if response.is_right else self._way_to_show()
            ),
            earned=f"lesson {lesson.slug}" if is_passed else "",
        )
        return Screen(boards=[view])

    def _way_to_show(self) -> Button:
        """A clicker presses this too, so that it reveals a step's answer before it moves on."""
        if self.step.kind == "grow":
            return Button("grow", "Add a token", primary=True)
        return Button("answer", "Show me", SHOWN)

    def _ways_to_answer(self) -> list[Control]:
        show = self._way_to_show()
        match self.step.kind:
            case "choose":
                return [Button("answer", answer.label, answer.label) for answer in self.exercise.answers]
            case "solve" | "shortest":
                return [Button("undo", "Undo", disabled=not self.attempt.slides), show]
            case "rigid":
                return [show, Button("answer", "That is all of them", DONE, primary=True)]
        return [show]

    def _ways_on(self, response: Response, is_passed: bool) -> list[Control]:
        controls: list[Control] = [Button("replay", "Watch again")] if len(response.plays) > 1 else []
        if self.step.fresh:
            label = "One more for the tick" if self._is_own_success and not is_passed else "Try another"
            controls.append(Button("restart", label, primary=not is_passed))
            if not is_passed:
                return controls
        elif not response.is_right:
            again = Button("undo", "Undo") if self.step.kind == "shortest" else Button("restart", "Try again")
            return [*controls, replace(again, primary=True)]
        if not self._beside("next"):
            return [*controls, Button("go", "On to the puzzles", "play", primary=True)]
        return [*controls, Button("next", "Next lesson" if self.step.fresh else "Next", primary=True)]
