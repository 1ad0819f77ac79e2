"""Explore: build an instance, and watch a shortest sequence. Its board is in spider_core/activities/explore/."""

from pages._exercise_sets.generate_form import GENERATE
from pages._exercise_sets.link_and_file import SHARE
from pages._exercise_sets.marks_table import MARK
from pages._exercise_sets.worksheet_preview import PRINT
from pages._explore.exporting import EXPORT
from pages._shared.open_dialog import OPEN

DIALOGS = {"open": OPEN, "export": EXPORT, "generate": GENERATE, "share": SHARE, "print": PRINT, "mark": MARK}
