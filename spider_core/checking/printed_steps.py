"""The paper's constructions, followed to the letter. Only `paper.py` uses them; the solver does not."""

from collections.abc import Iterable, Mapping
from itertools import combinations, pairwise, permutations, product

from spider_core.model.tree import Tree
from spider_core.model.vertex import Slide, Vertex

Assignment = Mapping[Vertex, Vertex]


def straight_slides(tree: Tree, order: Iterable[Vertex], assignment: Assignment) -> list[Slide]:
    """Each token in turn goes all the way to its target, as in Lemma 5."""
    return [slide for token in order for slide in pairwise(tree.path(token, assignment[token]))]


def closest_assignment(sources: Iterable[Vertex], targets: Iterable[Vertex]) -> dict[Vertex, Vertex]:
    """Algorithm 1's second loop as its comment describes it, for tokens that all change legs."""
    return dict(zip(*(sorted(side, key=lambda vertex: vertex.depth) for side in (sources, targets)), strict=True))


def first_obstructed(tree: Tree, order: list[Vertex], assignment: Assignment) -> tuple[Vertex, list[Vertex]] | None:
    """The first token w with obstacles, and K(w): the later tokens on or next to its path."""
    for place, token in enumerate(order):
        route = set(tree.path(token, assignment[token]))
        near = route.union(*map(tree.neighbours, route))
        if obstacles := [other for other in order[place + 1 :] if other in near]:
            return token, obstacles
    return None


def _printed_round(
    order: list[Vertex], assignment: Assignment, token: Vertex, obstacles: list[Vertex]
) -> set[tuple[Vertex, Vertex]]:
    """The pairs x ≺ y that one round of Algorithm 2 sets."""
    leaving = [other for other in order if other.leg == token.leg != assignment[other].leg]
    leaving_obstacles = [other for other in obstacles if other in leaving]
    staying_obstacles = [other for other in obstacles if other.leg == token.leg and other not in leaving]
    before = {(obstacle, token) for obstacle in obstacles}
    before |= set(combinations(reversed(staying_obstacles), 2))
    before |= set(product(leaving_obstacles, staying_obstacles))
    if leaving_obstacles:
        others = [other for other in leaving if other not in (*obstacles, token)]
        before |= set(product(others, [*leaving_obstacles, *staying_obstacles, token]))
    return before | {(first, second) for first, second in combinations(order, 2) if (second, first) not in before}


def printed_orders(tree: Tree, assignment: Assignment) -> tuple[list[list[Vertex]], tuple[Vertex, ...] | None]:
    """The order before each round of Algorithm 2, and three tokens in a cycle if the last round gives no order."""
    orders = [list(assignment)]
    while obstructed := first_obstructed(tree, orders[-1], assignment):
        before = _printed_round(orders[-1], assignment, *obstructed)
        for three in permutations(sorted(assignment), 3):
            if before.issuperset(pairwise([*three, three[0]])):
                return orders, three
        orders.append(sorted(assignment, key=lambda token: sum(second == token for _, second in before)))
    return orders, None


def mended_order(tree: Tree, assignment: Assignment) -> list[Vertex]:
    """Our attempt to mend Algorithm 2: move the obstacles just ahead of w, which always leaves an order."""
    order = list(assignment)
    while obstructed := first_obstructed(tree, order, assignment):
        token, obstacles = obstructed
        order = [other for other in order if other not in obstacles]
        order[order.index(token) : order.index(token)] = obstacles
    return order
