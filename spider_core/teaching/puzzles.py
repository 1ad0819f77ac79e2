"""Spiders in rising order of difficulty, then other trees likewise.

Links name puzzles by number, so new ones go at the end.
"""

from spider_core.formats.reading import read_instance
from spider_core.model.instance import Instance

_GRADED = {
    "One token": "legs 2 2 1; I a2; J b2",
    "After you": "legs 4 2 1; I a1 a3; J a2 a4",
    "Single file": "legs 4 4 1; I a2 a4; J b2 b4",
    "Step aside": "legs 2 1 1; I a1 b1; J a1 c1",
    "In the doorway": "legs 3 2 2; I a1 a3 b2; J a1 a3 c2",
    "Full house": "legs 3 3 2; I a1 a3 b1 b3; J a1 a3 b1 c2",
    "Who gives way?": "legs 4 2 1; I a1 a3 b1; J v a2 a4",
    "Musical chairs": "legs 2 2 1; I a1 c1; J b1 c1",
    "Two doors": "legs 4 3 1 1; I a1 a3 c1 d1; J a4 b2 c1 d1",
    "A long way back": "legs 6 3 3; I a1 a3 a5 b1 b3; J a1 a3 a5 c1 c3",
    "Rush hour": "legs 6 4 4 3 2; I a1 a3 a5 b1 b3 c1 e1; J a1 b1 b3 c1 c3 d1 d3",
    "All change": "legs 7 6 5 4; I a1 a3 a5 a7 b1 b3 c1 d1; J a1 b1 b3 b5 c1 c3 d1 d3",
    "Changing of the guard": "legs 4 2 1 1@a2; I a4 b2 d1; J a1 b2 d1",
    "Three forks": "legs 5 3 1 1@a3 1@b1; I a3 b2 c1 e1; J a1 a3 c1 e1",
    "The shunting yard": "legs 5 4 1 1 1@a3 1@b1 1@b2; I a2 b1 b3 d1 e1 g1; J a1 a4 b1 d1 e1 g1",
}

PUZZLES: list[tuple[str, Instance]] = [(title, read_instance(text)) for title, text in _GRADED.items()]
