"""The same state and actions give the same reply, so a request can always be sent again."""

import ast
from pathlib import Path
from typing import get_args

import pytest

import spider_core.activities
from spider_core.player.action_names import ActionName
from spider_core.player.messages import Lift, Move, Open, Pick, Press
from tests.activities.tab import FIGURE_1, Tab

PLACES = [
    ("explore", FIGURE_1),
    ("learn", ""),
    ("play", "puzzle=4"),
    ("play", "level=easy&seed=1"),
    ("check", FIGURE_1),
    ("check", "tab=hunt&vertices=4"),
]
VALUES = {"example": "tree", "puzzle": "generated", "dialog": "qr", "go": "play", "legs": "3 3 1"}
ACTIONS = [
    *(Press(name, VALUES.get(name, ""), chance=7) for name in get_args(ActionName)),
    Open("level=easy", chance=7),
    Pick("a2", "I"),
    Lift("a1"),
    Move("a1", "a2"),
]


@pytest.mark.parametrize(("page", "query"), PLACES)
def test_every_action_gives_the_same_reply_twice(page, query):
    tab = Tab(page, query)
    for action in ACTIONS:
        first, second = (tab.copy().send(action).finished().reply for _ in range(2))
        assert first == second, action


@pytest.mark.parametrize(
    ("page", "query", "name", "value"),
    [
        ("explore", "legs=9,9,9&I=&J=", "random", ""),
        ("explore", "", "example", "tree"),
        ("explore", "", "dialog", "qr"),
        ("play", "puzzle=4", "puzzle", "generated"),
        ("play", "level=easy&seed=1", "seed", ""),
    ],
)
def test_another_chance_gives_another_outcome(page, query, name, value):
    tab = Tab(page, query)
    assert tab.copy().send(Press(name, value, chance=1)).state != tab.copy().send(Press(name, value, chance=2)).state


def test_a_link_without_a_seed_gets_one_by_chance():
    first, second = (Tab("play").send(Open("level=easy", chance)).reply.address for chance in (1, 2))
    assert first != second and "seed=" in first


def test_no_activity_has_a_source_of_chance_or_a_clock():
    """The test above cannot try every value of every action."""
    for file in Path(spider_core.activities.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                modules = {getattr(node, "module", None) or alias.name for alias in node.names}
                assert not modules & {"secrets", "uuid", "time", "datetime"}, file
                assert "random" not in modules or ast.unparse(node) == "from random import Random", file
            assert not (isinstance(node, ast.Call) and ast.unparse(node) == "Random()"), file
