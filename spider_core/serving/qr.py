"""A link as a QR code to project."""

import segno

from spider_core.model.errors import LimitError

_MOST_BYTES = 2_953  # The largest code, at the lowest error correction.


def qr_svg(text: str) -> str:
    """An `<svg>` that fills its box. It is black on white in any theme, with the quiet zone that scanners need."""
    try:
        code = segno.make_qr(text, encoding=None if text.isascii() else "utf-8")
    except segno.DataOverflowError:
        raise LimitError(
            f"This link is too long for a QR code, which holds {_MOST_BYTES:,} characters. Send the link or a file."
        ) from None
    drawing = code.svg_inline(dark="#000", light="#fff", border=4, omitsize=True, svgclass=None, lineclass=None)
    return drawing.replace("<svg ", '<svg xmlns="http://www.w3.org/2000/svg" shape-rendering="crispEdges" ', 1)
