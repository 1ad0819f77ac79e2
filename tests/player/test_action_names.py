"""mypy checks the names that controls are given, but not those in `case` patterns."""

import ast
from pathlib import Path
from typing import get_args

import spider_core.activities
from spider_core.player.action_names import ActionName

SOURCES = Path(spider_core.activities.__file__).parent.rglob("*.py")


def test_the_activities_handle_just_the_names_that_are_declared():
    nodes = [node for file in SOURCES for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))]
    presses = [node for node in nodes if isinstance(node, ast.MatchClass) and ast.unparse(node.cls) == "Press"]
    named = [pattern for press in presses for pattern in (press.patterns or press.kwd_patterns)[:1]]
    handled = {node.value for pattern in named for node in ast.walk(pattern) if isinstance(node, ast.Constant)}
    # A redraw changes nothing, so nothing handles it.
    assert handled | {"redraw"} == set(get_args(ActionName))
