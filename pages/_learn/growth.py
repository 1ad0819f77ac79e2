"""The plot of how fast shortest sequences can grow. Plain SVG, which spares the page a second copy of Plotly."""

from collections.abc import Sequence

from spider_core.solver.solution import Solution

_WIDTH, _HEIGHT, _MARGIN = 360, 190, 34
_GREY, _BLUE = "#7d889b", "#4f83f1"


def growth_figure(family: Sequence[Solution]) -> str:
    """The family's lengths as dots, on the curve n²/8."""
    points = [(solution.instance.tree.size, solution.length or 0) for solution in family]
    widest, highest = points[-1]

    def at(size: float, slides: float) -> tuple[float, float]:
        return round(_MARGIN + size / widest * (_WIDTH - 2 * _MARGIN), 1), round(
            10 + (1 - slides / highest) * (_HEIGHT - _MARGIN), 1
        )

    def text(x: float, y: float, words: object, anchor: str = "middle") -> str:
        return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{words}</text>'

    (left, bottom), (right, top) = at(0, 0), at(widest, highest)
    curve = " ".join("{},{}".format(*at(size, size**2 / 8)) for size in range(widest + 1))
    dots = "".join('<circle cx="{}" cy="{}" r="4"/>'.format(*at(*point)) for point in points)
    labels = [
        text(left - 4, top + 4, highest, "end"),
        text(right, bottom + 16, widest),
        text(_WIDTH / 2, bottom + 16, "vertices, n"),
        text(left + 10, top + 4, "slides: ● shortest length, ┄ n²/8", "start"),
    ]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}">'
        f'<g fill="none" stroke="{_GREY}"><path d="M{left},{top}V{bottom}H{right}"/>'
        f'<polyline points="{curve}" stroke-dasharray="3"/></g><g fill="{_BLUE}">{dots}</g>'
        f'<g fill="{_GREY}" font-family="sans-serif" font-size="13">{"".join(labels)}</g></svg>'
    )
