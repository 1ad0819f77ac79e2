"""The figures are read back from their SVG, as a reader would: which number, beside which edge, pointing where."""

from itertools import combinations
from xml.etree import ElementTree

import pytest

from spider_core import Instance, export, solve
from spider_core.drawing.palette import LIGHT
from spider_core.exports.registry import export_advice
from tests.drawing.sample_trees import comb

INSTANCES = {
    "a detour": Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"]),
    "six over one edge": Instance([12, 12, 1], [f"a{2 * n}" for n in range(1, 7)], [f"b{2 * n}" for n in range(1, 7)]),
    "twelve legs": Instance([3, 2, 4] * 4, ["a1", "b1", "c1", "d1", "f3", "j2"], ["a1", "e1", "c1", "g1", "k2", "l4"]),
    "a comb": Instance(comb(30).spelling, ["b1", "c1", "d1", "e1", "f1"], ["g1", "h1", "i1", "j1", "k1"]),
}


def points_of(element):
    return [complex(*map(float, pair.split(","))) for pair in element.get("points").split()]


def head(element):
    """An arrowhead's tip and direction."""
    tip, _, notch, _ = points_of(element)
    return tip, (tip - notch) / abs(tip - notch)


def text_box(element):
    size = float(element.get("font-size"))
    centre = complex(float(element.get("x")), float(element.get("y")) - 0.35 * size)
    return centre, complex(0.3 * len(element.text), 0.37) * size


def vertices(drawing, tree):
    """The body is drawn after the other dots."""
    *others, body = [complex(float(dot.get("cx")), float(dot.get("cy"))) for dot in drawing.findall("{*}circle")][
        : tree.size
    ]
    return dict(zip(tree.vertices(), [body, *others], strict=True))


@pytest.mark.parametrize("name", INSTANCES)
def test_the_numbered_arrows_spell_the_sequence(name):
    solution, tree = solve(INSTANCES[name]), INSTANCES[name].tree
    drawing = ElementTree.fromstring(export(solution, "arrows"))
    at, parts = vertices(drawing, tree), list(drawing)
    slides = [(vertex, other) for vertex in at for other in tree.neighbours(vertex)]
    read = {}
    for arrowhead, number in ((parts[place - 1], part) for place, part in enumerate(parts) if part.get("font-weight")):
        (_, direction), (centre, _) = head(arrowhead), text_box(number)
        parallel = [(u, v) for u, v in slides if abs((at[v] - at[u]) / abs(at[v] - at[u]) - direction) < 0.05]
        read[int(number.text)] = min(parallel, key=lambda slide: abs((at[slide[0]] + at[slide[1]]) / 2 - centre))
    assert read == dict(enumerate(solution.slides(), 1))

    texts = drawing.findall("{*}text")
    assert {str(vertex) for vertex in at} <= {text.text for text in texts}
    for (centre, half), (other, its_half) in combinations(map(text_box, texts), 2):
        apart, reach = centre - other, half + its_half
        assert abs(apart.real) > reach.real or abs(apart.imag) > reach.imag
    assert min(float(text.get("font-size")) for text in texts) >= 11
    assert len(drawing.findall(f"{{*}}polygon[@fill='{LIGHT.detour}']")) == solution.d_star


def test_each_figure_of_the_strip_points_at_the_token_that_moved():
    solution = solve(INSTANCES["a detour"])
    at = vertices(strip := ElementTree.fromstring(export(solution, "strip")), solution.instance.tree)
    directions = [head(arrowhead)[1] for arrowhead in strip.findall("{*}polygon")]
    assert directions == pytest.approx([(at[v] - at[u]) / abs(at[v] - at[u]) for u, v in solution.slides()], abs=0.02)


def test_tiny_numbers_are_announced():
    assert "SVG" in export_advice(solve(Instance([30] * 40, ["a1"], ["b1"])), "arrows-png")
