"""The proof on one instance, a question at a time. For trees that can be drawn."""

from collections.abc import Iterator

from spider_core.explain.answer import case_source, uneven_facts
from spider_core.explain.facts import Fact, rigid_fact
from spider_core.explain.facts import Step as Step
from spider_core.explain.facts import edge_name as edge_name
from spider_core.explain.spider.steps import kept_leg_lengths as kept_leg_lengths
from spider_core.explain.spider.steps import kept_name as kept_name
from spider_core.explain.spider.steps import spider_steps
from spider_core.explain.tree.steps import TreeArgument, no_detour_step
from spider_core.model.rule import detours_by_edge
from spider_core.model.vertex import Vertex, along
from spider_core.model.wording import counted, listed
from spider_core.solver.solution import Solution

_WHY_NOT_SHORTER = "Why not shorter?"


def argument(solution: Solution, page: int = 0) -> list[Step]:
    """Three to seven steps, and on a tree one more for each detour of this `page`. The last has the key "verdict"."""
    steps = list(_rigidity_steps(solution))
    if not solution.reachable:
        return [*steps, _impossible_step(solution)]
    steps.append(_flow_step(solution))
    if not solution.instance.tree.is_spider:
        if solution.d_star:
            detours = TreeArgument(solution, page)
            reason, lines = detours.why_not_shorter(_flow_edges(solution))
            verdict = Step("verdict", _WHY_NOT_SHORTER, _sum(solution), reason, "detours", lines=lines)
            return [*steps, *detours.steps, verdict]
        steps.append(no_detour_step(solution))
    elif not solution.rigidity.start:
        steps += spider_steps(solution)
    return [*steps, _shortest_step(solution)]


def _rigidity_steps(solution: Solution) -> Iterator[Step]:
    rigidity, question = solution.rigidity, "Is any token rigid?"
    piece = "leg" if solution.instance.tree.is_spider else "part"
    if not rigidity.start and not rigidity.target:
        tokens = tuple(sorted(solution.instance.start | solution.instance.target))
        reason = Fact("Every token of I and of J can be moved, at once or after others.", tokens)
        reason += "By a theorem of Demaine et al., J can then be reached."
        other = "Yes", f"I and J need the same ones, and equal counts in each {piece} that those cut off"
        yield Step("rigid", question, "No", reason, "rigid", (other,))
        return
    reason = rigid_fact(solution) + "Nothing can ever enter their neighbours."
    yield Step("rigid", question, "Yes", reason, "rigid", (("No", "J can be reached"),))
    if rigidity.start == rigidity.target:
        yield _counts_step(solution, piece)
        return
    differing = sorted(rigidity.start ^ rigidity.target)
    reason = Fact(f"They differ at {listed(solution.instance.tree.names(differing))}.", tuple(differing))
    other = "Yes", f"Compare the counts in each {piece} that they cut off"
    yield Step("same", "Are they the same in I and J?", "No", reason, "rigid", (other,))


def _counts_step(solution: Solution, piece: str) -> Step:
    question = f"Has each {piece} as many I as J tokens?"
    cut = f"I and J have the same rigid tokens, and no token can get past them to another {piece}."
    if uneven := uneven_facts(solution):
        return Step("counts", question, "No", sum(uneven[:2], Fact(cut)), "rigid", (("Yes", "J can be reached"),))
    source = f" ({case_source(solution)})" if solution.instance.tree.is_spider else ""
    free = tuple(sorted((solution.instance.start | solution.instance.target) - solution.rigidity.start))
    reason = Fact(f"{cut} The counts agree, so J can be reached{source}.", free or rigid_fact(solution).vertices)
    return Step("counts", question, "Yes", reason, "rigid", (("No", "J cannot be reached"),))


def _impossible_step(solution: Solution) -> Step:
    source = case_source(solution) if solution.instance.tree.is_spider else "Demaine et al."
    if uneven := uneven_facts(solution):
        reason = Fact(f"No slide changes these counts ({source}).", uneven[0].vertices, uneven[0].edges)
    else:
        text = f"A rigid token never moves, and none can arise by sliding ({source})."
        reason = Fact(text, rigid_fact(solution).vertices)
    return Step("verdict", "Can J be reached?", "No", reason + "So no sequence exists, of any length.", "rigid")


def _flow_edges(solution: Solution) -> tuple[Vertex, ...]:
    return tuple(edge for flow in solution.flows for edge in along(flow.leg, range(flow.near + 1, flow.far + 1)))


def _flow_step(solution: Solution) -> Step:
    tree, flows, edges = solution.instance.tree, solution.flows, _flow_edges(solution)
    text = "Cut any edge: if one side has more tokens than targets, the extra ones must cross it, as its flow."
    reason = Fact(text, (), edges)
    if flows:
        most = max(flows, key=lambda flow: abs(flow.outward))
        edge = Vertex(most.leg, most.near + 1)
        ends = tree.name(tree.inner(edge)), tree.name(edge)
        source, target = ends if most.outward > 0 else reversed(ends)
        reason += f"For example, {counted(abs(most.outward), 'token')} must cross from {source} to {target}."
        reason += f"The flows add up to M* = {solution.m_star:,}."
    else:
        reason += "Here I is J, so no edge has any, and M* = 0."
    return Step("flow", "How many slides does any route need?", counted(solution.m_star, "slide"), reason, "flow")


def _sum(solution: Solution) -> str:
    return f"M* + D* = {solution.m_star:,} + {solution.d_star:,} = {solution.length:,}"


def _shortest_step(solution: Solution) -> Step:
    if not solution.d_star:
        text = f"Any sequence needs M* = {counted(solution.m_star, 'slide')}. This one adds no detour, so D* = 0."
        return Step("verdict", _WHY_NOT_SHORTER, _sum(solution), Fact(text, (), _flow_edges(solution)), "flow")
    tree, edges = solution.instance.tree, tuple(detours_by_edge(solution.detours))
    where = listed((edge_name(tree, edge) for edge in edges), 4)
    cause = "A step that does not go with the flow must be undone, which makes a detour."
    cause += f" The cheapest way to clear the body needs D* = {solution.d_star:,} slides of detour, on {where}."
    text = f"{cause} So {solution.length:,} is a lower bound, and this sequence has exactly that many slides."
    return Step("verdict", _WHY_NOT_SHORTER, _sum(solution), Fact(text, (), edges), "detours")
