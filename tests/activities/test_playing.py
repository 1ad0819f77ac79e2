import pytest

from spider_core import solve
from spider_core.activities.play.game import GOAL
from spider_core.model.rule import legal_targets
from spider_core.player.messages import Open
from spider_core.teaching.puzzles import PUZZLES
from tests.activities.tab import FIGURE_1, Tab


def marks(tab):
    return [" ".join([mark.kind, *(tab.view.drawing.ids[index] for index in mark.at)]) for mark in tab.view.marks]


def hints_taken(tab):
    return tab.view.panel.facts[-1].text


@pytest.mark.parametrize("number", range(1, len(PUZZLES) + 1))
def test_hints_win_every_puzzle_in_the_fewest_slides(number):
    tab, length = Tab("play", f"puzzle={number}").press("impossible"), solve(PUZZLES[number - 1][1]).length
    while not tab.view.earned:
        (arrow,) = tab.press("hint").press("hint").press("hint").view.marks
        tab.slide("-".join(tab.view.drawing.ids[index] for index in arrow.at))
        assert tab.view.panel.title == GOAL
    assert tab.notice.startswith(f"Solved in {length} slides: the fewest" if length else "Right. It is impossible")
    assert tab.view.earned == tab.reply.screen.checklist.items[number - 1].tick == f"puzzle {number}"


def test_hints_rise_from_the_idea_to_the_token_to_the_slide():
    tab = Tab("play", "puzzle=4")
    assert [(tab.press("hint").notice, marks(tab)) for _ in range(3)] == [
        ("Hint 1 of 3. The body (v) is blocked, because 2 tokens stand next to it. Who can make way?", ["lit v"]),
        ("Hint 2 of 3. Move the token on a1.", ["lit a1"]),
        ("Hint 3 of 3. Slide a1 → a2. That leaves 3 more.", ["hint a1 a2"]),
    ]
    assert marks(tab.slide("a1-a2")) == [] and tab.press("hint").notice.startswith("Hint 1 of 3.")


def test_a_repeated_hint_is_not_counted():
    tab = Tab("play", "puzzle=4").press("hint").press("hint").press("hint").press("hint")
    assert hints_taken(tab) == hints_taken(tab.reloaded().press("hint")) == "3 hints taken."
    assert hints_taken(tab.slide("a1-a2").press("undo").press("hint")) == "3 hints taken."
    assert hints_taken(tab.slide("a1-a2 a2-a1").press("hint")) == "3 hints taken."
    tab.slide("a1-a2").press("hint").press("undo").slide("a1-a2")
    assert hints_taken(tab) == "4 hints taken." and tab.view.panel.facts[0].text.startswith("Hint 1 of 3.")
    assert hints_taken(tab.press("undo").press("hint")) == "4 hints taken."
    assert "taken" not in hints_taken(tab.press("restart")) and tab.press("hint").notice.startswith("Hint 1")


def test_a_newcomer_starts_on_the_first_puzzle_with_their_own_instance_one_press_away():
    explore = Tab()
    own = explore.view.pieces
    for tab in (Tab("play"), explore.press("go", "play")):
        puzzles = tab.reply.screen.checklist
        assert (tab.reply.address, puzzles.value, len(puzzles.items)) == ("puzzle=1", "1", len(PUZZLES))
        assert tab.press(puzzles.controls[0].name, puzzles.controls[0].value).view.pieces == own
        assert tab.reloaded().view.pieces == tab.linked().view.pieces == own


def test_an_instance_that_the_user_chose_is_the_one_played():
    assert Tab("explore", FIGURE_1).press("go", "play").reply.address == FIGURE_1
    assert Tab("play", FIGURE_1).reply.address == FIGURE_1
    assert Tab("play", "puzzle=4").send(Open(FIGURE_1)).reply.address == FIGURE_1
    unfinished = Tab("play", "legs=2,1,1&I=a1")
    assert "unfinished" in unfinished.view.prompt and unfinished.press("puzzle", "4").tokens == "a1 b1"


def test_a_game_saved_before_hints_had_strengths_goes_on():
    state = {"workspace.draft": FIGURE_1, "play.moves": "a1-a2", "play.hints": "2", "play.retry": "0"}
    tab = Tab("play", f"{FIGURE_1}&moves=a1-a2", state)
    assert tab.tokens == "a2 b1" and hints_taken(tab.press("hint")) == "3 hints taken."


def test_an_unfinished_game_waits_while_another_puzzle_is_played():
    tab = Tab("play", "puzzle=4").slide("a1-a2").press("hint").press("puzzle", "5").reloaded()
    assert tab.press("puzzle", "4").tokens == "a2 b1" and hints_taken(tab) == "1 hint taken."
    assert tab.slide("b1-v v-c1 a2-a1").click("Next puzzle").press("puzzle", "4").tokens == "a1 b1"


def test_mistakes_are_explained():
    tab = Tab("play", "puzzle=4").press("feedback")
    assert tab.headline == "Puzzle 4: Step aside 0 slides so far" and "no token on c1" in tab.lift("c1").notice
    assert "b1 cannot move now, because of the token on a1" in tab.lift("b1").notice
    assert "one edge at a time" in tab.slide("b1-c1").notice
    assert tab.slide("a1-a2").notice == "" and "a2 → a1 is wasted" in tab.slide("a2-a1").notice
    assert tab.press("undo").tokens == "a2 b1" and tab.headline.endswith("1 slide so far")


def test_nothing_but_a_hint_tells_an_impossible_puzzle_from_another():
    shown, verdicts = set(), set()
    for number, (_, instance) in enumerate(PUZZLES, 1):
        tab = Tab("play", f"puzzle={number}")
        tree, tokens = instance.tree, instance.start
        for slide in [f"{source}-{to}" for source in sorted(tokens) for to in legal_targets(tree, tokens, source)][:1]:
            view = tab.slide(slide).view
            shown.add(repr((view.panel.headline[1:], view.panel.facts, view.controls, view.notice)))
            verdicts.add(solve(instance).reachable)
    assert len(shown) == 1 and verdicts == {True, False}


def test_each_wasted_slide_is_retried_before_the_better_one_is_shown():
    tab = Tab("play", "puzzle=4").slide("a1-a2 a2-a1 a1-a2 b1-v v-b1 b1-v v-c1 a2-a1")
    assert [number for number, flag in tab.view.sequence.flags if flag == "wasted"] == [2, 5]
    tab = tab.click("Retry the wasted slides").reloaded()
    assert tab.tokens == "a2 b1" and "b1 → v" not in repr(tab.view)
    assert "is wasted" in tab.slide("a2-a1").notice and tab.tokens == "a2 b1"
    assert tab.slide("b1-v").notice == "b1 → v is on a shortest route."
    assert tab.click("Next wasted slide").click("Show the better slide").notice == "v → c1 is on a shortest route."
    assert tab.click("Back to my slides").notice == "Solved in 8 slides: 4 more than needed."


def test_a_finished_game_is_handed_in_as_a_link_to_check():
    tab = Tab("play", "puzzle=4&moves=a1-a2,b1-v,v-c1,a2-a1")
    copy = tab.click("Hand in").press("make-link").reply.screen.message.controls[0]
    assert Tab(*copy.address.split("?")).notice == "No name, exercise 1: shortest."
    tab.press("back").click("Open in Check")
    assert tab.reply.address == f"{FIGURE_1}&moves=a1-a2,b1-v,v-c1,a2-a1" and tab.notice.endswith("a shortest one.")


def test_a_game_outlasts_a_visit_elsewhere_but_not_an_edit():
    tab = Tab("play", FIGURE_1).slide("a1-a2").press("hint").press("go", "explore").press("go", "play")
    assert tab.tokens == "a2 b1" and tab.view.panel.facts[-1].text == "1 hint taken."
    assert tab.press("go", "explore").press("swap").press("go", "play").tokens == "a1 c1"


def test_a_generated_puzzle_keeps_its_seed_until_a_new_one_is_asked_for():
    tab = Tab("play").click("Random puzzle").press("level", "medium").press("seed", "week4")
    assert tab.reply.address == "case=any&level=medium&seed=week4" and tab.linked().view.pieces == tab.view.pieces
    assert "week4" not in tab.click("Random puzzle").reply.address
