"""Marks on the board, and the overlays that show the proof with them."""

from collections.abc import Iterable, Mapping

from spider_core.explain.answer import crowd_names, leg_counts
from spider_core.model.rule import Cause, Violation, detours_by_edge
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex, along
from spider_core.player.figure import Data
from spider_core.solver.solution import Solution


def mark(tree: Tree, shape: str, *vertices: Vertex, text: str = "") -> Data:
    """The shapes are drawn by player/marks.js."""
    return {"shape": shape, "at": [tree.index(vertex) for vertex in vertices], "text": text}


def clash_marks(tree: Tree, vertex: Vertex, blockers: Iterable[Vertex]) -> list[Data]:
    return [mark(tree, "clash", vertex, blocker) for blocker in blockers]


def violation_marks(tree: Tree, violation: Violation) -> list[Data]:
    if violation.slide is None:
        return [mark(tree, "alarm", vertex) for vertex in violation.vertices]
    source, target = violation.slide
    marks = [mark(tree, "attempt", source, target), *clash_marks(tree, target, violation.vertices)]
    return [*marks, mark(tree, "alarm", source)] if violation.cause is Cause.NO_TOKEN else marks


def _overlay(key: str, title: str, meaning: str, marks: Iterable[Data] = (), on: bool = False) -> Data:
    return {"key": key, "title": title, "meaning": meaning, "marks": list(marks), "on": on}


def detour_overlay(tree: Tree, edges: Mapping[Vertex, int], total: str) -> Data:
    marks = [mark(tree, "detour", tree.inner(edge), edge, text=f"+{slides}") for edge, slides in edges.items()]
    meaning = f"Shaded edges are crossed one way and then back. The slides wasted add up to {total}."
    return _overlay("detours", "Detours", meaning if marks else "No edge is crossed both ways.", marks, on=True)


def blocked_overlay() -> Data:
    """Its marks follow the playback, so the player draws them, from the stage's `excludes`."""
    return _overlay("blocked", "Blocked vertices", "A crossed vertex is next to a token: no other may enter it now.")


def _rigid_overlay(solution: Solution) -> Data:
    tree, rigidity = solution.instance.tree, solution.rigidity
    rigid = rigidity.start | rigidity.target
    shut = {other for token in rigid for other in tree.neighbours(token)}
    sides = {token: "" if token in rigidity.start else "J" for token in rigid}
    sides |= dict.fromkeys(rigidity.start - rigidity.target, "I")
    marks = [mark(tree, "lock", token, text=sides[token]) for token in sorted(rigid)]
    marks += [mark(tree, "cross", vertex) for vertex in sorted(shut - rigid)]
    meaning = "Locked tokens never move, so crossed vertices stay shut."
    if rigidity.start != rigidity.target:
        meaning += " A letter marks those that are rigid in I or in J only."
    for leg in rigidity.uneven_legs:
        marks.insert(0, mark(tree, "leg", *along(leg, range(1, tree.legs[leg] + 1))))
    if rigidity.uneven_legs:
        counts = "; ".join(leg_counts(solution, leg) for leg in rigidity.uneven_legs[:3])
        meaning += f" Shaded: {counts}."
    return _overlay("rigid", "Rigid tokens", meaning if rigid else "No token is rigid here.", marks, on=bool(rigid))


def proof_overlays(solution: Solution) -> list[Data]:
    instance, tree = solution.instance, solution.instance.tree
    arcs = [
        mark(tree, "stays", source) if source == target else mark(tree, "arc", source, target)
        for source, target in solution.assignment.items()
    ]
    arrows = [
        mark(
            tree,
            "flow",
            *((tree.inner(edge), edge) if outward > 0 else (edge, tree.inner(edge))),
            text=str(abs(outward)),
        )
        for leg, near, far, outward in solution.flows
        for edge in along(leg, range(near + 1, far + 1))
    ]
    crowd = f"Tokens there in I: {crowd_names(tree, instance.initial)}. In J: {crowd_names(tree, instance.final)}."
    total = f"M* = {solution.m_star:,}"
    detours = detour_overlay(tree, detours_by_edge(solution.detours), f"D* = {solution.d_star or 0:,}")
    return [
        _overlay(
            "assignment", "Assignment", f"Arrows pair tokens with targets; the distances add up to {total}.", arcs
        ),
        _overlay(
            "flow", "Flow", f"How many tokens must cross each edge, and which way. These add up to {total}.", arrows
        ),
        detours | {"on": bool(solution.d_star)},
        _overlay(
            "neighbours",
            "Body's neighbours",
            f"Tokens on the boxed vertices decide the case. {crowd}",
            (mark(tree, "box", vertex) for vertex in tree.neighbours(BODY)),
        ),
        _rigid_overlay(solution),
        blocked_overlay(),
    ]
