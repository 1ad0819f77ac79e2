"""A short course: read, try it on the board, and read on."""

import streamlit as st

from pages._learn.growth import growth_figure
from pages._learn.prose import prose
from pages._shared.dialogs import show_dialog
from pages._shared.frame import run_page
from pages._shared.markup import picture
from spider_core.activities.desk import Desk
from spider_core.activities.learning import Learning
from spider_core.solver.solution import solve
from spider_core.teaching.lessons import two_leg_family


def render(desk: Desk) -> None:
    assert isinstance(desk.activity, Learning)
    lesson = desk.activity.lesson
    with st.container(key="lesson"):
        with st.container(key="before"):
            st.subheader(lesson.title.replace("*", r"\*"), anchor=False)
            prose(lesson.text)
        if desk.activity.is_passed:
            with st.container(key="after"):
                prose(lesson.after)
                if lesson.plot:
                    family = [solve(two_leg_family(tokens)) for tokens in range(1, 17)]
                    picture(growth_figure(family), "The shortest length grows like n² / 8", "ss-growth")
    show_dialog(desk)


run_page(render)
