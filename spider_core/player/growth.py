"""The plot of how fast shortest sequences can grow."""

from collections.abc import Sequence
from typing import Any

import plotly.graph_objects as go

from spider_core.solver.solution import Solution


def growth_figure(family: Sequence[Solution]) -> Any:
    sizes = [solution.instance.tree.size for solution in family]
    figure = go.Figure(
        [
            go.Scatter(x=sizes, y=[size**2 / 8 for size in sizes], name="n² / 8", mode="lines", line={"dash": "dot"}),
            go.Scatter(x=sizes, y=[solution.length for solution in family], name="shortest length", mode="markers"),
        ]
    )
    return figure.update_traces(marker={"size": 9, "color": "#3b6fe0"}, line_color="#8793a8").update_layout(
        xaxis={"title": "vertices, n", "fixedrange": True},
        yaxis={"title": "slides", "fixedrange": True},
        height=300,
        margin=dict.fromkeys("lrtb", 10),
        legend={"x": 0.02, "y": 0.98},
        dragmode=False,
    )
