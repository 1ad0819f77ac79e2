"""Handing in a set, or one puzzle: first the student's name, then the link.

These are two steps because a link is copied at once, before the server could hear of a name typed beside it.
"""

from spider_core.formats.exercise_sets.link_codes import write_hand_in
from spider_core.formats.exercise_sets.text import one_line
from spider_core.formats.instance.link import Fields
from spider_core.model.errors import quoted
from spider_core.model.exercises import Answer, ExerciseSet, HandIn
from spider_core.player.boards import plain
from spider_core.player.messages import Action, Press
from spider_core.player.views import Button, Control, Copy, Field, Panel, Screen

HAND_IN = Button("hand-in", "Hand in")


class HandInForm:
    """`step` is "name" or "link", or empty while the student plays. The browser keeps the name."""

    def __init__(self, kept: Fields, fields: Fields) -> None:
        self._kept, self.step = kept, fields.get("handing-in", "")

    def fields(self) -> Fields:
        return {"handing-in": self.step}

    def takes(self, action: Action) -> bool:
        """Acts on one of its own actions."""
        match action:
            case Press("hand-in"):
                self.step = "name"
            case Press("student", name):
                self._kept["student"] = one_line(name)
            case Press("make-link"):
                self.step = "link"
            case Press("back"):
                self.step = ""
            case _:
                return False
        return True

    def screen(self, exercise_set: ExerciseSet, answers: list[Answer], progress: str = "") -> Screen:
        name, back = self._kept.get("student", ""), Button("back", "Back to the puzzle")
        controls: list[Control]
        if self.step == "name":
            entry = Field("student", "Your name", name, "optional", columns=20, submit="make-link")
            controls = [entry, Button("make-link", "Make my link", primary=True), back]
            return Screen(
                message=Panel(
                    [], "Hand in", plain([progress, "You get one link, to send to your teacher."]), controls=controls
                )
            )
        code = write_hand_in(HandIn(exercise_set, tuple(answers), name))
        holds = f"the name {quoted(name, len(name))}" if name else "no name"
        facts = [
            f"It holds your answers, the hints that you took, and {holds}. {progress}",
            "Nothing has been sent yet. If you go on playing, hand in a new link.",
        ]
        controls = [Copy("Copy link to hand in", f"check?handin={code}"), Button("hand-in", "Change the name"), back]
        return Screen(message=Panel([], "Send this link to your teacher.", plain(facts), "good", controls=controls))
