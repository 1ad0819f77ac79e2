"""Explore: build an instance, and watch a shortest sequence. Its board is in spider_core/activities/exploring.py."""

from pages._explore.exporting import EXPORT
from pages._sets.generating import GENERATE
from pages._sets.marking import MARK
from pages._sets.printing import PRINT
from pages._sets.sharing import SHARE
from pages._shared.opening import OPEN

DIALOGS = {"open": OPEN, "export": EXPORT, "generate": GENERATE, "share": SHARE, "print": PRINT, "mark": MARK}
