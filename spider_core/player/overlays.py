"""Marks on the board, and the overlays that show the proof with them. web/board/marks.js draws the shapes."""

from collections.abc import Iterable, Mapping

from spider_core.explain.answer import uneven_facts
from spider_core.model.rule import Cause, Violation, detours_by_edge
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex, along
from spider_core.model.wording import listed
from spider_core.player.views import Mark, MarkKind, Overlay
from spider_core.solver.solution import Solution

# Its marks follow the playback, so the player draws them.
BLOCKED = Overlay("blocked", "Blocked vertices", "A crossed vertex is next to a token: no other may enter it now.")
_PARTS_NAMED = 3


def mark(tree: Tree, kind: MarkKind, *vertices: Vertex, text: str = "") -> Mark:
    return Mark(kind, [tree.index(vertex) for vertex in vertices], text)


def clash_marks(tree: Tree, vertex: Vertex, blockers: Iterable[Vertex]) -> list[Mark]:
    return [mark(tree, "clash", vertex, blocker) for blocker in blockers]


def violation_marks(tree: Tree, violation: Violation) -> list[Mark]:
    if violation.slide is None:
        return [mark(tree, "alarm", vertex) for vertex in violation.vertices]
    source, target = violation.slide
    marks = [mark(tree, "attempt", source, target), *clash_marks(tree, target, violation.vertices)]
    return [*marks, mark(tree, "alarm", source)] if violation.cause is Cause.NO_TOKEN else marks


def pairing_marks(tree: Tree, pairs: Iterable[tuple[Vertex, Vertex]]) -> list[Mark]:
    return [mark(tree, "stays", source) if source == end else mark(tree, "arc", source, end) for source, end in pairs]


def detour_overlay(tree: Tree, edges: Mapping[Vertex, int], total: str) -> Overlay:
    marks = [mark(tree, "detour", tree.inner(edge), edge, text=f"+{slides}") for edge, slides in edges.items()]
    meaning = f"Shaded edges are crossed one way and then back. These extra slides add up to {total}."
    return Overlay("detours", "Detours", meaning if marks else "No edge is crossed both ways.", marks, bool(marks))


def _assignment_overlay(solution: Solution) -> Overlay:
    meaning = f"Arrows pair tokens with targets; the distances add up to M* = {solution.m_star:,}."
    marks = pairing_marks(solution.instance.tree, solution.assignment.items())
    return Overlay("assignment", "Assignment", meaning, marks)


def _flow_overlay(solution: Solution) -> Overlay:
    tree = solution.instance.tree
    marks = [
        mark(tree, "flow", *(tree.inner(edge), edge)[:: 1 if outward > 0 else -1], text=str(abs(outward)))
        for leg, near, far, outward in solution.flows
        for edge in along(leg, range(near + 1, far + 1))
    ]
    meaning = f"How many tokens must cross each edge, and which way. These add up to M* = {solution.m_star:,}."
    return Overlay("flow", "Flow", meaning, marks)


def _neighbours_overlay(solution: Solution) -> Overlay:
    instance, tree = solution.instance, solution.instance.tree
    neighbours = tree.neighbours(BODY)
    start, target = (listed(tree.names(side.intersection(neighbours))) for side in (instance.start, instance.target))
    meaning = f"Tokens on the boxed vertices decide the case. Tokens there in I: {start}. In J: {target}."
    return Overlay("neighbours", "Body's neighbours", meaning, [mark(tree, "box", vertex) for vertex in neighbours])


def _rigid_overlay(solution: Solution) -> Overlay:
    tree, rigidity = solution.instance.tree, solution.rigidity
    rigid = rigidity.start | rigidity.target
    shut = {other for token in rigid for other in tree.neighbours(token)}
    sides = dict.fromkeys(rigidity.start - rigidity.target, "I") | dict.fromkeys(rigidity.target - rigidity.start, "J")
    parts = uneven_facts(solution)
    marks = [
        *(mark(tree, "part", vertex) for part in parts for vertex in part.vertices),
        *(mark(tree, "part", tree.inner(edge), edge) for part in parts for edge in part.edges),
        *(mark(tree, "lock", token, text=sides.get(token, "")) for token in sorted(rigid)),
        *(mark(tree, "cross", vertex) for vertex in sorted(shut - rigid - solution.instance.start)),
    ]
    meaning = "Locked tokens never move, so crossed vertices stay shut."
    if sides:
        meaning += " A letter marks those that are rigid in I or in J only."
    if parts:
        meaning += f" Shaded: {' '.join(part.text for part in parts[:_PARTS_NAMED])}"
    return Overlay("rigid", "Rigid tokens", meaning if rigid else "No token is rigid here.", marks, bool(rigid))


def proof_overlays(solution: Solution) -> list[Overlay]:
    tree = solution.instance.tree
    return [
        _assignment_overlay(solution),
        _flow_overlay(solution),
        detour_overlay(tree, detours_by_edge(solution.detours), f"D* = {solution.d_star or 0:,}"),
        *([_neighbours_overlay(solution)] if tree.is_spider else []),
        _rigid_overlay(solution),
        BLOCKED,
    ]
