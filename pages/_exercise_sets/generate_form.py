"""Generated exercises, by case and level."""

import streamlit as st

from pages._shared.dialogs import Dialog, finish
from pages._shared.waiting import with_progress
from spider_core import jobs, limits
from spider_core.activities.exercise_sets.teachers_set import TeachersSet
from spider_core.activities.play.playing import CASES, SEED_CHARACTERS, fresh_seed, wanted_case
from spider_core.activities.tab_state import TabState
from spider_core.formats.exercise_sets.link_codes import write_set_code
from spider_core.formats.typed_text import whole_number
from spider_core.model.exercises import ExerciseSet
from spider_core.teaching.random_instances import LEVELS
from spider_core.teaching.worksheet import generated_set


def ask_for_exercises(tab: TabState, button: str, most: int, usual: int) -> tuple[ExerciseSet, bool]:
    """The exercises that the form asks for, and whether its button was just pressed."""
    first_seed = fresh_seed(whole_number(tab.dialog.serial) or 0)
    # A form, because the rerun on leaving an edited field would cancel a download begun by the same click.
    with st.form("exercises", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        number = st.number_input("Exercises", 1, most, min(usual, most), width=140)
        case = st.selectbox("Case of the exercises", CASES, format_func=CASES.__getitem__, width=330)
        level = st.selectbox("Difficulty of the exercises", LEVELS, width=190)
        seed = st.text_input("Seed of the exercises", first_seed, SEED_CHARACTERS, width=160)
        is_pressed = st.form_submit_button(button)
    wanted = number, wanted_case(case), level, seed
    return with_progress(lambda: jobs.result("Making the exercises", True, generated_set, *wanted)), is_pressed


def _render(tab: TabState) -> None:
    count = len(TeachersSet(tab.workspace.kept).value.exercises)
    limits.require_set_size(count + 1)
    exercise_set, is_pressed = ask_for_exercises(tab, "Add to the set", limits.SET_EXERCISES - count, 3)
    if is_pressed:
        finish(tab, "set-add", write_set_code(exercise_set))


GENERATE = Dialog("Add generated exercises", _render)
