import pytest

from spider_core.teaching.lessons import lessons
from tests.activities.tab import Tab

WITH_OPTIONS = [lesson for lesson in lessons() if lesson.options]


def at(slug):
    return Tab("learn", f"lesson={slug}")


@pytest.mark.parametrize("lesson", WITH_OPTIONS, ids=lambda lesson: lesson.slug)
def test_a_wrong_option_is_seen_to_fail_and_the_right_one_passes(lesson):
    tab = at(lesson.slug)
    assert tab.view.legal_slides
    for option in sorted(lesson.options, key=lambda option: option.right):
        view = tab.click(option.label).view
        assert tab.notice == f"{'Right' if option.right else 'Not quite'}. {option.why}"
        assert bool(view.earned) == option.right
        assert (
            option.right or view.notice.marks or view.sequence.stop or (view.sequence.autoplay and view.sequence.runs)
        )
    assert tab.click("Try again").view.earned == ""


@pytest.mark.parametrize("lesson", [one for one in lessons() if one.task == "solve"], ids=lambda lesson: lesson.slug)
def test_a_best_route_on_the_board_passes(lesson):
    tab = at(lesson.slug).slide(" ".join(f"{source}-{target}" for source, target in lesson.solution.slides()))
    assert tab.reloaded().notice == f"Right. {lesson.well_done}" and tab.view.earned == f"lesson {lesson.slug}"


def test_five_slides_do_not_beat_five():
    tab = at("case-3").slide("b1-b2 a1-v a3-a4 v-a1 a1-a2 b2-b1 b1-v")
    assert "Fewer will do" in tab.notice and not tab.view.earned
    assert tab.click("Start again").tokens == "a1 a3 b1"


def test_only_a_legal_slide_passes_the_first_lesson():
    tab = at("rule").slide("b1-v")
    assert "v is next to the token on a1" in tab.notice and not tab.view.earned
    assert tab.slide("a3-a4").view.earned and tab.tokens == "a1 a4 b1"


def test_picking_the_rigid_tokens():
    tab = at("rigid").pick("a1")
    assert tab.notice == "Not quite. The token from a1 can move: a3 → a4, then a1 → a2." and tab.view.sequence.autoplay
    assert (tab.reloaded().notice, tab.reloaded().view.panel) == (tab.notice, tab.view.panel)
    assert "Not yet" in tab.pick("b1 b3").press("done").notice
    assert tab.reloaded().pick("d1").press("done").notice.startswith("Right. b1, b3 and d1 are rigid")


def test_being_shown_earns_no_tick_and_answers_outlast_other_lessons():
    tab = at("detours").click("Show me")
    assert tab.headline.startswith("4 slides") and not tab.view.earned
    assert Tab("learn", "lesson=order", tab.state).press("next").headline.startswith("4 slides")
