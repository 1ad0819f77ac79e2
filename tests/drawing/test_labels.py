import numpy as np
import pytest

from spider_core.drawing.labels.text_size import INK_SHARE, text_width
from spider_core.drawing.layout.positions import WIDE
from spider_core.drawing.palette import FLOW_RADIUS, RING_OUTER_RADIUS, TAG_HEIGHT
from spider_core.drawing.phone_layout import phone_layout
from spider_core.drawing.tree_layout import FONT_HEIGHTS, tree_layout
from spider_core.model.tree import Tree
from spider_core.player.drawings import PHONE_BOARDS
from tests.drawing.sample_trees import KINDS, SHAPES, TALL, comb, scribbled, uniform, written

BOARDS = {WIDE: (940, 430), TALL: (370, 450)}
ROUNDING = 0.01
both_aspects = pytest.mark.parametrize("aspect", [WIDE, TALL])
every_shape = pytest.mark.parametrize("shape", SHAPES)


def half_size(text, height):
    return complex(text_width(text), INK_SHARE) * height / 2


def gaps(centres, halves, others, other_halves=0):
    """From each box to each other box or point; 0 where they meet."""
    apart, sizes = centres[:, None] - others, np.asarray(halves)[..., None] + other_halves
    return np.hypot((abs(apart.real) - sizes.real).clip(0), (abs(apart.imag) - sizes.imag).clip(0))


class Drawing:
    def __init__(self, tree, aspect):
        self.layout = layout = tree_layout(tree, aspect)
        edges = list(tree.vertices())[1:]
        self.points = np.array([complex(*point) for point in layout.points])
        near = np.array([complex(*layout.at(tree.inner(edge))) for edge in edges])
        self.flows = (near + self.points[1:]) / 2
        self.lines = np.linspace(near, self.points[1:], 9).ravel()
        self.tags = np.array([complex(*layout.tag_point(edge)) for edge in edges])

    def names(self, height):
        labels, tree = self.layout.labels(height), self.layout.tree
        return (
            np.array([tree.index(tree.vertex(label.text)) for label in labels], int),
            np.array([complex(label.x, label.y) for label in labels], complex),
            np.array([half_size(label.text, height) for label in labels], complex),
        )


def shown_height(layout, board=None):
    width, height = board or BOARDS[layout.aspect]
    scale = min(width / layout.box.width, height / layout.box.height)
    return next(height for height in FONT_HEIGHTS if height * scale >= 12)


def beside_zoom(layout, width, height):
    return width - 46 * (min(width / layout.box.width, height / layout.box.height) < 30), height


@both_aspects
@every_shape
def test_each_name_is_by_its_own_vertex_and_under_nothing(shape, aspect):
    drawing = Drawing(SHAPES[shape], aspect)
    left, top, width, depth = drawing.layout.box
    assert drawing.layout.labels(FONT_HEIGHTS[0])
    for height in FONT_HEIGHTS[:: 1 if SHAPES[shape].size < 100 else 3]:
        owners, centres, halves = drawing.names(height)
        own = np.eye(len(drawing.points), dtype=bool)[owners]
        distances, to_vertices = abs(centres[:, None] - drawing.points), gaps(centres, halves, drawing.points)
        assert (np.where(own, np.inf, distances).min(axis=1) > 1.03 * distances[own]).all()
        assert (to_vertices > RING_OUTER_RADIUS - ROUNDING).all()
        assert (gaps(centres, halves, drawing.lines) > 0).all()
        assert (gaps(centres, halves, drawing.flows) > FLOW_RADIUS - ROUNDING).all()
        assert (gaps(centres, halves, centres, halves) + np.eye(len(centres)) > 0).all()
        for corner in (centres - halves - complex(left, top), complex(left + width, top + depth) - centres - halves):
            assert (corner.real > -ROUNDING).all() and (corner.imag > -ROUNDING).all()
        if height < 0.4:
            assert (gaps(centres, halves, drawing.tags, half_size("+2", TAG_HEIGHT)) > 0).all()
            is_hub = np.array([len(SHAPES[shape].neighbours(vertex)) > 3 for vertex in SHAPES[shape].vertices()])
            assert (to_vertices[own][~is_hub[owners]] < RING_OUTER_RADIUS + 0.22).all()


@both_aspects
@every_shape
def test_tags_flows_and_rings_are_clear_of_each_other(shape, aspect):
    drawing, half = Drawing(SHAPES[shape], aspect), half_size("+2", TAG_HEIGHT)
    itself = np.eye(len(drawing.tags))
    assert abs(drawing.flows[:, None] - drawing.points).min() > RING_OUTER_RADIUS + FLOW_RADIUS - ROUNDING
    assert (abs(drawing.flows[:, None] - drawing.flows) + itself).min() > 2 * FLOW_RADIUS
    assert gaps(drawing.tags, half, drawing.points).min() > RING_OUTER_RADIUS
    assert gaps(drawing.tags, half, drawing.flows).min() > FLOW_RADIUS - ROUNDING
    assert gaps(drawing.tags, half, drawing.lines).min() > 0
    assert (gaps(drawing.tags, half, drawing.tags, half) + itself).min() > 0


@both_aspects
def test_small_trees_name_every_vertex_on_a_laptop_and_a_phone(aspect):
    trees = [written(legs) for legs in ("4 2 1", "2 1 1", "9 5", "6 3 3 2 2", "3 " * 12, "1 " * 8, "3 2 2 2@a2")]
    trees += [kind(15) for kind in KINDS] + [kind(12, seed) for kind in (uniform, scribbled) for seed in range(30)]
    for tree in trees:
        layout = tree_layout(tree, aspect)
        assert len(layout.labels(shown_height(layout))) == tree.size, tree.spelling


@pytest.mark.parametrize(("display", "least", "on_average"), [("short phone", 29, 29.8), ("tall phone", 30, 30)])
def test_an_upright_phone_names_trees_of_30_vertices(display, least, on_average):
    trees = [written(legs) for legs in ("10 10 9", "15 14", "20 5 4", "8 7 7 7", "6 6 6 6 5")]
    trees += [kind(30) for kind in KINDS] + [kind(30, seed) for kind in (uniform, scribbled) for seed in range(1, 11)]
    board = PHONE_BOARDS[display]
    layouts = [phone_layout(tree, *board, 12) for tree in trees]
    counts = [len(layout.labels(shown_height(layout, beside_zoom(layout, *board)))) for layout in layouts]
    assert min(counts) >= least and np.mean(counts) >= on_average
    for layout in layouts:
        points = np.array([complex(*point) for point in layout.points])
        assert (abs(points[:, None] - points) + np.eye(30)).min() > 0.99


@pytest.mark.parametrize("kind", [comb, uniform])
def test_on_a_large_tree_too_a_name_is_nearest_to_its_own_vertex(kind):
    drawing = Drawing(kind(600), WIDE)
    for height in drawing.layout.font_heights(enough=1.4):
        owners, centres, halves = drawing.names(height)
        assert len(owners) and (abs(centres[:, None] - drawing.points).argmin(axis=1) == owners).all()
        assert (gaps(centres, halves, drawing.lines) > 0).all()


def test_long_names_get_room():
    towns = ["Amsterdam", "Rotterdam", "Maastricht", "Groningen", "Eindhoven", "Den Haag", "Utrecht", "Leeuwarden"]
    layout = tree_layout(Tree((4, 2, 1)).labelled(towns))
    assert [label.text for label in layout.labels(shown_height(layout))] == towns


def test_large_type_thins_out():
    assert 0 < len(tree_layout(Tree((150, 2, 2))).labels(1.0)) < 50
