import sys
from itertools import product
from statistics import median

import numpy as np
import pytest

from spider_core.drawing.layout.positions import WIDE, positions
from spider_core.drawing.tree_layout import tree_layout
from spider_core.model.tree import Tree
from tests.drawing.sample_trees import (
    SHAPES,
    TALL,
    bushy,
    caterpillar,
    comb,
    from_parents,
    grown,
    scribbled,
    uniform,
    written,
)

both_aspects = pytest.mark.parametrize("aspect", [WIDE, TALL])


def assert_tidy(tree, aspect):
    points = np.array(positions(tree, aspect), complex)
    inner = np.array([tree.index(tree.inner(vertex)) for vertex in list(tree.vertices())[1:]])
    assert (abs(points[:, None] - points) + np.eye(tree.size)).min() > 0.99
    # Each vertex as each edge sees it: the edge runs from 0 to 1.
    edges = points[1:] - points[inner]
    seen = (points - points[inner, None]) / edges[:, None]
    gaps = abs(seen - seen.real.clip(0, 1)) * abs(edges[:, None])
    assert ((gaps < 0.6).sum(axis=1) == 2).all(), "an edge brushes a vertex that is not its own"
    straddles = seen.imag[:, inner] * seen.imag[:, 1:] < -1e-9
    assert not (straddles & straddles.T).any(), "edges cross"


@both_aspects
@pytest.mark.parametrize("shape", SHAPES)
def test_no_edges_cross_and_vertices_keep_apart(shape, aspect):
    assert_tidy(SHAPES[shape], aspect)


@both_aspects
@pytest.mark.parametrize("kind", [scribbled, uniform, bushy])
def test_random_trees_are_tidy(kind, aspect):
    for seed in range(30):
        assert_tidy(kind(10 + 2 * seed, seed), aspect)


@both_aspects
def test_a_leg_grown_on_a_small_spider_moves_nothing(aspect):
    for legs in product((1, 2, 4), repeat=3):
        spider = Tree(legs)
        for root in list(spider.vertices())[1:]:
            after = positions(grown(spider, root, 2), aspect)[: spider.size]
            assert after == pytest.approx(positions(spider, aspect))


@both_aspects
@pytest.mark.parametrize("size", [15, 30, 60])
def test_a_new_leg_seldom_moves_much(size, aspect):
    def movement(seed):
        tree = uniform(size, seed)
        before = np.array(positions(tree, aspect))
        moves = positions(grown(tree, list(tree.vertices())[1 + seed * 7 % (size - 1)]), aspect)[:size] - before
        return abs(moves - moves.mean()).mean() / abs(before[:, None] - before).max()

    movements = list(map(movement, range(40)))
    assert median(movements) < 0.02 and sum(share > 0.1 for share in movements) <= 10


@pytest.mark.parametrize("tree", [written("3 " * 12), written("3 2 4 " * 4), comb(500), caterpillar(500)])
def test_the_drawing_uses_the_frame(tree):
    for aspect in (WIDE, TALL):
        box = tree_layout(tree, aspect).box
        assert 0.7 < box.width / box.height / aspect < 1.4


@pytest.mark.parametrize("legs", ["4 3 3", "2 1 1", "9 5", "10 10 9", "4 2 1 1@a2"])
def test_a_spider_stands_upright_in_a_tall_frame(legs):
    layout = tree_layout(written(legs), TALL)
    assert layout.box.height > layout.box.width and layout.at(layout.tree.vertex("a1"))[1] < 0


def test_the_largest_tree_needs_no_deep_stack():
    tree = from_parents([2 * (child // 2) for child in range(4999)])
    assert tree.size > sys.getrecursionlimit() and len(tree_layout(tree).points) == 5000


def test_legs_start_at_their_roots():
    layout = tree_layout(written("3 2 2 2@a2"))
    assert list(layout.legs())[3] == tuple(layout.at(layout.tree.vertex(name)) for name in ("a2", "d1", "d2"))
