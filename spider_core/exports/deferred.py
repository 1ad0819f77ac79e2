"""Writers that need a large library. Each imports it on use, so that solving and the other formats start quickly."""

from collections.abc import Iterable

from spider_core.exports.request import ANIMATION, Request
from spider_core.exports.shapes import Sheet
from spider_core.solver.solution import Solution


def png(sheet: Sheet) -> Iterable[bytes]:
    from spider_core.exports.raster import png_of

    return [png_of(sheet)]


def gif(request: Request) -> Iterable[bytes]:
    from spider_core.exports.raster import gif_of

    return [gif_of(request.scene(ANIMATION))]


def raster_advice(solution: Solution) -> str:
    from spider_core.exports.fonts import Typeface
    from spider_core.exports.raster import font_advice

    return font_advice(Typeface(solution.instance.tree.labels or ()))


def html(request: Request) -> Iterable[str]:
    from spider_core.exports.html_page import write_html

    return write_html(request.solution, request.step, request.overlays)


def core_graph(request: Request) -> Iterable[str]:
    from spider_core.formats.core_challenge import write_col

    return write_col(request.solution)


def core_tokens(request: Request) -> Iterable[str]:
    from spider_core.formats.core_challenge import write_dat

    return write_dat(request.solution)


def core_answer(request: Request) -> Iterable[str]:
    from spider_core.formats.core_challenge import write_answer

    return write_answer(request.solution)
