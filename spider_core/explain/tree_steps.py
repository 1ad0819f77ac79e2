"""The lower bound on one tree: what the cheapest choice wastes, and why, on a few of its edges."""

from collections.abc import Iterator
from math import inf

from spider_core.explain.facts import Fact, Step, edge_name, sentence
from spider_core.model.vertex import Vertex
from spider_core.model.wording import counted
from spider_core.solver.solution import Solution
from spider_core.solver.tree.charges import Charge, Demand, charges, wastes_if_spared

_QUESTION = "Is the flow enough?"
_DEMANDS = {
    Demand.TOKEN_LEAVES: "the token on {0} first leaves for {1}{purpose}",
    Demand.FIRST_ENTERED: "{0} is first entered from {1}",
    Demand.TARGET_FILLED: "the target {0} is last filled from {1}",
    Demand.LAST_EMPTIED: "the last token to leave {0} goes to {1}",
    Demand.USED: "a token goes between {0} and {1}",
    Demand.JUNCTION: "the first and the last slide at {0} both use this edge, with others in between. "
    "So one crossing is too few, and a second must be undone",
    Demand.WAITING: "the token on {0} leaves for {1}, and a token comes back from there at the end. "
    "Waiting on {1} would keep the others out of {0}, so the edge is crossed twice more",
}


def tree_steps(solution: Solution, room: int) -> Iterator[Step]:
    """For a sequence that meets the bound; `room` steps at most."""
    if not solution.d_star:
        moved = tuple(sorted(solution.instance.start ^ solution.instance.target))
        reason = Fact("The tokens can take turns so that every slide goes with the flow.", moved)
        yield Step("bound", _QUESTION, "Yes", reason, "assignment", (("No", "Find the cheapest detours"),))
        return
    charged = charges(solution.instance, solution.slides())
    text = (
        "Tokens get in each other's way. A sequence has to choose by which edge each vertex is first used, and by "
        "which last, and that forces slides that the flow does not ask for. "
        f"The cheapest choice of all wastes {solution.d_star:,} slides, here on {counted(len(charged), 'edge')}."
    )
    reason = Fact(text, (), tuple(charge.edge for charge in charged))
    yield Step("bound", _QUESTION, "No", reason, "detours", (("Yes", "M* slides would do"),))
    shown = _most_telling(charged, room - 1)
    spared = wastes_if_spared(solution.instance, [charge.edge for charge in shown])
    for number, (charge, waste) in enumerate(zip(shown, spared, strict=True), 1):
        yield _edge_step(solution, f"edge-{number}", charge, waste)


def _most_telling(charged: list[Charge], count: int) -> list[Charge]:
    """One of each kind before any second one, the rarest rules first; then back in the sequence's order."""
    kinds = {charge.causes[0].demand: charge for charge in reversed(charged)}
    ranked = [kinds[demand] for demand in reversed(Demand) if demand in kinds] + charged
    chosen = list(dict.fromkeys(ranked))[:count]
    return [charge for charge in charged if charge in chosen]


def _edge_step(solution: Solution, key: str, charge: Charge, if_spared: float) -> Step:
    tree, flow = solution.instance.tree, abs(charge.outward)
    told = (
        _DEMANDS[demand].format(tree.name(vertex), tree.name(other), purpose=_purpose(solution, vertex))
        for demand, vertex, other in charge.causes
    )
    text = sentence(f"in this choice, {', and '.join(told)}")
    if charge.causes[0].demand not in (Demand.JUNCTION, Demand.WAITING):
        undone = "each slide has" if len(charge.causes) > 1 else "that slide has"
        text += f" The flow {'runs the other way' if flow else 'here is 0'}, so {undone} to be cancelled by another."
    if if_spared == inf:
        text += " No sequence avoids a detour here."
    elif if_spared == solution.d_star:
        text += " Another choice spares this edge, but wastes as much elsewhere."
    else:
        text += f" Sparing this edge would waste at least {int(if_spared):,} in all."
    reason = Fact(text, (tree.inner(charge.edge), charge.edge), (charge.edge,))
    question = f"Why a detour on {edge_name(tree, charge.edge)}?"
    return Step(key, question, f"{charge.crossings:,} crossings for a flow of {flow:,}", reason, "detours")


def _purpose(solution: Solution, token: Vertex) -> str:
    """Whom an I token's first run makes way for, named by where that one starts."""
    origins: dict[Vertex, Vertex] = {}
    for run in solution.runs:
        if run.source == token:
            helped = run.helps and solution.instance.name(origins.get(run.helps, run.helps))
            return f", to make way for the one from {helped}" if helped else ""
        origins[run.target] = origins.pop(run.source, run.source)
    return ""
