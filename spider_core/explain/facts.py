"""Sentences with the vertices and edges that they light, and steps of a proof. Spiders and trees share these."""

from dataclasses import dataclass
from typing import NamedTuple

from spider_core.model.tree import Tree
from spider_core.model.vertex import Slide, Vertex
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


class Arrow(NamedTuple):
    """A slide that is spoken of, and its place in an order of slides if that matters.

    It `is_context` if it was made or supposed earlier, and is not what the line is about.
    """

    source: Vertex
    target: Vertex
    label: str = ""
    is_context: bool = False


@dataclass(frozen=True)
class Line:
    """One link in a chain of facts, for the board after `step` slides and the `moved` ones, which `caption` describes.

    `arrows` are the slides that it asserts, and `shut` those that it rules out. It lies within `depth` cases.
    """

    fact: Fact
    step: int = 0
    caption: str = ""
    arrows: tuple[Arrow, ...] = ()
    shut: tuple[Slide, ...] = ()
    moved: tuple[Slide, ...] = ()
    depth: int = 0
    opens_case: bool = False
    cost: str = ""


@dataclass(frozen=True)
class Step:
    """One question of the proof. `others` holds the answers not taken, each with where it would lead.

    `overlay` is "", "rigid", "flow", "detours", "assignment" or "neighbours". The reason is for the board after
    `step` slides, with `arrows`, and `lead` introduces the `lines` that back it. `avoidable` is the number of the
    detour that the step is about, if a sequence without it can be played.
    """

    key: str
    question: str
    answer: str
    reason: Fact
    overlay: str = ""
    others: tuple[tuple[str, str], ...] = ()
    step: int = 0
    arrows: tuple[Arrow, ...] = ()
    lead: str = ""
    lines: tuple[Line, ...] = ()
    avoidable: int | None = None


def sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:]}."


def edge_name(tree: Tree, edge: Vertex) -> str:
    return f"{tree.name(tree.inner(edge))}–{tree.name(edge)}"


def rigid_fact(solution: Solution) -> Fact:
    names, start, target = solution.instance.tree.names, solution.rigidity.start, solution.rigidity.target
    return Fact(f"Rigid in I: {listed(names(start))}. In J: {listed(names(target))}.", tuple(sorted(start | target)))
