"""The student slides the tokens."""

from functools import partial
from typing import Any

import streamlit as st

from pages._shared.board import board
from pages._shared.match import Match
from pages._shared.navigation import explore_button, run_page
from pages._shared.puzzle_choice import (
    CASES,
    GENERATED,
    GRADED,
    SEED_CHARACTERS,
    SOURCES,
    PuzzleChoice,
    case_label,
    fresh_seed,
)
from pages._shared.session import first_query, kept, kept_while, mirror, show_complaints, workspace
from pages._shared.worksheet import worksheet_panel
from spider_core.formats.link import query_string
from spider_core.player.view import draft_view
from spider_core.teaching.generator import LEVELS
from spider_core.teaching.puzzles import PUZZLES


def choose(choice: PuzzleChoice, **values: object) -> None:
    vars(choice).update(values, complaint="")


def choice_row(choice: PuzzleChoice) -> None:
    def bound(name: str) -> dict[str, Any]:
        """The arguments that tie a widget to a field of the choice."""
        tied = mirror(name, lambda: getattr(choice, name), lambda value: choose(choice, **{name: value}))
        return {**tied, "label_visibility": "collapsed"}

    st.segmented_control("What to play", SOURCES, default=choice.source, required=True, **bound("source"))
    if choice.source == GRADED:
        titles = [f"{number}. {title}" for number, (title, _) in enumerate(PUZZLES, 1)]
        st.selectbox("Puzzle", range(len(titles)), choice.puzzle, titles.__getitem__, width=230, **bound("puzzle"))
        following = {"puzzle": (choice.puzzle + 1) % len(titles)}
        st.button("Next puzzle", on_click=choose, args=(choice,), kwargs=following)
    elif choice.source == GENERATED:
        st.selectbox("Case", CASES, CASES.index(choice.case), case_label, width=330, **bound("case"))
        st.selectbox("Difficulty", list(LEVELS), list(LEVELS).index(choice.level), width=120, **bound("level"))
        st.markdown("Seed", width="content")
        st.text_input("Seed", choice.seed, SEED_CHARACTERS, width=110, **bound("seed"))
        st.button("New puzzle", on_click=lambda: choose(choice, seed=fresh_seed()))


def current_match(choice: PuzzleChoice) -> Match | None:
    """The game goes on until the puzzle changes."""
    draft = workspace().draft

    def begin() -> Match | None:
        instance = choice.instance() if choice.fields else draft.instance()
        return Match(instance, bool(choice.fields)) if instance else None

    return kept_while("match", choice.fields or draft, begin)


def render() -> None:
    space, choice = workspace(), kept("choice", lambda: PuzzleChoice.from_link(first_query()))
    match, feedback = current_match(choice), st.session_state.get("feedback", False)
    player = board("play", partial(match.act, instant_feedback=feedback) if match else None)
    with st.container(horizontal=True, vertical_alignment="center"):
        choice_row(choice)
    show_complaints(choice.complaint)

    if match:
        view = match.view(space.tall)
    else:
        view = draft_view(space.draft, space.tall) | {"prompt": "Finish this instance in Explore, or pick a puzzle."}
    link = query_string(choice.fields) or space.query
    player.show(view | {"link": link}, space.address(choice.fields) if choice.fields else link)

    with st.container(horizontal=True, vertical_alignment="center"):
        st.toggle("Tell me at once when a slide is wasted", key="feedback", persist_state="session")
        explore_button(match.game.instance if match else None)
    sheet = st.expander("Worksheet for a class", key="worksheet", on_change="rerun")
    if sheet.open:
        with sheet:
            worksheet_panel(choice)


run_page(render)
