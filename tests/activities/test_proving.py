from spider_core.explain.tree.steps import DETOURS_A_PAGE
from spider_core.formats.instance.text import write_text
from tests.activities.tab import Tab
from tests.solver.crowded import crowded_instance

DEARER = "legs=2,1@a1,1,3&I=v,b1,d2&J=v,a2,d2"


def marks(tab, holder):
    return [(mark.kind, *(tab.view.drawing.ids[at] for at in mark.at)) for mark in holder.marks]


def avoid_button(tab):
    (button,) = (control for step in tab.view.proof for control in step.controls)
    return button


def test_a_detour_comes_with_its_step_and_each_fact_with_its_arrows():
    tab = Tab("explore", "legs=3,2,1,1@a1&I=b1,c1,d1&J=a1,a3,c1").press("proof", "open")
    step, at_the_end = tab.view.proof[3:5]
    assert (step.question, step.step) == ("Could the detour on b1–b2 be avoided?", 1)
    assert marks(tab, step) == [("forced", "b1", "b2")]
    assert marks(tab, step.lines[1]) == [("forced", "b1", "b2"), ("shut", "b1", "v")]
    assert [line.step for line in at_the_end.lines] == [0, 11, 11, 11, 0]
    assert marks(tab, at_the_end.lines[3]) == [("forced", "d1", "a1"), ("shut", "v", "a1"), ("shut", "a2", "a1")]


def test_the_best_sequence_without_a_detour_is_played_and_left_again():
    tab = Tab("explore", DEARER).press("proof", "open")
    best, button = tab.view.sequence.runs, avoid_button(tab)
    tab.press(button.name, button.value)
    assert tab.headline == "6 slides this way = 4 at best + 2 more" and tab.view.sequence.autoplay
    assert tab.view.panel.title == "Without the detour on v–c1, the cost moves to v–d1 and d2–d3."
    assert [mark for mark in marks(tab, tab.view.overlays[0]) if mark[0] == "lit"] == [
        ("lit", "v", "d1"),
        ("lit", "d2", "d3"),
    ]
    assert not tab.reloaded().view.sequence.autoplay and tab.reloaded().headline == tab.headline
    assert "Go back" in tab.slide("v-c1").notice
    tab.press("back", "3")
    assert (tab.view.sequence.runs, tab.view.sequence.step) == (best, 3)
    assert "this way" not in tab.press(button.name, button.value).press("swap").headline


def test_a_detour_that_is_not_there_leaves_the_solution_on_the_board():
    for value in ("7", "-1", "x", "²"):
        assert Tab("explore", DEARER).press("avoid", value).press("detours", value).headline.startswith("4 slides =")


def test_every_one_of_many_detours_can_be_reached():
    legs, start, target = (part.split()[1:] for part in write_text(crowded_instance(400, 1)).split(";"))
    tab = Tab("explore", f"legs={','.join(legs)}&I={','.join(start)}&J={','.join(target)}").press("proof", "open")
    (pages,) = tab.view.proof[2].controls
    shown = [
        [step.step for step in tab.press(pages.name, page.value).view.proof if step.step] for page in pages.options
    ]
    assert len(shown[0]) == DETOURS_A_PAGE and 2 * len({*shown[0], *shown[1]}) == len(tab.view.sequence.flags)
