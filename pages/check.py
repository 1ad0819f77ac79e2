"""Test a sequence, the solver, a claim or the paper's text."""

from pages._check.quantities import claim_help
from pages._check.upload import UPLOAD
from pages._shared.dialogs import show_dialog
from pages._shared.frame import run_page
from pages._shared.opening import OPEN
from spider_core.activities.check.tabs import Checking
from spider_core.activities.desk import Desk


def render(desk: Desk) -> None:
    if isinstance(desk.activity, Checking) and desk.activity.tab == "hunt":
        claim_help()
    show_dialog(desk, open=OPEN, sequence=UPLOAD)


run_page(render)
