"""Sequences as students type them."""

from pathlib import Path

import pytest

from spider_core import Instance, SpiderError, check_sequence, read_instance, solve
from spider_core.formats.sequence.notations import read_sequence

INPUTS = Path(__file__).parent / "inputs"
FIGURE_1 = Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"])
SLIDES = list(solve(FIGURE_1).slides())
LABELS = [None, "12345", ["Main Hall", "room#1", "x-ray", "cafe\u0301", "St. Ann"], ["then", "and", "a", "from", "e"]]
STYLES = [
    ("{0}->{1}", ", "),
    ("- {0} -> {1}", "\n"),
    ("• {0} → {1}.", "\n"),
    ("* Step {2}: {0} to {1}", "\n"),
    ("Step {2} - {0} --> {1}", "\n"),
    ("Move {2}: {0} => {1}", "; "),
    ("{2}. {0} to {1}", "\n"),
    ("{2}) {0} - {1}", "\n"),
    ("({0}, {1})", " "),
    ("{0} {1}", "\n"),
]
SENTENCES = [("{0} to {1}", ", then "), ("Slide the token from {0} to {1}", ". Next, "), ("{0}->{1}", " and then ")]


@pytest.mark.parametrize("labels", LABELS)
def test_styles_of_writing(labels):
    instance = Instance(FIGURE_1.legs, FIGURE_1.start, FIGURE_1.target, labels=labels and list(labels))
    for form, between in STYLES + SENTENCES * (labels != LABELS[-1]):
        text = between.join(form.format(*map(instance.name, slide), step) for step, slide in enumerate(SLIDES, 1))
        attempt = read_sequence(instance, text.replace("e\u0301", "é").removesuffix(".") + ".")
        assert (attempt.slides, attempt.account) == (SLIDES, []), text


@pytest.mark.parametrize(
    "text",
    [
        (INPUTS / "slides-full-stop.txt").read_bytes(),
        (INPUTS / "slides-numbered.txt").read_bytes(),
        '"a1->a2, b1->v, v->c1, a2->a1" \r\n',
        "'a1->a2,b1->v->c1,a2->a1' \r\n",
        "1. a1->a2 2. b1->v 3. v->c1 4. a2->a1",
        "(1) a1->a2\n(2) b1->v\n#3 v->c1\n4.a2->a1",
        "First a1 to a2, then b1 to v to c1, and finally a2 back to a1.",
        "Step 0: {a1, b1}\nStep 1: {a2, b1}\n-> {a2, v} -> {a2, c1} -> {a1, c1}.",
    ],
)
def test_more_spellings(text):
    assert read_sequence(FIGURE_1, text).slides == SLIDES


@pytest.mark.parametrize("title", ["My answer", "Slides from I to J:", "Homework 3 - Ann Lee", "I -> J"])
def test_a_title_is_skipped_and_said_to_be(title):
    attempt = read_sequence(FIGURE_1, f"{title}\na1->a2")
    assert attempt.slides == SLIDES[:1] and "Line 1" in attempt.account[0] and title in attempt.account[0]


@pytest.mark.parametrize("line", ["x -> y", "x -> y -> z", "x->y, y->z", "al to az", "q7 q8", "7 8", "x y a1"])
@pytest.mark.parametrize("rest", ["a1->a2", "from,to\na1,a2"])
def test_a_slide_is_never_dropped_in_silence(line, rest):
    if "," in rest and ">" not in line:
        assert "Line 1" in read_sequence(FIGURE_1, f"{line}\n{rest}").account[0]
        return
    with pytest.raises(SpiderError, match="Line 1"):
        read_sequence(FIGURE_1, f"{line}\n{rest}")


def test_an_answer_without_its_verdict():
    instance = read_instance((INPUTS / "no-moves.col").read_bytes())
    report = check_sequence(instance, (INPUTS / "no-moves.out").read_bytes())
    assert report.correct and report.slides == ()
