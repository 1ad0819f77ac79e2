"""A set's file, its link and a hand-in link, as version 1 wrote them, still open whole."""

import json
from pathlib import Path

from spider_core import Instance
from spider_core.formats.exercise_sets.finding_links import read_set
from spider_core.model.exercises import Exercise, ExerciseSet
from spider_core.teaching.marking import mark_class

FILES = Path(__file__).parent / "files"
LINKS = json.loads((FILES / "set-links.json").read_bytes())
SAVED = ExerciseSet(
    "Week 4: détours",
    (
        Exercise(Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"]), "Step aside"),
        Exercise(Instance([2, 1, 1], ["b1", "c1"], ["a1", "b1"]), "Can it be done?"),
        Exercise(Instance([2, 2, 1, "1@a1"], ["a2"], ["b2"])),
        Exercise(Instance([1, 1], ["café"], ['Room "A"'], labels=["I", "café", 'Room "A"']), "=1+1 # named"),
    ),
)


def test_a_saved_set_opens_unchanged():
    assert read_set((FILES / "set.txt").read_bytes()) == read_set(LINKS["set"]) == SAVED


def test_a_set_keeps_the_key_that_browsers_keep_homework_under():
    assert SAVED.key == "d8cf4365b53f"


def test_a_saved_hand_in_is_marked_alike():
    (row,) = mark_class([("", LINKS["handin"])], SAVED, SAVED.key).rows
    assert row.student == "Student 1" and [one.hints for one in row.marks] == [2] * 4
    assert list(map(str, row.marks)) == ["longer by 2", "rightly impossible", "wrongly impossible", "shortest"]
