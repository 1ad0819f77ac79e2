import zlib
from base64 import b32encode

import pytest

from spider_core import Instance, limits
from spider_core.formats.exercise_sets.finding_links import is_set, read_set
from spider_core.formats.exercise_sets.link_codes import read_hand_in, read_set_code, write_hand_in, write_set_code
from spider_core.formats.exercise_sets.text import write_set_text
from spider_core.model.errors import SpiderError
from spider_core.model.exercises import Exercise, ExerciseSet
from spider_core.teaching.worksheet import generated_set
from tests.exercise_sets.samples import WEEK, WEEK_TEXT, hand_in

ONE = "legs 1 1; I a1; J b1"
FIGURE_1 = Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"])


def test_the_file_says_what_it_holds_and_is_written_alike():
    assert (WEEK.title, WEEK.exercises[0]) == ("Week 4", Exercise(FIGURE_1, "Step aside"))
    assert [caption for _, caption in WEEK.exercises] == ["Step aside", "Can it be done?", ""]
    assert write_set_text(WEEK) == WEEK_TEXT


def test_a_set_as_a_teacher_would_type_it():
    typed = """
        # for Monday
        Title : Week 4
        Step
        aside
        legs: 2, 1, 1
        start = {a1, b1}
        target = {a1, c1}
        ---
        Exercise 7. Can it be done?
        J a1 b1; I b1 c1; legs 2 1 1
        legs 2 2 1 1@a1
        I a2
        J b2
    """
    assert read_set(typed.replace("\n", "\r\n").encode("utf-16")) == WEEK


@pytest.mark.parametrize("words", ["I think; legs 3", "# 1", "title: x", "<b>=1+1</b>", "set version 9", "日本語 %"])
def test_any_words_and_labels_come_back(words):
    labelled = Instance([1, 1], [words], ["J"], labels=["legs", words, "J"])
    exercise_set = ExerciseSet(words, (Exercise(labelled, words), Exercise(labelled)))
    assert read_set(write_set_text(exercise_set)) == exercise_set
    assert read_set(f"See <https://example.edu/play?set={write_set_code(exercise_set)}>.") == exercise_set
    handed = hand_in(words, ("a1-v", "impossible"), ExerciseSet(words, (Exercise(labelled),) * 2), hints=2)
    assert read_hand_in(write_hand_in(handed)) == handed


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "There is no instance here"),
        (f"{ONE}\nLast words", "no instance after the caption “Last words”"),
        (f"{ONE}\n\nlegs 1 1\nI a1\nJ b7", "Exercise 2, from line 3: Line 5: .*no vertex “b7”"),
        (f"{ONE}\nlegs 3", "Exercise 2, from line 2: I and J are missing"),
        (f"{ONE}\nStart here\n{ONE}", "Exercise 2, from line 2"),
        (f"set version 2\n{ONE}", "not “2”; upgrade"),
        (f"caf\xe9\n{ONE}".encode("cp1252"), "Line 1: .*UTF-8"),
        (f"{ONE}\n" * 41, "up to 40 exercises, not 41"),
        ("legs 9000; I v; J a1", "a drawing holds up to"),
    ],
)
def test_a_fault_is_named(text, words):
    with pytest.raises(SpiderError, match=words):
        read_set(text)


def test_no_cut_and_no_changed_letter_goes_unnoticed():
    code = write_set_code(WEEK)
    assert code.isalnum() and read_set_code(code.upper() + "thanks") == WEEK
    for place, letter in enumerate(code):
        for spoilt in (code[:place], code[:place] + ("2" if letter != "2" else "3") + code[place + 1 :]):
            try:
                # A length that has grown changes nothing.
                assert read_set_code(spoilt) == WEEK and place < 6
            except SpiderError as error:
                assert "cut or damaged" in str(error) or "upgrade" in str(error)


def test_a_cut_link_still_says_whose_it_is():
    with pytest.raises(SpiderError, match="seems to be from “Student 1” for “Week 4”"):
        read_hand_in(write_hand_in(hand_in("Student 1"))[:-40])


@pytest.mark.parametrize(
    "text", ["", "\n\nlegs 1\t", "\n\nx\ty\tz", "\n\n" + "x" * 2 * limits.HAND_IN_CHARACTERS], ids=len
)
def test_a_whole_code_with_the_wrong_contents_is_refused(text):
    body = b32encode(zlib.compress(text.encode(), 9, -15)).decode().rstrip("=").lower()
    for read in (read_set_code, read_hand_in):
        with pytest.raises(SpiderError):
            read(f"1x{len(body)}x{zlib.crc32(body.encode()):08x}{body}")


def test_a_set_is_known_by_its_puzzles_and_their_order():
    recaptioned = ExerciseSet("Another", tuple(Exercise(instance) for instance, _ in WEEK.exercises))
    assert WEEK.key == recaptioned.key != ExerciseSet(WEEK.title, WEEK.exercises[::-1]).key


def test_a_full_set_fits_a_qr_code():
    assert len(write_set_code(generated_set(40, None, "medium", "1"))) < 1500


def test_a_set_is_told_from_an_instance_and_from_a_graph():
    sets = [WEEK_TEXT, f"Set version 1\n{ONE}", f"{ONE}\n{ONE}", f"http://x/play?set={write_set_code(WEEK)}"]
    others = [ONE, f"title: Week 4\n{ONE}", "legs 1\nlegs 2\nI: 1\nJ: 2"]
    assert all(map(is_set, sets)) and not any(map(is_set, others))
