"""Random instances for the property tests."""

from hypothesis import strategies as st

from spider_core import Instance, Vertex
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


LABELS = st.one_of(
    st.sampled_from(["I", "legs", "to", "a1", "A1", "=1+1", "'x", "a-b", "<b>", "# x", "x, y", '"', "\\", "∅", "01"]),
    st.text(st.characters(categories=["L", "N", "P", "S"], exclude_characters="\ufffd"), min_size=1, max_size=4),
).filter(str.isprintable)


@st.composite
def labelled_instances(draw):
    plain = draw(instances(max_legs=4, max_length=3))
    labels = draw(st.lists(LABELS, min_size=plain.tree.size, max_size=plain.tree.size, unique=True))
    return Instance(plain.legs, plain.start, plain.target, labels=labels)
