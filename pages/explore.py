"""Explore: build an instance, and watch a shortest sequence. Its board is in spider_core/activities/exploring.py."""

from pages._explore.exporting import EXPORT
from pages._shared.opening import OPEN

DIALOGS = {"open": OPEN, "export": EXPORT}
