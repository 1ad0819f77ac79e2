"""The name of everything that a control can ask for. mypy and tsc refuse any other."""

from typing import Literal

ActionName = Literal[
    # Any page: activities/tab_state.py
    "go", "redraw", "dismiss", "dialog", "close", "opened",
    # Several pages
    "undo", "next", "explore", "check", "example",
    # Explore: activities/explore/exploring.py and editing.py
    "mode", "proof", "kept", "avoid", "detours", "back", "hide",
    "legs", "clear", "swap", "random", "spider", "grow", "longer", "shorter", "remove",
    # Learn: activities/learn/learning.py
    "lesson", "previous", "answer", "replay",
    # Play: activities/play/playing.py and game.py
    "puzzle", "case", "level", "seed", "feedback",
    "restart", "hint", "impossible", "optimum", "review", "retry", "reveal",
    # Check: activities/check/
    "tab", "sequence", "uploaded", "note", "repaired",
    "claim", "preset", "among", "vertices", "seconds", "hunt", "stop",
    # Sets: activities/exercise_sets/
    "set", "set-add", "set-title", "set-caption", "set-move", "set-remove", "set-undo",
    "exercise", "present", "hand-in", "student", "make-link",
]  # fmt: skip
