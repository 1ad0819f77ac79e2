"""The Check page's tools for the current instance: a sequence, a second opinion, the state graph."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import streamlit as st

from pages._shared.board import board
from pages._shared.markup import callout, complain, say, table
from pages._shared.session import kept, kept_while, workspace
from spider_core import limits
from spider_core.activities.replay import report_view
from spider_core.checking.opinion import Opinion, second_opinion
from spider_core.checking.sequences import check_sequence
from spider_core.model.errors import SpiderError
from spider_core.model.instance import Instance
from spider_core.model.wording import counted
from spider_core.player.figure import Data
from spider_core.player.state_map import StateMap
from spider_core.player.view import playback_view, still_view
from spider_core.solver.solution import Solution


def _submit(content: str | bytes | None) -> None:
    st.session_state["sequence"] = content


def _uploaded_sequence() -> None:
    file = st.session_state["sequence_file"]
    _submit(file and file.getvalue())


def sequence_tool(solution: Solution) -> None:
    instance, space, player = solution.instance, workspace(), board("sequence_board")
    entry, picture = st.columns([1, 3], gap="medium")
    with entry:
        st.text_area(
            "Slides, or token sets",
            key="sequence_text",
            placeholder="a1->a2, b1->v",
            height=150,
            on_change=lambda: _submit(st.session_state["sequence_text"]),
            persist_state="session",
            help="`a1->a2`, `a1 → a2`, `a1-a2` or `a1 \\to a2`, by commas or lines; or sets like `{a1, b1}`.",
        )
        st.button("Check", type="primary", on_click=lambda: _submit(st.session_state["sequence_text"]))
        view = still_view(instance.tree, instance.start, instance.target, space.tall, "Enter a sequence to check.")
        with st.container():
            if content := st.session_state.get("sequence"):
                try:
                    limits.require_uploadable(len(content), limits.SEQUENCE_MEGABYTES)
                    view = _checked(instance, content, space.tall)
                except SpiderError as error:
                    complain(error)
        st.file_uploader(
            "Or upload it, or a CoRe answer",
            key="sequence_file",
            on_change=_uploaded_sequence,
            max_upload_size=limits.SEQUENCE_MEGABYTES,
        )
    with picture:
        player.show(view, space.query)


def _checked(instance: Instance, content: str | bytes, tall: bool) -> Data:
    """Kept, since a long sequence takes seconds and any widget reruns the page."""
    return kept_while(
        "checked", (instance, content, tall), lambda: report_view(check_sequence(instance, content), tall)
    )


def opinion_tool(solution: Solution) -> None:
    instance, space, player = solution.instance, workspace(), board("opinion_board")
    words, picture = st.columns([1, 2], gap="medium")
    with picture:
        player.show(playback_view(solution, space.tall), space.query)
    with words:
        say(
            "Breadth-first search tries every legal slide, and shares only the rule with the solver. "
            f"Its budget is {limits.SEARCH_STATES:,} placements or {limits.SEARCH_SECONDS:g} seconds."
        )
        _show_opinion(kept_while("opinion", instance, lambda: _search(instance)))


def _search(instance: Instance) -> Opinion | SpiderError:
    slot = st.empty()
    try:
        found: Opinion | SpiderError = second_opinion(
            instance, progress=lambda share: slot.progress(min(1.0, share), "Searching…")
        )
    except SpiderError as error:
        found = error
    slot.empty()
    return found


def _show_opinion(opinion: Opinion | SpiderError) -> None:
    if isinstance(opinion, SpiderError):
        callout(str(opinion), "The solver's answer is unaffected. From Python, second_opinion() takes a larger budget.")
        return
    if opinion.agrees:
        callout("Search agrees with the solver.", tone="good")
    else:
        cause = "The lengths differ." if opinion.replays else "The solver's slides do not replay to J."
        callout(
            "DISAGREEMENT: search contradicts the solver.", f"{cause} Please report this page's link.", tone="alarm"
        )
    lengths = [
        "unreachable" if length is None else f"{length:,}" for length in (opinion.solver_length, opinion.search_length)
    ]
    rows = [
        ["Shortest length", *lengths],
        ["Shortest sequences", "–", f"{opinion.shortest_sequences:,}"],
        ["Placements seen", "–", f"{opinion.states:,}"],
    ]
    table("The two answers", ["", "Solver", "Search"], rows)


@lru_cache(maxsize=16)
def _state_map(instance: Instance) -> StateMap:
    return StateMap(instance)


def graph_tool(solution: Solution) -> None:
    instance, space = solution.instance, workspace()
    picked: dict[str, Any] = kept("picked_state", dict)

    def pick(action: Mapping[str, Any]) -> None:
        picked.update(instance=instance, id=action.get("id"))

    chart, player = board("graph_board", pick), board("state_board")
    try:
        states = _state_map(instance)
    except SpiderError as error:
        callout(str(error))
        player.show(still_view(instance.tree, instance.start, instance.target, space.tall), space.query)
        return
    tokens = states.tokens(picked["id"] if picked.get("instance") == instance else None)
    left, right = st.columns([3, 2], gap="medium")
    with left:
        islands = counted(states.components, "component")
        joined = (
            "The thick lines are the shortest routes." if solution.reachable else "I and J are on different islands."
        )
        summary = f"{counted(len(states.graph), 'placement')} in {islands}. {joined} Pick a placement."
        chart.show(states.view(tokens, summary))
    with right:
        player.show(
            still_view(instance.tree, tokens, instance.target, space.tall, states.describe(tokens)), space.query
        )
