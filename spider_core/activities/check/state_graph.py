"""The state graph, beside the placement that is picked on it."""

from typing import TYPE_CHECKING

from msgspec.structs import replace

from spider_core import jobs
from spider_core.activities.check.instance_tool import InstanceTool
from spider_core.activities.workspace import Workspace
from spider_core.formats.instance.link import Fields
from spider_core.model.draft import Draft
from spider_core.model.errors import SpiderError
from spider_core.model.instance import Instance
from spider_core.player.boards import still_view
from spider_core.player.messages import Action, Pick
from spider_core.player.views import Display, Panel, View

if TYPE_CHECKING:
    from spider_core.player.state_graph import StateGraphDrawing


def state_graph_drawing(instance: Instance, progress: jobs.Progress) -> "StateGraphDrawing":
    # With networkx and NumPy, a worker would take twice as long to start.
    from spider_core.player.state_graph import StateGraphDrawing

    return StateGraphDrawing(instance)


class StatesTool(InstanceTool):
    PRIVATE = ("placement",)

    def __init__(self, workspace: Workspace, fields: Fields) -> None:
        super().__init__(workspace, fields)
        self.placement = fields.get("placement")

    def private_fields(self) -> Fields:
        return {"placement": self.placement or ""}

    def act(self, action: Action) -> None:
        if isinstance(action, Pick):
            self.placement = action.id

    def views(self, instance: Instance, display: Display) -> list[View]:
        try:
            states = jobs.result("Drawing", True, state_graph_drawing, instance)
        except SpiderError as error:
            return [replace(still_view(instance, display), panel=Panel(title=str(error)))]
        tokens = states.tokens(self.placement or "")
        picked = still_view(Draft(instance.tree, tokens, instance.target), display, states.describe(tokens))
        return [states.view(tokens), picked]
