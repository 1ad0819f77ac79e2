"""The user's own instance, which follows them from page to page, with its undo history."""

import math

from spider_core import jobs, limits
from spider_core.activities.undo_history import History
from spider_core.formats.instance.link import Fields, link_fields, read_link, read_query
from spider_core.model.draft import Draft
from spider_core.player.drawings import fingerprint
from spider_core.teaching.gallery import OPENING_EXAMPLE

_ESCAPES = {ord(sign): f"%{ord(sign):X}" for sign in "%&+"}


@jobs.remembered
def read_draft(query: str) -> Draft:
    """Of any length, since it is one that the app wrote."""
    return read_link(read_query(query), math.inf).draft or Draft.of(OPENING_EXAMPLE)


def write_draft(draft: Draft) -> str:
    """A query in which only what would be misread is escaped. As in a link, labels could be three times as long."""
    return "&".join(f"{key}={value.translate(_ESCAPES)}" for key, value in link_fields(draft).items())


class Workspace:
    """Fields that hold for one instance only are saved with its `key`, and dropped when that changes.

    `kept` holds the fields that outlast the tab, such as a teacher's set. Activities change it in place.
    """

    def __init__(self, fields: Fields, kept: Fields) -> None:
        self.kept = kept
        self._load(fields.get("draft") or write_draft(Draft.of(OPENING_EXAMPLE)))
        self.history = History(fields)

    def _load(self, written: str, draft: Draft | None = None) -> None:
        self._written, self.key = written, fingerprint(written)
        self.draft = draft or read_draft(written)

    def change(self, draft: Draft) -> None:
        limits.require_drawable(draft.tree)
        if draft != self.draft:
            self.history.push(self._written)
            self._load(write_draft(draft), draft)

    def undo(self) -> None:
        if self.history:
            self._load(self.history.pop())

    def fields(self) -> Fields:
        return {"draft": self._written, **self.history.fields()}
