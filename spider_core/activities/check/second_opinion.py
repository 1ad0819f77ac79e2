"""Exact search beside the solver."""

from msgspec.structs import replace

from spider_core import jobs, limits
from spider_core.activities.check.instance_tool import InstanceTool
from spider_core.checking.second_opinion import Opinion, second_opinion
from spider_core.model.errors import SpiderError
from spider_core.model.instance import Instance
from spider_core.model.wording import counted
from spider_core.player.boards import plain, playback_view
from spider_core.player.views import Display, HeadlinePart, Panel, View

_QUICK_VERTICES = 14
_METHOD = (
    "The solver follows the theory. Search knows only the rule, and tries every legal slide, breadth first. "
    f"It gives up after {limits.SEARCH_STATES:,} placements or {limits.SEARCH_SECONDS:g} seconds."
)


def _panel(opinion: Opinion) -> Panel:
    figures = [
        HeadlinePart("", "Impossible" if length is None else f"{length:,}", f"says {who}")
        for who, length in (("the solver", opinion.solver_length), ("search", opinion.search_length))
    ]
    if not opinion.agrees:
        cause = "The lengths differ." if opinion.replays else "The solver's slides do not replay to J."
        facts = plain([cause, "Please report this page's link."])
        return Panel(figures, "DISAGREEMENT: search contradicts the solver.", facts, "alarm")
    routes = counted(opinion.shortest_sequences, "shortest sequence")
    found = f"It saw {counted(opinion.states, 'placement')} of the tokens, and {routes}."
    return Panel(figures, "Search agrees with the solver.", plain([found, _METHOD]), "good")


class OpinionTool(InstanceTool):
    def views(self, instance: Instance, display: Display) -> list[View]:
        view = playback_view(jobs.solved(instance), display)
        try:
            panel = _panel(jobs.result("Searching", instance.tree.size > _QUICK_VERTICES, second_opinion, instance))
        except SpiderError as error:
            advice = "The solver's answer is unaffected. From Python, second_opinion() takes a larger budget."
            panel = Panel(title=str(error), facts=plain([advice]))
        return [replace(view, panel=panel)]
