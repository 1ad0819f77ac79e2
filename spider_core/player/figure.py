"""The Plotly figures under the player, with what it needs to draw on top of them.

A trace's `meta` gives its sizes in edges, which the player turns into pixels for its own width. There is a trace
of names for each font height, and the player shows the smallest that can be read.
"""

import hashlib
import html
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

import plotly.graph_objects as go

from spider_core.drawing.layout import TALL, WIDE, Point
from spider_core.drawing.palette import BODY_RADIUS, DOT_RADIUS, EDGE_WIDTH, LIGHT
from spider_core.drawing.plan import HEIGHTS, Label, plan
from spider_core.model.tree import Tree

Data = dict[str, Any]
_PHONE_PIXELS = 300
_READABLE_PIXELS = 12


def fingerprint(*values: object) -> str:
    """Tells the player whether it has drawn this before."""
    return hashlib.blake2s(repr(values).encode(), digest_size=8).hexdigest()


def lines(paths: Iterable[Sequence[Point]], width: float, role: str = "edge") -> Any:
    """`role` names a colour of the palette, which the player picks for the theme."""
    points = [point for path in paths for point in (*path, (None, None))]
    return _trace(points, mode="lines", line={"color": LIGHT.edge}, meta={"width": width, "role": role})


def dots(points: Sequence[Point], radius: float, role: str = "edge") -> Any:
    return _trace(points, mode="markers", marker={"color": LIGHT.edge}, meta={"radius": radius, "role": role})


def names(labels: Sequence[Label], height: float) -> Any:
    # Plotly reads tags in text.
    texts = [html.escape(label.text, quote=False) for label in labels]
    return _trace([label[1:] for label in labels], mode="text", text=texts, meta={"height": height, "role": "muted"})


def _trace(points: Sequence[tuple[float | None, float | None]], **style: Any) -> Any:
    return go.Scatter(x=[x for x, _ in points], y=[y for _, y in points], hoverinfo="skip", _validate=False, **style)


def figure_data(traces: Sequence[Any]) -> Data:
    clear, axis = "rgba(0,0,0,0)", {"visible": False, "fixedrange": True}
    layout = go.Layout(
        margin=dict.fromkeys("lrtb", 0),
        xaxis=axis,
        yaxis=axis,
        paper_bgcolor=clear,
        plot_bgcolor=clear,
        showlegend=False,
        dragmode=False,
        _validate=False,
    )
    return {"data": [trace.to_plotly_json() for trace in traces], "layout": layout.to_plotly_json()}


@lru_cache(maxsize=64)
def tree_stage(tree: Tree, tall: bool = False) -> Data:
    """Shared between users, so never changed by the caller."""
    laid = plan(tree, TALL if tall else WIDE)
    vertices = list(tree.vertices())
    largest = 1.4 * _READABLE_PIXELS * max(laid.box.width, laid.box.height) / _PHONE_PIXELS
    heights = [height for height in HEIGHTS if height <= max(largest, HEIGHTS[0])]
    traces = [
        lines(laid.legs(), EDGE_WIDTH),
        dots(laid.points[1:], DOT_RADIUS),
        dots(laid.points[:1], BODY_RADIUS, "ink"),
    ]
    return {
        "key": fingerprint(tree, tall),
        "kind": "vertex",
        "legs": tree.legs,
        "ids": [str(vertex) for vertex in vertices],
        "names": tree.labels,
        "points": laid.points,
        "box": laid.box,
        "excludes": [[tree.index(other) for other in tree.neighbours(vertex)] for vertex in vertices],
        "figure": figure_data([*traces, *(names(laid.labels(height), height) for height in heights)]),
    }
