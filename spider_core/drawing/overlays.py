"""Marks on the board, and the overlays that show the proof with them."""

from collections.abc import Iterable, Mapping

from spider_core.drawing.figure import Data
from spider_core.explain.answer import crowd_names, leg_counts
from spider_core.model.rule import Cause, Violation, detours_by_edge
from spider_core.model.spider import Spider
from spider_core.model.vertex import BODY, Vertex, along
from spider_core.solver.solution import Solution


def mark(spider: Spider, shape: str, *vertices: Vertex, text: str = "") -> Data:
    """The shapes are drawn by player/marks.js."""
    return {"shape": shape, "at": [spider.index(vertex) for vertex in vertices], "text": text}


def clash_marks(spider: Spider, vertex: Vertex, blockers: Iterable[Vertex]) -> list[Data]:
    return [mark(spider, "clash", vertex, blocker) for blocker in blockers]


def violation_marks(spider: Spider, violation: Violation) -> list[Data]:
    if violation.slide is None:
        return [mark(spider, "alarm", vertex) for vertex in violation.vertices]
    source, target = violation.slide
    marks = [mark(spider, "attempt", source, target), *clash_marks(spider, target, violation.vertices)]
    return [*marks, mark(spider, "alarm", source)] if violation.cause is Cause.NO_TOKEN else marks


def _overlay(key: str, title: str, meaning: str, marks: Iterable[Data] = (), on: bool = False) -> Data:
    return {"key": key, "title": title, "meaning": meaning, "marks": list(marks), "on": on}


def detour_overlay(spider: Spider, edges: Mapping[Vertex, int], total: str) -> Data:
    marks = [mark(spider, "detour", edge.inner, edge, text=f"+{slides}") for edge, slides in edges.items()]
    meaning = f"Shaded edges are crossed one way and then back. The slides wasted add up to {total}."
    return _overlay("detours", "Detours", meaning if marks else "No edge is crossed both ways.", marks, on=True)


def blocked_overlay() -> Data:
    """Its marks follow the playback, so the player draws them, from the stage's `excludes`."""
    return _overlay("blocked", "Blocked vertices", "A crossed vertex is next to a token: no other may enter it now.")


def _rigid_overlay(solution: Solution) -> Data:
    spider, rigidity = solution.instance.spider, solution.rigidity
    rigid = rigidity.start | rigidity.target
    shut = {other for token in rigid for other in spider.neighbours(token)}
    sides = {token: "" if token in rigidity.start else "J" for token in rigid}
    sides |= dict.fromkeys(rigidity.start - rigidity.target, "I")
    marks = [mark(spider, "lock", token, text=sides[token]) for token in sorted(rigid)]
    marks += [mark(spider, "cross", vertex) for vertex in sorted(shut - rigid)]
    meaning = "Locked tokens never move, so crossed vertices stay shut."
    if rigidity.start != rigidity.target:
        meaning += " A letter marks those that are rigid in I or in J only."
    for leg in rigidity.uneven_legs:
        marks.insert(0, mark(spider, "leg", *along(leg, range(1, spider.legs[leg] + 1))))
    if rigidity.uneven_legs:
        counts = "; ".join(leg_counts(solution, leg) for leg in rigidity.uneven_legs[:3])
        meaning += f" Shaded: {counts}."
    return _overlay("rigid", "Rigid tokens", meaning if rigid else "No token is rigid here.", marks, on=bool(rigid))


def proof_overlays(solution: Solution) -> list[Data]:
    instance, spider = solution.instance, solution.instance.spider
    arcs = [
        mark(spider, "stays", source) if source == target else mark(spider, "arc", source, target)
        for source, target in solution.assignment.items()
    ]
    arrows = [
        mark(spider, "flow", *((edge.inner, edge) if outward > 0 else (edge, edge.inner)), text=str(abs(outward)))
        for leg, near, far, outward in solution.flows
        for edge in along(leg, range(near + 1, far + 1))
    ]
    crowd = f"Tokens there in I: {crowd_names(spider, instance.initial)}. In J: {crowd_names(spider, instance.final)}."
    total = f"M* = {solution.m_star:,}"
    detours = detour_overlay(spider, detours_by_edge(solution.detours), f"D* = {solution.d_star or 0:,}")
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
            (mark(spider, "box", vertex) for vertex in spider.neighbours(BODY)),
        ),
        _rigid_overlay(solution),
        blocked_overlay(),
    ]
