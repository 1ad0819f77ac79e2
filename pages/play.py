"""Play: the student slides the tokens. Its board is in spider_core/activities/play/."""

from pages._play.worksheet import WORKSHEET

DIALOGS = {"worksheet": WORKSHEET}
