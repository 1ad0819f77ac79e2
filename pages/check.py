"""Check: test a sequence, the solver, a claim or the paper's text. Its boards are in spider_core/activities/check/."""

from pages._check.quantities import CLAIM_HELP
from pages._check.upload import UPLOAD
from pages._exercise_sets.marks_table import MARK
from pages._shared.open_dialog import OPEN

DIALOGS = {"mark": MARK, "open": OPEN, "sequence": UPLOAD, "claims": CLAIM_HELP}
