"""The teacher's own set, with its undo history. The browser keeps both after the tab is closed."""

from spider_core import jobs
from spider_core.activities.undo_history import History
from spider_core.formats.exercise_sets.finding_links import is_set, read_set
from spider_core.formats.exercise_sets.link_codes import read_set_code, write_set_code
from spider_core.formats.instance.link import Fields
from spider_core.formats.typed_text import decode
from spider_core.model.exercises import ExerciseSet

set_of_code = jobs.remembered(read_set_code)
# Every click on every page carries the history.
_UNDO_CHARACTERS = 20_000


def set_code_in(content: bytes, progress: jobs.Progress) -> str | None:
    """Of the set in a file or a paste, or None if that holds something else."""
    return write_set_code(read_set(content)) if is_set(decode(content)) else None


class TeachersSet:
    """Reads and changes `kept`, where the set is its code. A set without exercises has none."""

    def __init__(self, kept: Fields) -> None:
        self._kept = kept
        self.history = History(kept, _UNDO_CHARACTERS)

    @property
    def code(self) -> str:
        return self._kept.get("set", "")

    @property
    def value(self) -> ExerciseSet:
        return set_of_code(self.code) if self.code else ExerciseSet()

    def change(self, exercise_set: ExerciseSet) -> None:
        code = write_set_code(exercise_set) if exercise_set.exercises else ""
        if code != self.code:
            self.history.push(self.code)
            self._save(code)

    def undo(self) -> None:
        if self.history:
            self._save(self.history.pop())

    def _save(self, code: str) -> None:
        for key in History(self._kept).fields():
            del self._kept[key]
        self._kept |= {"set": code, **self.history.fields()}
