"""What settles an instance on a tree that is not written as a spider."""

from spider_core import limits
from spider_core.explain.facts import Fact, edge_name, rigid_fact
from spider_core.model.rule import detours_by_edge
from spider_core.model.vertex import Vertex
from spider_core.model.wording import listed
from spider_core.solver.solution import Solution


def tree_facts(solution: Solution) -> list[Fact]:
    rigidity = solution.rigidity
    if rigidity.uneven_parts:
        return [rigid_fact(solution), part_fact(solution, rigidity.uneven_parts[0]) + "No token can get in or out."]
    rigid = rigid_fact(solution) if rigidity.start else Fact("No token is rigid, so J can be reached.")
    if not solution.d_star:
        return [rigid, Fact("Every slide goes with the flow, so no sequence is shorter.")]
    if solution.m_star + solution.d_star > limits.TREE_SLIDES:
        return [rigid, Fact("No sequence makes fewer detours.")]
    tree, edges = solution.instance.tree, tuple(detours_by_edge(solution.detours))
    where = listed((edge_name(tree, edge) for edge in edges), 4)
    return [rigid, Fact(f"This sequence makes its detours on {where}. No sequence makes fewer.", (), edges)]


def part_fact(solution: Solution, part: frozenset[Vertex]) -> Fact:
    instance, vertices = solution.instance, tuple(sorted(part))
    edges = tuple(vertex for vertex in vertices[1:] if instance.tree.inner(vertex) in part)
    counts = f"{len(part & instance.start):,} in I and {len(part & instance.target):,} in J"
    return Fact(f"The part with {listed(instance.tree.names(part), 3)} holds {counts}.", vertices, edges)
