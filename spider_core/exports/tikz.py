"""TikZ: a picture as a document of its own, or a Beamer frame with one overlay for each slide."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict
from itertools import chain

from spider_core.exports.primitives import Disc, Picture, Polygon, Primitive, Stroke
from spider_core.exports.scene import Scene
from spider_core.solver.solution import Solution

_POINTS_PER_PIXEL = 0.55
_BEYOND_LATIN = "\u0180"
_STYLE = r"line cap=round, line join=round, anchor=base, font=\sffamily"
_ESCAPES = str.maketrans(
    {
        **{letter: "\\" + letter for letter in "#$%&_{}"},
        **{letter: "{" + letter + "}" for letter in "-`'[]"},
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        '"': r"\texttt{\char34}",
    }
)
_ADVICE = "% pdflatex compiles this. Labels outside the Latin alphabet need lualatex and a font that has them.\n"


def tex_advice(solution: Solution) -> str:
    if all(letter < _BEYOND_LATIN for label in solution.instance.tree.labels or () for letter in label):
        return ""
    return "Some names have letters that pdflatex may not set: use lualatex with a font that has them, or export SVG."


def _colours(picture: Picture) -> dict[str, str]:
    return {colour: f"spider{role}" for role, colour in asdict(picture.palette).items()}


def _place(point: complex) -> str:
    return f"({point.real:.3f},{point.imag:.3f})"


def _commands(picture: Picture, primitives: Iterable[Primitive]) -> Iterator[str]:
    unit, colours = picture.scale * _POINTS_PER_PIXEL, _colours(picture)
    for primitive in primitives:
        colour = colours[primitive.colour]
        width = primitive.width if isinstance(primitive, Stroke | Disc) else 0
        paint = f"\\draw[{colour}, line width={width * unit:.2f}pt]" if width else f"\\fill[{colour}]"
        if isinstance(primitive, Stroke | Polygon):
            line = "\n  -- ".join(map(_place, primitive.points))
            yield f"{paint} {line}{'' if width else ' -- cycle'};\n"
        elif isinstance(primitive, Disc):
            yield f"{paint} {_place(primitive.centre)} circle[radius={primitive.radius:.3f}];\n"
        else:
            text = ("\\bfseries " if primitive.bold else "") + primitive.text.translate(_ESCAPES)
            place = _place(primitive.centre + 0.35j * primitive.height)
            yield f"\\node[text={colour}, scale={primitive.height * unit / 10:.3f}] at {place} {{{text}}};\n"


def _picture(picture: Picture, more: Iterable[str] = ()) -> Iterator[str]:
    unit, box = picture.scale * _POINTS_PER_PIXEL, picture.box
    for colour, name in _colours(picture).items():
        yield f"\\definecolor{{{name}}}{{HTML}}{{{colour[1:].upper()}}}%\n"
    yield f"\\begin{{tikzpicture}}[x={unit:.3f}pt, y=-{unit:.3f}pt, {_STYLE}]\n"
    yield f"\\useasboundingbox ({box.left:.3f},{box.top:.3f}) rectangle +({box.width:.3f},{box.height:.3f});\n"
    yield from _commands(picture, picture.primitives)
    yield from more
    yield "\\end{tikzpicture}\n"


def write_tikz(picture: Picture) -> Iterator[str]:
    yield _ADVICE + "\\documentclass[tikz]{standalone}\n\\begin{document}\n"
    yield from _picture(picture)
    yield "\\end{document}\n"


def write_beamer(scene: Scene) -> Iterator[str]:
    picture = scene.picture(scene.background)
    steps = (
        f"\\only<{step + 1}>{{\n{''.join(_commands(picture, scene.foreground(step)))}}}\n"
        for step in range((scene.solution.length or 0) + 1)
    )
    yield _ADVICE + "\\documentclass[aspectratio=169, 10pt]{beamer}\n\\usepackage{tikz}\n"
    yield "\\setbeamertemplate{navigation symbols}{}\n\\begin{document}\n\\begin{frame}\n\\centering\n"
    yield from _picture(picture, chain(steps, _commands(picture, scene.top_marks)))
    yield "\\end{frame}\n\\end{document}\n"
