"""Changing a tree's legs, and following its vertices through the change."""

from spider_core.model.draft import Reshaped
from spider_core.model.errors import ShapeError
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex


def retyped(old: Tree, new: Tree) -> Reshaped:
    """A vertex stays if the new tree has one of its standard name."""
    return Reshaped(new, {vertex: vertex for vertex in old.vertices() if vertex in new})


def grown(tree: Tree, root: Vertex) -> Reshaped:
    """With one more leg, of length 1."""
    return retyped(tree, Tree.of([*tree.legs, 1], [*map(tree.root, range(len(tree.legs))), root]))


def resized(tree: Tree, leg: int, length: int) -> Reshaped:
    """Length 0 removes the leg. Legs go with their roots, and the later ones move up."""
    places, lengths, roots = {BODY: BODY}, list[int](), []
    for old, old_length in enumerate(tree.legs):
        new_length = length if old == leg else old_length
        if new_length and tree.root(old) in places:
            kept = range(1, min(old_length, new_length) + 1)
            places |= {Vertex(old, depth): Vertex(len(lengths), depth) for depth in kept}
            lengths.append(new_length)
            roots.append(places[tree.root(old)])
    if not lengths:
        raise ShapeError("That would leave no edge. Grow another leg from the body first.", part="legs")
    return Reshaped(Tree.of(lengths, roots), places)


def as_spider(tree: Tree) -> Reshaped | None:
    """For a tree that branches at most once, but is not written as a spider."""
    if tree.is_spider:
        return None
    branches = [root for root in {BODY, *tree.roots} if len(tree.neighbours(root)) > 2]
    if len(branches) > 1:
        return None
    body = branches[0] if branches else BODY
    places, lengths = {body: BODY}, []
    for leg, first in enumerate(tree.neighbours(body)):
        ahead, depth = [first], 0
        while ahead:
            depth += 1
            places[ahead[0]] = Vertex(leg, depth)
            ahead = [vertex for vertex in tree.neighbours(ahead[0]) if vertex not in places]
        lengths.append(depth)
    return Reshaped(Tree(tuple(lengths)), places)
