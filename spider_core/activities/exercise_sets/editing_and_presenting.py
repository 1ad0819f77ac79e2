"""Explore with the teacher's set beside the board: adding to it, arranging it, and stepping through it in Present."""

from msgspec.structs import replace

from spider_core.activities.exercise_sets.teachers_set import TeachersSet, set_of_code
from spider_core.activities.explore.exploring import Exploring
from spider_core.activities.workspace import Workspace
from spider_core.formats.exercise_sets.text import one_line
from spider_core.formats.instance.link import Fields
from spider_core.formats.typed_text import whole_number
from spider_core.model.draft import Draft
from spider_core.model.errors import SpiderError
from spider_core.model.exercises import Exercise, ExerciseSet
from spider_core.model.wording import counted
from spider_core.player.messages import Action, Open, Press
from spider_core.player.views import (
    Button,
    Checklist,
    ChecklistItem,
    Choice,
    Control,
    Display,
    Field,
    Notice,
    Option,
    Presentation,
    Screen,
    View,
)


class ExploringWithSet(Exploring):
    """The set shows only while it `is_open`. A link with a `set` makes that one the teacher's own."""

    LINKED = (*Exploring.LINKED, "set")  # type: ignore[assignment]

    def __init__(self, workspace: Workspace, fields: Fields) -> None:
        super().__init__(workspace, fields)
        self.own = TeachersSet(workspace.kept)
        self.is_open = "set-open" in fields
        self._chosen = whole_number(fields.get("exercise", "")) or 0
        self._linked_code = fields.get("set", "")
        self._starts_presenting = False

    @property
    def number(self) -> int:
        """Of the exercise that is on the board, or 0. A set may hold an instance twice."""
        board = self.workspace.draft.instance()
        numbers = [number for number, (instance, _) in enumerate(self.own.value.exercises, 1) if instance == board]
        return self._chosen if self._chosen in numbers else next(iter(numbers), 0)

    def private_fields(self) -> Fields:
        return super().private_fields() | {"set-open": "yes" * self.is_open, "exercise": str(self._chosen or "")}

    def act(self, action: Action) -> None:
        match action:
            case Open() if self._linked_code:
                self._adopt(set_of_code(self._linked_code))
            case Press("set"):
                self.is_open = not self.is_open
            case Press("exercise", value):
                self._show(whole_number(value) or 0)
            case Press("present", value):
                self._show(whole_number(value) or 1, hidden=True)
                self._starts_presenting = not value
            case Press("set-add" | "set-title" | "set-caption" | "set-move" | "set-remove" | "set-undo"):
                self._edit(action)
            case _:
                super().act(action)

    def _adopt(self, exercise_set: ExerciseSet) -> None:
        is_replaced = self.own.code and exercise_set != self.own.value
        self.own.change(exercise_set)
        self.is_open, self._linked_code = True, ""
        self._show(1)
        if is_replaced:
            self.notice = Notice("This set took the place of yours. “Undo in the set” brings yours back.")

    def _show(self, number: int, hidden: bool = False) -> None:
        exercises = self.own.value.exercises
        if 1 <= number <= len(exercises):
            self.workspace.change(Draft.of(exercises[number - 1].instance))
            self._chosen, self.hidden = number, hidden
            self.rewind()

    def _edit(self, action: Press) -> None:
        title, exercises, number = self.own.value.title, list(self.own.value.exercises), self.number
        match action:
            case Press("set-undo"):
                self.own.undo()
                return self._show(self.number or min(self._chosen, len(self.own.value.exercises)))
            case Press("set-title", text):
                title = one_line(text)
            case Press("set-add", code):
                number = len(exercises) + 1
                exercises += set_of_code(code).exercises if code else [self._on_board()]
            case Press("set-caption", text) if number:
                exercises[number - 1] = exercises[number - 1]._replace(caption=one_line(text))
            case Press("set-move", place) if number and 1 <= (moved := whole_number(place) or 0) <= len(exercises):
                exercises.insert(moved - 1, exercises.pop(number - 1))
                number = moved
            case Press("set-remove") if number:
                del exercises[number - 1]
                number = min(number, len(exercises))
        self.own.change(ExerciseSet(title, tuple(exercises)))
        if number != self.number or action.name == "set-remove":
            self._show(number)
        return None

    def _on_board(self) -> Exercise:
        instance = self.workspace.draft.instance()
        if instance is None or not instance.start:
            raise SpiderError(f"{'Place I and J' if instance else self.workspace.draft.missing()} first.")
        if self.number:
            raise SpiderError(f"This is exercise {self.number} already. Change it, or pick an example, to add another.")
        return Exercise(instance)

    def controls(self) -> list[Control]:
        return [*super().controls(), Button("set", "Set", pressed=self.is_open)]

    def screen(self, display: Display) -> Screen:
        screen = super().screen(display)
        if not self.is_open:
            return screen
        exercises, number = self.own.value.exercises, self.number
        items = [
            ChecklistItem(str(place), caption or f"legs {' '.join(map(str, instance.tree.spelling[:9]))}")
            for place, (instance, caption) in enumerate(exercises, 1)
        ]
        adding: list[Control] = [
            Button("set-add", "Add this instance", primary=not number),
            Button("dialog", "Add generated", "generate"),
        ]
        label = f"Your set: {counted(len(items), 'exercise')}"
        return replace(
            screen,
            form=self._set_controls(number),
            checklist=Checklist("exercise", label, items, str(number), adding, counts_done=False),
            boards=[replace(self._in_lecture(view, number) if number else view, intro=None) for view in screen.boards],
        )

    def _set_controls(self, number: int) -> list[Control]:
        title, exercises = self.own.value
        undo = Button("set-undo", "Undo in the set", disabled=not self.own.history)
        if not exercises:
            return [undo] if self.own.history else []
        places = [Option(str(place), str(place)) for place in range(1, len(exercises) + 1)]
        arranging: list[Control] = [
            Field("set-caption", f"Caption of {number}", exercises[number - 1].caption, columns=20),
            Choice("set-move", "Place", places, str(number), captioned=True),
            Button("set-remove", "Remove"),
        ]
        return [
            Field("set-title", "Title", title, columns=16),
            *(arranging if number else []),
            undo,
            Button("present", "Present the set"),
            Button("dialog", "Share", "share"),
            Button("dialog", "Print", "print"),
            Button("dialog", "Mark", "mark"),
        ]

    def _in_lecture(self, view: View, number: int) -> View:
        """The clicker shows the answer first, then steps through it, and then goes on to the next exercise."""
        exercises, shown = self.own.value.exercises, view.presentation or Presentation()
        previous = Button("present", "Previous exercise", str(number - 1)) if number > 1 else None
        following = Button("present", "Next exercise", str(number + 1)) if number < len(exercises) else None
        caption = f"{number} of {len(exercises)}: {exercises[number - 1].caption}".removesuffix(": ")
        controls = [*shown.controls, *filter(None, [previous, following])]
        lecture = Presentation(caption, controls, previous, shown.next or following, self._starts_presenting)
        return replace(view, presentation=lecture)
