"""Test a sequence, the solver, a claim or the paper's text."""

from pages._check.quantities import claim_help
from pages._check.upload import UPLOAD
from pages._shared.dialogs import show_dialog
from pages._shared.navigation import run_page
from pages._shared.opening import OPEN
from spider_core.activities.check.checking import Checking
from spider_core.activities.tab_state import TabState


def render(tab: TabState) -> None:
    if isinstance(tab.activity, Checking) and tab.activity.tab == "hunt":
        claim_help()
    show_dialog(tab, open=OPEN, sequence=UPLOAD)


run_page(render)
