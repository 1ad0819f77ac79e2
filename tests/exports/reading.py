"""Exported pictures, read back as a reader sees them: a vertex is the dot nearest to its name, and so on.

Each format is first parsed into parts, whose points are on the page: x grows to the right, and y downward.
"""

import html
import re
from dataclasses import asdict
from itertools import pairwise
from typing import NamedTuple
from xml.etree import ElementTree

from spider_core.drawing.palette import LIGHT

ROLES = {colour: role for role, colour in asdict(LIGHT).items()}


class Part(NamedTuple):
    """`kind` is line, polygon, disc, ring or text, and `role` is the palette's name for the colour."""

    kind: str
    role: str
    points: list[complex]
    text: str = ""
    radius: float = 0


def svg_parts(content):
    for element in ElementTree.fromstring(content):
        tag, get = element.tag.partition("}")[2], element.get
        is_filled = get("fill") != "none"
        role = ROLES.get(get("fill" if is_filled else "stroke"))
        if tag == "circle":
            centre = complex(float(get("cx")), float(get("cy")))
            yield Part("disc" if is_filled else "ring", role, [centre], radius=float(get("r")))
        elif tag == "text":
            middle = float(get("y")) - 0.35 * float(get("font-size"))
            yield Part("text", role, [complex(float(get("x")), middle)], element.text)
        elif get("points"):
            points = [complex(*map(float, pair.split(","))) for pair in get("points").split()]
            yield Part("polygon" if is_filled else "line", role, points)


def tex_parts(content, overlay=1):
    """TeX's y grows upward. Of a Beamer frame, only that overlay."""
    source = content.decode()
    source = re.sub(
        r"\\only<(\d+)>\{\n(.*?)^\}", lambda only: only[2] * (int(only[1]) == overlay), source, flags=re.S | re.M
    )
    across, up = map(float, re.search(r"\[x=(\S+)pt, y=(\S+)pt", source).groups())
    colours = dict(re.findall(r"\\definecolor\{(\w+)\}\{HTML\}\{(\w+)\}", source))
    for command, colour, rest in re.findall(r"^\\(draw|fill|node)\[(?:text=)?(\w+)(.*?);$", source, re.S | re.M):
        role = ROLES[f"#{colours[colour].lower()}"]
        points = [complex(across * float(x), -up * float(y)) for x, y in re.findall(r"\(([-\d.]+),([-\d.]+)\)", rest)]
        if command == "node":
            scale, text = re.search(r"scale=([\d.]+).*? \{(?:\\bfseries )?(.*)\}$", rest).groups()
            yield Part("text", role, [points[0] - 3.5j * float(scale)], text)
        elif "circle" in rest:
            yield Part("disc" if command == "fill" else "ring", role, points)
        else:
            yield Part("polygon" if command == "fill" else "line", role, points)


def plotly_parts(figure, step):
    """With that step's frame applied."""
    (left, right), (bottom, top) = figure.layout.xaxis.range, figure.layout.yaxis.range
    across, down = (1 if right > left else -1), (1 if bottom > top else -1)
    frame = figure.frames[step]
    for trace in (dict(enumerate(figure.data)) | dict(zip(frame.traces, frame.data, strict=True))).values():
        points = [None if x is None else complex(across * x, down * y) for x, y in zip(trace.x, trace.y, strict=True)]
        if trace.mode == "text":
            for point, text in zip(points, trace.text, strict=True):
                yield Part("text", ROLES[trace.textfont.color], [point], html.unescape(text))
        elif trace.mode == "markers":
            kind = "ring" if trace.marker.symbol == "circle-open" else "disc"
            yield from (Part(kind, ROLES[trace.marker.color], [point]) for point in points if trace.opacity != 0)
        else:
            kind, colour = ("line", trace.line.color) if trace.mode == "lines" else ("polygon", trace.fillcolor)
            for start, end in pairwise([-1, *(place for place, point in enumerate(points) if point is None)]):
                yield Part(kind, ROLES[colour], points[start + 1 : end])


def middle(points):
    return sum(points) / len(points)


class Reading:
    """What a picture says, in the names that it shows."""

    def __init__(self, parts):
        self.parts = list(parts)
        dots = [dot.points[0] for role in ("edge", "ink") for dot in self.all("disc", role)]
        names = self.all("text", "muted")
        self.at = {name.text: min(dots, key=lambda dot: abs(dot - name.points[0])) for name in names}
        self.edges = {self.ends(ends) for line in self.all("line", "edge") for ends in pairwise(line.points)}

    def all(self, kind, role):
        return [part for part in self.parts if (part.kind, part.role) == (kind, role)]

    def vertex(self, point):
        return min(self.at, key=lambda name: abs(self.at[name] - point))

    def ends(self, points):
        return frozenset(map(self.vertex, points))

    def edge(self, point):
        return min(self.edges, key=lambda edge: abs(middle([self.at[end] for end in edge]) - point))

    def marked(self, kind, role):
        return {self.vertex(middle(part.points)) for part in self.all(kind, role)}

    def texts(self, role):
        return [(text.points[0], text.text) for text in self.all("text", role)]

    def token_numbers(self):
        return {int(text): self.vertex(point) for point, text in self.texts("paper") if text.isdigit()}

    def caption(self):
        return max(self.texts("ink"), key=lambda text: text[0].imag)[1]

    def flows(self):
        """An arrow is a pentagon with a number in it. Its tip is the one corner that lies on its edge."""
        flows = {}
        for arrow in self.all("polygon", "paper"):
            centre = middle(arrow.points)
            first, second = self.edge(centre)
            on_edge = [(corner - centre) / (self.at[second] - self.at[first]) for corner in arrow.points]
            is_forward = min(on_edge, key=lambda corner: abs(corner.imag)).real > 0
            _, number = min(self.texts("ink"), key=lambda text: abs(text[0] - centre))
            flows[(first, second) if is_forward else (second, first)] = int(number)
        return flows

    def arrows(self, role):
        """Each as (from, to). A head follows its shaft, and begins with its tip."""
        pairs = pairwise(part for part in self.parts if part.role == role)
        ends = ((shaft.points[0], head.points[0]) for shaft, head in pairs if head.kind == "polygon")
        return {(self.vertex(tail), self.vertex(tip)) for tail, tip in ends}
