import tomllib
from dataclasses import asdict
from pathlib import Path

import pytest

from spider_core import limits
from spider_core.drawing.palette import DARK, LIGHT


def luminance(colour):
    levels = [int(colour[place : place + 2], 16) / 255 for place in (1, 3, 5)]
    linear = [level / 12.92 if level <= 0.04045 else ((level + 0.055) / 1.055) ** 2.4 for level in levels]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05


@pytest.mark.parametrize("palette", [LIGHT, DARK])
def test_colours_meet_wcag_aa(palette):
    for role in ("ink", "muted", "token", "ring", "detour", "good", "alarm", "edge"):
        for ground in (palette.paper, palette.panel):
            low, high = sorted(map(luminance, (asdict(palette)[role], ground)))
            assert high / low >= (3 if role == "edge" else 4.5), role


def test_streamlit_is_configured_to_match():
    config = tomllib.loads((Path(__file__).parents[2] / ".streamlit/config.toml").read_text(encoding="utf-8"))
    for name, palette in (("light", LIGHT), ("dark", DARK)):
        assert list(config["theme"][name].values()) == [palette.token, palette.paper, palette.panel, palette.ink]
    assert config["server"]["maxUploadSize"] >= limits.UPLOAD_MEGABYTES
