import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from spider_core import Instance, SpiderError, hunt, limits, solve
from spider_core.checking.background import BackgroundHunt
from spider_core.checking.claims import Claim, Outcome
from spider_core.checking.quantities import PRESETS
from spider_core.search.enumeration import distinct_instances, spiders

FIGURE_1 = solve(Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"]))
STUCK = solve(Instance([2, 1, 1], ["b1", "c1"], ["a1", "b1"]))


@pytest.mark.parametrize(
    ("text", "outcome"),
    [
        ("length = M* + D*", Outcome.HOLDS),
        ("D*≤2k and n^2 >= 25.", Outcome.HOLDS),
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


def test_the_smallest_counterexamples_come_first():
    result = hunt("in Case 3, D* > 0")
    assert Instance([2, 1, 1], ["a1", "b1"], ["a2", "c1"]) in result.counterexamples
    assert {(solve(found).d_star, found.tree.size) for found in result.counterexamples} == {(0, 5)}
    assert hunt("in Case 3, D* > 0", paths=True).vertices == 4


def test_a_true_claim_says_what_was_covered():
    result = hunt("length >= M*", max_vertices=7)
    every = [
        one
        for size in range(4, 8)
        for tree in spiders(size)
        for k in range(1, 8)
        for one in distinct_instances(tree, k)
    ]
    assert result.complete and not result.counterexamples and "with up to 7 vertices" in result.coverage
    assert (result.checked, result.undefined) == (len(every), sum(not solve(one).reachable for one in every))
    assert "Nothing was tested" in hunt("if k > 99 then n = 0", max_vertices=5).verdict
    assert not hunt("length >= M*", max_vertices=16, seconds=0).complete


@pytest.mark.parametrize("claim", PRESETS)
def test_presets_apply_to_something(claim):
    assert hunt(claim.claim, max_vertices=7).tested


def test_background_hunts_finish_stop_and_are_limited():
    long_ones = [BackgroundHunt("length >= M*", 16, 60, False) for _ in range(limits.APP_HUNTS_AT_ONCE)]
    with pytest.raises(SpiderError, match="spider-slide hunt"):
        BackgroundHunt("k > 0", 5, 60, False)
    for running in long_ones:
        running.stop()
        running.wait(60)
    assert not any(running.running or running.error or running.latest.complete for running in long_ones)
    short = BackgroundHunt("in Case 3, D* > 0", 10, 60, False)
    short.wait(60)
    assert short.latest.counterexamples == hunt("in Case 3, D* > 0").counterexamples
