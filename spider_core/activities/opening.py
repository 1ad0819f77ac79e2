"""Opening files in the app."""

from collections.abc import Sequence

from spider_core import jobs, limits
from spider_core.activities.workspace import write_draft
from spider_core.formats.reading import read_files
from spider_core.model.draft import Draft
from spider_core.model.errors import SpiderError
from spider_core.model.tree import Tree

File = tuple[str, bytes]
_QUICK_BYTES = 10_000


def _report(files: tuple[File, ...], tree: Tree, progress: jobs.Progress) -> str:
    reading = read_files(files, graph=tree)
    limits.require_drawable(reading.tree)
    advice = [] if reading.has_tokens else ["It has no I and J: click vertices to place them."]
    return "\n".join([write_draft(reading.draft), *reading.account, *advice])


def opened(files: Sequence[File], on_board: Draft) -> str:
    """The value of the action "opened": the instance as a query, then how it was read, a sentence a line.

    Files pile up in an uploader, so if they make no sense together, the last is tried alone.
    """
    size = max(len(content) for _, content in files)
    limits.require_uploadable(size)
    try:
        return jobs.when_done(lambda: jobs.result("Reading", size > _QUICK_BYTES, _report, tuple(files), on_board.tree))
    except SpiderError:
        if len(files) == 1:
            raise
    return opened(files[-1:], on_board)
