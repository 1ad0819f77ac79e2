"""What each hint says is checked on the graph of all positions, which networkx searches without the solver."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from random import Random

import networkx as nx

from spider_core import Instance, solve
from spider_core.explain.hints import hints
from tests.oracle import reconfiguration_graph, spelled, tree_graph

_NAMES = r"(?:[a-z]\d+|v)(?:(?:, | and )(?:[a-z]\d+|v))*"


@dataclass
class Position:
    tree: nx.Graph
    states: nx.Graph
    tokens: frozenset
    rings: frozenset

    @cached_property
    def left(self):
        return nx.single_source_shortest_path_length(self.states, self.rings)

    @cached_property
    def best_slides(self):
        closer = [state for state in self.states[self.tokens] if self.left[state] < self.left[self.tokens]]
        return [(*(self.tokens - state), *(state - self.tokens)) for state in closer]

    def stuck(self, state):
        return frozenset.intersection(*nx.node_connected_component(self.states, state))

    def beyond(self, source, target):
        return nx.node_connected_component(nx.restricted_view(self.tree, [source], []), target)

    def spare(self, part):
        return len(self.tokens & part) - len(self.rings & part)

    def leg(self, vertex):
        return {other for other in self.tree if other[0] == vertex[0]}

    def spare_by_leg(self):
        return [self.spare(self.leg(first)) for first in self.tree["v"]]

    def crowd(self):
        return self.tokens & set(self.tree["v"])

    def distance(self, one, other):
        return nx.shortest_path_length(self.tree, one, other)

    def ring_ahead(self, source, target):
        return any(ring not in self.tokens for ring in self.rings & self.beyond(source, target) & self.leg(source))


def needs_room(at):
    makes_way = any(at.distance(target, "v") > at.distance(source, "v") > 0 for source, target in at.best_slides)
    return any(at.spare_by_leg()) and makes_way


def blocked(at, count):
    return len(at.crowd()) == int(count) > 1 and needs_room(at)


def in_the_way(at):
    (token,) = at.crowd()
    others_cross = any(at.spare(at.leg(first)) > 0 for first in at.tree["v"] if first != token)
    return others_cross and any(source == token for source, _ in at.best_slides)


def within_leg(at, sign):
    return any(
        "v" not in slide and sign * (int(slide[1][1:]) - int(slide[0][1:])) > 0 and at.ring_ahead(*slide)
        for slide in at.best_slides
    )


def body_taken(at):
    return any(source == "v" and at.spare(at.leg(target)) < 0 for source, target in at.best_slides)


def way_open(at):
    def is_open(token):
        way = nx.shortest_path(at.tree, token, "v")
        return all(at.tokens - {token} | {vertex} in at.states for vertex in way)

    return any(at.spare(at.leg(source)) > 0 and is_open(source) for source, _ in at.best_slides)


def needs_detour(at, waiting):
    flow = sum(abs(at.spare(at.beyond(*edge))) for edge in at.tree.edges)
    makes_way = waiting is None or any(comes_next_to(at, waiting, *slide) for slide in at.best_slides)
    return at.left[at.tokens] > flow and makes_way


def comes_next_to(at, waiting, source, target):
    """Does a shortest sequence that begins with this slide bring the waiting token next to where the other stood?"""
    reached = {(at.tokens - {source} | {target}, waiting)} if waiting in at.tokens - {source} else set()
    while reached and not any(at.tree.has_edge(place, source) for _, place in reached):
        reached = {
            (closer, place if place in closer else min(closer - state))
            for state, place in reached
            for closer in at.states[state]
            if at.left[closer] < at.left[state]
        }
    return bool(reached)


def heads_for(at, ring):
    sides = (at.beyond(*slide) for slide in at.best_slides)
    return ring in at.rings - at.tokens and any(ring in side and at.spare(side) < 0 for side in sides)


def shut_off(at, where, tokens, rings):
    stuck = at.stuck(at.tokens)
    shut = stuck | {other for token in stuck for other in at.tree[token]}
    inside = f"{where[-1]}1" if where.startswith("leg") else where.split()[3].rstrip(",")
    part = nx.node_connected_component(nx.restricted_view(at.tree, shut, []), inside)
    return (len(at.tokens & part), len(at.rings & part)) == (int(tokens), int(rings)) and tokens != rings


def named(words):
    return set(re.split(", | and ", words))


def leaves(at, source, target, more):
    return (source, target) in at.best_slides and at.left[at.tokens] == int(more or 0) + 1


MEANINGS = {
    r"The body \(v\) is blocked, because (\d+) tokens stand next to it.*": blocked,
    r"A token must cross the body \(v\), but another is in its way.*": in_the_way,
    r"A token must cross the body \(v\), and needs room.*outward\?": needs_room,
    r"Make room first. Which token can move outward to a ring in its own leg\?": lambda at: within_leg(at, 1),
    r"No token can pass while the body \(v\) is taken. Which leg has more rings than tokens\?": body_taken,
    r"A leg has more tokens than rings, and its way to the body \(v\) is open.*": way_open,
    r"Every leg has as many tokens as rings.*inward\?": lambda at: not any(at.spare_by_leg()) and within_leg(at, -1),
    r".*a detour cannot be avoided. Who can make way(?: for the token on (\w+))?\?": needs_detour,
    r"Nobody has to step aside yet. Which token can head for the empty ring on (\w+)\?": heads_for,
    r"Move the token on (\w+)\.": lambda at, token: token in dict(at.best_slides),
    r"Slide (\w+) → (\w+)\. (?:That leaves (\d+) more|It is the last slide)\.": leaves,
    r"Think backward.*": lambda at: at.stuck(at.rings) - at.stuck(at.tokens),
    r"Some tokens can never move.*": lambda at: at.stuck(at.tokens),
    rf"With every ring filled, the tokens? on ({_NAMES}) could never move\.": (
        lambda at, rings: named(rings) <= at.stuck(at.rings)
    ),
    rf"No slides can ever move the tokens? on ({_NAMES})\.": lambda at, tokens: named(tokens) <= at.stuck(at.tokens),
    rf"It is impossible.* never locks tokens in on ({_NAMES})\.": (
        lambda at, rings: named(rings) <= at.stuck(at.rings) - at.stuck(at.tokens)
    ),
    rf"It is impossible: the tokens? on ({_NAMES}) can never get onto a ring\.": (
        lambda at, tokens: named(tokens) <= at.stuck(at.tokens) - at.rings
    ),
    r"It is impossible: stuck tokens shut off (.*), which has (\d+) tokens? and (\d+) rings?\.": shut_off,
}


def random_legs(dice):
    if dice.random() < 0.5:
        return [dice.randint(1, 3) for _ in range(dice.randint(1, 4))]
    return spelled(nx.random_labeled_tree(dice.randint(6, 11), seed=dice.randrange(10**6)), 0)[0]


def check_hints(trees, seed):
    """How often each kind of sentence was checked."""
    dice, seen = Random(seed), Counter()
    for _ in range(trees):
        tree = tree_graph(legs := random_legs(dice))
        states = reconfiguration_graph(tree, dice.randint(max(1, len(tree) // 3), max(1, len(tree) // 2)))
        choices = sorted(states, key=sorted)
        for _ in range(12 * (len(states) > 1)):
            at = Position(tree, states, *dice.sample(choices, 2))
            found = hints(solve(instance := Instance(legs, at.tokens, at.rings)))
            assert (found.slide is not None) == (at.tokens in at.left), instance
            for hint in (found.idea, found.token, found.answer):
                (match,) = filter(None, (re.fullmatch(pattern, hint.text) for pattern in MEANINGS))
                assert MEANINGS[match.re.pattern](at, *match.groups()), (instance, hint.text)
                seen[match.re.pattern] += 1
            if found.slide:
                source, target = found.slide
                assert found.token.vertices == (source,) and f"{source} → {target}" in found.answer.text
                assert str(source) == "v" or source not in found.idea.vertices, instance
    return seen


def test_every_kind_of_hint_is_true_of_its_position():
    assert check_hints(250, seed=1).keys() == MEANINGS.keys()


def test_hints_use_the_users_labels():
    instance = Instance([2, 1, 1], ["p", "r"], ["p", "s"], labels=["hub", "p", "q", "r", "s"])
    assert [hint.text for hint in hints(solve(instance))[:3]] == [
        "The body (hub) is blocked, because 2 tokens stand next to it. Who can make way?",
        "Move the token on p.",
        "Slide p → q. That leaves 3 more.",
    ]
