"""How an instance or a solution shows in a notebook: as a picture, or as a line of text if it is too large to draw."""

from spider_core import limits
from spider_core.drawing.labels.text_size import text_width
from spider_core.drawing.tree_layout import Box
from spider_core.explain.answer import case_title, headline
from spider_core.exports.primitives import Picture, Text
from spider_core.exports.scene import Scene
from spider_core.exports.svg import write_svg
from spider_core.model.errors import LimitError
from spider_core.model.instance import Instance
from spider_core.model.wording import counted
from spider_core.solver.solution import Solution, solve

_PIXELS, _FONT_PIXELS = (640, 300), 14


def mime_bundle(shown: Instance | Solution) -> dict[str, str]:
    """By media type. A terminal shows the text, and a notebook prefers the picture."""
    instance = shown if isinstance(shown, Instance) else shown.instance
    answer = [] if isinstance(shown, Instance) else [headline(shown), case_title(shown)]
    try:
        limits.require_drawable(instance.tree)
        picture = _picture(shown if isinstance(shown, Solution) else solve(shown), answer)
    except LimitError:
        size = f"{instance.tree.size:,} vertices and {counted(instance.initial.size, 'token')}, too large to draw"
        return {"text/plain": "; ".join([*answer, size])}
    return {"text/plain": "; ".join(answer) or repr(instance), "image/svg+xml": "".join(write_svg(picture))}


def _picture(solution: Solution, caption: list[str]) -> Picture:
    """The start. Without a caption it gives nothing of the answer away."""
    scene = Scene(solution, pixels=_PIXELS, captioned=False, overlays=("detours", "rigid") if caption else None)
    left, top, width, height = scene.frame
    font, middle = _FONT_PIXELS / scene.scale, left + width / 2
    texts = [
        Text(line, complex(middle, top + height + (1.5 * row + 0.75) * font), font, scene.palette.ink, bold=row == 0)
        for row, line in enumerate(caption)
    ]
    width = max([width, *(text_width(line) * font for line in caption)])
    box = Box(middle - width / 2, top, width, height + 1.6 * font * len(caption))
    return scene.picture([*scene.at(0).primitives, *texts])._replace(box=box)
