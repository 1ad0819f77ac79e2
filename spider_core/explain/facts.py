"""Words that point at the drawing, and the ones that spiders and trees share."""

from dataclasses import dataclass

from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex
from spider_core.model.wording import listed
from spider_core.solver.solution import Solution


@dataclass(frozen=True)
class Fact:
    """A sentence or three, with what they light on the drawing. An edge goes by its outer end."""

    text: str
    vertices: tuple[Vertex, ...] = ()
    edges: tuple[Vertex, ...] = ()

    def __add__(self, more: "Fact | str") -> "Fact":
        """One after the other, lighting both."""
        other = Fact(more) if isinstance(more, str) else more
        vertices, edges = dict.fromkeys(self.vertices + other.vertices), dict.fromkeys(self.edges + other.edges)
        return Fact(f"{self.text} {other.text}", tuple(vertices), tuple(edges))


@dataclass(frozen=True)
class Step:
    """One question of the proof. `others` holds the answers not taken, each with where it would lead.

    `overlay` is "", "rigid", "flow", "detours", "assignment" or "neighbours".
    """

    key: str
    question: str
    answer: str
    reason: Fact
    overlay: str = ""
    others: tuple[tuple[str, str], ...] = ()


def sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:]}."


def edge_name(tree: Tree, edge: Vertex) -> str:
    return f"{tree.name(tree.inner(edge))}–{tree.name(edge)}"


def rigid_fact(solution: Solution) -> Fact:
    names, start, target = solution.instance.tree.names, solution.rigidity.start, solution.rigidity.target
    return Fact(f"Rigid in I: {listed(names(start))}. In J: {listed(names(target))}.", tuple(sorted(start | target)))
