"""Random instances of a given case and difficulty, and random trees.

A link holds only the seed, so a seed must give the same puzzle in every release. Hence nothing here calls more of
`Random` than `random()`, the one method whose results Python keeps stable, and a test pins the outcome.
"""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple, TypeVar

from spider_core.model.errors import ShapeError, SpiderError
from spider_core.model.instance import Instance
from spider_core.model.placement import Placement
from spider_core.model.tree import Tree
from spider_core.model.vertex import BODY, Vertex, along
from spider_core.search.structure import grown
from spider_core.solver.case import SPIDER_CASES, Case
from spider_core.solver.solution import solve
from spider_core.solver.tree.numbering import numbered
from spider_core.solver.tree.reachability import rigid_tokens

Item = TypeVar("Item")


class Level(NamedTuple):
    """`slides` bounds the length, or M* where there is none."""

    legs: range
    lengths: range
    tokens: range
    slides: range


LEVELS = {
    "easy": Level(range(3, 4), range(1, 5), range(2, 5), range(2, 8)),
    "medium": Level(range(3, 5), range(2, 6), range(3, 7), range(8, 15)),
    "hard": Level(range(4, 6), range(3, 8), range(5, 9), range(15, 31)),
}

# How many legs start with a token next to the body, in I and in J: 2 means two or more, None any number.
_CROWDS: dict[Case, tuple[int | None, int | None]] = {
    Case.BODY_CLEAR: (0, 0),
    Case.ONLY_START: (1, 0),
    Case.ONLY_TARGET: (0, 1),
    Case.SAME_NEIGHBOUR: (1, 1),
    Case.PAIRED_NEIGHBOURS: (1, 1),
    Case.UNPAIRED_NEIGHBOURS: (1, 1),
    Case.START_CROWDED: (2, None),
    Case.TARGET_CROWDED: (None, 2),
    Case.BOTH_CROWDED: (2, 2),
}


_DETOUR_TRIES = 40
_DETOUR_VERTICES = 1_000
# More would only make the sequence too long to watch.
_SCATTERED_TOKENS = 200


def _pick(dice: Random, items: Sequence[Item]) -> Item:
    return items[int(dice.random() * len(items))]


def _shuffled(dice: Random, items: Sequence[Item]) -> list[Item]:
    return sorted(items, key=lambda _: dice.random())


def _filled(dice: Random, tree: Tree, tokens: list[Vertex], count: int, free: list[Vertex]) -> Placement:
    """`tokens`, and more from `free` until there are `count` or nothing fits."""
    placed = set(tokens)
    for vertex in _shuffled(dice, free):
        if len(placed) < count and placed.isdisjoint(tree.neighbours(vertex)):
            placed.add(vertex)
    return Placement.of(placed)


def _side(dice: Random, tree: Tree, count: int, crowd: int | None, fixed: list[Vertex]) -> Placement:
    doors = _shuffled(dice, tree.neighbours(BODY))
    if crowd is not None:
        fixed = doors[: crowd if crowd < 2 else _pick(dice, range(2, len(doors) + 1))]
    free = [vertex for vertex in tree.vertices() if crowd is None or vertex.depth != 1]
    return _filled(dice, tree, fixed, count, free)


def _leg_by_leg(dice: Random, tree: Tree, start: Placement, one_crosses: bool) -> Placement:
    """As many tokens in each leg as `start`; or with its token next to the body moved to another leg's first vertex."""
    counts = [len(start.in_leg(leg)) for leg in range(len(tree.legs))]
    tokens = []
    if one_crosses:
        leg = _pick(dice, [leg for leg in range(len(counts)) if leg not in start.crowd])
        counts[start.crowd[0]] -= 1
        counts[leg] += 1
        tokens = [Vertex(leg, 1)]
    for leg, count in enumerate(counts):
        free = list(along(leg, range(1 + one_crosses, tree.legs[leg] + 1)))
        tokens += _filled(dice, tree, [token for token in tokens if token.leg == leg], count, free)
    return Placement.of(set(tokens))


def _candidate(dice: Random, case: Case, level: Level) -> Instance | None:
    """Leaning toward the case, since some would take thousands of blind tries."""
    legs = [_pick(dice, level.lengths) for _ in range(_pick(dice, level.legs))]
    count = _pick(dice, level.tokens)
    packed: list[list[Vertex]] = [[], []]
    if case in (Case.RIGID, Case.UNREACHABLE_COUNT, Case.UNREACHABLE_RIGID):
        # Two legs are given over to rigid tokens, so the others grow to keep the puzzle's size.
        legs = [length + 2 + level.lengths[0] for length in legs[1:]] + [_pick(dice, (1, 3)) for _ in range(2)]
        rigid = [token for leg in (len(legs) - 2, len(legs) - 1) for token in along(leg, range(1, legs[leg] + 1, 2))]
        packed = _shuffled(dice, [rigid, [] if case is Case.UNREACHABLE_RIGID else rigid])
        count += len(rigid) - 1
    tree = Tree(tuple(legs))
    crowds = _CROWDS.get(case, (None, None))
    start, target = (_side(dice, tree, count, crowd, fixed) for crowd, fixed in zip(crowds, packed, strict=True))
    if case in (Case.BALANCED, Case.PAIRED_NEIGHBOURS):
        target = _leg_by_leg(dice, tree, start, case is Case.PAIRED_NEIGHBOURS)
    return Instance.trusted(tree, start, target) if start.size == target.size >= level.tokens[0] else None


def generate(case: Case | None, level: str, seed: str) -> Instance:
    """With no case, the seed picks one."""
    if case is Case.TREE:
        raise SpiderError("Generated puzzles are spiders: choose one of their cases.")
    dice, bounds = Random(f"{case or 'any'} {level} {seed}"), LEVELS[level]
    case = case or _pick(dice, SPIDER_CASES)
    while True:
        if instance := _candidate(dice, case, bounds):
            solution = solve(instance)
            if solution.case is case and (solution.length or solution.m_star) in bounds.slides:
                return instance


def random_tree(size: int, dice: Random) -> Tree:
    """A tree of `size` vertices that is no spider, with short paths between forks of three or four edges."""
    if size < 6:
        raise ShapeError(f"A tree that is no spider has 6 vertices or more, not {size}.", part="legs")
    while True:
        degrees, edges = [0], []
        for new in range(1, size):
            known = _pick(dice, range(new))
            if degrees[known] == 4 or dice.random() < 0.4:
                known = new - 1
            degrees[known] += 1
            degrees.append(1)
            edges.append((known, new))
        if not (tree := grown(edges)).is_spider:
            return tree


def scattered(tree: Tree, dice: Random) -> Instance:
    """Random I and J, different and reachable; with a detour, if a few tries find one.

    Larger trees get fewer tries, and the largest are not solved at all.
    """
    for _ in range(min(_DETOUR_TRIES, _DETOUR_VERTICES // tree.size)):
        if solve(instance := _loose_instance(dice, tree)).d_star:
            return instance
    return _loose_instance(dice, tree)


def _loose_instance(dice: Random, tree: Tree) -> Instance:
    """With no rigid token on either side, J is reachable."""
    while True:
        count = min(_SCATTERED_TOKENS, _pick(dice, range(1 + tree.size // 6, 2 + tree.size // 3)))
        sides = [_loose_tokens(dice, tree, count) for _ in "IJ"]
        start, target = (Placement.of(side[: min(map(len, sides))]) for side in sides)
        if start.vertices != target.vertices:
            return Instance.trusted(tree, start, target)


def _loose_tokens(dice: Random, tree: Tree, count: int) -> list[Vertex]:
    """Up to `count` tokens, none rigid. Taking tokens away never makes another rigid."""
    numbering = numbered(tree)
    tokens = numbering.numbers(_filled(dice, tree, [], count, numbering.vertices))
    rigid = rigid_tokens(numbering, tokens)
    loose = [numbering.vertices[token] for token in tokens if token not in rigid]
    return _shuffled(dice, loose) or [_pick(dice, numbering.vertices)]
