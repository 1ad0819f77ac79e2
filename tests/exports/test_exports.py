import csv
import io
import json
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageColor

from spider_core import Instance, SpiderError, export, solve
from spider_core.drawing.palette import LIGHT
from spider_core.exports.table import FORMATS
from spider_core.teaching.lessons import two_leg_family

FIGURE_1 = solve(Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"]))
LABELS = ["<v>&", "=1+1", "\\input{x}", "50%", "@c"]
LABELLED = solve(Instance([2, 1, 1], ["=1+1", "50%"], ["=1+1", "@c"], labels=LABELS))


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


@pytest.mark.parametrize("step", range(5))
def test_the_png_has_its_tokens_where_the_svg_does(step):
    drawing = ElementTree.fromstring(export(FIGURE_1, "svg", step))
    image = Image.open(io.BytesIO(export(FIGURE_1, "png", step)))
    scale = image.width / int(drawing.get("width"))
    tokens = drawing.findall(f"{{*}}circle[@fill='{LIGHT.token}']")
    assert len(tokens) == 2
    for token in tokens:
        x, y, radius = (float(token.get(name)) * scale for name in ("cx", "cy", "r"))
        assert image.getpixel((x + 0.7 * radius, y)) == ImageColor.getrgb(LIGHT.token)


def test_sequences_have_a_picture_for_every_step():
    captions = [text for text in svg_texts(export(FIGURE_1, "strip")) if ":" in text]
    assert captions[1:3] == ["Step 1 of 4: a1 to a2 (detour)", "Step 2 of 4: b1 to v"] and len(captions) == 5
    assert export(FIGURE_1, "beamer").count(b"\\only<") == 5
    assert Image.open(io.BytesIO(export(FIGURE_1, "gif"))).n_frames == 25


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_takes_an_unreachable_and_an_empty_instance(name):
    for instance in (Instance([2, 1, 1], ["b1", "c1"], ["a1", "b1"]), Instance([1], [], [])):
        assert export(solve(instance), name)


@pytest.mark.parametrize(
    ("instance", "name", "advice"),
    [
        (two_leg_family(224), "gif", "100,800. The HTML player takes any length"),
        (two_leg_family(8), "strip", "up to 59 slides"),
        (two_leg_family(2000), "svg", "The command line"),
        (Instance([10**9], ["a1"], ["a999999999"]), "csv", "spider-slide export"),
        (Instance([10**9], [], []), "col", "text and JSON"),
        (Instance([1], [], []), "pdf", "no format “pdf”"),
    ],
)
def test_what_is_too_large_is_refused_with_a_way_out(instance, name, advice):
    with pytest.raises(SpiderError, match=advice):
        export(solve(instance), name)
