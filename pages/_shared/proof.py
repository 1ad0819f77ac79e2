"""Explore's two views of the proof: the decision tree, and why nothing is shorter."""

from html import escape

import streamlit as st

from pages._shared.board import board
from pages._shared.markup import numbered, say, table
from pages._shared.session import workspace
from spider_core.checking.sequences import first_wasted
from spider_core.explain.answer import case_name, case_title
from spider_core.explain.proof import DECISION_TREE, Question, evidence, kept_leg_lengths, kept_name, lower_bound
from spider_core.player.figure import fingerprint
from spider_core.player.view import choice_view
from spider_core.solver.solution import Solution, keeping


def _branch(question: Question, solution: Solution) -> str:
    taken = question.reaches(solution.case)
    items = ""
    for answer, outcome in question.answers.items():
        if isinstance(outcome, Question):
            content = _branch(outcome, solution)
        else:
            content = f"<mark>{escape(case_title(solution))}</mark>" if answer == taken else escape(case_name(outcome))
        lit = ' class="ss-lit" aria-current="true"' if answer == taken else ""
        items += f"<li{lit}><i>{answer}</i> {content}</li>"
    text = escape(question.text)
    asked = f"<b>{text}</b> <em>{escape(evidence(question, solution))}</em>" if taken else text
    return f"{asked}<ul>{items}</ul>"


def decision_tree(solution: Solution) -> None:
    say("The proof asks these questions in turn. This instance's path is lit, with its own numbers.")
    st.html(f'<div class="ss-text ss-tree">{_branch(DECISION_TREE, solution)}</div>')


def why_not_shorter(solution: Solution) -> None:
    numbered(lower_bound(solution))
    if solution.case.number == 3:
        _kept_legs(solution)


def _kept_legs(solution: Solution) -> None:
    tree, lengths = solution.instance.tree, kept_leg_lengths(solution)
    starts, targets = (list(dict.fromkeys(pair[side] for pair in lengths)) for side in (0, 1))
    st.markdown("#### Which leg stays?")
    if len(lengths) == 1:
        say(
            f"Keep {kept_name(tree, starts[0])} in I and {kept_name(tree, targets[0])} in J. There is no other "
            "choice, since a packed leg cannot step back. The example “Which leg should stay?” has several."
        )
        return

    def cell(length: int) -> str:
        return f"{length:,} (best)" if length == solution.length else f"{length:,}"

    table(
        "Slides for each choice of the token that stays next to the body. A packed leg has to stay.",
        ["", *(f"J keeps {kept_name(tree, leg)}" for leg in targets)],
        ([f"I keeps {kept_name(tree, first)}", *(cell(lengths[first, last]) for last in targets)] for first in starts),
    )

    def pick(side: str, legs: list[int | None], default: int | None) -> int | None:
        names = [kept_name(tree, leg) for leg in legs]
        label, key = f"Play the choice where {side} keeps", f"kept {side} {fingerprint(solution.instance)}"
        return legs[names.index(st.selectbox(label, names, legs.index(default), key=key, width=220))]

    worst = max(lengths, key=lengths.__getitem__)
    with st.container(horizontal=True):
        first, last = pick("I", starts, worst[0]), pick("J", targets, worst[1])
    chosen, choice_board = keeping(solution, first, last), board("choice")
    astray = first_wasted(solution, chosen.length or 0, chosen.state_at)
    choice_board.show(choice_view(chosen, solution, astray, workspace().tall))
