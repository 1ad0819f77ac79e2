"""Random instances for the property tests."""

from hypothesis import strategies as st

from spider_core import Instance, Vertex
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY


@st.composite
def placements(draw, legs):
    """Dense near the body, where the cases differ."""
    on_body = draw(st.integers(0, 5)) == 0
    tokens = [BODY] if on_body else []
    for leg, length in enumerate(legs):
        depth = 0 if on_body else -1
        for gap in draw(st.lists(st.sampled_from([2, 2, 2, 3, 4, 9]), max_size=(length + 1) // 2)):
            depth += gap
            if depth <= length:
                tokens.append(Vertex(leg, depth))
    return tokens


@st.composite
def instances(draw, max_legs=9, max_length=30):
    legs = draw(st.lists(st.integers(1, max_length), min_size=1, max_size=max_legs))
    sides = [sorted(draw(placements(legs)), key=lambda vertex: vertex.depth) for _ in "IJ"]
    count = min(map(len, sides))
    return Instance(legs, sides[0][:count], sides[1][:count])


@st.composite
def tree_shapes(draw, max_legs=7, max_length=4):
    """Never written as a spider: the last leg grows from another."""
    legs = draw(st.lists(st.integers(1, max_length), min_size=2, max_size=max_legs))
    roots = []
    for leg in range(len(legs)):
        earlier = list(Tree(tuple(legs[:leg])).vertices())
        roots.append(draw(st.sampled_from(earlier[leg == len(legs) - 1 :])))
    return Tree.of(legs, roots)


@st.composite
def trees(draw, max_legs=7, max_length=4):
    """Instances on such trees, from full, where most are unreachable, to nearly empty."""
    tree, sides = draw(tree_shapes(max_legs, max_length)), [[], []]
    for tokens in sides:
        for vertex in draw(st.permutations(list(tree.vertices()))):
            if set(tokens).isdisjoint(tree.neighbours(vertex)):
                tokens.append(vertex)
    count = max(1, min(map(len, sides)) - draw(st.sampled_from([0, 0, 0, 1, 1, 2, 4])))
    return Instance(tree.spelling, sides[0][:count], sides[1][:count])


LABELS = st.one_of(
    st.sampled_from(["I", "legs", "to", "a1", "A1", "=1+1", "'x", "a-b", "<b>", "# x", "x, y", '"', "\\", "∅", "01"]),
    st.text(st.characters(categories=["L", "N", "P", "S"], exclude_characters="\ufffd"), min_size=1, max_size=4),
).filter(str.isprintable)


@st.composite
def labelled_instances(draw):
    plain = draw(instances(max_legs=4, max_length=3))
    labels = draw(st.lists(LABELS, min_size=plain.tree.size, max_size=plain.tree.size, unique=True))
    return Instance(plain.legs, plain.start, plain.target, labels=labels)
