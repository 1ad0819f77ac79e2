import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spider_core import Instance, SpiderError, check_sequence, paper_notes, second_opinion, solve
from spider_core.checking import sequences, wasted_slides
from spider_core.formats.sequence.notations import Attempt
from spider_core.solver.solution import keeping
from tests.oracle import names, reconfiguration_graph, tree_graph
from tests.strategies import instances, trees

FIGURE_1 = Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"])


@pytest.mark.parametrize(
    "text",
    [
        "a1->a2, b1->v, v->c1, a2->a1",
        "a1 → a2\r\nB1 → V → C1\r\na2 → a1",
        "a1-a2,b1-v;v - c1\na2–a1",
        r"$\langle a_1 \to a_2, b_{1} \to v, v \to c_1, a_2 \to a_1 \rangle$",
        "My try\n1. a1 to a2\n2. b1 to v  # crosses\n3. v to c1\n4. a2 to a1",
        "{a1, b1}, {a2, b1}, {a2, v}, {a2, c1}, {a1, c1}",
        "a1 b1\na2 b1\na2 v\na2 c1\na1 c1",
        '[["a1", "a2"], ["b1", "v"], ["v", "c1"], ["a2", "a1"]]',
        "step;from;to\n1;a1;a2\n2;b1;v\n3;v;c1\n4;a2;a1",
        "note,to,step,from\n#N/A,a2,1,a1\n,v,2,b1\n# a comment\n,c1,3,v\n,a1,4,a2",
        "s 2 4\nt 2 5\na YES\na 2 4\na 3 4\na 3 1\na 3 5\na 2 5",
    ],
)
def test_notations(text):
    for content in (text, text.encode("utf-16")):
        report = check_sequence(FIGURE_1, content)
        assert report.correct and report.slides == tuple(solve(FIGURE_1).slides())


@pytest.mark.parametrize(
    ("text", "slide", "cause"),
    [
        ("c1->v", 1, "no token on c1"),
        ("a1->a2, b1->c1", 2, "no edge between b1 and c1"),
        ("a1->a2, b1->v, a2->a1", 3, "next to the token on v"),
        ("a YES\na 2 4\na 2 5", 1, "a jump, not a slide"),
        ("{a1,b1} {a2,c1}", 1, "not one move"),
        ("{a2,b1} {a2,v}", 1, "first token set is not I"),
    ],
)
def test_the_first_illegal_slide_and_its_cause(text, slide, cause):
    report = check_sequence(FIGURE_1, text)
    assert (report.first_illegal, report.correct) == (slide, False) and cause in report.verdict


@pytest.mark.parametrize(
    ("text", "message"),
    [("a1->a2\nb1->", "Line 2: an arrow"), ("a1->q7", "no vertex “q7”"), ('"a1->a2', "quotation mark")],
)
def test_unreadable_is_not_illegal(text, message):
    with pytest.raises(SpiderError, match=message):
        check_sequence(FIGURE_1, text)


def test_a_legal_sequence_is_measured():
    report = check_sequence(FIGURE_1, "a1-a2 b1-v v-b1 b1-v v-c1")
    assert report.legal and not report.ends_at_target
    assert report.findings == [
        "Targets left empty: a1.",
        "Slides of detour: 2 on v–b1. No way to J has fewer of these than D* = 2.",
        "1 wasted slide, which costs 2 extra: slide 3 (v → b1).",
    ]
    assert not check_sequence(FIGURE_1, "a NO").correct


@given(instances(max_legs=3, max_length=4) | trees(max_legs=5, max_length=2), st.randoms(use_true_random=False))
def test_first_wasted_matches_search_on_random_walks(instance, random):
    states = reconfiguration_graph(tree_graph(instance.tree.spelling), len(instance.start))
    left, walk = nx.shortest_path_length(states, names(instance.target)), [names(instance.start)]
    while len(walk) < 9 and states[walk[-1]]:
        walk.append(random.choice(sorted(states[walk[-1]], key=sorted)))
    steps = list(nx.utils.pairwise(walk))
    wasted = [number for number, (old, new) in enumerate(steps, 1) if left.get(new, 0) > left.get(old, 0)]
    report = check_sequence(instance, [(*(old - new), *(new - old)) for old, new in steps])
    assert report.legal and report.first_wasted == min(wasted, default=None)


def there_and_back(instance, step):
    """A shortest sequence in which the slide of that number is made, taken back and made again."""
    slides = list(solve(instance).slides())
    return [*slides[:step], slides[step - 1][::-1], *slides[step - 1 :]]


def test_a_long_sequence_on_a_tree_is_bisected(monkeypatch):
    instance, solved = Instance([90, 90, 1, "1@a1"], ["a50", "a90"], ["b50", "b90"]), []
    monkeypatch.setattr(wasted_slides, "solve", lambda instance: solved.append(instance) or solve(instance))
    assert check_sequence(instance, solve(instance).slides()).first_wasted is None and len(solved) == 2
    assert check_sequence(instance, there_and_back(instance, 200)).first_wasted == 201 and len(solved) < 15


def test_all_of_very_many_wasted_slides_are_counted_and_the_first_are_located():
    report = check_sequence(Instance([2, 1, 1], ["a1", "b1"], ["a1", "c1"]), "a1->a2, a2->a1, " * 2000)
    assert report.waste.wasted == 2000 and report.waste.numbers == tuple(range(2, 1001, 2))
    assert report.findings[-1].startswith("2,000 wasted") and report.findings[-1].endswith(
        "8 (a2 → a1) and 1,996 more."
    )


def test_a_slide_that_is_taken_back_is_the_only_wasted_one():
    instance = Instance([3, 2, 1, "1@a1"], ["b1", "c1", "d1"], ["a1", "a3", "c1"])
    for step in range(1, 12):
        assert check_sequence(instance, there_and_back(instance, step)).first_wasted == step + 1
        assert wasted_slides.find_waste(instance, there_and_back(instance, step))[:2] == (1, (step + 1,))


def test_what_the_reader_skipped_is_among_the_findings(monkeypatch):
    monkeypatch.setattr(sequences, "read_sequence", lambda *_: Attempt([], account=["Line 1 was skipped."]))
    assert check_sequence(FIGURE_1, "").findings == ["Line 1 was skipped.", "Targets left empty: c1."]


def test_a_wrong_solver_is_contradicted(monkeypatch):
    monkeypatch.setattr("spider_core.checking.second_opinion.solve", lambda instance: keeping(solve(instance), 0, None))
    found = second_opinion(Instance([4, 2, 1], ["a1", "a3", "b1"], ["v", "a2", "a4"]))
    assert (found.agrees, found.solver_length, found.search_length) == (False, 5, 3)


def test_the_printed_steps_fail_where_the_docs_say():
    notes = paper_notes()
    assert [note.followed.first_illegal for note in notes] == [None, 2, None, 9, 9]
    assert "Round 2 gives a2 ≺ a4 ≺ a6 ≺ a2" in notes[2].finding and "a3 ≺ a5 ≺ c2" in notes[3].finding
    assert [note.attempt for note in notes] == [False, False, False, True, False]
    assert [note.slug for note in notes] == ["case-3", "lemma-8", "algorithm-2", "attempted-repair", "algorithm-1"]
    assert all(note.confirmed and second_opinion(note.instance).agrees for note in notes)
