"""Learn: a short course. Its board is in spider_core/activities/learn/learning.py."""

from pages._shared.dialogs import Dialog

DIALOGS: dict[str, Dialog] = {}
