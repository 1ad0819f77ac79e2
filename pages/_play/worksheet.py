"""A worksheet of generated exercises."""

from pages._exercise_sets.generate_form import ask_for_exercises
from pages._exercise_sets.worksheet_preview import offer_worksheet
from pages._shared.dialogs import Dialog
from pages._shared.markup import say
from spider_core import limits
from spider_core.activities.tab_state import TabState
from spider_core.model.wording import counted


def _render(tab: TabState) -> None:
    exercise_set, _ = ask_for_exercises(tab, "Make the worksheet", limits.SET_EXERCISES, 8)
    say(f"Ready: {counted(len(exercise_set.exercises), 'exercise')}. To print your own, make a set in Explore.")
    offer_worksheet(exercise_set)


WORKSHEET = Dialog("Worksheet for a class", _render)
