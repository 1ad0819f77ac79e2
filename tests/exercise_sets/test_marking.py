import csv
import html
import io
import mailbox
import quopri
import textwrap
from random import Random
from urllib.parse import quote

import networkx as nx
import pytest

from spider_core.cli import main
from spider_core.formats.exercise_sets.link_codes import write_set_code
from spider_core.model.errors import SpiderError
from spider_core.model.exercises import Answer, ExerciseSet
from spider_core.solver.solution import solve
from spider_core.teaching.marking import mark, mark_class
from spider_core.teaching.worksheet import generated_set
from tests.exercise_sets.samples import BEST, WEEK, WEEK_TEXT, link, mail
from tests.oracle import names, reconfiguration_graph, tree_graph

ALL_RIGHT = ["shortest", "rightly impossible", "shortest"]
PLAIN = "https://example.edu/check?legs=2,1,1&I=a1,b1&J=a1,c1&moves=a1-a2,a2-a1,a1-a2,b1-v,v-c1,a2-a1"
OTHER = ExerciseSet("Week 3", WEEK.exercises[:1])


def marked(text, own=WEEK, key=""):
    return mark_class([("", text)], own, key)


def cells(marking):
    return {row.student: list(map(str, row.marks)) for row in marking.rows}


def test_every_kind_of_answer():
    links = [
        link("Student 1"),
        link("Student 2", ("a1-a2,a2-a1," + BEST[0], "", "impossible"), hints=1),
        link("Student 3", ("b1-v,v-c1", "impossible", "a2-a1")),
        link("Student 4", (BEST[0] + ",impossible", "b1-v", BEST[2] + ",a1-v")),
    ]
    marking = marked("\n".join(links))
    assert cells(marking) == {
        "Student 1": ALL_RIGHT,
        "Student 2": ["longer by 2", "not tried", "wrongly impossible"],
        "Student 3": ["illegal", "rightly impossible", "unfinished"],
        "Student 4": ["shortest", "illegal", "illegal"],
    }
    assert [(row["Done"], row["Hints"]) for row in marking.table()] == [(3, 0), (1, 3), (1, 0), (1, 0)]
    assert [list(row.values()) for row in marking.hardest_first()] == [
        ["Exercise 3", 1, 0, 3, 0, 1],
        ["Exercise 2: Can it be done?", 2, 0, 1, 1, 1],
        ["Exercise 1: Step aside", 2, 1, 1, 0, 1],
    ]
    assert not marking.problems


def test_marks_agree_with_search():
    dice = Random(1)
    for instance, _ in generated_set(13, None, "easy", "marks").exercises:
        states = reconfiguration_graph(tree_graph(instance.tree.spelling), len(instance.start))
        start, target, solution = names(instance.start), names(instance.target), solve(instance)
        is_reachable = nx.has_path(states, start, target)
        assert mark(solution, Answer((), True)).is_best != is_reachable
        if is_reachable:
            by_way_of = dice.choice(sorted(nx.node_connected_component(states, start), key=sorted))
            walk = nx.shortest_path(states, start, by_way_of) + nx.shortest_path(states, by_way_of, target)[1:]
            ends = [(*(old - new), *(new - old)) for old, new in nx.utils.pairwise(walk)]
            found = mark(solution, Answer(tuple(tuple(map(instance.tree.vertex, pair)) for pair in ends)))
            assert found.is_done and found.extra == len(ends) - nx.shortest_path_length(states, start, target)


def wrapped(text, width, prefix=""):
    return "\n".join(prefix + text[start : start + width] for start in range(0, len(text), width))


ON_THE_WAY = {
    "in a sentence": lambda url: f"Here it is ({url}). Thanks",
    "in brackets": lambda url: f"<{url}>,",
    "wrapped": lambda url: wrapped(url, 60) + "\nthanks again",
    "wrapped and quoted": lambda url: wrapped(url, 60, "> > ").replace("\n", "\r\n"),
    "quoted-printable": lambda url: quopri.encodestring(f"Voilà: {url}\n".encode()).decode(),
    "html": lambda url: f'<a href="{html.escape(url)}">{html.escape(url)}</a>',
    "html with breaks": lambda url: "<wbr>".join(map(html.escape, textwrap.wrap(url, 30))),
    "safe link": lambda url: f"https://safelinks.example.com/?url={quote(url, safe='')}&data=05%7C02&reserved=0",
    "base 64 mail": lambda url: mail("a@example.edu", url, cte="base64").as_string(),
    "Latin-1 mail": lambda url: mail("a@example.edu", f"Voilà {url}", charset="latin-1", cte="8bit").as_bytes(),
    "deeply nested mail": lambda url: "Content-Type: message/rfc822\n\n" * 3000 + url,
    "after a broken entity": lambda url: f"&#{'9' * 5000}; {url}",
    "mail in two forms": lambda url: mail("a@example.edu", url, f'<a href="{url}">{url}</a>').as_string(),
}


@pytest.mark.parametrize("way", ON_THE_WAY)
def test_links_survive_their_way(way):
    for url, expected in ((link("Student 1"), ALL_RIGHT), (PLAIN, ["longer by 2"])):
        marking = marked(ON_THE_WAY[way](url))
        assert (list(cells(marking).values()), marking.problems) == ([expected], [])


def test_a_code_survives_a_break_anywhere_and_any_rewriting():
    url = link("Student 1")
    defended = "https://defense.example.com/v2/url?u=" + quote(url).replace("%", "-").replace("/", "_") + "&d=Dw"
    broken = [url[:place] + gap + url[place:] for place in range(25, 60) for gap in ("\n", "=\n", " ")]
    shortened = f'<a href="{url}">{url[:70]}…</a>'
    for text in (defended, quote(quote(url)), url.upper(), shortened, *broken):
        marking = marked(text)
        assert (cells(marking), marking.problems) == ({"Student 1": ALL_RIGHT}, [])


def test_a_mailbox_names_each_fault_and_spoils_no_other_row(tmp_path):
    box = mailbox.mbox(tmp_path / "inbox")
    bodies = [
        link("Student 1") + f"\n\n> Do https://example.edu/play?set={write_set_code(WEEK)}",
        link("Student 2")[:-30] + "\n" + link("Student 3"),
        link("Student 4", BEST[:1], OTHER),
        link("student 1", ("", "", "")),
        link(),
        link(),
        f"Thanks!\n> {link('Student 3')}",
        f"https://example.edu/play?set={write_set_code(WEEK)}&exercise=3",
    ]
    for number, body in enumerate(bodies, 1):
        box.add(mail(f"Élève {number} <s{number}@example.edu>", body))
    box.close()
    marking = marked((tmp_path / "inbox").read_bytes(), ExerciseSet())
    assert cells(marking) == {
        "Student 1": ALL_RIGHT,
        "Student 3": ALL_RIGHT,
        "student 1 (2)": ["not tried"] * 3,
        "Élève 5 <s5@example.edu>": ALL_RIGHT,
        "Élève 6 <s6@example.edu>": ALL_RIGHT,
    }
    cut, unanswered, other, second = marking.problems
    assert unanswered.startswith("Élève 8") and "no answers" in unanswered
    assert cut.startswith("Élève 2 <s2@example.edu>: The link was cut") and "from “Student 2”" in cut
    assert "“Student 4” is for another set, “Week 3”" in other
    assert "“student 1” is not the first under that name" in second
    assert marking.exercise_set == WEEK and list(marking.sets) == [WEEK.key, OTHER.key]


def test_the_teachers_own_set_comes_before_the_commonest():
    text = "\n".join([link("Student 1"), link("Student 2"), link("Student 3", BEST[:1], OTHER)])
    assert list(cells(marked(text, OTHER))) == list(cells(marked(text, WEEK, OTHER.key))) == ["Student 3"]
    with pytest.raises(SpiderError, match="No hand-in here is for that set"):
        marked(link(), OTHER, OTHER.key)
    with pytest.raises(SpiderError, match="no hand-in to mark"):
        marked("Nothing yet")


def test_plain_links_are_marked_with_a_set_of_one():
    lines = [f"Student 1,{PLAIN}", link("Student 2", BEST[:1], OTHER), PLAIN[:-6], PLAIN[:-2], PLAIN[:45]]
    marking = marked("\n".join(lines), OTHER)
    assert cells(marking) == {"line 1: Student 1": ["longer by 2"], "Student 2": ["shortest"], "line 3": ["unfinished"]}
    assert sorted(problem[:6] for problem in marking.problems if "cut" in problem) == ["line 3", "line 4", "line 5"]
    assert cells(marked("/check?legs=2,1,1&I=b1,c1&J=a1,b1")).popitem()[1] == ["rightly impossible"]


def test_the_command_line_writes_a_table_that_stays_text(tmp_path, capsysbinary):
    students = ["=1+1", "+Student", "-2", "@x", 'Student "5", é']
    with (tmp_path / "course.csv").open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([["Id", "Online text"], *([7, f"<p>{link(name)}</p>"] for name in students)])
    (tmp_path / "set.txt").write_text(WEEK_TEXT.replace("Step aside", "=A1"), encoding="utf-8")
    assert main(["mark", str(tmp_path / "course.csv"), "--set", str(tmp_path / "set.txt")]) == 0
    output = capsysbinary.readouterr()
    header, *rows = csv.reader(io.StringIO(output.out.decode("utf-8-sig")))
    assert header[:4] == ["Student", "Done", "Hints", "Exercise 1: =A1"]
    assert [row[0] for row in rows] == ["'=1+1", "'+Student", "'-2", "'@x", 'Student "5", é']
    assert rows[0][1:] == ["3", "0", *ALL_RIGHT, "line 2: 7"]
    assert "Marked 5 hand-ins for “Week 4”" in output.err.decode()
