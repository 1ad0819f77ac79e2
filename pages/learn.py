"""A short course: predict, then watch."""

from dataclasses import dataclass, field

import streamlit as st

from pages._shared.board import board
from pages._shared.markup import callout
from pages._shared.navigation import explore_button, run_page
from pages._shared.session import first_query, kept, mirror, show_complaints, workspace
from spider_core.model.errors import quoted
from spider_core.player.figure import Data
from spider_core.player.growth import growth_figure
from spider_core.player.overlays import violation_marks
from spider_core.player.view import notice, solution_view, still_view
from spider_core.solver.solution import solve
from spider_core.teaching.lessons import Lesson, Option, lessons, two_leg_family


@dataclass
class Progress:
    place: int = 0
    complaint: str = ""
    answers: dict[str, Option] = field(default_factory=dict)

    @classmethod
    def from_link(cls) -> "Progress":
        slugs = [lesson.slug for lesson in lessons()]
        slug = first_query().get("lesson", slugs[0])
        if slug in slugs:
            return cls(slugs.index(slug))
        return cls(complaint=f"The link's lesson, {quoted(slug)}, does not exist. Here is the first one.")

    def turn_to(self, place: int) -> None:
        self.place, self.complaint = place, ""

    def title(self, place: int) -> str:
        return f"{place + 1}. {lessons()[place].title}"


def lesson_view(lesson: Lesson, answer: Option | None, tall: bool) -> Data:
    instance = lesson.solution.instance
    if answer is None:
        return still_view(instance.tree, instance.start, instance.target, tall, "Make your prediction first.")
    view = solution_view(lesson.solution, tall)
    view["overlays"] = [overlay | {"on": True} for overlay in view["overlays"] if overlay["key"] in lesson.overlays]
    view["panel"] |= {"title": "", "facts": []}
    if answer.violation:
        view["notice"] = notice(answer.label, answer.why, violation_marks(instance.tree, answer.violation))
    return view


def question(lesson: Lesson, progress: Progress) -> None:
    answer = progress.answers.get(lesson.slug)
    st.markdown(f"**Predict.** {lesson.question}")
    with st.container(horizontal=True):
        for place, option in enumerate(lesson.options):
            st.button(
                option.label,
                key=f"{lesson.slug} {place}",
                type="primary" if option == answer else "secondary",
                on_click=progress.answers.update,
                args=({lesson.slug: option},),
            )
    if answer is None:
        return
    right = next(option for option in lesson.options if option.right)
    if answer.right:
        callout("Right.", answer.why, tone="good")
    else:
        callout("Not quite.", answer.why, f"The answer is “{right.label}”. {right.why}", tone="alarm")
    st.markdown(lesson.after)
    if lesson.plot:
        family = [solve(two_leg_family(tokens)) for tokens in range(1, 17)]
        st.plotly_chart(growth_figure(family), config={"displayModeBar": False})
    if progress.place == len(lessons()) - 1:
        st.markdown("That is the whole proof. Now try the puzzles on the Play page.")


def render() -> None:
    space, progress, player = workspace(), kept("progress", Progress.from_link), board("lesson")
    lesson, last = lessons()[progress.place], len(lessons()) - 1
    with st.container(horizontal=True):
        st.selectbox(
            "Lesson",
            range(last + 1),
            progress.place,
            progress.title,
            label_visibility="collapsed",
            width=320,
            **mirror("lesson", lambda: progress.place, progress.turn_to),
        )
        st.button(
            "Previous", on_click=progress.turn_to, args=(max(0, progress.place - 1),), disabled=not progress.place
        )
        st.button(
            "Next lesson",
            on_click=progress.turn_to,
            args=(min(last, progress.place + 1),),
            disabled=progress.place == last,
            type="primary" if lesson.slug in progress.answers else "secondary",
        )
        explore_button(lesson.solution.instance)
    show_complaints(progress.complaint)

    answer = progress.answers.get(lesson.slug)
    if space.tall:
        words, picture, asking = st.container(), st.container(), st.container()
    else:
        words, picture = st.columns([2, 3], gap="medium")
        asking = words
    with words:
        st.subheader(lesson.title.replace("*", r"\*"), anchor=False)
        st.markdown(lesson.text)
    with asking:
        question(lesson, progress)
    with picture:
        view = lesson_view(lesson, answer, space.tall) | {"link": f"lesson={lesson.slug}"}
        player.show(view, space.address({"lesson": lesson.slug}))


run_page(render)
