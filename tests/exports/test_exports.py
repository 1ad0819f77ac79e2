import csv
import io
import json
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from PIL import Image

from spider_core import Instance, SpiderError, export, solve
from spider_core.drawing.palette import LIGHT
from spider_core.exports.registry import FORMATS, export_advice, export_pieces, preview

FIGURE_1 = solve(Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"]))
LABELS = ["<v>&", "=1+1", "\\input{x}", "50%", "@c"]
LABELLED = solve(Instance([2, 1, 1], ["=1+1", "50%"], ["=1+1", "@c"], labels=LABELS))


TREE = solve(Instance([3, 2, 2, "2@a2"], ["a1", "d1"], ["b1", "d1"]))
LOCKED = solve(Instance([1, 1, 3, 2], ["a1", "b1", "c2"], ["a1", "b1", "d2"]))


def two_leg_family(tokens):
    depths = range(2, 2 * tokens + 1, 2)
    return Instance([2 * tokens] * 2, [f"a{depth}" for depth in depths], [f"b{depth}" for depth in depths])


def svg_texts(content):
    return [element.text for element in ElementTree.fromstring(content).findall("{*}text")]


def test_json_follows_the_contract():
    assert json.loads(export(FIGURE_1, "json")) == {
        **{"version": 1, "legs": [2, 1, 1], "I": ["a1", "b1"], "J": ["a1", "c1"]},
        **{"reachable": True, "length": 4, "m_star": 2, "d_star": 2, "case": "3/3"},
        "slides": [["a1", "a2"], ["b1", "v"], ["v", "c1"], ["a2", "a1"]],
    }


def test_core_files_have_the_form_that_the_validator_needs():
    assert export(FIGURE_1, "col") == b"p 5 4\ne 1 2\ne 2 3\ne 1 4\ne 1 5\n"
    assert export(FIGURE_1, "answer") == b"s 2 4\nt 2 5\na YES\na 2 4\na 3 4\na 1 3\na 3 5\na 2 5\n"


def test_labels_stay_text():
    assert set(LABELS) <= set(svg_texts(export(LABELLED, "svg")))
    assert list(csv.reader(io.StringIO(export(LABELLED, "csv").decode())))[1][1] == "'=1+1"
    tex = export(LABELLED, "tikz").decode()
    assert "\\input" not in tex and r"\textbackslash{}input\{x\}" in tex and r"50\%" in tex
    assert b"<v>" not in export(LABELLED, "html")


def test_sequences_have_a_picture_for_every_step():
    captions = [text for text in svg_texts(export(FIGURE_1, "strip")) if ":" in text]
    assert captions[1:3] == ["Step 1 of 4: a1 to a2 (detour)", "Step 2 of 4: b1 to v"] and len(captions) == 5
    assert export(FIGURE_1, "beamer").count(b"\\only<") == 5
    assert Image.open(io.BytesIO(export(FIGURE_1, "gif"))).n_frames == 25


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_takes_a_tree_and_an_unreachable_and_an_empty_instance(name):
    for solution in (TREE, LOCKED, solve(Instance([1], [], []))):
        assert export(solution, name) and export_advice(solution, name) == ""
        look = preview(solution, name)
        assert "a1" in svg_texts(look) if FORMATS[name].picture else look is None


@pytest.mark.parametrize("name", ["svg", "arrows", "strip"])
def test_the_preview_of_an_svg_is_the_file(name):
    assert preview(FIGURE_1, name, 2, ["flow"]).encode() == export(FIGURE_1, name, 2, overlays=["flow"])


def painted(content, colour):
    return sum(colour in (part.get("fill"), part.get("stroke")) for part in ElementTree.fromstring(content))


def test_a_figure_keeps_the_overlays_that_are_on():
    def figure(*overlays, step=0):
        return export(FIGURE_1, "svg", step, overlays=overlays)

    assert export(FIGURE_1, "svg") == figure("detours") != figure()
    assert "+2" in svg_texts(figure("detours")) and "+2" not in svg_texts(figure("flow"))
    assert svg_texts(figure("flow")).count("1") - svg_texts(figure()).count("1") == FIGURE_1.m_star
    assert painted(figure("assignment"), LIGHT.good) > painted(figure(), LIGHT.good) == 0
    assert painted(figure("neighbours"), LIGHT.ink) > painted(figure(), LIGHT.ink)
    # Two strokes to a cross: a2 and v at first; a1, b1 and c1 when a token is on the body.
    assert [painted(figure("blocked", step=step), LIGHT.alarm) for step in (0, 2)] == [4, 6]


def test_rigid_tokens_and_uneven_parts_are_shown_unless_turned_off():
    for colour in (LIGHT.alarm, LIGHT.border):
        assert painted(export(LOCKED, "svg"), colour) and not painted(export(LOCKED, "svg", overlays=[]), colour)


@pytest.mark.parametrize(("overlays", "cause"), [(["flows"], "no overlay “flows”"), ("flow", "must be a list")])
def test_bad_overlays_are_refused_before_any_piece(overlays, cause):
    with pytest.raises(SpiderError, match=cause):
        export_pieces(FIGURE_1, "svg", 0, overlays)


def test_data_vector_formats_and_notebook_pictures_load_no_large_library():
    program = (
        "import sys, spider_core.cli; from spider_core import Instance, export, solve\n"
        "for name in ('json', 'csv', 'svg', 'arrows-tikz'): export(solve(Instance([2], ['a1'], ['a2'])), name)\n"
        "assert solve(Instance([2], ['a1'], ['a2']))._repr_mimebundle_()['image/svg+xml']\n"
        "print(*{'PIL', 'networkx', 'plotly', 'numpy', 'streamlit'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], encoding="utf-8").strip() == ""


def tex_has(*files):
    """A minimal TeX has pdflatex, but neither TikZ nor these classes."""
    if not (shutil.which("pdflatex") and shutil.which("kpsewhich")):
        return False
    return all(subprocess.run(["kpsewhich", file], capture_output=True).returncode == 0 for file in files)


@pytest.mark.parametrize("name", ["tikz", "arrows-tikz", "beamer"])
def test_tex_compiles(name, tmp_path):
    document_class = "beamer.cls" if name == "beamer" else "standalone.cls"
    if not tex_has(document_class, "tikz.sty"):
        pytest.skip(f"needs TeX with TikZ and {document_class}")
    (tmp_path / "figure.tex").write_bytes(export(LABELLED, name, overlays=["flow", "assignment", "detours"]))
    subprocess.run(["pdflatex", "-interaction=nonstopmode", "figure"], cwd=tmp_path, capture_output=True, check=True)
    assert (tmp_path / "figure.pdf").stat().st_size


@pytest.mark.parametrize(
    ("instance", "name", "advice"),
    [
        (two_leg_family(224), "gif", "100,800. The HTML player takes any length"),
        (two_leg_family(8), "strip", "up to 59 slides"),
        (two_leg_family(8), "arrows", "up to 99 slides"),
        (two_leg_family(2000), "svg", "The command line"),
        (Instance([10**9], ["a1"], ["a999999999"]), "csv", "spider-slide export"),
        (Instance([10**9], [], []), "col", "text and JSON"),
        (Instance([1], [], []), "pdf", "no format “pdf”"),
    ],
)
def test_what_is_too_large_is_refused_with_a_way_out(instance, name, advice):
    with pytest.raises(SpiderError, match=advice):
        export(solve(instance), name)
