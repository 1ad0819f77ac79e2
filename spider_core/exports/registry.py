"""Every format that a solution can be saved in, and how much each can hold."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass

from spider_core import limits
from spider_core.exports import lazy_writers
from spider_core.exports.arrows import ArrowScene, size_advice
from spider_core.exports.export_request import ANIMATION, TEX, ExportRequest
from spider_core.exports.primitives import Picture
from spider_core.exports.svg import write_svg
from spider_core.exports.tikz import tex_advice, write_beamer, write_tikz
from spider_core.formats.instance.json_form import write_json
from spider_core.formats.instance.text import write_file
from spider_core.formats.sequence.moves_csv import write_csv
from spider_core.jobs import Progress
from spider_core.model.errors import FormatError, LimitError, quoted
from spider_core.model.instance import Instance
from spider_core.model.wording import listed
from spider_core.solver.solution import Solution


@dataclass(frozen=True)
class Format:
    """A format with a `preview` is a picture, and needs a drawable tree. A `stepped` one shows one step.

    `most_slides` limits a picture always, and data only when it is not streamed. `require` may refuse the instance.
    """

    title: str
    file_name: str
    mime: str
    write: Callable[[ExportRequest], Iterable[str | bytes]]
    preview: Callable[[ExportRequest], Picture] | None = None
    stepped: bool = False
    most_slides: Callable[[Instance], int] | None = None
    require: Callable[[Instance], None] | None = None
    advisers: tuple[Callable[[Solution], str], ...] = ()

    @property
    def picture(self) -> bool:
        return self.preview is not None


def _most_arrows(instance: Instance) -> int:
    return limits.ARROWED_SLIDES


def _most_in_strip(instance: Instance) -> int:
    return min(limits.STRIP_SLIDES, limits.REPEATED_SHAPES // instance.tree.size)


def _most_animated(instance: Instance) -> int:
    return min(limits.ANIMATED_SLIDES, limits.REPEATED_SHAPES // max(1, instance.initial.size))


def _most_listed(instance: Instance) -> int:
    return limits.LISTED_SLIDES


def _most_in_answer(instance: Instance) -> int:
    return min(limits.LISTED_SLIDES, limits.ANSWER_ENTRIES // max(1, instance.initial.size))


def _require_edge_list(instance: Instance) -> None:
    limits.require_listable(instance.tree.size)


def _arrow_advice(solution: Solution) -> str:
    return size_advice(ArrowScene(solution))


_TEXT, _SVG, _PNG, _TEX = "text/plain", "image/svg+xml", "image/png", "application/x-tex"
# fmt: off
FORMATS = {
    "svg": Format(
        "SVG of one step", "spider.svg", _SVG, lambda request: write_svg(request.one_step()),
        ExportRequest.one_step, stepped=True),
    "png": Format(
        "PNG of one step", "spider.png", _PNG, lambda request: lazy_writers.png(request.one_step()),
        ExportRequest.one_step, stepped=True, advisers=(lazy_writers.raster_advice,)),
    "tikz": Format(
        "TikZ of one step", "spider.tex", _TEX, lambda request: write_tikz(request.one_step(TEX)),
        lambda request: request.one_step(TEX), stepped=True, advisers=(tex_advice,)),
    "arrows": Format(
        "Numbered arrows (SVG)", "spider-arrows.svg", _SVG, lambda request: write_svg(request.arrows()),
        ExportRequest.arrows, most_slides=_most_arrows),
    "arrows-png": Format(
        "Numbered arrows (PNG)", "spider-arrows.png", _PNG, lambda request: lazy_writers.png(request.arrows()),
        ExportRequest.arrows, most_slides=_most_arrows, advisers=(lazy_writers.raster_advice, _arrow_advice)),
    "arrows-tikz": Format(
        "Numbered arrows (TikZ)", "spider-arrows.tex", _TEX, lambda request: write_tikz(request.arrows(TEX)),
        lambda request: request.arrows(TEX), most_slides=_most_arrows, advisers=(tex_advice, _arrow_advice)),
    "strip": Format(
        "Strip of all steps (SVG)", "spider-strip.svg", _SVG, lambda request: write_svg(request.strip()),
        ExportRequest.strip, most_slides=_most_in_strip),
    "beamer": Format(
        "Beamer frame", "spider-beamer.tex", _TEX, lambda request: write_beamer(request.scene(TEX)),
        lambda request: request.one_step(TEX), most_slides=_most_animated, advisers=(tex_advice,)),
    "gif": Format(
        "Animated GIF", "spider.gif", "image/gif", lazy_writers.gif,
        lambda request: request.one_step(ANIMATION), most_slides=_most_animated,
        advisers=(lazy_writers.raster_advice,)),
    "html": Format("HTML player", "spider.html", "text/html", lazy_writers.html, ExportRequest.one_step, stepped=True),
    "text": Format("Text", "spider.txt", _TEXT, lambda request: write_file(request.solution)),
    "json": Format(
        "JSON", "spider.json", "application/json", lambda request: write_json(request.solution),
        most_slides=_most_listed),
    "csv": Format(
        "Moves (CSV)", "spider-moves.csv", "text/csv", lambda request: write_csv(request.solution),
        most_slides=_most_listed),
    "col": Format("CoRe graph (.col)", "spider.col", _TEXT, lazy_writers.core_graph, require=_require_edge_list),
    "dat": Format("CoRe tokens (.dat)", "spider.dat", _TEXT, lazy_writers.core_tokens),
    "answer": Format("CoRe answer (.out)", "spider.out", _TEXT, lazy_writers.core_answer, most_slides=_most_in_answer),
}
# fmt: on


def require_exportable(solution: Solution, name: str, streamed: bool = False) -> Format:
    if name not in FORMATS:
        raise FormatError(f"There is no format {quoted(name)}. The formats are {listed(FORMATS, len(FORMATS))}.")
    form, length = FORMATS[name], solution.length or 0
    if form.picture:
        limits.require_drawable(solution.instance.tree)
    if form.require:
        form.require(solution.instance)
    if form.most_slides:
        limits.require_buildable(solution.instance.tree, length)
    if form.most_slides and (form.picture or not streamed) and length > (most := form.most_slides(solution.instance)):
        alternative = (
            "The HTML player takes any length, and SVG, PNG and TikZ show any one step."
            if form.picture
            else f"The command line streams any length: spider-slide export FILE --to {name}"
        )
        raise LimitError(f"{form.title}: up to {most:,} slides fit, and this sequence has {length:,}. {alternative}")
    return form


def export_advice(solution: Solution, name: str) -> str:
    """What to know before saving this file, or "" if there is nothing."""
    advisers = require_exportable(solution, name, streamed=True).advisers
    return " ".join(filter(None, (advise(solution) for advise in advisers)))


def preview(solution: Solution, name: str, step: int = 0, overlays: Collection[str] | None = None) -> str | None:
    """A picture as SVG, at one step if it moves. None for data."""
    draw = require_exportable(solution, name, streamed=True).preview
    return "".join(write_svg(draw(ExportRequest.checked(solution, step, overlays)))) if draw else None


def export_pieces(
    solution: Solution, name: str, step: int = 0, overlays: Collection[str] | None = None, progress: Progress = None
) -> Iterator[bytes]:
    """Refuses at the call, not at the first piece, so that no file is opened in vain."""
    form = require_exportable(solution, name, streamed=True)
    pieces = form.write(
        ExportRequest.checked(solution, step if form.stepped else 0, overlays)._replace(progress=progress)
    )
    return (piece.encode() if isinstance(piece, str) else piece for piece in pieces)


def export(solution: Solution, format: str, step: int = 0, *, overlays: Collection[str] | None = None) -> bytes:
    """A file's contents. Raises a `SpiderError` if it would be too large.

    `step` is for the formats that show one. `overlays` chooses what a picture marks, among "assignment", "flow",
    "detours", "neighbours", "rigid" and "blocked"; by default, detours and rigid tokens.

    >>> from spider_core import Instance, solve
    >>> export(solve(Instance([1, 1, 1], ["a1"], ["b1"])), "dat")
    b's 2\\nt 3\\n'
    """
    require_exportable(solution, format)
    return b"".join(export_pieces(solution, format, step, overlays))
