"""Build an instance by clicking, and watch its shortest sequence."""

import streamlit as st

from pages._shared.board import board
from pages._shared.files import open_panel, save_panel
from pages._shared.markup import say
from pages._shared.navigation import run_page
from pages._shared.proof import decision_tree, why_not_shorter
from pages._shared.session import show_complaints, workspace
from pages._shared.setup import legs_complaint, setup_row
from spider_core.player.view import button, draft_view, solution_view


def render() -> None:
    space = workspace()
    explorer = board("explore", space.edit)
    setup_row()
    show_complaints(legs_complaint())

    solution, query = space.solution, space.query
    view = solution_view(solution, space.tall, space.step) if solution else draft_view(space.draft, space.tall)
    buttons = [
        button("undo", "Undo", bool(space.history)),
        button("clear", "Clear"),
        button("swap", "Swap I and J"),
        button("random", "Random"),
    ]
    view |= {"editable": True, "buttons": buttons, "link": query, "notice": space.notice}
    explorer.show(view | {"wantsStep": st.session_state.get("explore_tab") == "Export"}, query)

    panels = {"The proof": decision_tree, "Why not shorter?": why_not_shorter, "Open": None, "Export": save_panel}
    for tab, panel in zip(st.tabs(list(panels), key="explore_tab", on_change="rerun"), panels.values(), strict=True):
        if not tab.open:
            continue
        with tab:
            if panel is None:
                open_panel()
            elif solution:
                panel(solution)
            else:
                say(f"{space.draft.missing()} first.")


run_page(render)
