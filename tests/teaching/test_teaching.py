import hashlib
from itertools import product
from random import Random

import pytest

from spider_core import Case, Instance, second_opinion, solve
from spider_core.explain.answer import headline
from spider_core.formats.text import write_text
from spider_core.model.tree import Tree
from spider_core.model.vertex import parse_vertex
from spider_core.solver.case import SPIDER_CASES
from spider_core.teaching.game import Ending, Game
from spider_core.teaching.generator import LEVELS, generate, scattered
from spider_core.teaching.lessons import lessons, two_leg_family
from spider_core.teaching.puzzles import PUZZLES
from spider_core.teaching.worksheet import exercises, write_worksheets

LESSONS = {lesson.slug: lesson for lesson in lessons()}


@pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)
def test_each_lesson_has_one_right_answer_and_search_agrees(lesson):
    assert sum(option.right for option in lesson.options) == 1
    assert len({option.label for option in lesson.options}) == len(lesson.options) > 1
    assert "<<" not in repr((lesson.text, lesson.question, lesson.options, lesson.after))
    assert second_opinion(lesson.solution.instance, seconds=60).agrees


def test_what_the_lessons_say_in_words():
    def blockers(slug):
        return [option.violation and str(*option.violation.vertices) for option in LESSONS[slug].options]

    def runs(slug):
        return [f"{run.source} {run.target}" for run in LESSONS[slug].solution.runs]

    assert [
        (lesson.solution.case, [option.right for option in lesson.options].index(True)) for lesson in lessons()
    ] == [
        *[("3/1", 2), ("unreachable-rigid", 1), ("1", 1), ("2ii/4", 1), ("3/3", 2)],
        *[("1", 1), ("2i", 1), ("3/1", 1), ("1", 1)],
    ]
    assert blockers("rule") == ["a1", "a3", None] and blockers("order") == ["a2", None, "b1"]
    assert runs("distance") == ["a2 b2", "a4 a3"] and LESSONS["order"].solution.d_star == 0
    assert runs("detours") == ["a1 a2", "b1 c1", "a2 a1"]
    assert sum(run.source.leg != run.target.leg for run in LESSONS["case-1"].solution.runs) == 2
    assert runs("case-2") == ["a1 v", "v c2", "b2 v", "v a1"]
    assert runs("case-3") == ["a3 a4", "a1 a2", "b1 v"]
    for tokens in range(1, 17):
        solution = solve(two_leg_family(tokens))
        assert {solution.instance.tree.distance(*pair) for pair in solution.assignment.items()} == {2 * tokens + 2}
        assert (solution.instance.tree.size, solution.length) == (4 * tokens + 2, (4 * tokens + 2) ** 2 // 8)


@pytest.mark.parametrize("level", LEVELS)
def test_the_generator_reaches_every_case(level):
    for case, seed in product(SPIDER_CASES, "12345"):
        instance = generate(case, level, seed)
        solution = solve(Instance(instance.legs, instance.start, instance.target))
        assert solution.case is case and (solution.length or solution.m_star) in LEVELS[level].slides


def test_seeds_in_links_keep_their_puzzles():
    texts = [write_text(generate(case, level, "42")) for case, level in product([None, *SPIDER_CASES], LEVELS)]
    assert hashlib.sha256("\n".join(texts).encode()).hexdigest()[:16] == "cd238594ed8c4597"


@pytest.mark.parametrize("legs", [(1,), (1, 1, 1), (4, 3, 3), (1,) * 30, (90, 2)])
def test_a_random_instance_is_sound_and_has_something_to_play(legs):
    for seed in range(10):
        instance = scattered(Tree(legs), Random(seed))
        assert solve(Instance(legs, instance.start, instance.target)).length


@pytest.mark.parametrize(("title", "instance"), PUZZLES, ids=[title for title, _ in PUZZLES])
def test_hints_win_every_puzzle_in_the_fewest_slides(title, instance):
    game = Game(instance)
    game.claim_impossible()
    while not game.ending:
        for vertex in game.hint().hint:
            game.pick(vertex)
    assert len(game.slides) == (solve(instance).length or 0) and not game.wasted, title
    assert (game.ending is Ending.ARRIVED) == solve(instance).reachable


def test_a_game_with_mistakes():
    game = Game(Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"]))

    def pick(names):
        return [game.pick(parse_vertex(name), instant_feedback=True) for name in names.split()][-1]

    assert "no token on c1" in pick("c1").text
    assert "b1 cannot move now, because of the token on a1" in pick("b1").text
    assert "one edge at a time" in pick("c1").text
    assert pick("a1 a2") is None and "no shortest route" in pick("a2 a1").text
    game.undo()
    pick("b1 v v b1 b1 v v c1 a2 a1")
    assert (game.wasted, game.verdict) == ([3], "Solved in 6 slides: 2 more than needed.")


def test_the_key_answers_the_worksheet():
    sheet, key = write_worksheets(13, None, "easy", "<i>")
    solutions = exercises(13, None, "easy", "<i>")
    assert {solution.case for solution in solutions} == set(SPIDER_CASES) and "<i>" not in sheet
    for solution in solutions:
        assert write_text(solution.instance) in sheet and headline(solution) in key and headline(solution) not in sheet
    assert len({solution.instance for solution in exercises(40, Case.SAME_NEIGHBOUR, "easy", "1")}) == 40
