"""An instance with its answer hidden, so that a room can predict it and call out slides.

The view is made without the solver, so nothing in it can give the answer away.
"""

from collections.abc import Sequence

from msgspec.structs import replace

from spider_core.activities.sliding import sliding_view
from spider_core.model.instance import Instance
from spider_core.model.rule import after
from spider_core.model.vertex import Slide
from spider_core.model.wording import counted
from spider_core.player.boards import plain
from spider_core.player.views import Button, Display, HeadlinePart, Panel, Presentation, View

HIDE = Button("hide", "Hide the answer")
SHOW = Button("reveal", "Show the answer", primary=True)
_START_AGAIN = Button("restart", "Start again")


def hidden_view(instance: Instance, slides: Sequence[Slide], display: Display) -> View:
    """The question, on a board where `slides` have been made by hand."""
    prompt = "Slide a token to test an idea."
    if after(instance.start, slides) == instance.target and slides:
        prompt = f"That reaches J in {counted(len(slides), 'slide')}. Would fewer do?"
    elif slides:
        prompt = f"{counted(len(slides), 'slide')} so far."
    panel = Panel(
        [HeadlinePart("", "How many slides?", "")],
        "Can every token reach a ring, and if so, how quickly?",
        plain(["One edge at a time, and no two tokens may be neighbours."]),
        controls=[SHOW, _START_AGAIN] if slides else [SHOW],
    )
    return replace(sliding_view(instance, slides, display, prompt), panel=panel, presentation=Presentation(next=SHOW))
