"""A short course: read, try it on the board, and read on."""

import streamlit as st

from pages._learn.growth import growth_figure
from pages._learn.prose import prose
from pages._shared.dialogs import show_dialog
from pages._shared.markup import picture
from pages._shared.navigation import run_page
from spider_core.activities.learning import Learning
from spider_core.activities.tab_state import TabState
from spider_core.solver.solution import solve
from spider_core.teaching.lessons import two_leg_family


def render(tab: TabState) -> None:
    assert isinstance(tab.activity, Learning)
    lesson = tab.activity.lesson
    with st.container(key="lesson"):
        with st.container(key="before"):
            st.subheader(lesson.title.replace("*", r"\*"), anchor=False)
            prose(lesson.text)
        if tab.activity.is_passed:
            with st.container(key="after"):
                prose(lesson.after)
                if lesson.plot:
                    family = [solve(two_leg_family(tokens)) for tokens in range(1, 17)]
                    picture(growth_figure(family), "The shortest length grows like n² / 8", "ss-growth")
    show_dialog(tab)


run_page(render)
