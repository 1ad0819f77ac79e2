"""The student slides the tokens."""

from pages._play.worksheet import WORKSHEET
from pages._shared.dialogs import show_dialog
from pages._shared.navigation import run_page

run_page(lambda tab: show_dialog(tab, worksheet=WORKSHEET))
