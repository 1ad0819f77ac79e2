"""TikZ: one step as a document of its own, or a Beamer frame with one overlay for each slide."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict

from spider_core.exports.scene import Disc, Scene, Shape, Stroke
from spider_core.solver.solution import Solution

_POINTS_PER_PIXEL = 0.55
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


def _scene(solution: Solution) -> Scene:
    return Scene(solution, pixels=(700, 380))


def _colours(scene: Scene) -> dict[str, str]:
    return {colour: f"spider{role}" for role, colour in asdict(scene.palette).items()}


def _commands(scene: Scene, shapes: Iterable[Shape]) -> Iterator[str]:
    unit, colours = scene.scale * _POINTS_PER_PIXEL, _colours(scene)
    for shape in shapes:
        colour = colours[shape.colour]
        if isinstance(shape, Stroke):
            line = "\n  -- ".join(f"({x:g},{y:g})" for x, y in shape.points)
            yield f"\\draw[{colour}, line width={shape.width * unit:.2f}pt] {line};\n"
            continue
        place = f"({shape.x:.3f},{shape.y:.3f})"
        if isinstance(shape, Disc):
            paint = f"draw[{colour}, line width={shape.width * unit:.2f}pt]" if shape.width else f"fill[{colour}]"
            yield f"\\{paint} {place} circle[radius={shape.radius:g}];\n"
        else:
            text = ("\\bfseries " if shape.bold else "") + shape.text.translate(_ESCAPES)
            yield f"\\node[text={colour}, scale={shape.height * unit / 10:.3f}] at {place} {{{text}}};\n"


def _picture(scene: Scene, body: Iterable[str]) -> Iterator[str]:
    unit, box = scene.scale * _POINTS_PER_PIXEL, scene.box
    for colour, name in _colours(scene).items():
        yield f"\\definecolor{{{name}}}{{HTML}}{{{colour[1:].upper()}}}%\n"
    yield f"\\begin{{tikzpicture}}[x={unit:.2f}pt, y=-{unit:.2f}pt, line cap=round, line join=round, font=\\sffamily]\n"
    yield f"\\useasboundingbox ({box.left:.3f},{box.top:.3f}) rectangle +({box.width:.3f},{box.height:.3f});\n"
    yield from _commands(scene, scene.backdrop)
    yield from body
    yield "\\end{tikzpicture}\n"


def write_tikz(solution: Solution, step: int) -> Iterator[str]:
    scene = _scene(solution)
    yield _ADVICE + "\\documentclass[tikz]{standalone}\n\\begin{document}\n"
    yield from _picture(scene, _commands(scene, scene.foreground(step)))
    yield "\\end{document}\n"


def write_beamer(solution: Solution) -> Iterator[str]:
    scene = _scene(solution)
    overlays = (
        f"\\only<{step + 1}>{{\n{''.join(_commands(scene, scene.foreground(step)))}}}\n"
        for step in range((solution.length or 0) + 1)
    )
    yield _ADVICE + "\\documentclass[aspectratio=169, 10pt]{beamer}\n\\usepackage{tikz}\n"
    yield "\\setbeamertemplate{navigation symbols}{}\n\\begin{document}\n\\begin{frame}\n\\centering\n"
    yield from _picture(scene, overlays)
    yield "\\end{frame}\n\\end{document}\n"
