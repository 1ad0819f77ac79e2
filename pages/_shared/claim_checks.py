"""The Check page's tools for general claims: the hunt, and the paper's text."""

import streamlit as st

from pages._shared.board import board
from pages._shared.markup import callout, complain, say, table
from pages._shared.navigation import explore_button
from pages._shared.session import kept, workspace
from spider_core import limits
from spider_core.activities.replay import note_view
from spider_core.checking.background import BackgroundHunt
from spider_core.checking.paper import paper_notes
from spider_core.checking.quantities import PRESETS, QUANTITIES
from spider_core.formats.text import write_text
from spider_core.model.errors import SpiderError
from spider_core.player.view import playback_view, solution_view
from spider_core.solver.solution import solve


def _start_hunt() -> None:
    state = st.session_state
    if earlier := state.pop("hunt", None):
        earlier.stop()
    try:
        state["hunt"] = BackgroundHunt(state["claim"], state["hunt_size"], state["hunt_seconds"], state["hunt_paths"])
        state["hunt"].wait(0.3)
    except SpiderError as error:
        state["claim_error"] = error
    else:
        state.pop("claim_error", None)


def _use_preset() -> None:
    st.session_state["claim"] = st.session_state["preset"] or st.session_state["claim"]


@st.fragment(run_every=0.4)
def _hunt_progress(hunt: BackgroundHunt) -> None:
    if not hunt.running:
        st.rerun()
    st.progress(hunt.latest.progress, f"At {hunt.latest.vertices} vertices; {hunt.latest.checked:,} instances so far")


def _hunt_form(hunt: BackgroundHunt | None) -> None:
    kept("claim", lambda: PRESETS[0])
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.selectbox(
            "Start from", PRESETS, None, key="preset", on_change=_use_preset, placeholder="A preset…", width=220
        )
        # A form, so that Enter in the claim starts the hunt.
        with st.form("hunt_form", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
            st.text_input("Claim", key="claim", autocomplete="off", persist_state="session", width=340)
            st.number_input("Up to vertices", 4, limits.HUNT_VERTICES, 10, key="hunt_size", width=130)
            st.number_input("Seconds at most", 1, limits.APP_HUNT_SECONDS, 30, key="hunt_seconds", width=130)
            st.checkbox("Paths too", key="hunt_paths")
            st.form_submit_button("Hunt", type="primary", on_click=_start_hunt)
            st.form_submit_button("Stop", on_click=hunt.stop if hunt else None, disabled=not (hunt and hunt.running))


def hunt_tool() -> None:
    hunt: BackgroundHunt | None = st.session_state.get("hunt")
    space, player, running = workspace(), board("hunt_board"), bool(hunt and hunt.running)
    _hunt_form(hunt)
    with st.container():
        if error := st.session_state.get("claim_error") or (hunt and hunt.error):
            complain(error)
        elif hunt and running:
            _hunt_progress(hunt)
        elif hunt:
            result = hunt.latest
            ended = (
                "" if result.complete or result.counterexamples else " Stopped." if hunt.stopped else " Time ran out."
            )
            tone = "alarm" if result.counterexamples else "good" if result.complete and result.tested else ""
            callout(f"“{hunt.claim}”: {result.verdict}{ended}", result.coverage, tone=tone)
    with st.container():
        if hunt and not running and (found := hunt.latest.counterexamples):
            with st.container(horizontal=True):
                instance = st.selectbox(
                    "Counterexample", found, format_func=write_text, label_visibility="collapsed", width=420
                )
                explore_button(instance)
            player.show(solution_view(solve(instance), space.tall), space.query)
    say(
        "Join statements with and, or, not, “if … then …” or “in Case 2, …”. "
        "Calculate with + - * / // % ^, min, max, abs, floor and ceil."
    )
    table(
        "What a claim can name",
        ["Name", "Meaning"],
        ([name, quantity.meaning] for name, quantity in QUANTITIES.items()),
    )


def paper_tool() -> None:
    space, player = workspace(), board("paper_board")
    words, picture = st.columns([2, 3], gap="medium")
    with words:
        say(
            "The theorem of Hoang, Khorramian and Uehara stands. In five places a step of the text "
            "(arXiv:1806.08291) needs a small repair. Each failure here is computed by following that step."
        )
        note = paper_notes()[
            st.selectbox("Place", range(len(paper_notes())), format_func=lambda place: paper_notes()[place].place)
        ]
        callout("The step", note.printed)
        callout("Where it fails", note.finding, tone="alarm" if note.confirmed else "")
        callout("The repair", note.repair, tone="good")
    with picture:
        with st.container(horizontal=True, vertical_alignment="center"):
            shown = st.segmented_control(
                "Show", ["As printed", "Repaired"], default="As printed", required=True, label_visibility="collapsed"
            )
            explore_button(note.instance)
        view = playback_view(note.followed.solution, space.tall) if shown == "Repaired" else note_view(note, space.tall)
        player.show(view, space.query)
