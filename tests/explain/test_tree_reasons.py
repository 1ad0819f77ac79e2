"""Every sentence and every cost in a tree's proof, against search."""

import re
from collections import Counter
from itertools import pairwise
from math import inf
from pathlib import Path

import pytest

from spider_core import Instance, read_instance, solve
from spider_core.explain.proof import argument
from spider_core.explain.tree import cases
from spider_core.explain.tree.alternatives import our_detours, without
from spider_core.explain.tree.steps import DETOURS_A_PAGE
from spider_core.teaching.gallery import GALLERY
from tests.explain import sentences
from tests.explain.sentences import CASES, NAME, Sequences, by_starts, meanings, named_detours, read
from tests.oracle import names
from tests.solver.crowded import crowded_instance
from tests.solver.searching import flow_across, searched_length
from tests.solver.test_trees import NEEDS_RULE_5, NEEDS_RULE_6, chained

# Between them, these have every kind of sentence.
EXAMPLES = [
    NEEDS_RULE_5,
    NEEDS_RULE_6,
    GALLERY["Two waits, one way out"],
    *map(read_instance, [
        "legs 2 2 2 5 1@d5; I a1 b1 c1; J d2 d4 e1",
        "legs 2 2 2 5 1@d5; I d2 d4 e1; J a1 b1 c1",
        "legs 2 2 2 2 5 1@e5; I a1 b1 c1 d1; J a2 e1 e3 f1",
        "legs 2 2 2 5 2 1@e1; I a1 b1 c1 e2 f1; J d1 d3 d5 e2 f1",
        "legs 10 1 2 1@c1; I a1 a3 a5 a7 a9 b1; J a1 a3 a5 a7 a9 c2",
        "legs 2 1@a1 1 3; I v b1 d2; J v a2 d2",
        "legs 2 4@a1 2@b3; I a1 b3 c2; J a1 b2 b4",
        "legs 5 4@a4 3@b3 1@c1; I a3 a5 b1 b3 c3 d1; J v a2 a5 b1 b4 c3",
        "legs 2 6@a1 4@a1 3@c3 2@d2 2@e1; I a2 b2 b5 c1 d1 d3 e2 f1; J v b1 b3 b5 c2 c4 d2 f1",
    ]),
]  # fmt: skip


def detour_steps(solution, page=0):
    return [step for step in argument(solution, page) if step.key.startswith("detour")]


def check_lines(sequences, lines, seen):
    if cased := any(line.opens_case for line in lines):
        *lines, end = lines
        needed = int(re.search(r"costs at least (\d+) detour", end.fact.text)[1])
        if needed > 1:
            aim, *lines = lines
            assert sequences.always(sentences.detours(needed, *named_detours(aim.fact.text)))
    supposing, counts = [], [0]
    for line in lines:
        supposing, text = supposing[: line.depth - line.opens_case], by_starts(line.fact.text, sequences.instance)
        for kind, tests in read(text, meanings(sequences, str(line.fact.vertices[0])) | CASES):
            seen[kind] += 1
            if kind in CASES:
                supposing += tests
            assert all(sequences.always(test, supposing) for test in tests), (sequences.instance, line, kind)
        assert len(supposing) == line.depth
        assert all(sequences.always(sentences.detours(1, detour), supposing) for detour in named_detours(text))
        counts = counts[: line.depth + 1 - line.opens_case]
        counts += counts[-1:] * line.opens_case
        counts[-1] += (made := len(re.findall(r"\ba (?:second )?detour\b", text)))
        is_closed = "That cannot be" in text or "No other way" in text
        assert line.cost.split(" ")[0] == (f"+{2 * counts[-1]}" if made else "impossible" * is_closed)
        assert ("in all" in line.cost) == (cased and needed > 1 and made and counts[-1] == needed)
        assert all(sequences.graph.has_edge(*map(str, slide[:2])) for slide in line.arrows + line.shut)
        assert all(tuple(map(str, slide)) in dict(sequences.moves(sequences.start)) for slide in line.moved)


def check_where_it_happens(solution, step):
    slides = [tuple(map(str, slide)) for slide in solution.slides()]
    there, passing, back, cancelled = map(int, re.findall(r"[Ss]lide (\d+)", step.reason.text))
    text = by_starts(step.reason.text, solution.instance)
    source, target, cleared, stands, passes = re.findall(rf"\b{NAME}\b", text)[:5]
    assert slides[there - 1] == (source, target) == slides[back - 1][::-1]
    assert step.step == there == cancelled < passing < back
    assert cleared == source and {source, target} == set(named_detours(step.question)[0][:2])
    for number, (moved, reached) in enumerate(slides[:passing], 1):
        assert number != there or (moved != stands and names(step.reason.vertices) == {stands})
        stands = reached if moved == stands else stands
    assert stands == passes == slides[passing - 1][1]
    assert solution.instance.tree.are_adjacent(*map(solution.instance.tree.vertex, (source, passes)))


def check_whether_it_can_be_avoided(sequences, solution, step):
    ((one, other, nth),) = named_detours(step.question)
    against = (one, other) if flow_across(solution.instance, one, other) <= 0 else (other, one)

    def watch(count, *slide):
        return count if slide != against else count + 1 if count + 1 < nth else None

    best = searched_length(sequences.graph, solution.instance, watch, 0)
    if step.avoidable is None:
        assert best == inf if step.answer == "No" else best >= solution.length
        return
    played = without(solution, our_detours(solution)[step.avoidable])
    assert f"takes {best} slides" in step.reason.text and played.length == best
    assert step.answer == ("Yes, but it saves nothing" if best == solution.length else "Yes, but it costs more")
    tokens, made, tree = frozenset(names(solution.instance.start)), Counter(), solution.instance.tree
    for path in (list(map(str, tree.path(*trip[:2]))) for trip in played.trips):
        for slide in pairwise(path):
            tokens = dict(sequences.moves(tokens))[slide]
            made[slide] += 1
    assert tokens == names(solution.instance.target) and made.total() == best and made[against] < nth
    ours = Counter(tuple(map(str, slide)) for slide in solution.slides())
    for edge in re.findall(rf"({NAME})–({NAME})", step.reason.text.split("moves to")[1]):
        assert made[edge] > ours[edge]


def check_the_sum(sequences, solution, verdict):
    flow, *detours, total = verdict.lines
    listed = [named_detours(line.fact.text) for line in detours]
    assert max(Counter(detour for group in listed for detour in group).values()) == 1
    for line, group in zip(detours, listed, strict=True):
        assert sequences.always(sentences.detours(int(line.cost) // 2, *group)), line
    assert int(flow.cost) == sum(abs(flow_across(solution.instance, *edge)) for edge in sequences.graph.edges)
    length = searched_length(sequences.graph, solution.instance)
    assert sum(int(line.cost) for line in (flow, *detours)) == length and total.cost == f"= {length}"


def check_proof(instance, seen):
    solution, sequences = solve(instance), Sequences(instance)
    *steps, verdict = argument(solution)
    steps = [step for step in steps if step.key.startswith("detour")]
    assert len(steps) == solution.d_star // 2
    for step in steps:
        seen[step.answer] += 1
        check_where_it_happens(solution, step)
        check_whether_it_can_be_avoided(sequences, solution, step)
        check_lines(sequences, step.lines, seen)
    if verdict.lines:
        seen["sum"] += 1
        check_the_sum(sequences, solution, verdict)


def test_every_kind_of_sentence_is_true_of_every_sequence():
    seen = Counter()
    for instance in EXAMPLES:
        check_proof(instance, seen)
    assert seen["sum"] == len(EXAMPLES)
    unseen = {*meanings(Sequences(NEEDS_RULE_5), "v"), *CASES, "Yes, but it costs more"} - set(seen)
    assert not unseen


def test_random_trees_get_true_reasons_that_add_up():
    seen, instances = Counter(), [crowded_instance(12, seed) for seed in range(150)]
    for instance in instances:
        check_proof(instance, seen)
    assert seen["sum"] == sum(bool(solve(instance).d_star) for instance in instances) > 15


def in_full(solution):
    text = []
    for step in argument(solution):
        text += [f"{step.question} {step.answer} (board at {step.step})", f"  {step.reason.text}", f"  {step.lead}"]
        text += [f"    {'    ' * line.depth}{line.fact.text} {line.cost and f'[{line.cost}]'}" for line in step.lines]
    return "".join(f"{line.rstrip()}\n" for line in text if line.strip())


def test_the_checked_copy():
    """It opens with its instance. After a change of wording, read the new text through before it goes in."""
    written, _, copy = (Path(__file__).parent / "explanations/tree.txt").read_text(encoding="utf-8").partition("\n\n")
    assert read_instance(written) == GALLERY["Two waits, one way out"]
    assert in_full(solve(read_instance(written))) == copy


@pytest.mark.parametrize(
    "false",
    [
        "The token from b1, on b1, can only leave by v.",
        "It blocks v until it goes, so the first slide onto v is b1 → v.",
        "With no flow, v–c1 is crossed equally often each way, so there is a fourth: a second detour.",
        "The first token to enter v comes from a1 or b1.",
        "No other way is left.",
    ],
)
def test_a_false_sentence_is_found_out(false):
    sequences = Sequences(NEEDS_RULE_5)
    ((_, tests),) = read(false, meanings(sequences, "c1"))
    assert not all(map(sequences.always, tests))


def test_without_a_short_argument_no_sum_is_claimed(monkeypatch):
    monkeypatch.setattr(cases, "_DEDUCTIONS_TRIED", 0)
    *_, unargued, verdict = argument(solve(chained(2)))
    assert not unargued.lines and "No short chain" in unargued.reason.text
    assert not verdict.lines and "theorem" in verdict.reason.text


def test_a_chain_along_a_long_leg_is_cut_short():
    row = [f"a{depth}" for depth in range(1, 3000, 2)]
    steps = detour_steps(solve(Instance([3000, 1, 2, "1@c1"], [*row, "b1"], [*row, "c2"])))
    assert len(steps) == DETOURS_A_PAGE and all(0 < len(step.lines) < 25 for step in steps)


def test_a_crowded_fork_gets_a_case_for_each_leg_with_its_cost():
    start, target = ([f"{leg}1" for leg in legs] for legs in ("bcdefg", "hijklm"))
    steps = argument(solve(Instance([2, *["2@a1"] * 12], start, target)))
    cases = [line for line in steps[3].lines if line.opens_case]
    assert [line.fact.text.split(".")[0][-2:] for line in cases] == start
    assert [line.cost for line in cases[1:]] == ["+10 in all"] * 5
    assert [line.cost for line in steps[-1].lines] == ["12", "+10", "+10", "= 32"]


def test_many_detours_come_in_pages():
    solution = solve(crowded_instance(400, 1))
    pages = [detour_steps(solution, page) for page in (0, 1)]
    assert len(pages[0]) == DETOURS_A_PAGE
    assert [step.step for page in pages for step in page] == sorted(detour.there for detour in solution.detours)
    assert not argument(solution)[-1].lines
