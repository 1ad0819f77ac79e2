"""What release 1.0 wrote still opens and is still written alike, and a program written against it still runs."""

import json
from pathlib import Path

import pytest

from spider_core import Instance, check_sequence, export, read_instance, solve
from spider_core.formats.instance.link import read_link, read_query
from spider_core.model.draft import Draft
from tests.promises.program import FIGURE_1, PARTS

FILES = Path(__file__).parent / "files"
SUFFIXES = {"text": "txt", "json": "json", "csv": "csv", "col": "col", "dat": "dat", "answer": "out"}
LABELS = ["café", 'Room "A"', "room#2", "=1+1", "I"]
SAVED = {
    "plain": (FIGURE_1, 4),
    "labelled": (Instance([2, 1, 1], FIGURE_1.start, FIGURE_1.target, labels=LABELS), 4),
    "unreachable": (Instance([2, 1, 1], ["b1", "c1"], ["a1", "b1"]), None),
}


def saved(name, form):
    return (FILES / f"{name}.{SUFFIXES[form]}").read_bytes()


@pytest.mark.parametrize("name", SAVED)
def test_saved_files_open_unchanged(name):
    instance, length = SAVED[name]
    assert read_instance(saved(name, "text")) == read_instance(saved(name, "json")) == instance
    numbered = read_instance(saved(name, "col"), saved(name, "dat"))
    assert (numbered.legs, numbered.start, numbered.target) == (instance.legs, instance.start, instance.target)
    assert check_sequence(instance, saved(name, "answer")).correct
    for form in ("json", "csv"):
        report = check_sequence(instance, saved(name, form))
        assert (len(report.slides), report.correct) == (length or 0, length is not None)


@pytest.mark.parametrize("form", SUFFIXES)
@pytest.mark.parametrize("name", SAVED)
def test_a_spider_is_written_byte_for_byte_as_it_was(name, form):
    assert export(solve(SAVED[name][0]), form) == saved(name, form)


@pytest.mark.parametrize("name", SAVED)
def test_saved_links_open_unchanged(name):
    instance, length = SAVED[name]
    link = read_link(read_query(json.loads((FILES / "links.json").read_bytes())[name]))
    assert (link.draft, link.step, link.problems) == (Draft.of(instance), 2 if length else 0, [])


@pytest.mark.parametrize("part", PARTS, ids=lambda part: part.__name__)
def test_a_program_written_against_the_release(part):
    part()
