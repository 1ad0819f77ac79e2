import json
import math
import re
import tomllib
from collections import Counter
from dataclasses import asdict
from itertools import combinations
from pathlib import Path

import pytest

from spider_core import Instance, limits, solve
from spider_core.drawing.layout import TALL, WIDE
from spider_core.drawing.palette import DARK, LIGHT, RING_RADIUS
from spider_core.drawing.plan import HEIGHTS, plan, text_width
from spider_core.model.tree import Tree
from spider_core.player import bundle
from spider_core.player.view import solution_view

SHAPES = [(1,), (9, 5), (2, 1, 1), (4, 3, 3), (14, 14, 14), (150, 2, 2), (40, 40, 40, 3), (3, 2, 4) * 4, (5,) * 40]


@pytest.mark.parametrize("aspect", [WIDE, TALL])
@pytest.mark.parametrize("legs", SHAPES, ids=str)
def test_even_spacing_and_labels_clear_of_tokens_and_edges(legs, aspect):
    laid = plan(Tree(legs), aspect)
    assert min(math.dist(*pair) for pair in combinations(laid.points, 2)) > 0.99
    edges = [
        (laid.at(laid.tree.inner(vertex)), laid.at(vertex), vertex.depth)
        for vertex in laid.tree.vertices()
        if vertex.depth
    ]
    assert all(math.dist(near, far) == pytest.approx(1, abs=0.01) for near, far, depth in edges if depth > 1)
    on_edges = [
        (x + (far_x - x) * i / 8, y + (far_y - y) * i / 8) for (x, y), (far_x, far_y), _ in edges for i in range(8)
    ]
    for height in HEIGHTS[0], HEIGHTS[3]:
        for text, x, y in laid.labels(height):
            half = text_width(text) * height / 2, height / 2
            for points, room in ((laid.points, RING_RADIUS * 0.95), (on_edges, 0)):
                gaps = (math.hypot(max(0, abs(px - x) - half[0]), max(0, abs(py - y) - half[1])) for px, py in points)
                assert min(gaps) > room, text


def test_small_spiders_name_every_vertex_and_large_type_thins_out():
    for legs in SHAPES[:5]:
        assert len(plan(Tree(legs)).labels(HEIGHTS[0])) == 1 + sum(legs)
    assert 0 < len(plan(Tree((150, 2, 2))).labels(HEIGHTS[5])) < 50


def test_the_view_grows_with_runs_not_slides():
    near, far = (solution_view(solve(Instance([900, 900, 1], ["a900"], [end]))) for end in ("a890", "b900"))
    assert len(json.dumps(far["sequence"])) < 1.3 * len(json.dumps(near["sequence"]))


def test_the_overlays_add_up():
    solution = solve(Instance([6, 3, 3], ["a1", "a3", "a5", "b1", "b3"], ["a1", "a3", "a5", "c1", "c3"]))
    marks = {overlay["key"]: overlay["marks"] for overlay in solution_view(solution)["overlays"]}
    assert [sum(int(mark["text"]) for mark in marks[key]) for key in ("flow", "detours")] == [8, 6]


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
    config = tomllib.loads((Path(__file__).parents[2] / ".streamlit/config.toml").read_text())
    for name, palette in (("light", LIGHT), ("dark", DARK)):
        assert list(config["theme"][name].values()) == [palette.token, palette.paper, palette.panel, palette.ink]
    assert config["server"]["maxUploadSize"] == limits.UPLOAD_MEGABYTES


@pytest.mark.parametrize("entry", ["streamlit.js", "standalone.js"])
def test_bundled_modules_do_not_share_names(entry):
    declared = Counter(re.findall(r"^(?:async )?(?:const|class|function) (\w+)", bundle.script(entry), re.MULTILINE))
    assert "Player" in declared and max(declared.values()) == 1
