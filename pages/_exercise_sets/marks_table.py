"""Marking a class from pasted or uploaded text. The text lasts as long as Streamlit's session, and is never saved."""

import streamlit as st

from pages._shared.dialogs import Dialog, finish
from pages._shared.markup import say
from pages._shared.waiting import with_progress
from spider_core import jobs, limits
from spider_core.activities.exercise_sets.teachers_set import TeachersSet
from spider_core.activities.tab_state import TabState
from spider_core.model.wording import counted, listed
from spider_core.teaching.marking import Mark, Marking, Outcome, mark_class

# Faint enough for the text of either theme.
_GREEN, _AMBER, _RED = "#22c55e38", "#f59e0b38", "#ef444438"


def _ask_for_files(tab: TabState) -> tuple[tuple[str, bytes], ...]:
    """Streamlit forgets an upload when its dialog closes, as it does for each cell that is opened. So they are kept."""
    key, (left, right) = f"hand-ins {tab.dialog.serial}", st.columns(2)

    def keep_uploads() -> None:
        st.session_state["uploaded hand-ins"] = [(file.name, file.getvalue()) for file in st.session_state[key]]

    # A form, because the rerun on leaving the text would swallow the click that left it.
    with left, st.form("hand-ins", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        pasted = st.text_area(
            "Paste text with hand-in links", height=68, key="pasted hand-ins", persist_state="session"
        )
        st.form_submit_button("Mark the text")
    right.file_uploader(
        "Or upload a mailbox, mails or a CSV", accept_multiple_files=True, key=key, on_change=keep_uploads
    )
    uploads = st.session_state.get("uploaded hand-ins", [])
    if uploads and not st.session_state[key]:
        with right, st.container(horizontal=True, vertical_alignment="center"):
            say(f"Uploaded before: {listed((name for name, _ in uploads), 3)}.")
            st.button("Leave out", on_click=keep_uploads)
    files = (*uploads, ("", pasted.encode())) if pasted.strip() else tuple(uploads)
    limits.require_uploadable(sum(len(content) for _, content in files), st.get_option("server.maxUploadSize"))
    return files


def _colour(mark: Mark) -> str:
    colour = _GREEN if mark.is_best else _AMBER if mark.is_done else _RED
    return "" if mark.outcome is Outcome.NOT_TRIED else f"background-color: {colour}"


def _show_students(tab: TabState, marking: Marking) -> None:
    import pandas as pd  # Streamlit's table needs it, and nothing else does.

    exercise_set = marking.exercise_set
    headings = [exercise_set.heading(number) for number in range(1, len(exercise_set.exercises) + 1)]
    colours = pd.DataFrame([map(_colour, row.marks) for row in marking.rows], columns=headings)
    keys = {heading: f"marks {tab.dialog.serial} {place}" for place, heading in enumerate(headings)}
    # Buttons, since the table drops the selection of a cell that the mouse has only just reached.
    buttons = {
        heading: st.column_config.ButtonColumn(heading.removeprefix("Exercise "), width=150, key=key)
        for heading, key in keys.items()
    }
    selected = st.dataframe(
        pd.DataFrame(marking.table()).style.apply(lambda _: colours, axis=None, subset=headings),
        width="content",
        hide_index=True,
        column_config={"Student": st.column_config.Column(pinned=True), **buttons},
        key=f"marks {tab.dialog.serial}",
        on_select="rerun",
        selection_mode="single-cell",
    ).selection.cells
    pressed = [(click.row, heading) for heading, key in keys.items() if (click := st.session_state.get(key))]
    # The keyboard cannot press those buttons. It selects each cell that it passes, so only a mark opens anything.
    for place, column in [*pressed, *selected]:
        if column in headings:
            finish(tab, "go", f"check?handin={marking.rows[place].code}&exercise={headings.index(column) + 1}")


def _render(tab: TabState) -> None:
    files, own = _ask_for_files(tab), TeachersSet(tab.workspace.kept).value
    if not files:
        say("You get a row for each student, and a column for each exercise. The solver works out every cell.")
        # This also loads the table's code, at both ends, while the teacher looks for the file.
        st.dataframe({"Student": [], "Exercise 1": [], "Exercise 2": [], "…": []})
        return
    marking = with_progress(lambda: jobs.result("Marking", True, mark_class, files, own, ""))
    if len(sets := marking.sets) > 1:
        first = list(sets).index(marking.exercise_set.key)
        key = st.selectbox("Set", sets, first, sets.__getitem__, key=f"set of {list(sets)}", persist_state="session")
        if key != marking.exercise_set.key:
            marking = with_progress(lambda: jobs.result("Marking", True, mark_class, files, own, key))
    with st.container(horizontal=True, vertical_alignment="center"):
        say(marking.summary)
        st.download_button("Download CSV", marking.csv, "marks.csv", "text/csv", on_click="ignore", type="primary")
    problems = counted(len(marking.problems), "problem") + " with links"
    students, exercises, links = st.tabs(["Students: click a mark to open it", "Exercises, hardest first", problems])
    with students:
        _show_students(tab, marking)
    exercises.dataframe(marking.hardest_first(), hide_index=True)
    with links:
        say(*marking.problems or ["Every link was whole, and for this set."])


MARK = Dialog("Mark a class", _render, "large")
