"""The method as the course words it, followed to the letter on every small spider, against plain search."""

from itertools import permutations, product

import networkx as nx
import pytest

from spider_core import Instance, solve
from spider_core.search.enumeration import spiders
from tests.oracle import reconfiguration_graph, spider_graph


class ByHand:
    """A side is the set of its vertices' names."""

    def __init__(self, legs, start, target):
        self.legs, self.start, self.target = dict(zip("abcdefghijklm", legs, strict=False)), start, target

    def depths(self, side, leg):
        return [depth for depth in range(1, self.legs[leg] + 1) if f"{leg}{depth}" in side]

    def fills(self, side, leg, first):
        """Tokens at every other depth from `first`, without a gap, and the last on the tip."""
        wanted = range(first, self.legs[leg] + 1, 2)
        return self.legs[leg] in wanted and self.depths(side, leg) == list(wanted)

    def packed(self, side):
        return [leg for leg in self.legs if self.fills(side, leg, 1)]

    def is_tidy(self, side):
        depths = ((self.depths(side, leg)[::-1], range(length, 0, -2)) for leg, length in self.legs.items())
        return "v" not in side and all(held == list(outermost[: len(held)]) for held, outermost in depths)

    def rigid(self, side):
        if "v" in side and all(self.fills(side, leg, 2) for leg in self.legs):
            return side
        packed = self.packed(side)
        return {token for token in side if token[0] in packed and len(packed) > 1}

    def flow(self, leg, depth):
        """Outward, on the edge that leads to this depth."""
        rings, tokens = (sum(at >= depth for at in self.depths(side, leg)) for side in (self.target, self.start))
        return rings - tokens

    def is_even(self, body_leg=None):
        spare = "v" in self.start - self.target
        return all(self.flow(leg, 1) == (spare and leg == body_leg) for leg in self.legs)

    def is_reachable(self):
        return self.rigid(self.start) == self.rigid(self.target) and (not self.rigid(self.start) or self.is_even())

    def m_star(self):
        return sum(abs(self.flow(leg, depth + 1)) for leg, length in self.legs.items() for depth in range(length))

    def near(self, side):
        return [leg for leg in self.legs if f"{leg}1" in side]

    def case(self):
        if self.rigid(self.start):
            return "rigid"
        if any(self.is_even(leg) for leg in self.legs):
            return "balanced"
        return str(1 + min(2, max(len(self.near(self.start)), len(self.near(self.target)))))

    def against_the_flow(self, side, leg, way):
        """The edges of a push, which goes outward (1) in I and inward (-1) in J."""
        edges, depth = set(), 1
        while f"{leg}{depth}" in side:
            if self.flow(leg, depth + 1) * way <= 0:
                edges.add((leg, depth + 1))
            depth += 2
        return edges

    def price(self, *kept):
        edges = set()
        for side, keeps, way in zip((self.start, self.target), kept, (1, -1), strict=True):
            edges.update(*(self.against_the_flow(side, leg, way) for leg in self.near(side) if leg != keeps))
        return 2 * len(edges) + 2 * (kept[0] is not None and kept[0] == kept[1] and self.flow(kept[0], 1) == 0)

    def d_star(self):
        near_start, near_target = self.near(self.start), self.near(self.target)
        if self.case() == "2":
            return 2 if near_start == near_target and self.flow(near_start[0], 1) == 0 else 0
        if self.case() != "3":
            return 0
        if near_start and near_target:
            choices = (self.packed(side) or self.near(side) for side in (self.start, self.target))
            return min(self.price(*kept) for kept in product(*choices))
        side, way = (self.start, 1) if near_start else (self.target, -1)
        costs = {leg: 2 * len(self.against_the_flow(side, leg, way)) for leg in self.near(side)}
        return sum(costs.values()) - max(costs[leg] for leg in self.packed(side) or costs)


def check_spider(legs):
    graph, pairs = spider_graph(legs), 0
    apart = dict(nx.all_pairs_shortest_path_length(graph))
    for count in range(1, len(graph)):
        states = reconfiguration_graph(graph, count)
        for start, lengths in nx.all_pairs_shortest_path_length(states):
            assert ByHand(legs, start, start).rigid(start) == start.intersection(*lengths)
            for target in states:
                hand, where, pairs = ByHand(legs, start, target), (legs, start, target), pairs + 1
                assert hand.is_reachable() == (target in lengths), where
                if count <= 3:
                    totals = (sum(apart[s][t] for s, t in zip(start, way, strict=True)) for way in permutations(target))
                    assert hand.m_star() == min(totals), where
                if target in lengths:
                    assert hand.m_star() + hand.d_star() == lengths[target], where
                    assert solve(Instance(legs, start, target)).case.startswith(hand.case()), where
    return pairs


SMALL = [tree.legs for size in range(4, 8) for tree in spiders(size)]


@pytest.mark.parametrize("legs", [*SMALL, (4, 2, 2), (3, 3, 2)], ids=str)
def test_the_method_of_the_course_is_exact(legs):
    assert check_spider(legs)


@pytest.mark.parametrize("legs", [*SMALL, (4, 2, 2), (3, 3, 2), (3, 3, 1, 2)], ids=str)
def test_without_rigid_tokens_a_spider_can_be_tidied_and_then_only_a_packed_leg_is_by_the_body(legs):
    graph = spider_graph(legs)
    for count in range(1, len(graph)):
        for reachable in nx.connected_components(reconfiguration_graph(graph, count)):
            hand = ByHand(legs, None, None)
            if not hand.rigid(next(iter(reachable))):
                tidy = [side for side in reachable if hand.is_tidy(side)]
                assert tidy and all(hand.near(side) == hand.packed(side) == hand.packed(side)[:1] for side in tidy)
