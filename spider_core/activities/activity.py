"""What the activities have in common."""

from abc import ABC, abstractmethod
from collections.abc import Collection
from typing import ClassVar, NamedTuple

from spider_core.activities.workspace import Workspace
from spider_core.formats.instance.link import Fields, link_fields
from spider_core.formats.typed_text import whole_number
from spider_core.model.draft import Draft
from spider_core.model.errors import SpiderError, quoted
from spider_core.model.instance import Instance
from spider_core.player.messages import Action
from spider_core.player.views import Button, Control, Display, Notice, Panel, Screen

OPEN_IN_EXPLORE = Button("explore", "Open in Explore")


class Visit(NamedTuple):
    """What an action returns to go to another page, as if by a link."""

    page: str
    fields: Fields

    @classmethod
    def to_explore(cls, instance: Instance) -> "Visit":
        return cls("explore", link_fields(Draft.of(instance)))


class Activity(ABC):
    """What one page shows and does. It is made afresh for each request from its *fields*, which are strings.

    Those that `link` gives, named in LINKED, go into the address. Its `private_fields` stay in the browser tab.
    `problems` are what was wrong with the fields, and `notice` is the answer to the latest action.
    """

    LINKED: ClassVar[tuple[str, ...]] = ()
    PRIVATE: ClassVar[tuple[str, ...]] = ()
    KEPT_EMPTY: ClassVar[tuple[str, ...]] = ()
    """An empty field is left out of the state and the address, except these, where empty is not the same as absent."""

    def __init__(self, workspace: Workspace, fields: Fields) -> None:
        self.workspace = workspace
        self.problems: list[str] = []
        self.notice: Notice | None = None
        self._fields = fields

    @abstractmethod
    def act(self, action: Action) -> Visit | None:
        """May raise a `SpiderError`, which is shown as a notice."""

    @abstractmethod
    def controls(self) -> list[Control]:
        """For the top bar."""

    @abstractmethod
    def screen(self, display: Display) -> Screen: ...

    @abstractmethod
    def link(self) -> Fields: ...

    def screen_or_error(self, display: Display) -> Screen:
        try:
            return self.screen(display)
        except SpiderError as error:
            return Screen(message=Panel(title=str(error), tone="alarm"))

    def owns(self, field: str) -> bool:
        """For activities that share their fields with others; these name their private fields in PRIVATE."""
        return field.partition(".")[0] in (*self.LINKED, *self.PRIVATE)

    def worth_keeping(self, fields: Fields) -> Fields:
        return {key: value for key, value in fields.items() if value or key.partition(".")[0] in self.KEPT_EMPTY}

    def private_fields(self) -> Fields:
        return {}

    def lasting_fields(self) -> Fields:
        """The private fields that still hold after another link is opened."""
        return {}

    @property
    def shows_workspace(self) -> bool:
        """Whether its address needs the user's instance."""
        return True

    def _one_of(self, name: str, allowed: Collection[str], default: str | None = None) -> str:
        """A field, in any letter case; by default the first that is allowed."""
        default = default or next(iter(allowed))
        value = self._fields.get(name, default)
        found = next((word for word in allowed if word.lower() == value.strip().lower()), None)
        if found is None:
            self.problems.append(f"The link's {name}, {quoted(value)}, is not one of {', '.join(allowed)}.")
        return found or default

    def _number(self, name: str) -> int:
        return whole_number(self._fields.get(name, "").strip()) or 0
