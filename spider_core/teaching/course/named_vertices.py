"""The vertices and edges that a lesson's sentence names, so that the board can light them."""

import re

from spider_core.explain.facts import Fact
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex, along, leg_number

_VERTEX = r"\b(v|[a-z]\d+)\b"
_EDGE = re.compile(rf"{_VERTEX}(?:–| → ){_VERTEX}")
_LEGS = re.compile(r"\b(?:[Ll]egs ((?:[a-z], )*[a-z] and [a-z])|[Ll]eg ([a-z]))\b")


def named_in(tree: Tree, text: str) -> Fact:
    """A leg is lit by its edges.

    >>> named = named_in(Tree((2, 2, 1)), "Leg c is packed, so b1 crosses b1–b2.")
    >>> named.vertices, named.edges
    ((b1,), (b2, c1))
    """
    edges = {tree.edge_of((tree.vertex(first), tree.vertex(second))) for first, second in _EDGE.findall(text)}
    vertices = set(map(tree.vertex, re.findall(_VERTEX, _EDGE.sub("", text))))
    if re.search(r"\bbody\b", text):
        vertices.add(BODY)
    for several, one in _LEGS.findall(text):
        edges.update(edge for name in re.findall(r"\b[a-z]\b", several or one) for edge in _leg(tree, leg_number(name)))
    return Fact(text, tuple(sorted(vertices)), tuple(sorted(edges)))


def _leg(tree: Tree, leg: int) -> list[Vertex]:
    return list(along(leg, range(1, tree.legs[leg] + 1)))
