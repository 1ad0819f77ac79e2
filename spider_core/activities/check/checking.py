"""The Check page: a tab for each tool. A tool keeps its work while another is open."""

from msgspec.structs import replace

from spider_core.activities.activity import Activity, Visit
from spider_core.activities.check.hunt import HuntTool
from spider_core.activities.check.paper import PaperTool
from spider_core.activities.check.second_opinion import OpinionTool
from spider_core.activities.check.sequence import SequenceTool
from spider_core.activities.check.state_graph import StatesTool
from spider_core.activities.workspace import Workspace
from spider_core.formats.instance.link import Fields
from spider_core.player.messages import Action, Press
from spider_core.player.views import Choice, Control, Display, Option, Screen

_TOOLS: dict[str, tuple[str, type[Activity]]] = {
    "sequence": ("Check a sequence", SequenceTool),
    "opinion": ("Second opinion", OpinionTool),
    "graph": ("State graph", StatesTool),
    "hunt": ("Hunt", HuntTool),
    "paper": ("The paper's text", PaperTool),
}


class Checking(Activity):
    """The tools share its fields. Only the open one is built; the fields of the others are passed on untouched."""

    LINKED = ("tab", *(name for _, tool in _TOOLS.values() for name in tool.LINKED))
    KEPT_EMPTY = tuple(name for _, tool in _TOOLS.values() for name in tool.KEPT_EMPTY)

    def __init__(self, workspace: Workspace, fields: Fields) -> None:
        super().__init__(workspace, fields)
        implied = next((tab for tab, (_, tool) in _TOOLS.items() if fields.keys() & tool.LINKED), None)
        self._open(self._one_of("tab", _TOOLS, implied))

    def _open(self, tab: str) -> None:
        self.tab, self.tool = tab, _TOOLS[tab][1](self.workspace, self._fields)
        self.problems += self.tool.problems

    def link(self) -> Fields:
        return {"tab": "" if self.tab == "sequence" else self.tab, **self.tool.link()}

    def private_fields(self) -> Fields:
        others = {key: value for key, value in self._fields.items() if not self.tool.owns(key)}
        return others | self.tool.link() | self.tool.private_fields() | {"tab": self.tab}

    @property
    def shows_workspace(self) -> bool:
        return self.tool.shows_workspace

    def act(self, action: Action) -> Visit | None:
        match action:
            case Press("tab", tab) if tab in _TOOLS:
                self._fields = self.worth_keeping(self.private_fields())
                self._open(tab)
                return None
        self.tool.notice = None
        visit = self.tool.act(action)
        self.notice = self.tool.notice
        return visit

    def controls(self) -> list[Control]:
        return self.tool.controls()

    def screen(self, display: Display) -> Screen:
        tabs = Choice("tab", "Tools", [Option(tab, title) for tab, (title, _) in _TOOLS.items()], self.tab)
        return replace(self.tool.screen_or_error(display), tabs=tabs)
