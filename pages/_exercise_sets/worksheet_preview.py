"""A set's worksheet and its answer key, after a look at them."""

import streamlit as st

from pages._shared.dialogs import Dialog
from pages._shared.waiting import with_progress
from spider_core import jobs
from spider_core.activities.exercise_sets.teachers_set import TeachersSet
from spider_core.model.exercises import ExerciseSet
from spider_core.teaching.worksheet import sheet_and_key


def offer_worksheet(exercise_set: ExerciseSet) -> None:
    sheet, key = with_progress(lambda: jobs.result("Drawing the exercises", True, sheet_and_key, exercise_set))
    with st.container(horizontal=True):
        st.download_button("Download the sheet", sheet, "worksheet.html", "text/html", on_click="ignore")
        st.download_button("Download the answer key", key, "answer-key.html", "text/html", on_click="ignore")
    for place, title, page in zip(st.tabs(["Sheet", "Answer key"]), ("sheet", "answer key"), (sheet, key), strict=True):
        place.iframe(page, height=340, alt=f"Preview of the {title}")


PRINT = Dialog("Print the set", lambda tab: offer_worksheet(TeachersSet(tab.workspace.kept).value))
