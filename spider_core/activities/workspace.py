"""The user's own instance, which follows them from page to page, with its undo history."""

import math
from functools import lru_cache

from spider_core import limits
from spider_core.activities.history import History
from spider_core.formats.instance.link import Fields, link_fields, query_string, read_link, read_query
from spider_core.model.draft import Draft
from spider_core.player.drawings import fingerprint
from spider_core.teaching.gallery import OPENING_EXAMPLE


@lru_cache(maxsize=256)
def read_draft(query: str) -> Draft:
    """Of any length, since it is one that the app wrote."""
    return read_link(read_query(query), math.inf).draft or Draft.of(OPENING_EXAMPLE)


@lru_cache(maxsize=256)
def write_draft(draft: Draft) -> str:
    return query_string(link_fields(draft))


class Workspace:
    def __init__(self, fields: Fields) -> None:
        self.draft = read_draft(fields.get("draft", ""))
        self.history = History(fields)

    @property
    def key(self) -> str:
        """Fields that hold for one instance only are saved with this, and dropped when it changes."""
        return fingerprint(write_draft(self.draft))

    def change(self, draft: Draft) -> None:
        limits.require_drawable(draft.tree)
        if draft != self.draft:
            self.history.push(write_draft(self.draft))
            self.draft = draft

    def undo(self) -> None:
        if self.history:
            self.draft = read_draft(self.history.pop())

    def fields(self) -> Fields:
        return {"draft": write_draft(self.draft), **self.history.fields()}
