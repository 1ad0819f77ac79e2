"""The one way out: every format that a solution can be saved in, and how much each can hold."""

from collections.abc import Iterator
from dataclasses import dataclass
from importlib import import_module

from spider_core import limits
from spider_core.model.errors import FormatError, LimitError, quoted
from spider_core.model.wording import listed
from spider_core.solver.solution import Solution


@dataclass(frozen=True)
class Format:
    """`writer` is "module.function" in this package, imported on use so that no format waits for another's library.

    A `picture` needs a drawable spider; a `stepped` format shows one step; a `listing` has a line for each slide.
    """

    title: str
    file_name: str
    mime: str
    writer: str
    picture: bool = False
    stepped: bool = False
    listing: bool = False
    most_slides: int | None = None


_TEXT, _SVG, _TEX = "text/plain", "image/svg+xml", "application/x-tex"
FORMATS = {
    "svg": Format("SVG of one step", "spider.svg", _SVG, "svg.write_svg", picture=True, stepped=True),
    "png": Format("PNG of one step", "spider.png", "image/png", "raster.write_png", picture=True, stepped=True),
    "tikz": Format("TikZ of one step", "spider.tex", _TEX, "tikz.write_tikz", picture=True, stepped=True),
    "strip": Format(
        "Strip of all steps (SVG)",
        "spider-strip.svg",
        _SVG,
        "svg.write_strip",
        picture=True,
        most_slides=limits.STRIP_SLIDES,
    ),
    "beamer": Format(
        "Beamer frame", "spider-beamer.tex", _TEX, "tikz.write_beamer", picture=True, most_slides=limits.ANIMATED_SLIDES
    ),
    "gif": Format(
        "Animated GIF", "spider.gif", "image/gif", "raster.write_gif", picture=True, most_slides=limits.ANIMATED_SLIDES
    ),
    "html": Format("HTML player", "spider.html", "text/html", "html_page.write_html", picture=True, stepped=True),
    "text": Format("Text", "spider.txt", _TEXT, "text.write_file"),
    "json": Format("JSON", "spider.json", "application/json", "json_form.write_json", listing=True),
    "csv": Format("Moves (CSV)", "spider-moves.csv", "text/csv", "moves_csv.write_csv", listing=True),
    "col": Format("CoRe graph (.col)", "spider.col", _TEXT, "core_challenge.write_col"),
    "dat": Format("CoRe tokens (.dat)", "spider.dat", _TEXT, "core_challenge.write_dat"),
    "answer": Format("CoRe answer (.out)", "spider.out", _TEXT, "core_challenge.write_answer", listing=True),
}


def require_exportable(solution: Solution, name: str, streamed: bool = False) -> None:
    if name not in FORMATS:
        raise FormatError(f"There is no format {quoted(name)}. The formats are {listed(FORMATS, len(FORMATS))}.")
    form, tree, length = FORMATS[name], solution.instance.tree, solution.length or 0
    if form.picture:
        limits.require_drawable(tree)
    if name == "col":
        limits.require_listable(tree.size)
    if form.most_slides:
        repeated = tree.size if name == "strip" else solution.instance.initial.size
        most = min(form.most_slides, limits.REPEATED_SHAPES // max(1, repeated))
        if length > most:
            raise LimitError(
                f"{form.title}: up to {most:,} slides fit, and this sequence has {length:,}. "
                "The HTML player takes any length, and SVG, PNG and TikZ show any one step."
            )
    entries = solution.instance.initial.size if name == "answer" else 1
    most = min(limits.LISTED_SLIDES, limits.ANSWER_ENTRIES // max(1, entries))
    if form.listing and not streamed and length > most:
        raise LimitError(
            f"{form.title}: up to {most:,} slides fit, and this sequence has {length:,}. "
            f"The command line streams any length: spider-slide export FILE --to {name}"
        )


def export_pieces(solution: Solution, name: str, step: int = 0) -> Iterator[bytes]:
    """Refuses at the call, not at the first piece, so that no file is opened in vain."""
    require_exportable(solution, name, streamed=True)
    form = FORMATS[name]
    if form.stepped:
        solution.state_at(step)
    module, function = form.writer.split(".")
    write = getattr(import_module(f"spider_core.{'exports' if form.picture else 'formats'}.{module}"), function)
    pieces = write(solution, step) if form.stepped else write(solution)
    return (piece.encode() if isinstance(piece, str) else piece for piece in pieces)


def export(solution: Solution, format: str, step: int = 0) -> bytes:
    """A file's contents. `step` is for the formats that show one. Raises a `SpiderError` if it would be too large.

    >>> from spider_core import Instance, solve
    >>> export(solve(Instance([1, 1, 1], ["a1"], ["b1"])), "dat")
    b's 2\\nt 3\\n'
    """
    require_exportable(solution, format)
    return b"".join(export_pieces(solution, format, step))
