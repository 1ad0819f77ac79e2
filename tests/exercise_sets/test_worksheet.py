from spider_core import Instance
from spider_core.cli import main
from spider_core.explain.answer import headline
from spider_core.formats.instance.text import write_text
from spider_core.model.exercises import Exercise, ExerciseSet
from spider_core.solver.case import SPIDER_CASES, Case
from spider_core.solver.solution import solve
from spider_core.teaching.worksheet import generated_set, sheet_and_key
from tests.exercise_sets.samples import WEEK_TEXT


def test_the_key_answers_the_worksheet():
    exercise_set = generated_set(13, None, "easy", "<i>")
    sheet, key = sheet_and_key(exercise_set)
    solutions = [solve(instance) for instance, _ in exercise_set.exercises]
    assert {solution.case for solution in solutions} == set(SPIDER_CASES) and "<i>" not in sheet
    for solution in solutions:
        assert write_text(solution.instance) in sheet and headline(solution) in key and headline(solution) not in sheet
    assert len(set(generated_set(40, Case.SAME_NEIGHBOUR, "easy", "1").exercises)) == 40


def test_a_teachers_words_stay_text_and_a_long_answer_is_not_printed():
    labelled = Instance([1, 1], ["<x>"], ["y"], labels=["hub", "<x>", "y"])
    exercises = Exercise(labelled, "<u>"), Exercise(Instance([400], ["v"], ["a400"]))
    sheet, key = sheet_and_key(ExerciseSet("<t>", exercises))
    assert not any(tag in sheet + key for tag in ("<x>", "<u>", "<t>"))
    assert "Exercise 1: &lt;u&gt;" in sheet and "&lt;x&gt;→hub→y" in key
    assert "too long to print" in key and "a399→a400" not in key


def test_the_command_line_prints_a_set(tmp_path, capsysbinary):
    (tmp_path / "set.txt").write_text(WEEK_TEXT, encoding="utf-8")
    for flags, title in (([], "Week 4: worksheet"), (["--key"], "Week 4: answer key")):
        assert main(["worksheet", str(tmp_path / "set.txt"), *flags]) == 0
        page = capsysbinary.readouterr().out.decode()
        assert title in page and page.count("<svg") == 3 and ("b1→v→c1" in page) == bool(flags)
