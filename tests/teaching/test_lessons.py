import re
import tomllib
from pathlib import Path

import pytest

from spider_core import second_opinion, solve
from spider_core.model.rule import replay
from spider_core.teaching import lessons as course
from spider_core.teaching.lessons import lessons, two_leg_family, way_to_move

LESSONS = {lesson.slug: lesson for lesson in lessons()}


@pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)
def test_each_lesson_can_be_passed_and_search_agrees(lesson):
    assert sum(option.right for option in lesson.options) == bool(lesson.options)
    assert bool(lesson.task) == bool(lesson.well_done) and (lesson.task or lesson.options)
    assert len({option.label for option in lesson.options}) == len(lesson.options)
    assert "<<" not in repr((lesson.text, lesson.question, lesson.well_done, lesson.options, lesson.after))
    assert second_opinion(lesson.solution.instance, seconds=60).agrees


def test_no_count_of_slides_is_written_out():
    source = tomllib.loads(Path(course.__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    number = r"(?:\d+|one|two|three|four|five|six)"
    assert re.findall(rf"\b(?:takes|in|is|as) {number}\b(?! of| rule| edge)", str(source)) == []


def test_what_the_lessons_say_in_words():
    def blockers(slug):
        instance = LESSONS[slug].solution.instance
        stops = (replay(instance.tree, instance.start, option.plays)[1] for option in LESSONS[slug].options)
        return [stop and str(*stop.vertices) for stop in stops]

    def runs(slug):
        return [f"{run.source} {run.target}" for run in LESSONS[slug].solution.runs]

    cases = ["3/1", "unreachable-count", "1", "2ii/4", "3/3", "1", "2i", "3/1", "1", "tree"]
    assert [lesson.solution.case for lesson in lessons()] == cases
    assert LESSONS["rigid"].solution.rigidity.uneven_legs == (0, 2)
    assert [blockers(slug) for slug in ("detours", "case-2", "trees")] == [
        ["a1", None, None],
        ["a1", None],
        [None, "b1"],
    ]
    assert runs("distance") == ["a2 b2", "a4 a3"] and runs("order") == ["a2 a3", "b1 a1"]
    assert runs("detours") == ["a1 a2", "b1 c1", "a2 a1"]
    assert runs("case-2") == ["a1 v", "v c2", "b2 v", "v a1"]
    assert runs("case-3") == ["a3 a4", "a1 a2", "b1 v"] and "leads to 5 slides" in LESSONS["case-3"].question
    for tokens in range(1, 17):
        solution = solve(two_leg_family(tokens))
        assert {solution.instance.tree.distance(*pair) for pair in solution.assignment.items()} == {2 * tokens + 2}
        assert (solution.instance.tree.size, solution.length) == (4 * tokens + 2, (4 * tokens + 2) ** 2 // 8)


@pytest.mark.parametrize("slug", ["rigid", "trees"])
def test_only_rigid_tokens_have_no_way_to_move(slug):
    solution = LESSONS[slug].solution
    instance = solution.instance
    assert {token for token in instance.start if not way_to_move(instance, token)} == solution.rigidity.start
