"""What the tools for the user's own instance have in common."""

from abc import abstractmethod

from msgspec.structs import replace

from spider_core.activities.activity import Activity
from spider_core.formats.instance.link import Fields
from spider_core.model.instance import Instance
from spider_core.player.boards import draft_view
from spider_core.player.messages import Action
from spider_core.player.views import Button, Control, Display, Screen, View


class InstanceTool(Activity):
    @abstractmethod
    def views(self, instance: Instance, display: Display) -> list[View]: ...

    def act(self, action: Action) -> None:
        return None

    def link(self) -> Fields:
        return {}

    def controls(self) -> list[Control]:
        return [Button("dialog", "Open", "open"), Button("dialog", "Mark a class", "mark")]

    def screen(self, display: Display) -> Screen:
        draft = self.workspace.draft
        if instance := draft.instance():
            return Screen(boards=self.views(instance, display))
        prompt = f"The instance is unfinished. {draft.missing()} in Explore, or open another."
        return Screen(boards=[replace(draft_view(draft, display), prompt=prompt)])
