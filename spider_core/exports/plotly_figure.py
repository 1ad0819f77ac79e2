"""A solution as a Plotly figure: a scene's primitives as traces, with a frame for each step."""

from collections.abc import Iterable, Iterator
from html import escape
from itertools import groupby
from textwrap import wrap
from typing import Any

from plotly.graph_objects import Figure

from spider_core import limits
from spider_core.drawing.palette import LIGHT
from spider_core.explain.answer import case_title, headline
from spider_core.exports.primitives import Disc, Polygon, Primitive, Stroke, Text
from spider_core.exports.scene import Scene
from spider_core.model.errors import LimitError, SpiderError, quoted
from spider_core.solver.solution import Solution

Trace = dict[str, Any]

_WIDTH, _MOST_HEIGHT = 700, 340
_MARGIN = {"l": 20, "r": 20, "t": 110, "b": 80, "autoexpand": False}
_TITLE_LINE = 85
_STEP_MILLISECONDS, _MOVING_MILLISECONDS = 700, 350
_FONT = "Helvetica, Arial, sans-serif"


def to_plotly(solution: Solution) -> Figure:
    """The sequence as a figure with a frame for each step, a slider and a play button.

    Raises a `SpiderError` if the tree is too large to draw, or the sequence too long.

    >>> from spider_core import Instance, solve
    >>> figure = to_plotly(solve(Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"])))
    >>> [frame.name for frame in figure.frames]
    ['0', '1', '2', '3', '4']
    """
    _require_plottable(solution)
    scene = Scene(solution, LIGHT, (_WIDTH - _MARGIN["l"] - _MARGIN["r"], _MOST_HEIGHT))
    below = list(_traces(scene.background, scene.scale))
    for trace in below:
        if trace.get("marker", {}).get("symbol") == "circle-open":
            trace |= {"name": "ring (J)", "showlegend": True}
    steps = [_step_traces(scene, step) for step in range((solution.length or 0) + 1)]
    changing = list(range(len(below), len(below) + len(steps[0])))
    frames = [{"name": str(step), "data": traces, "traces": changing} for step, traces in enumerate(steps)]
    data = [*below, *steps[0], *_traces(scene.top_marks, scene.scale), _hover_trace(scene)]
    return Figure(data, _layout(scene) | _controls(len(frames)), frames)


def _require_plottable(solution: Solution) -> None:
    if not isinstance(solution, Solution):
        raise SpiderError(f"to_plotly takes a solution, not {quoted(solution)}. Try: to_plotly(solve(instance))")
    limits.require_drawable(solution.instance.tree)
    most = min(limits.PLOTLY_FRAMES, limits.REPEATED_SHAPES // max(1, solution.instance.initial.size))
    if (frames := (solution.length or 0) + 1) > most:
        raise LimitError(
            f"A Plotly figure with these tokens holds up to {most:,} frames, and this sequence needs {frames:,}. "
            'The HTML player takes any length: export(solution, "html")'
        )


def _step_traces(scene: Scene, step: int) -> list[Trace]:
    """Every step has the same traces, with the tokens in the same order, so that Plotly can move them smoothly."""
    pieces = list(scene.tokens(step))
    discs = [piece for piece in pieces if isinstance(piece, Disc)]
    numbers = [piece for piece in pieces if isinstance(piece, Text)]
    tokens = [trace | {"name": "token", "showlegend": True} for trace in _traces(discs, scene.scale)]
    return [*tokens, *_traces([*numbers, *scene.caption(scene.step_caption(step))], scene.scale)]


def _traces(primitives: Iterable[Primitive], scale: float) -> Iterator[Trace]:
    """Consecutive primitives of one style share a trace."""
    for style, group in groupby(primitives, lambda primitive: _style(primitive, scale)):
        points: list[complex | None] = []
        texts = []
        for primitive in group:
            points += [*primitive.points, None] if isinstance(primitive, Stroke | Polygon) else [primitive.centre]
            texts += [_plain(primitive.text)] if isinstance(primitive, Text) else []
        yield _scatter(points) | style | {"text": texts or None, "hoverinfo": "skip"}


def _style(primitive: Primitive, scale: float) -> Trace:
    colour = primitive.colour
    match primitive:
        case Stroke(width=width):
            return {"mode": "lines", "line": {"color": colour, "width": width * scale, "simplify": False}}
        case Polygon():
            return {"mode": "none", "fill": "toself", "fillcolor": colour}
        case Disc(radius=radius, width=width):
            marker = {"symbol": "circle-open" if width else "circle", "line": {"width": width * scale}}
            return {"mode": "markers", "marker": marker | {"color": colour, "size": 2 * radius * scale}}
        case Text(height=height, bold=bold):
            font = {"color": colour, "size": max(1, height * scale), "weight": "bold" if bold else "normal"}
            return {"mode": "text", "textfont": font}


def _scatter(points: list[complex | None]) -> Trace:
    """None breaks a line."""
    x = [None if point is None else round(point.real, 3) for point in points]
    y = [None if point is None else round(point.imag, 3) for point in points]
    return {"type": "scatter", "x": x, "y": y, "showlegend": False}


def _hover_trace(scene: Scene) -> Trace:
    """The full name of every vertex, even where the picture has no room for it."""
    tree = scene.layout.tree
    names = [_plain(tree.name(vertex)) for vertex in tree.vertices()]
    style = {"name": "vertices", "mode": "markers", "opacity": 0, "marker": {"color": scene.palette.ink}}
    return _scatter([*map(scene.point, tree.vertices())]) | style | {"hovertext": names, "hoverinfo": "text"}


def _plain(text: str) -> str:
    """Plotly reads tags in text, and TeX between dollars."""
    return escape(text, quote=False).replace("$", "&#36;")


def _layout(scene: Scene) -> dict[str, Any]:
    picture, colours = scene.picture([]), scene.palette
    left, top, width, height = picture.box
    case = "<br>".join(map(_plain, wrap(case_title(scene.solution), _TITLE_LINE)))
    title = {"text": headline(scene.solution), "font": {"size": 17, "color": colours.ink}}
    subtitle = {"text": case, "font": {"size": 14, "color": colours.muted}}
    legend = {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom", "itemsizing": "constant"}
    return {
        "template": "none",
        "width": _WIDTH,
        # Markers are sized in pixels. With this height, a host that widens the figure does not change its scale.
        "height": picture.size[1] + _MARGIN["t"] + _MARGIN["b"],
        "margin": _MARGIN,
        "xaxis": {"visible": False, "range": [left, left + width]},
        "yaxis": {"visible": False, "range": [top + height, top], "scaleanchor": "x"},
        "title": title | {"subtitle": subtitle, "x": 0, "xref": "paper", "y": 1, "yanchor": "top", "pad": {"t": 28}},
        "legend": legend | {"font": {"color": colours.ink}, "itemclick": False, "itemdoubleclick": False},
        "font": {"family": _FONT, "color": colours.ink},
        "paper_bgcolor": colours.paper,
        "plot_bgcolor": colours.paper,
        "hovermode": "closest",
    }


def _controls(frames: int) -> dict[str, Any]:
    def animate(label: str, names: list[str | None] | None, wait: int = 1, move: int = 1) -> dict[str, Any]:
        # A move of 0 ms would not stop one that is under way, which would then leave its token on the wrong vertex.
        timing = {"frame": {"duration": wait, "redraw": False}, "transition": {"duration": move}}
        options = timing | {"mode": "immediate", "fromcurrent": True}
        return {"label": label, "method": "animate", "args": [names, options]}

    # To Plotly, None means all frames, and [None] means none.
    buttons = [animate("Play", None, _STEP_MILLISECONDS, _MOVING_MILLISECONDS), animate("Pause", [None])]
    steps = [animate(str(step), [str(step)]) for step in range(frames)]
    place = {"y": 0, "yanchor": "top", "xanchor": "left", "pad": {"t": 14}}
    menu = {"type": "buttons", "direction": "left", "showactive": False, "buttons": buttons, "x": 0}
    slider = {"steps": steps, "x": 0, "currentvalue": {"visible": False}, "pad": {"t": 14, "l": 140}}
    return {"updatemenus": [place | menu], "sliders": [place | slider]}
