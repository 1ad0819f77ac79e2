"""Writers that need a large library. Each imports it on use, so that solving and the other formats start quickly."""

from collections.abc import Iterable

from spider_core.exports.export_request import ANIMATION, ExportRequest
from spider_core.exports.primitives import Picture
from spider_core.solver.solution import Solution


def png(picture: Picture) -> Iterable[bytes]:
    from spider_core.exports.raster import png_of

    return [png_of(picture)]


def gif(request: ExportRequest) -> Iterable[bytes]:
    from spider_core.exports.raster import gif_of

    return [gif_of(request.scene(ANIMATION), request.progress)]


def raster_advice(solution: Solution) -> str:
    from spider_core.exports.fonts import FontSet
    from spider_core.exports.raster import font_advice

    return font_advice(FontSet(solution.instance.tree.labels or ()))


def html(request: ExportRequest) -> Iterable[str]:
    from spider_core.exports.html_page import write_html

    return write_html(request.solution, request.step, request.overlays)


def core_graph(request: ExportRequest) -> Iterable[str]:
    from spider_core.formats.core_challenge import write_col

    return write_col(request.solution)


def core_tokens(request: ExportRequest) -> Iterable[str]:
    from spider_core.formats.core_challenge import write_dat

    return write_dat(request.solution)


def core_answer(request: ExportRequest) -> Iterable[str]:
    from spider_core.formats.core_challenge import write_answer

    return write_answer(request.solution)
