"""Examples to start from: at least one for every case label, then what only other trees can do."""

from functools import cache

from spider_core.formats.reading import read_instance
from spider_core.model.instance import Instance
from spider_core.solver.case import Case
from spider_core.solver.solution import solve

_EXAMPLES = {
    "Making way at a crowded body": "legs 4 3 3; I a1 a3 b1 b3; J a1 a3 c1 c3",
    "The paper's Figure 1": "legs 2 1 1; I a1 b1; J a1 c1",
    "A clear body": "legs 4 4 3; I a2 a4 c3; J b2 b4 c2",
    "Everyone stays in their leg": "legs 5 4 3; I a1 a3 b4 c1; J a3 a5 b1 c2",
    "In the way, and back again": "legs 3 3 3; I a1 a3 b2; J a1 a3 c2",
    "Leaving from beside the body": "legs 4 3 2; I a1 a3 b2; J a4 b3 c2",
    "Arriving beside the body": "legs 4 3 2; I a2 a4 c2; J a3 b1 b3",
    "Beside the body twice, apart": "legs 4 3 2; I a1 a3; J b1 c2",
    "Beside the body twice, paired": "legs 3 2 2; I a2 b1; J a1 a3",
    "A crowd at the start": "legs 4 4 3 2; I a1 a3 b1 c1; J a2 b3 c2 d2",
    "A crowd at the end": "legs 4 3 3; I a3 b3 c2; J a1 b1 b3",
    "Which leg should stay?": "legs 6 4 2 2; I a1 a3 a5 b1 b3 c1; J a2 a4 a6 b1 c1 d1",
    "Rigid, but solvable": "legs 5 3 1; I a1 a3 b1 b3 c1; J a2 a5 b1 b3 c1",
    "Stuck for good": "legs 3 3 2; I a1 a3 b1 b3; J a1 a3 b2 c2",
    "Cut off by rigid tokens": "legs 3 3 1 1; I a3 c1 d1; J b2 c1 d1",
    "Rigid tokens, and yet a detour": "legs 4 2 1 1@a3; I a1 a4 c1 d1; J a4 b1 c1 d1",
    "Four crossings, no flow": "legs 3 3 1 1@a1 1@b1; I v a3 d1 e1; J v b3 d1 e1",
    "Making way at two forks": "legs 4 2 1 1@a2; I a3 b1 c1; J a3 b1 d1",
    "Cut off far from the body": "legs 6 3 2 1@a3 1@a3; I a5 b2 d1 e1; J b2 c2 d1 e1",
    "Two waits, one way out": "legs 3 3 3 1@a1 1@b1 3@c3 3@c3 1@f1 1@g1; I v a3 c3 d1 e1 f3 h1 i1; "
    "J v b3 c3 d1 e1 g3 h1 i1",
}

GALLERY: dict[str, Instance] = {title: read_instance(text) for title, text in _EXAMPLES.items()}
OPENING_EXAMPLE = next(iter(GALLERY.values()))


@cache
def gallery_title(title: str) -> str:
    case = solve(GALLERY[title]).case
    kind = f"Case {case.number}" if case.number else case.split("-")[0]
    return f"{title} ({kind})" if GALLERY[title].tree.is_spider or case is Case.TREE else f"{title} (tree, {kind})"
