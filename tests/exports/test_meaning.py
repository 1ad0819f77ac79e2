"""What each picture says, in every format. The instances have no symmetry, and the truth is worked out here."""

import io
import json
import re
from collections import Counter
from itertools import combinations, pairwise

import networkx as nx
import numpy as np
import pytest
from PIL import Image, ImageColor, ImageSequence

from spider_core import Instance, export, solve, to_plotly
from spider_core.drawing.palette import LIGHT
from spider_core.exports.notebook import mime_bundle
from spider_core.exports.registry import preview
from spider_core.player.drawings import tree_drawing
from tests.exports.reading import Reading, middle, plotly_parts, svg_parts, tex_parts
from tests.oracle import tree_graph

SOLUTIONS = {
    "spider": solve(Instance([4, 3, 2], ["a1", "a4", "b1"], ["a1", "a3", "c2"])),
    "two cross an edge": solve(Instance([6, 4, 1], ["a2", "a4", "a6", "c1"], ["a6", "b2", "b4", "c1"])),
    "tree": solve(Instance([3, 2, 1, "1@a1"], ["b1", "c1", "d1"], ["a1", "a3", "c1"])),
}
# a1 and b1 lock each other in I, and leg c has a token too many.
LOCKED = solve(Instance([1, 1, 3, 2], ["a1", "b1", "c2"], ["a1", "b1", "d2"]))
LOCKED_IN_J = solve(Instance([1, 1, 4], ["c2", "c4"], ["a1", "b1"]))

every_solution = pytest.mark.parametrize("solution", SOLUTIONS.values(), ids=SOLUTIONS)
with_overlays = pytest.mark.parametrize("form", ["svg", "tikz", "beamer"])
with_steps = pytest.mark.parametrize("form", ["svg", "tikz", "beamer", "plotly"])


def read(solution, form, step=0, overlays=None):
    if form == "plotly":
        return Reading(plotly_parts(to_plotly(solution), step))
    if form == "notebook":
        return Reading(svg_parts(mime_bundle(solution)["image/svg+xml"]))
    content = export(solution, form, step, overlays=overlays)
    return Reading(svg_parts(content) if content.startswith(b"<svg") else tex_parts(content, step + 1))


def names(vertices):
    return set(map(str, vertices))


def graph_of(solution):
    return tree_graph(solution.instance.tree.spelling)


def slides_of(solution):
    return [(str(source), str(target)) for source, target in solution.slides()]


def positions_of(solution):
    """At each step, the vertex of each token. Tokens are numbered in the order of I."""
    positions = [dict(enumerate(map(str, sorted(solution.instance.start)), 1))]
    for source, target in slides_of(solution):
        positions.append({token: target if at == source else at for token, at in positions[-1].items()})
    return positions


def detours_of(solution):
    """The edges that are crossed both ways, each with its slides of detour."""
    crossed = Counter(slides_of(solution))
    return {
        frozenset(slide): 2 * min(count, crossed[slide[::-1]])
        for slide, count in crossed.items()
        if crossed[slide[::-1]]
    }


@every_solution
@pytest.mark.parametrize("form", ["svg", "tikz", "beamer", "arrows", "arrows-tikz", "plotly", "notebook"])
def test_a_picture_shows_the_tree_as_the_screen_does_with_discs_on_i_and_rings_on_j(solution, form):
    picture, screen = read(solution, form), tree_drawing(solution.instance.tree)
    assert picture.edges == set(map(frozenset, graph_of(solution).edges))
    assert picture.marked("disc", "ink") == {"v"}
    assert picture.marked("disc", "token") == names(solution.instance.start)
    assert picture.marked("ring", "ring") == names(solution.instance.target)
    # Neither mirrored, turned nor stretched: one positive factor leads from the screen to the page.
    others = list(zip(screen.ids, screen.points, strict=True))[1:]
    factors = [(picture.at[name] - picture.at["v"]) / complex(*point) for name, point in others]
    assert factors == pytest.approx([abs(factors[0])] * len(factors), rel=0.01)


@every_solution
@with_steps
def test_each_step_shows_its_tokens_and_names_its_slide(solution, form):
    slides, detours = slides_of(solution), Counter()
    for step, position in enumerate(positions_of(solution)):
        picture = read(solution, form, step)
        assert picture.token_numbers() == position
        assert picture.marked("disc", "token") == set(position.values())
        assert picture.marked("ring", "ring") == names(solution.instance.target)
        if step:
            assert picture.caption().startswith(f"Step {step} of {len(slides)}: {' to '.join(slides[step - 1])}")
            detours[frozenset(slides[step - 1])] += "detour" in picture.caption()
    assert +detours == detours_of(solution)


@every_solution
@pytest.mark.parametrize("form", ["svg", "tikz", "beamer", "arrows", "arrows-tikz", "plotly"])
def test_the_caption_of_the_start_gives_the_sum(solution, form):
    length, detour = len(slides_of(solution)), sum(detours_of(solution).values())
    assert read(solution, form).caption().endswith(f"{length - detour} (M*) + {detour} (D*) = {length} slides")


@every_solution
@pytest.mark.parametrize("form", ["svg", "tikz", "beamer", "plotly", "notebook"])
def test_bands_and_tags_are_on_the_edges_that_are_crossed_both_ways(solution, form):
    picture, detours = read(solution, form), detours_of(solution)
    assert detours and {picture.ends(band.points) for band in picture.all("line", "band")} == set(detours)
    assert {picture.edge(point): int(text) for point, text in picture.texts("detour")} == detours


@every_solution
@with_overlays
def test_flow_arrows_point_away_from_the_side_with_too_many_tokens(solution, form):
    graph, start, target = graph_of(solution), names(solution.instance.start), names(solution.instance.target)
    flows = {}
    for edge in graph.to_directed().edges:
        side = nx.node_connected_component(nx.restricted_view(graph, [], [edge]), edge[0])
        flows[edge] = len(side & start) - len(side & target)
    assert read(solution, form, overlays=["flow"]).flows() == +Counter(flows)


@every_solution
@with_overlays
def test_assignment_arrows_lead_from_tokens_to_their_targets(solution, form):
    pairs = {(str(token), str(target)) for token, target in solution.assignment.items()}
    moving = {pair for pair in pairs if pair[0] != pair[1]}
    picture = read(solution, form, overlays=["assignment"])
    assert picture.arrows("good") == moving
    dashes = [line for line in picture.all("line", "good") if len(line.points) == 2]
    assert {picture.vertex(dash.points[0]) for dash in dashes} == {token for token, _ in pairs - moving}


@with_overlays
def test_boxes_are_on_the_bodys_neighbours_and_crosses_next_to_the_tokens_of_the_step(form):
    solution = SOLUTIONS["spider"]
    assert read(solution, form, overlays=["neighbours"]).marked("line", "ink") == {"a1", "b1", "c1"}
    for step, position in enumerate(positions_of(solution)):
        blocked = {other for token in position.values() for other in graph_of(solution)[token]}
        assert read(solution, form, step, ["blocked"]).marked("line", "alarm") == blocked


@pytest.mark.parametrize("form", ["svg", "tikz", "beamer", "plotly", "notebook"])
def test_an_impossible_instance_shows_why(form):
    picture = read(LOCKED, form)
    assert picture.marked("polygon", "paper") == {"a1", "b1"}
    assert picture.marked("line", "alarm") == {"v"}
    assert picture.marked("disc", "border") == {"c1", "c2", "c3", "d1", "d2"}
    assert any("No sequence" in text for _, text in picture.texts("ink"))


def test_a_padlock_that_only_j_has_stands_on_no_token():
    picture = read(LOCKED_IN_J, "svg")
    assert picture.marked("polygon", "ring") == {"a1", "b1"} and picture.marked("disc", "token") == {"c2", "c4"}
    assert [text for _, text in picture.texts("paper") if text.isalpha()] == ["J", "J"]


@every_solution
@pytest.mark.parametrize("form", ["arrows", "arrows-tikz"])
def test_numbered_arrows_are_pink_where_the_slide_is_part_of_a_detour(solution, form):
    picture, slides = read(solution, form), slides_of(solution)
    pink = {int(number): picture.edge(point) for point, number in picture.texts("detour")}
    assert set(pink) == {step for detour in solution.detours for step in (detour.there, detour.back)}
    assert Counter(pink.values()) == detours_of(solution)
    black = {int(number): picture.edge(point) for point, number in picture.texts("ink") if number.isdigit()}
    assert pink | black == dict(enumerate(map(frozenset, slides), 1))
    # Slides over one edge read downward, or to the right.
    places = {number: point for role in ("detour", "ink") for point, number in picture.texts(role)}
    for earlier, later in combinations(range(len(slides)), 2):
        apart = places[str(later + 1)] - places[str(earlier + 1)]
        assert set(slides[earlier]) != set(slides[later]) or apart.imag + 0.9 * apart.real > 0


@every_solution
def test_a_strip_reads_row_by_row_and_each_figure_has_the_tokens_of_its_step(solution):
    """It is in black and white, so a token is known by its size: the largest disc."""
    parts = list(svg_parts(export(solution, "strip")))

    def row_by_row(text):
        found = [part for part in parts if re.match(text, part.text)]
        return sorted(found, key=lambda part: (part.points[0].imag, part.points[0].real))

    captions, largest = row_by_row("St"), max(part.radius for part in parts if part.kind == "disc")
    assert [caption.text.split(" of ")[0] for caption in captions[1:]] == [
        f"Step {n + 1}" for n in range(solution.length)
    ]
    labels = {
        (step, name): label.points[0]
        for name in graph_of(solution)
        for step, label in enumerate(row_by_row(f"{name}$"))
    }
    dots = [part.points[0] for part in parts if part.kind == "disc" and part.radius < largest]
    named = {min(dots, key=lambda dot: abs(dot - point)): label for label, point in labels.items()}
    tokens = {named[part.points[0]] for part in parts if part.kind == "disc" and part.radius == largest}
    assert tokens == {(step, at) for step, position in enumerate(positions_of(solution)) for at in position.values()}

    def nearest(point):
        return named[min(named, key=lambda dot: abs(dot - point))]

    arrows = [(shaft.points[0], head.points[0]) for shaft, head in pairwise(parts) if head.kind == "polygon"]
    slides = [((step, source), (step, target)) for step, (source, target) in enumerate(slides_of(solution), 1)]
    assert [(nearest(tail), nearest(tip)) for tail, tip in arrows] == slides


def colours_on(image, picture, scale, distance):
    """Above each vertex, where the spider has no edge, at a distance given in ring radii."""
    offset = distance * picture.all("ring", "ring")[0].radius * (0.28 - 0.96j)
    spots = {name: scale * (point + offset) for name, point in picture.at.items()}
    return {name: image.getpixel((spot.real, spot.imag)) for name, spot in spots.items()}


def assert_shows(image, svg, tokens, targets):
    """`svg` has the same frame, and says where the vertices are."""
    picture, scale = Reading(svg_parts(svg)), image.width / int(re.search(r'width="(\d+)"', svg)[1])
    for colour, distance, expected in ((LIGHT.token, 0.58, tokens), (LIGHT.ring, 1, targets)):
        found = colours_on(image.convert("RGB"), picture, scale, distance)
        wanted = pytest.approx(ImageColor.getrgb(colour), abs=30)
        assert {name for name, pixel in found.items() if pixel == wanted} == set(expected)


@pytest.mark.parametrize(("form", "step"), [("png", 0), ("png", 4), ("arrows-png", 0)])
def test_a_png_has_its_discs_and_rings_in_place(form, step):
    solution = SOLUTIONS["spider"]
    image, tokens = Image.open(io.BytesIO(export(solution, form, step))), positions_of(solution)[step].values()
    assert_shows(image, preview(solution, form), tokens, names(solution.instance.target))


@pytest.mark.parametrize(("solution", "form"), [(LOCKED, "png"), (LOCKED, "gif"), (SOLUTIONS["tree"], "arrows-png")])
def test_a_bitmap_has_the_names_padlocks_crosses_and_arrowheads_of_its_svg(solution, form):
    svg, image = preview(solution, form), Image.open(io.BytesIO(export(solution, form))).convert("RGB")
    scale = image.width / int(re.search(r'width="(\d+)"', svg)[1])
    marks = [part for part in svg_parts(svg) if part.kind == "polygon" or part.role in ("alarm", "muted")]
    assert {part.kind for part in marks} >= {"polygon", "text"}
    for part in marks:
        centre, reach = scale * middle(part.points), 16 if part.kind == "text" else 2
        near = image.crop((centre.real - reach, centre.imag - reach, centre.real + reach, centre.imag + reach))
        assert (abs(np.array(near, int) - ImageColor.getrgb(getattr(LIGHT, part.role))).max(axis=2) < 30).any(), part


def test_a_gif_rests_at_each_step_in_order():
    solution = SOLUTIONS["spider"]
    image, positions = Image.open(io.BytesIO(export(solution, "gif"))), positions_of(solution)
    svg = preview(solution, "gif")
    for frame in range(image.n_frames):
        image.seek(frame)
        if image.info["duration"] > 300:
            assert_shows(image, svg, positions.pop(0).values(), names(solution.instance.target))
    assert not positions


def test_in_a_gif_the_token_moves_along_its_edge_towards_its_new_vertex():
    solution = solve(Instance([2, 1], ["a2"], ["a1"]))
    image, at = Image.open(io.BytesIO(export(solution, "gif"))), Reading(svg_parts(preview(solution, "gif"))).at
    shares = []
    for frame in ImageSequence.Iterator(image):
        rows, columns = (
            abs(np.array(frame.convert("RGB"), int) - ImageColor.getrgb(LIGHT.token)).sum(axis=2) < 40
        ).nonzero()
        shares.append((complex(columns.mean(), rows.mean()) - at["a2"]) / (at["a1"] - at["a2"]))
    assert len(shares) > 3 and shares == pytest.approx(np.linspace(0, 1, len(shares)), abs=0.03)


@every_solution
def test_the_html_player_gets_the_tokens_targets_step_and_overlays(solution):
    page = export(solution, "html", 3, overlays=["flow", "blocked"]).decode()
    view = json.loads(re.search(r'id="view">(.*?)</script>', page)[1])["view"]
    start, target = ({view["drawing"]["ids"][index] for index in view["pieces"][side]} for side in ("start", "target"))
    assert (start, target) == (names(solution.instance.start), names(solution.instance.target))
    assert view["sequence"]["step"] == 3
    assert {overlay["key"] for overlay in view["overlays"] if overlay.get("on")} == {"flow", "blocked"}
