"""A table is read as the tree that was written, or is reported as ambiguous with that tree among its readings."""

import random
import re
import warnings

import pytest

from spider_core import read_instance, solve
from tests.formats import styles
from tests.formats.test_graphs import FROM_0, FROM_1, edges, pairs, read, tokens

# The text, then each reading with the line that asks for it. The first is the one that the last release took.
AMBIGUOUS = [
    ("5 4\n0 1\n1 2\n0 3\n0 4", (FROM_0, "header: yes"), (FROM_0 + " 5-4", "header: no")),
    ("source,target\ntarget,a\na,b", ("target-a a-b", "header: yes"), ("source-target target-a a-b", "header: no")),
    ("u,v\nv,a1\nv,b1", ("u-v v-a1 v-b1", "header: no"), ("v-a1 v-b1", "header: yes")),
    ("Figure 1\n1 2\n2 3", ("Figure-1 1-2 2-3", "header: no"), ("1-2 2-3", "header: yes")),
    ("0 1 2\n1 3 4", ("0-1 1-3", "format: edge list"), ("0-1 0-2 1-3 1-4", "format: adjacency list")),
    (
        "1;0;7\n2;0;8",
        ("1-0 2-0", "columns: 1 2"),
        ("0-7 0-8", "columns: 2 3"),
        ("1-0 1-7 2-0 2-8", "format: adjacency list"),
    ),
    ("x;y,a\nx;y,b", ("x-y,a x-y,b", "separator: semicolon"), ("x;y-a x;y-b", "separator: comma")),
    (
        "0 1 0 1 1\n1 0 1 0 0\n0 1 0 0 0\n1 0 0 0 0\n1 0 0 0 0\nI: 2\nJ: 4",
        (FROM_0, "numbering: 0"),
        (FROM_1, "numbering: 1"),
    ),
]


def readings(text):
    first = read(text)
    return [first, *first.others]


@pytest.mark.parametrize("case", AMBIGUOUS, ids=lambda case: repr(case[0][:14]))
def test_each_reading_is_offered_with_the_line_that_gives_it(case):
    text, *expected = case
    assert [edges(reading) for reading in readings(text)] == [pairs(tree) for tree, _ in expected]
    assert all(f"“{line}”" in read(text).warning for _, line in expected)
    assert_the_hints_settle(text)


def assert_the_hints_settle(text):
    for reading in readings(text):
        lines = "\n".join(f"{key}: {value}" for key, value in reading.hints.items())
        for settled in (read(f"{text}\n{lines}"), read(text, lines)):
            assert edges(settled) == edges(reading) and not settled.warning, text


def test_the_tokens_settle_what_they_can():
    counted = "4 3\n0 1\n0 2\n0 3\n"
    assert edges(only := read(counted + "I: 4\nJ: 1")) == pairs("4-3 0-1 0-2 0-3") and not only.others
    # Numbered from 0, the path would have both tokens of I on one edge.
    matrix = "0 1 0 0 0\n1 0 0 1 0\n0 0 0 1 1\n0 1 1 0 0\n0 0 1 0 0\n"
    assert edges(only := read(matrix + "I: 1 3\nJ: 1 4")) == pairs("1-2 2-4 4-3 3-5") and not only.others


def test_read_instance_warns_its_caller_with_the_line_that_gives_the_other_reading():
    text = "4 3\n0 1\n0 2\n0 3\nI: 1 3\nJ: 2 3"
    with pytest.warns(UserWarning, match="Taken: 4 vertices.* Or 5 vertices") as raised:
        assert not solve(read_instance(text)).reachable
    assert [warning.filename for warning in raised] == [__file__]
    with warnings.catch_warnings(action="error"):
        assert solve(read_instance(text, re.findall("“(.*?)”", str(raised[0].message))[-1])).length == 4


@pytest.mark.parametrize("body", styles.BODIES, ids=lambda body: body.__name__)
def test_random_trees_in_every_style(body, rounds=120):
    chance = random.Random(body.__name__)
    for _ in range(rounds):
        written = styles.write(chance, styles.random_tree(chance), body)
        found = readings(written.text)
        assert (written.edges, written.sides) in [(edges(each), tokens(each)) for each in found], written.text
        assert bool(found[0].warning) == (len(found) > 1)
        if len(found) > 1:
            size = len(written.edges)
            assert not written.is_plain or re.match(rf"\W*{size}\W+{size - 1}\b", written.text), written.text
            assert_the_hints_settle(written.text)
