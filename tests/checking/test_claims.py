import re
from itertools import permutations, product

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spider_core import Instance, SpiderError, hunt, solve
from spider_core.checking.claims import Claim, Outcome
from spider_core.checking.quantities import QUANTITIES
from tests.oracle import spelled, tree_graph
from tests.strategies import trees

FIGURE_1 = solve(Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"]))
STUCK = solve(Instance([2, 1, 1], ["b1", "c1"], ["a1", "b1"]))


@pytest.mark.parametrize(
    ("text", "outcome"),
    [
        ("length = M* + D*", Outcome.HOLDS),
        ("D*≤2k and n^2 >= 25.", Outcome.HOLDS),
        ("length = 2M* and 3d* = 6", Outcome.HOLDS),
        ("in Case 3, D* > 2", Outcome.FAILS),
        ("in case 2ii, D* > 2", Outcome.PREMISE_FALSE),
        ("if case is 3/3 and crowd_I = 2, then legs != 3", Outcome.FAILS),
        ("case != balanced implies reachable => 1 < k < 3", Outcome.HOLDS),
        ("case >= 3 and not case == 'unreachable' and uneven = 2", Outcome.HOLDS),
        ("0.1 + 0.2 = 0.3 and 1 / 3 * 3 = 1 and floor(n / 2) = max(1, k)", Outcome.HOLDS),
        ("k / rigid > 0", Outcome.UNDEFINED),
    ],
)
def test_claims_on_figure_1(text, outcome):
    assert Claim(text).judge(FIGURE_1) is outcome


@pytest.mark.parametrize(
    ("text", "solution", "words"),
    [
        ("n <= 2k", FIGURE_1, "With n = 5 and k = 2, the claim reads “5 <= 2·2”, and 5 ≤ 4 is false."),
        (
            "LENGTH/3 = m_star.",
            FIGURE_1,
            "With length = 4 and M* = 2, the claim reads “4/3 = 2”, and 4/3 = 2 is false.",
        ),
        ("in Case 3, D* > 2", FIGURE_1, "With D* = 2, the claim reads “in Case 3 [true], 2 > 2”, which is false."),
        ("k < 1 < 9^9^9", FIGURE_1, "With k = 2, the claim reads “2 < 1 < 9^9^9”, which is false."),
        ("not reachable", FIGURE_1, "The claim reads “not reachable [true]”, which is false."),
        (
            "D* > 0 and k = 1",
            STUCK,
            "With D* undefined and k = 2, the claim reads “undefined > 0 and 2 = 1”, which is false.",
        ),
    ],
)
def test_a_refutation_has_the_values_filled_in(text, solution, words):
    assert Claim(text).judge(solution) is Outcome.FAILS and Claim(text).refutation(solution) == words


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("max(length, D*) > k", "length and D* are undefined (J is unreachable)"),
        ("if D* > 0 then length > 0", "D* is undefined (J is unreachable)"),
        ("(D* > 0 or k > 0) and n / (M* - M*) > 1", "n / (M* - M*) is undefined (it divides by zero)"),
        ("0 < k < length", "length is undefined (J is unreachable)"),
    ],
)
def test_only_what_leaves_a_claim_undecided_is_named(text, cause):
    assert Claim(text).judge_with_cause(STUCK) == (Outcome.UNDEFINED, cause)


def test_an_unreachable_instance_has_no_length():
    assert Claim("length > 0").judge(STUCK) is Outcome.UNDEFINED
    assert Claim("not reachable or length > 0").judge(STUCK) is Outcome.HOLDS


@pytest.mark.parametrize(
    ("text", "message", "pointed_at"),
    [
        ("k < lenght", "Did you mean length", "lenght"),
        ("D > 0", r"Did you mean D\*", "D"),
        ("in Case 4, k > 0", "no case “4”", "Case 4"),
        ("k > > 2", "not expected here", ">"),
        ("(k > 2", "not closed", "("),
        ("k = 1 or 2", "this is a number", "2"),
        ("k(2) > 1", "not a function", "k"),
        ("k > 1, n > 2", "out of place", ","),
        ("k.__class__ > 0", "has no meaning", "."),
        ("__import__('os')", "not a quantity", "__import__"),
        ("k >", "unfinished", ""),
        ("", "missing", ""),
    ],
)
def test_a_fault_is_pointed_at(text, message, pointed_at):
    with pytest.raises(SpiderError, match=message) as caught:
        Claim(text)
    _, carets = caught.value.pointer.split("\n")
    assert text[carets.index("^") : len(carets)] == pointed_at


@pytest.mark.parametrize("text", ["9**9**9 > k", "k > " + "9" * 400, "n^0.5 > 1"])
def test_costly_claims_are_refused(text):
    with pytest.raises(SpiderError, match=r"too large|300 characters|whole numbers"):
        hunt(text)


WORDS = re.findall(r"\S+", "k n D* M* case 3 0 2.5 ( ) , + - * / % ^ < = and or not if then min abs reachable")


@given(st.lists(st.sampled_from(WORDS), max_size=9).map(" ".join) | st.text())
def test_any_text_is_judged_or_refused(text):
    try:
        assert Claim(text).judge(FIGURE_1) in Outcome
    except SpiderError as error:
        assert str(error)


# On STUCK. Kleene's "and" is the least of these values, "or" the greatest, and "not" the negative.
ATOMS = {"k = 2": 1, "not reachable": 1, "k > 2": -1, "reachable": -1, "D* >= 0": 0, "max(1, k / 0) > 0": 0}
OUTCOMES = {1: Outcome.HOLDS, 0: Outcome.UNDEFINED, -1: Outcome.FAILS}


def joined(word, parts):
    value = {"and": min, "or": max}[word](value for _, value in parts)
    return "(" + f" {word} ".join(text for text, _ in parts) + ")", value


FORMULAS = st.recursive(
    st.sampled_from(list(ATOMS.items())),
    lambda parts: (
        parts.map(lambda part: (f"not ({part[0]})", -part[1]))
        | st.builds(joined, st.sampled_from(["and", "or"]), st.lists(parts, min_size=2, max_size=3))
    ),
    max_leaves=3,
).filter(lambda formula: len(formula[0]) < 85)


@given(st.lists(FORMULAS, min_size=2, max_size=3))
def test_the_order_of_operands_and_premises_does_not_matter(parts):
    applies = {1: Outcome.FAILS, 0: Outcome.UNDEFINED, -1: Outcome.PREMISE_FALSE}[min(value for _, value in parts)]
    for order in permutations(parts):
        for text, value in (joined("and", order), joined("or", order)):
            assert Claim(text).judge(STUCK) is OUTCOMES[value]
        assert Claim(" implies ".join([*(text for text, _ in order), "k = 9"])).judge(STUCK) is applies


def test_a_chain_is_the_and_of_its_links_read_from_either_end():
    values = {"1": 1, "k": 2, "3": 3, "D*": None}
    for terms in product(values, repeat=4):
        links = [(values[left], values[right]) for left, right in nx.utils.pairwise(terms)]
        expected = OUTCOMES[min(0 if None in link else 1 if link[0] <= link[1] else -1 for link in links)]
        assert Claim(" <= ".join(terms)).judge(STUCK) is Claim(" >= ".join(terms[::-1])).judge(STUCK) is expected


def test_a_refused_power_is_harmless_where_another_part_decides():
    for first, second in permutations(["n mod 2 = 0", "2^(n/2) > 1"]):
        assert Claim(f"{first} and {second}").judge(STUCK) is Outcome.FAILS
        with pytest.raises(SpiderError, match="whole numbers"):
            Claim(f"{first} or {second}").judge(STUCK)


@given(trees(), st.data())
def test_quantities_do_not_depend_on_how_a_tree_is_written(instance, data):
    def measured(one):
        return {name: quantity.measure(solve(one)) for name, quantity in QUANTITIES.items()}

    graph = tree_graph(instance.tree.spelling)
    degrees, found = [degree for _, degree in graph.degree], measured(instance)
    expected = degrees.count(1), sum(degree > 2 for degree in degrees), max(degrees), nx.diameter(graph)
    assert (found["leaves"], found["branches"], found["degree"], found["diameter"]) == expected
    if found["branches"] > 1:
        legs, name = spelled(graph, data.draw(st.sampled_from(sorted(graph))))
        sides = ([name[str(vertex)] for vertex in side] for side in (instance.start, instance.target))
        assert measured(Instance(legs, *sides)) == found


def test_the_words_for_spiders_on_another_tree():
    solution = solve(Instance([2, 1, 1, "1@a1"], ["b1"], ["d1"]))
    assert Claim("case = tree and not case 3").judge(solution) is Outcome.HOLDS
    assert Claim("case = tree").judge(FIGURE_1) is Outcome.FAILS
    for name in ("legs", "longest", "shortest", "crowd", "crowd_I", "crowd_J", "uneven"):
        assert Claim(f"{name} >= 0").judge(solution) is Outcome.UNDEFINED
