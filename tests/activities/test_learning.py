import re
from functools import cache

import pytest

from spider_core.explain.terms import TERMS
from spider_core.player.messages import Press
from spider_core.teaching.course.lessons import lessons
from tests.activities.tab import Tab
from tests.teaching.student import ONE_MORE, STEPS, exercise_at, right_actions

# The app's other pages use these, and the course never explains them.
JARGON = ["lemma", "assignment", "wasted", "sweep", "lower bound", "conjecture", "N(v)", "surplus", "optimum"]


def at(slug, part=1, variant=0):
    return Tab("learn", f"lesson={slug}&part={part}&variant={variant}")


def answered(tab):
    answered_once(tab)
    return answered_once(tab.click(ONE_MORE)) if tab.view.lesson.controls[-1].label == ONE_MORE else tab


def answered_once(tab):
    for what, value in right_actions(exercise_at(tab.reply.address)):
        {"slide": tab.slide, "pick": tab.pick, "click": tab.click}[what](value)
    return tab


@cache
def replies(lesson, place):
    """What a step can show: as it opens, after each wrong option, and when it is done. Fresh ones several times."""
    opening, wrong, done = [], [], []
    for variant in range(6 if lesson.steps[place].fresh else 1):
        tab = at(lesson.slug, place + 1, variant)
        opening.append(tab.reply)
        answers = exercise_at(tab.reply.address).answers
        wrong += [tab.reloaded().click(answer.label).reply for answer in answers if not answer.is_right]
        done.append(answered(tab).reply)
    return opening, wrong, done


def words_of(reply):
    """All that can be read on the page, with the tips of the terms in it."""
    view = reply.screen.boards[0]
    card, controls = view.lesson, [*reply.controls, *view.controls, *view.lesson.controls]
    assert not (view.panel or view.proof or view.overlays or reply.screen.tabs or reply.screen.message)
    said = f"{card.text} {card.task} {view.notice.text if view.notice else ''}"
    around = [card.title, view.prompt, view.presentation.caption, view.sequence.opening, view.sequence.closing]
    around += [
        *view.sequence.templates,
        *(words for _, words in view.legend or [("", "I J")]),
        *(mark.text for mark in view.marks),
    ]
    around += [option.label for control in controls for option in [control, *getattr(control, "options", ())]]
    tips = [tip for term, tip in TERMS.items() if uses(re.sub(r"\[.*?\]", "", said), term)]
    return " | ".join([said, *around, *tips])


def uses(text, term):
    stem = {"pushed": "push", "legs": "leg", "vertex": "vert(?:ex|ic)", "kept": "ke(?:pt|ep)"}.get(
        term, re.escape(term)
    )
    return re.search(rf"(?<![\w'])({stem})(e?s|ed|ing)?(?!\w)", text, 0 if term[0].isupper() else re.IGNORECASE)


def test_no_term_appears_before_the_step_that_introduces_it():
    introduced = [term for lesson, place in STEPS for term in re.findall(r"\[(.+?)\]", repr(lesson.steps[place]))]
    assert len(introduced) == len(set(introduced)) and {"I", "M*", "D*", "flow", "rigid", "Case 3"} <= set(introduced)
    unknown = {*introduced, *JARGON, *TERMS} - {"push"}
    early = []
    for lesson, place in STEPS:
        opening, wrong, done = replies(lesson, place)
        for reply in (*opening, *wrong, *done):
            words = words_of(reply)
            unknown -= set(re.findall(r"\[(.+?)\]", words))
            early += [(lesson.slug, place + 1, term) for term in unknown if uses(words, term)]
    assert sorted(set(early)) == []


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.slug)
def test_whatever_the_latest_sentences_name_is_lit(lesson):
    named = 0
    for reply in (reply for place in range(len(lesson.steps)) for some in replies(lesson, place) for reply in some):
        view = reply.screen.boards[0]
        ids, text = view.drawing.ids, view.notice.text if view.notice else f"{view.lesson.text} {view.lesson.task}"
        lit = [{ids[index] for index in mark.at} for mark in view.marks if mark.kind == "lit"]
        words = re.findall(r"[\w–]+|[.:]", text.replace("body", "v"))
        wanted = {word for word in words if re.fullmatch(r"v|[a-z]\d+", word)}
        for place, word in enumerate(words):
            if "–" in word:
                assert set(word.split("–")) in lit, text
            if word.lower() in ("leg", "legs"):
                legs = re.match(r"((?:[b-e]|a(?! token| spider)|and)\b ?)*", " ".join(words[place + 1 :]))[0].split()
                wanted |= {vertex for vertex in ids if vertex[0] in legs}
        assert wanted <= set().union(*lit), text
        named += len(wanted)
    assert named


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.slug)
def test_a_wrong_option_gets_a_reason_and_only_the_fresh_instance_earns_the_tick(lesson):
    for place, step in enumerate(lesson.steps):
        opening, wrong, done = ([reply.screen.boards[0] for reply in some] for some in replies(lesson, place))
        assert all(view.notice.text.startswith("Not quite. ") and len(view.notice.text) > 40 for view in wrong)
        # Five lines of a small phone are set aside for each.
        assert max(len(step.text + step.task), *(len(view.notice.text) for view in wrong + done)) <= 210
        assert {view.earned for view in opening + wrong} == {""}
        assert {view.earned for view in done} == {f"lesson {lesson.slug}" if step.fresh else ""}
        assert all(view.lesson.controls[-1].name in ("next", "go") for view in done)


def test_the_course_is_walked_with_next_and_every_step_outlasts_a_reload():
    tab = Tab("learn")
    for lesson, place in STEPS:
        assert (tab.view.lesson.part, tab.view.lesson.title.endswith(lesson.title)) == (place + 1, True)
        assert tab.linked().view.pieces == tab.view.pieces
        again = answered(tab).reloaded()
        assert (again.notice, again.view.marks, again.view.lesson) == (tab.notice, tab.view.marks, tab.view.lesson)
        tab.click(tab.view.lesson.controls[-1].label)
    assert tab.page == "play"


def test_a_clicker_reveals_each_answer_before_it_moves_on_and_earns_nothing():
    tab, revealed = Tab("learn"), set()
    while not (button := tab.view.presentation.next).disabled:
        if button.name == "next":
            assert tab.notice and not tab.view.notice.tone
            revealed.add(tab.reply.address)
        assert not tab.press(button.name, button.value).view.earned
    assert len(revealed) == len(STEPS) - 1


def test_a_wrong_choice_plays_until_it_jams():
    tab = at("order", 2).click("b2")
    assert tab.view.sequence.autoplay and "attempt" in [mark.kind for mark in tab.view.sequence.stop]
    assert tab.reloaded().tokens == "v b2" and tab.click("Try again").tokens == "a2 a4"


def test_a_fresh_instance_cannot_be_passed_by_trying_every_option_or_being_shown():
    tab = at("distance", 4).send(Press("next", chance=7))
    answers, first = exercise_at(tab.reply.address).answers, tab.view.pieces
    for answer in sorted(answers, key=lambda answer: answer.is_right):
        assert not tab.press("answer", answer.label).view.earned
    assert tab.send(Press("restart", chance=8)).view.pieces != first and answered(tab).view.earned
    tab = at("detours", 5, 7).click("Show me")
    assert not tab.view.earned and not answered(tab.press("undo")).view.earned


def test_a_lucky_choice_earns_no_tick():
    tab = answered_once(at("reachable", 6))
    assert not tab.view.earned and not tab.reloaded().view.earned
    wrong = next(answer for answer in exercise_at(tab.click(ONE_MORE).reply.address).answers if not answer.is_right)
    assert not answered_once(tab.click(wrong.label).click("Try another")).view.earned
    assert not answered_once(tab.copy().click(ONE_MORE).press("answer", "shown").press("restart")).view.earned
    assert answered_once(tab.click(ONE_MORE).press("restart").reloaded()).view.earned


def test_another_instance_is_never_the_same_one():
    tab = answered_once(at("quadratic", 4, 7))
    assert exercise_at(tab.reply.address).solution.instance != (
        exercise_at(tab.send(Press("restart", chance=7)).reply.address).solution.instance
    )


def test_a_slide_that_leads_away_is_said_at_once():
    tab = at("order", 3).slide("a2-a3 a3-a2")
    assert tab.notice == "Not quite. After a3 → a2, it would take 5 slides in all, and fewer will do."
    assert tab.click("Undo").slide("b1-v v-a1").notice.startswith("Right.")


def test_only_a_blocked_slide_shows_the_rule():
    tab = at("rule", 2).slide("a1-c2").lift("c2")
    assert "no token on c2" in tab.notice and tab.control("Show me")
    assert tab.slide("b1-v").notice.startswith("Refused") and tab.tokens == "a1 b1"
    assert at("rigid").lift("a3").notice.startswith("None can move")


def test_picking_the_rigid_tokens():
    tab = at("rigid", 4).pick("a1")
    assert tab.notice == "Not quite. The token from a1 can move: a3 → a4, then a1 → a2." and tab.view.sequence.autoplay
    assert "d1 can never move" in tab.click("Try again").pick("b1 b3 c1").click("That is all of them").notice


def test_pairing_and_cutting():
    assert "That is 1 + 6 = 7 edges" in at("distance").pick("a3 a4 a2 a3 a4 b2").notice
    tab = at("distance", 2)
    assert "2 tokens and 1 ring, so 1 token must cross it inward" in tab.pick("a2").notice
    assert "1 token and 1 ring, so no token has to cross" in tab.pick("v a3").notice
    assert "0 tokens and 2 rings, so 2 tokens must cross it outward" in tab.pick("b1").notice


def test_the_board_the_count_and_the_curve_grow_together():
    tab = at("quadratic", 3)
    for tokens, slides in ((2, 12), (3, 24), (4, 40)):
        curve = tab.click("Add a token").view.lesson.curve
        assert (len(tab.view.pieces.start), curve.lengths[: curve.shown][-1]) == (tokens, slides)
        assert tab.notice.endswith(f": {slides} slides.")


def test_a_tab_saved_by_release_2_opens_at_its_lesson():
    state = {"learn.lesson": "rigid", "learn.moves": "a3-a4", "learn.picked": "b1", "learn.answer.rule": "board"}
    tab = Tab("learn", "lesson=rigid", state)
    assert (tab.view.lesson.title, tab.tokens, tab.banner) == ("2. Stuck for good", "a1 a3 c1", "")
    assert "is not one of 1, 2" in Tab("learn", "lesson=rigid&part=9").banner
