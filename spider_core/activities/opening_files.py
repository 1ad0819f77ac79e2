"""Opening files in the app."""

from collections.abc import Sequence
from typing import NamedTuple

from spider_core import jobs, limits
from spider_core.activities.workspace import write_draft
from spider_core.exports.scene import Scene
from spider_core.exports.svg import scene_svg
from spider_core.formats.reading import Reading, read_files
from spider_core.model.draft import Draft
from spider_core.model.errors import SpiderError
from spider_core.model.instance import Instance
from spider_core.model.tree import Tree
from spider_core.solver.solution import solve

File = tuple[str, bytes]
_PICTURED_VERTICES = 100


class Opening(NamedTuple):
    """`report` is the value of the action "opened": the instance as a query, then how it was read, a sentence a line.

    A reading of an ambiguous file also has a `description` and, unless it is too large for one, a `picture` in SVG.
    """

    report: str
    description: str = ""
    picture: str = ""


def openings(files: Sequence[File], on_board: Draft) -> list[Opening]:
    """One for each reading. Files pile up in an uploader, so if they fail together, the last is tried alone."""
    limits.require_uploadable(max(len(content) for _, content in files))
    try:
        return jobs.result("Reading", True, _openings, tuple(files), on_board.tree)
    except SpiderError:
        if len(files) == 1:
            raise
    return openings(files[-1:], on_board)


def _openings(files: tuple[File, ...], tree: Tree, progress: jobs.Progress) -> list[Opening]:
    first = read_files(files, graph=tree)
    if not first.others:
        return [Opening(_report(first))]
    return [Opening(_report(reading), reading.description, _picture(reading)) for reading in (first, *first.others)]


def _report(reading: Reading) -> str:
    limits.require_drawable(reading.tree)
    advice = [] if reading.has_tokens else ["It has no I and J: click vertices to place them."]
    return "\n".join([write_draft(reading.draft), *reading.account, *advice])


def _picture(reading: Reading) -> str:
    tree = reading.tree
    if tree.size > _PICTURED_VERTICES:
        return ""
    instance = Instance(tree.spelling, [], [], labels=tree.labels) if reading.lack else reading.instance()
    return "".join(scene_svg(Scene(solve(instance), pixels=(300, 200), captioned=False), 0))
