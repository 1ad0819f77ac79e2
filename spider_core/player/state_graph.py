"""The picture of a state graph: each component in a box of its own, those of I and J first."""

import math
from typing import Any

import networkx as nx
import numpy as np

from spider_core.drawing.layout.positions import Point
from spider_core.drawing.palette import EDGE_WIDTH
from spider_core.model.instance import Instance
from spider_core.model.vertex import Vertex
from spider_core.model.wording import counted
from spider_core.player.drawings import fingerprint
from spider_core.player.views import Colour, Dots, Drawing, Lines, Mark, Pieces, View
from spider_core.search.graph import state_graph

State = frozenset[Vertex]
_MARGIN = 0.6
_ROUNDS = 80
# On a shortest route or not; the colour, the width of a line, the radius of a dot.
_STYLES: list[tuple[bool, Colour, float, float]] = [(False, "edge", 0.5, 0.1), (True, "good", 2.5, 0.15)]


def _component_points(component: Any) -> Any:
    """A spring layout, relaxed by stress majorization so that every slide is about one unit long."""
    if len(component) == 1:
        return np.zeros((1, 2))
    wanted = nx.floyd_warshall_numpy(component)
    weights = np.divide(1, wanted**2, out=np.zeros_like(wanted), where=wanted > 0)
    points = np.array(list(nx.spring_layout(component, seed=1, iterations=20, scale=wanted.max() / 2).values()))
    inverse = np.linalg.pinv(np.diag(weights.sum(axis=1)) - weights)
    for _ in range(_ROUNDS):
        gaps = points[:, None] - points[None]
        pulls = weights * wanted / np.maximum(np.linalg.norm(gaps, axis=2), 1e-6)
        points = inverse @ (pulls[..., None] * gaps).sum(axis=1)
    # A graph of many dimensions overlaps when flattened; spread what is too close to click.
    for _ in range(_ROUNDS // 4):
        gaps = points[:, None] - points[None]
        apart = np.maximum(np.linalg.norm(gaps, axis=2, keepdims=True), 1e-6)
        points += (0.4 * np.maximum(0, 0.6 - apart) * gaps / apart).sum(axis=1)
    points = points @ np.linalg.svd(points - points.mean(axis=0), full_matrices=False)[2].T
    return points - points.min(axis=0)


def _arrange_components(graph: Any, parts: list[set[State]]) -> tuple[dict[State, Point], list[list[Point]]]:
    """Where each state goes, and the outline of each component, in rows."""
    laid_out = []
    for part in parts:
        component = nx.Graph()
        component.add_nodes_from(state for state in graph if state in part)
        component.add_edges_from(graph.edges(component))
        laid_out.append((list(component), _component_points(component) + _MARGIN))
    sizes = [(points.max(axis=0) + _MARGIN).tolist() for _, points in laid_out]
    row_width = max(max(width for width, _ in sizes) + 2, 1.7 * math.sqrt(sum(map(math.prod, sizes))))
    places: dict[State, Point] = {}
    borders = []
    x = y = bottom = 0.0
    for (states, points), (width, height) in zip(laid_out, sizes, strict=True):
        if x + width > row_width:
            x, y = 0.0, bottom + _MARGIN / 2
        places.update(zip(states, np.round(np.add(points, (x, y)), 2).tolist(), strict=True))
        borders.append([(x, y), (x + width, y), (x + width, y + height), (x, y + height), (x, y)])
        x, bottom = x + width + _MARGIN / 2, max(bottom, y + height)
    return places, borders


class StateGraphDrawing:
    """Raises a `SpiderError` if there are too many states to draw."""

    def __init__(self, instance: Instance) -> None:
        self._instance = instance
        self.graph = state_graph(instance)
        self._ids: dict[str, State] = {" ".join(map(str, sorted(state))): state for state in self.graph}
        parts = sorted(
            nx.connected_components(self.graph),
            key=lambda part: (instance.start not in part, instance.target not in part, -len(part)),
        )
        self.components = len(parts)
        self._drawing = self._draw(*_arrange_components(self.graph, parts))

    def tokens(self, state_id: str) -> State:
        return self._ids.get(state_id, self._instance.start)

    def describe(self, state: State) -> str:
        def apart(end: State, name: str) -> str:
            if not nx.has_path(self.graph, state, end):
                return f"cut off from {name}"
            return f"{counted(nx.shortest_path_length(self.graph, state, end), 'slide')} from {name}"

        return f"{{{self._name(state)}}}: {apart(self._instance.start, 'I')}, {apart(self._instance.target, 'J')}."

    def view(self, picked: State) -> View:
        place, instance = list(self.graph).index, self._instance
        ends = (
            {instance.start: "I", instance.target: "J"}
            if instance.start != instance.target
            else {instance.start: "I J"}
        )
        marks = [Mark("badge", [place(state)], name) for state, name in ends.items()]
        joined = nx.has_path(self.graph, instance.start, instance.target)
        summary = f"{counted(len(self.graph), 'placement')} in {counted(self.components, 'component')}. " + (
            "The thick lines are the shortest routes." if joined else "I and J are in different components."
        )
        return View(
            self._drawing,
            Pieces([], []),
            f"{summary} Pick a placement.",
            marks=[*marks, Mark("selected", [place(picked)])],
            picking=True,
            legend=[("state", "one placement of the tokens; a line is one slide"), ("route", "shortest routes")],
        )

    def _name(self, state: State) -> str:
        return ", ".join(self._instance.tree.names(state)) or "no tokens"

    def _draw(self, places: dict[State, Point], borders: list[list[Point]]) -> Drawing:
        traces: list[Lines | Dots] = [Lines(borders, EDGE_WIDTH / 2, "border")]
        for shortest, colour, width, radius in _STYLES:
            edges = [
                [places[one], places[other]] for one, other, on in self.graph.edges(data="shortest") if on == shortest
            ]
            states = [places[state] for state, on in self.graph.nodes(data="shortest") if on == shortest]
            traces += [Lines(edges, width * EDGE_WIDTH, colour), Dots(states, radius, colour)]
        right, bottom = (max(border[2][axis] for border in borders) for axis in (0, 1))
        return Drawing(
            key=fingerprint(self._instance),
            kind="state",
            ids=list(self._ids),
            points=[places[state] for state in self.graph],
            box=(-0.1, -0.1, right + 0.2, bottom + 0.2),
            traces=traces,
            labels=list(map(self._name, self.graph)),
        )
