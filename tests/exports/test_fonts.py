import io
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageColor

from spider_core import Instance, export, solve
from spider_core.drawing.palette import LIGHT
from spider_core.exports import fonts
from spider_core.exports.registry import export_advice, preview
from tests.exports.tiny_font import tiny_font

MIXED = solve(Instance([1, 1, 1], ["東"], ["x서"], labels=["hub", "東", "x서", "か서東"]))
RASTERS = ["png", "arrows-png", "gif"]


@pytest.fixture
def install(monkeypatch, tmp_path):
    """The machine has a broken font, and then one for each string of letters."""
    monkeypatch.setattr(fonts, "font_folders", lambda: [tmp_path, tmp_path / "absent"])
    (tmp_path / "broken.ttf").write_bytes(b"not a font")

    def install(*alphabets):
        for number, letters in enumerate(alphabets):
            (tmp_path / f"font{number}.TTF").write_bytes(tiny_font(letters))

    return install


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", RASTERS)
def test_each_letter_comes_from_a_font_that_has_it(install, name):
    install("東か", "서")
    assert export_advice(MIXED, name) == ""
    drawing = ElementTree.fromstring(preview(MIXED, name))
    image = Image.open(io.BytesIO(export(MIXED, name))).convert("RGB")
    label = next(text for text in drawing.findall("{*}text") if text.text == "か서東")
    x, y, size = (float(label.get(key)) * image.width / int(drawing.get("width")) for key in ("x", "y", "font-size"))
    for letter in (-1, 0, 1):
        inside = image.getpixel((x + letter * size, y - 0.4 * size))
        assert inside == pytest.approx(ImageColor.getrgb(LIGHT.muted), abs=12)


@pytest.mark.parametrize("name", RASTERS)
def test_a_letter_that_no_font_has_is_announced_and_the_picture_still_made(install, name):
    install("東か")
    assert "draw 서, so" in export_advice(MIXED, name) and "SVG" in export_advice(MIXED, name)
    with pytest.warns(UserWarning, match="서.*SVG"):
        assert Image.open(io.BytesIO(export(MIXED, name))).width > 100


def test_svg_needs_no_font_and_tex_says_what_it_needs(install):
    assert export_advice(MIXED, "svg") == "" and "lualatex" in export_advice(MIXED, "tikz")


def test_hebrew_is_not_written_backward_in_silence(install, monkeypatch):
    install("אב")
    monkeypatch.setattr(fonts.features, "check", lambda feature: False)
    assert "SVG" in export_advice(solve(Instance([1], [], [], labels=["אב", "x"])), "png")


def test_the_folders_of_each_system_are_searched(monkeypatch, tmp_path):
    monkeypatch.setenv("WINDIR", str(tmp_path))
    monkeypatch.delenv("XDG_DATA_DIRS", raising=False)
    folders = {folder.as_posix() for folder in fonts.font_folders()}
    assert {"/usr/share/fonts", "/System/Library/Fonts", (tmp_path / "Fonts").as_posix()} <= folders
