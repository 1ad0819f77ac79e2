import re
from collections import Counter

import pytest

from spider_core import second_opinion, solve
from spider_core.activities.learn.lesson_tasks import way_to_move
from spider_core.model.rule import replay
from spider_core.teaching.course.fresh_instances import two_leg_family
from spider_core.teaching.course.lessons import exercise, lessons

LESSONS = {lesson.slug: lesson for lesson in lessons()}
RELEASED = ["rule", "rigid", "distance", "order", "detours", "case-1", "case-2", "case-3", "quadratic", "trees"]


def posed(slug, part):
    return exercise(LESSONS[slug].steps[part - 1])


def test_the_released_slugs_stay_in_their_order():
    assert [slug for slug in LESSONS if slug in RELEASED] == RELEASED


@pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)
def test_each_step_has_one_right_answer_and_search_agrees(lesson):
    assert 3 <= len(lesson.steps) <= 6
    assert [bool(step.fresh) for step in lesson.steps] == [False] * (len(lesson.steps) - 1) + [True]
    for step, solution, answers in map(exercise, lesson.steps):
        assert sum(answer.is_right for answer in answers) == (step.kind == "choose")
        assert step.fresh or all(answer.why != step.right for answer in answers if not answer.is_right)
        assert second_opinion(solution.instance, seconds=60).agrees


@pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)
def test_no_one_answer_passes_most_fresh_instances(lesson):
    fresh = [exercise(lesson.steps[-1], variant) for variant in range(30)]
    assert len({one.solution.instance for one in fresh}) >= 10
    places = Counter(place for one in fresh for place, answer in enumerate(one.answers) if answer.is_right)
    assert max(places.values(), default=0) <= 18
    assert all(sum(answer.is_right for answer in one.answers) == bool(one.answers) for one in fresh)


def test_no_length_of_an_example_is_written_out():
    prose = " ".join(f"{step.text} {step.task} {step.right}" for lesson in lessons() for step in lesson.steps)
    assert re.findall(r"\b(?:takes|took|M\* is|M\* =|in) \d+\b|\d+ slides", prose.replace("n²/8", "")) == []


def test_each_example_is_in_the_case_that_its_lesson_says():
    def cases(slug):
        return " ".join(exercise(step).solution.case for step in LESSONS[slug].steps[:-1])

    assert cases("reachable") == "unreachable-rigid unreachable-rigid unreachable-count rigid 3/1"
    assert cases("always") == "balanced 1 2i 2ii/2 1"
    assert cases("case-1") == "balanced balanced 3/1 1 1"
    assert cases("case-2") == "2ii/1 2ii/2 2ii/3 2i 2i"
    assert cases("case-3") == "3/1 3/1 3/1 3/1"
    assert cases("backward") == "3/2 3/2 3/3 3/3 3/1"
    assert cases("cheapest") == "3/1 3/1 3/2 3/1 3/3"


@pytest.mark.parametrize(
    ("slug", "part", "edges"),
    [
        ("detours", 1, "a2"),
        ("detours", 2, "a2 b2"),
        ("case-2", 5, "a1"),
        ("case-3", 2, "a2"),
        ("case-3", 4, "a2"),
        ("backward", 2, "a2"),
        ("backward", 3, "a2"),
        ("backward", 4, "a1 b2 c2"),
        ("backward", 5, "a2"),
        ("case-1", 3, ""),
        ("cheapest", 4, "a1 b2"),
        ("cheapest", 5, "b2 d2"),
        ("method", 4, "a2 b1 c2"),
        ("trees", 1, "a4"),
        ("trees", 2, "a2"),
        ("trees", 3, "b2"),
    ],
)
def test_the_detours_are_on_the_edges_that_the_words_name(slug, part, edges):
    assert " ".join(sorted(str(detour.edge) for detour in posed(slug, part).solution.detours)) == edges


def test_a_wrong_option_jams_on_the_token_that_its_reason_blames():
    def blockers(slug, part):
        _, solution, answers = posed(slug, part)
        stops = (replay(solution.instance.tree, solution.instance.start, answer.slides)[1] for answer in answers)
        return [" ".join(map(str, stop.vertices)) for stop in stops if stop]

    assert [blockers("order", part) for part in (1, 2, 4)] == [["a3"], ["b2"], ["a1"]]
    assert [blockers("reachable", part) for part in (1, 2, 3)] == [["c1"], ["c1"], ["c1 d1"]]
    assert (blockers("detours", 2), blockers("case-2", 2), blockers("backward", 4)) == (["b1", "b1"], ["b1"], ["a1"])


def test_a_queue_takes_about_n_squared_over_8():
    for tokens in range(1, 17):
        solution = solve(two_leg_family(tokens))
        assert {solution.instance.tree.distance(*pair) for pair in solution.assignment.items()} == {2 * tokens + 2}
        assert solution.length == solution.instance.tree.size**2 // 8


@pytest.mark.parametrize("part", [1, 2, 4, 5])
def test_only_rigid_tokens_have_no_way_to_move(part):
    solution = posed("rigid", part).solution
    instance = solution.instance
    assert {token for token in instance.start if not way_to_move(instance, token)} == solution.rigidity.start
