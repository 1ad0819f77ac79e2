"""Build an instance by clicking, and watch its shortest sequence."""

from pages._explore.exporting import EXPORT
from pages._shared.dialogs import show_dialog
from pages._shared.navigation import run_page
from pages._shared.opening import OPEN

run_page(lambda tab: show_dialog(tab, open=OPEN, export=EXPORT))
