"""Exporting the sequence that is on Explore's board. Workers make the preview and the file."""

from collections.abc import Sequence
from typing import NamedTuple

from spider_core import jobs, limits
from spider_core.activities.explore import kept_legs, tries
from spider_core.activities.explore.proving import alternative
from spider_core.activities.explore.tries import Try
from spider_core.exports import registry
from spider_core.model.errors import LimitError
from spider_core.model.instance import Instance
from spider_core.player.sequences import Trip
from spider_core.solver.given_sequence import TriedSolution
from spider_core.solver.runs import Reason, Run
from spider_core.solver.solution import Solution, keeping

_PREVIEWED_CHARACTERS = 600


class ShownSequence(NamedTuple):
    """The solver's, unless the user has made `tries`, `kept` other legs, or `avoided` the detour of that number."""

    instance: Instance
    tries: tuple[Try, ...] = ()
    kept: str = ""
    avoided: str = ""

    def solution(self) -> Solution:
        best = jobs.solved(self.instance)
        if (trips := self._other_trips(best)) is None:
            return best
        return TriedSolution.of(best, tuple(one if isinstance(one, Run) else Run(*one, 1, Reason.TRY) for one in trips))

    def _other_trips(self, best: Solution) -> Sequence[Trip] | None:
        if kept := kept_legs.read_kept(best, self.kept):
            return keeping(best, *kept).runs
        if self.avoided and (other := alternative(best, self.avoided)):
            return other.trips
        return tries.followed(self.instance, self.tries).trips if self.tries else None

    def length(self) -> int:
        return jobs.result("Solving", True, _length, self)


class Preview(NamedTuple):
    """A picture's `svg`, or else the `first_lines` of the data."""

    advice: str
    svg: str
    first_lines: str


class Export(NamedTuple):
    sequence: ShownSequence
    format: str
    step: int = 0
    overlays: tuple[str, ...] = ()

    def preview(self) -> Preview:
        return jobs.result("Drawing the preview", True, _preview, self)

    def file(self) -> bytes:
        return jobs.result("Making the file", True, _file, self)


def _length(sequence: ShownSequence, progress: jobs.Progress) -> int:
    return sequence.solution().length or 0


def _preview(export: Export, progress: jobs.Progress) -> Preview:
    solution, name = export.sequence.solution(), export.format
    registry.require_exportable(solution, name)
    svg = registry.preview(solution, name, export.step, export.overlays)
    return Preview(registry.export_advice(solution, name), svg or "", "" if svg else _first_lines(solution, name))


def _first_lines(solution: Solution, name: str) -> str:
    text = ""
    for piece in registry.export_pieces(solution, name):
        text += piece.decode()
        if len(text) > _PREVIEWED_CHARACTERS:
            return text[:_PREVIEWED_CHARACTERS] + "…"
    return text


def _file(export: Export, progress: jobs.Progress) -> bytes:
    solution, content = export.sequence.solution(), bytearray()
    registry.require_exportable(solution, export.format)
    pieces = registry.export_pieces(solution, export.format, export.step, export.overlays, progress)
    for number, piece in enumerate(pieces):
        # Long data comes a slide at a time.
        if progress and solution.length:
            progress(number / solution.length)
        content += piece
        if len(content) > limits.APP_EXPORT_MEGABYTES * 2**20:
            raise LimitError(
                f"This file would be over {limits.APP_EXPORT_MEGABYTES} MB. "
                f"The command line streams any size: spider-slide export FILE --to {export.format}"
            )
    return bytes(content)
