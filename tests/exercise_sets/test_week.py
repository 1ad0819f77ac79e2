"""Making a set, presenting it, doing it as homework and reading a hand-in, as a browser's requests."""

from random import Random

import pytest

from spider_core import Instance, limits
from spider_core.activities.exercise_sets.teachers_set import TeachersSet, set_code_in
from spider_core.formats.exercise_sets.link_codes import read_hand_in, write_hand_in, write_set_code
from spider_core.formats.exercise_sets.text import write_set_text
from spider_core.model.exercises import Exercise, ExerciseSet
from spider_core.teaching.marking import mark_class
from spider_core.teaching.worksheet import generated_set
from tests.activities.tab import FIGURE_1, Tab
from tests.exercise_sets.samples import BEST, WEEK, hand_in

CODE = write_set_code(WEEK)
SECOND = "legs=2,1,1&I=b1,c1&J=a1,b1"


def kept(tab):
    return {key: value for key, value in tab.state.items() if key.startswith("kept.")}


def own_set(tab):
    return TeachersSet({key.removeprefix("kept."): value for key, value in kept(tab).items()}).value


def captions(tab):
    return [caption for _, caption in own_set(tab).exercises]


def ticks(tab):
    return [item.done for item in tab.reply.screen.checklist.items]


def handed_in(tab, name=""):
    tab.press("hand-in").press("student", name).press("make-link")
    return tab.reply.screen.message.controls[0].address


def test_a_set_is_out_of_the_way_until_it_is_asked_for():
    tab = Tab()
    assert (tab.reply.screen.checklist, tab.reply.screen.form, kept(tab)) == (None, [], {})


def test_a_set_is_made_from_the_board_and_outlasts_the_tab():
    tab = Tab("explore", FIGURE_1).click("Set").press("set-add").press("set-caption", " Step\taside ")
    assert "exercise 1 already" in tab.press("set-add").notice
    assert "Place 1 more I token first" in tab.pick("a1").press("set-add").notice
    tab.pick("c1").pick("c1 b1", "J").press("set-add").press("set-caption", "Can it be done?")
    tab.press("set-title", "Week 4")
    assert own_set(tab) == WEEK._replace(exercises=WEEK.exercises[:2])
    another = Tab("explore", "", kept(tab)).click("Set").press("exercise", "2")
    assert another.reply.address == SECOND and another.control("Caption of 2").value == "Can it be done?"


def test_every_edit_can_be_undone_in_turn():
    tab, seen = Tab("explore", f"set={CODE}"), []
    generated = write_set_code(generated_set(2, None, "easy", "1"))
    for name, value in [("set-move", "3"), ("set-add", generated), ("set-remove", ""), ("set-title", "Week 5")]:
        seen.append(own_set(tab))
        tab.press(name, value)
    assert captions(tab) == ["Can it be done?", "", "Step aside", ""] and tab.reply.screen.checklist.value == "4"
    for earlier in reversed(seen):
        assert own_set(tab.click("Undo in the set")) == earlier
    assert not own_set(tab.click("Undo in the set")).exercises


def test_opening_a_set_loses_no_other_and_a_full_one_takes_no_more():
    full = generated_set(40, None, "easy", "1")
    tab = Tab("explore", f"set={write_set_code(full)}", kept(Tab("explore", f"set={CODE}")))
    assert "took the place of yours" in tab.notice
    assert "up to 40 exercises" in tab.press("set-add", CODE).notice and own_set(tab) == full
    assert own_set(tab.reloaded().click("Undo in the set")) == WEEK
    cut = Tab("explore", f"set={CODE[:-9]}", kept(tab))
    assert "cut or damaged" in cut.banner and own_set(cut) == full


def test_the_clicker_reveals_each_answer_before_it_goes_on():
    tab = Tab("explore", f"set={CODE}").press("exercise", "2").click("Present the set")
    assert tab.view.presentation.start and not tab.view.presentation.previous
    for caption, answer in [("1 of 3: Step aside", "4"), ("2 of 3: Can it be done?", "Impossible"), ("3 of 3", "4")]:
        assert tab.view.presentation.caption == caption and answer not in tab.headline
        assert answer in tab.press(tab.view.presentation.next.name).headline and not tab.view.presentation.start
        if following := tab.view.presentation.next:
            tab.press(following.name, following.value)
    assert not following and tab.view.presentation.previous.value == "2"


def test_homework_goes_on_in_a_new_tab_and_is_handed_in_whole():
    tab = Tab("play", f"set={CODE}.").press("hint").press("restart").slide(BEST[0].replace(",", " "))
    tab.click("Next exercise").press("exercise", "3").press("impossible").slide("a2-a1")
    tab = Tab("play", f"set={write_set_code(WEEK._replace(title='Mended'))}", kept(tab))
    assert ticks(tab) == [True, False, False] and tab.reply.screen.checklist.value == "2"
    assert tab.press("impossible").click("Next exercise").tokens == "a1"
    address = handed_in(tab, "Student 1")
    assert "done 2 of 3. Still to do: exercise 3." in tab.reply.screen.message.facts[0].text
    (row,) = mark_class([("", address)], WEEK).rows
    assert (row.student, [one.hints for one in row.marks]) == ("Student 1", [1, 0, 0])
    assert list(map(str, row.marks)) == ["shortest", "rightly impossible", "wrongly impossible"]
    assert ticks(tab.press("back").slide("a1-v v-b1 b1-b2")) == [True] * 3


def test_the_link_in_the_address_bar_holds_no_answers():
    tab = Tab("play", f"set={CODE}").slide("a1-a2")
    assert (tab.reloaded().tokens, tab.linked().tokens) == ("a2 b1", "a1 b1")


def test_a_puzzle_that_was_left_unfinished_waits_during_homework():
    tab = Tab("play", "puzzle=4").slide("a1-a2").press("puzzle", "2").press("go", f"play?set={CODE}")
    assert tab.click("Other puzzles").press("puzzle", "4").tokens == "a2 b1"


def test_old_homework_makes_room_for_new():
    old = {f"kept.homework.{key}.1": "moves=" + "x" * 20_000 for key in "ab"} | {"kept.homework": "a b"}
    tab = Tab("play", f"set={CODE}", old).slide("a1-a2")
    assert sorted(kept(tab)) == sorted(["kept.homework", "kept.homework.b.1", f"kept.homework.{WEEK.key}.1"])


def test_one_impossible_puzzle_is_handed_in_as_such():
    address = handed_in(Tab("play", SECOND).press("impossible"))
    assert read_hand_in(address.partition("=")[2]).answers[0].says_impossible
    assert Tab(*address.split("?")).notice == "No name, exercise 1: rightly impossible."


def test_a_cell_opens_its_attempt_in_check():
    code = write_hand_in(hand_in("Student 2", ("a1-a2,b1-v,a2-a1", "", "impossible"), hints=2))
    tab = Tab().press("dialog", "mark").press("go", f"check?handin={code}&exercise=1")
    assert tab.page == "check" and tab.notice == "Student 2, exercise 1: illegal." and tab.view.sequence.stop
    assert "Slide 3: a2 → a1 is illegal" in tab.view.panel.facts[0].text
    assert [item.title for item in tab.reply.screen.checklist.items] == ["illegal", "not tried", "wrongly impossible"]
    assert tab.linked().press("exercise", "3").view.panel.facts[0].text == "The student called it impossible."
    assert tab.click("Edit these slides").reply.address == f"{FIGURE_1}&moves=a1-a2,b1-v,a2-a1"


@pytest.mark.parametrize(("page", "query"), [("play", f"set={CODE}"), ("check", f"handin={write_hand_in(hand_in())}")])
def test_a_cut_link_says_so_whatever_is_pressed(page, query):
    tab = Tab(page, query[:-5])
    for name in ("redraw", "hint", "next", "hand-in", "exercise", "check"):
        assert "cut or damaged" in tab.press(name, "1").reply.screen.message.title


def test_a_set_too_large_for_a_link_is_played_from_its_file():
    labels = [f"{Random(number).getrandbits(700):x}" for number in range(400)]
    large = ExerciseSet("", (Exercise(Instance([399], labels[:1], labels[1:2], labels=labels)),))
    code = set_code_in(write_set_text(large).encode(), None)
    tab = Tab().press("go", f"explore?set={code}").press("go", f"play?set={code}")
    assert len(code) > limits.LINK_CHARACTERS and own_set(tab) == large and not tab.banner
    assert ticks(tab.reloaded().slide("v-a1")) == [True]
