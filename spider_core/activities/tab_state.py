"""Everything that one browser tab is in the middle of. A request rebuilds it, acts on it and sends it back.

The state is flat: each key is a section (a page, "workspace", "kept" or "popups"), a dot and a field.
"""

import math
from typing import NamedTuple

from msgspec.structs import replace

from spider_core import jobs
from spider_core.activities.activity import Activity, Visit
from spider_core.activities.check.checking import Checking
from spider_core.activities.exercise_sets.editing_and_presenting import ExploringWithSet
from spider_core.activities.exercise_sets.hand_in_replay import HandInReplay
from spider_core.activities.exercise_sets.homework import Homework
from spider_core.activities.learn.learning import Learning
from spider_core.activities.play.playing import Playing
from spider_core.activities.workspace import Workspace, read_draft
from spider_core.formats.instance.link import (
    Fields,
    Link,
    complaint,
    fitted,
    link_fields,
    query_string,
    read_link,
    read_query,
)
from spider_core.formats.typed_text import whole_number
from spider_core.model.draft import Draft
from spider_core.model.errors import SpiderError
from spider_core.player.boards import plain
from spider_core.player.messages import Action, Open, Press
from spider_core.player.views import Button, Display, Notice, Panel, Screen, Tone

PAGES: dict[str, type[Activity]] = {"explore": ExploringWithSet, "learn": Learning, "play": Playing, "check": Checking}
# With this field, the page shows another activity.
_BY_FIELD: dict[tuple[str, str], type[Activity]] = {("play", "set"): Homework, ("check", "handin"): HandInReplay}


def _filled(fields: Fields) -> Fields:
    return {key: value for key, value in fields.items() if value}


@jobs.remembered
def _read_address(query: str) -> tuple[Fields, Link]:
    """Cached, since a whole class opens one link. Nothing is taken from one that is too long."""
    problems: list[str] = []
    fields = {key: value for key, value in read_query(query, problems).items() if not key.startswith("embed")}
    link = read_link(fields)
    link.problems[:0] = problems
    return {} if link.is_too_long else fields, link


def _activity_type(page: str, fields: Fields) -> type[Activity]:
    return next((_BY_FIELD[page, name] for name in _filled(fields) if (page, name) in _BY_FIELD), PAGES[page])


class OpenDialog(NamedTuple):
    """`serial` differs each time that one is opened. The rest is how the board stood then."""

    name: str
    serial: str
    step: int
    overlays: list[str]


class TabState:
    """The open page's activity, the user's instance, and the popups: a banner, and the dialog that Streamlit shows."""

    def __init__(self, page: str, state: Fields) -> None:
        self._sections: dict[str, Fields] = {}
        for key, value in state.items():
            section, _, name = key.partition(".")
            self._sections.setdefault(section, {})[name] = value
        self._popups = self._sections.setdefault("popups", {})
        self.workspace = Workspace(self._sections.get("workspace", {}), self._sections.setdefault("kept", {}))
        self._load_activity(page)

    def _load_activity(self, page: str, fields: Fields | None = None) -> None:
        self.page = page if page in PAGES else "explore"
        fields = self._sections.get(self.page, {}) if fields is None else fields
        self.activity = _activity_type(self.page, fields)(self.workspace, fields)

    def _save_activity(self) -> None:
        self._sections[self.page] = self.activity.worth_keeping(self.activity.link() | self.activity.private_fields())

    def state(self) -> Fields:
        self._save_activity()
        sections = {**self._sections, "workspace": self.workspace.fields(), "popups": _filled(self._popups)}
        return {f"{section}.{name}": value for section, fields in sections.items() for name, value in fields.items()}

    @property
    def address(self) -> str:
        instance = link_fields(self.workspace.draft) if self.activity.shows_workspace else {}
        return query_string(fitted(instance | self.activity.worth_keeping(self.activity.link())))

    @property
    def dialog(self) -> OpenDialog:
        name, serial, step, overlays = (self._popups.get(key, "") for key in ("dialog", "serial", "step", "overlays"))
        return OpenDialog(name, serial, whole_number(step) or 0, overlays.split())

    def act(self, action: Action) -> None:
        tree, self.activity.notice = self.workspace.draft.tree, None
        try:
            visit = self.activity.act(action) if not isinstance(action, Open) else None
        except SpiderError as error:
            visit, self.activity.notice = None, Notice(str(error), "alarm")
        # A banner outlasts clicks, since taking it away would move the board from under the pointer.
        if self.workspace.draft.tree != tree:
            self._set_banner("")
        match action:
            case Open(query, chance):
                self._open(query, chance)
            case Press("go", address):
                page, _, query = address.partition("?")
                visit = Visit(page, read_query(query))
            case Press("dismiss"):
                self._set_banner("")
            case Press("dialog", name, step, overlays, chance):
                self._popups |= {
                    "dialog": name,
                    "serial": str(chance),
                    "step": str(step or 0),
                    "overlays": " ".join(overlays),
                }
            case Press("close", serial) if serial == self.dialog.serial:
                self._popups["dialog"] = ""
            case Press("opened", report):
                query, _, account = report.partition("\n")
                self._save_activity()
                self.workspace.change(read_draft(query))
                self._load_activity(self.page)
                self._set_banner(account)
                self._popups["dialog"] = ""
            case Press("uploaded" | "set-add"):
                self._popups["dialog"] = ""
        if visit:
            self._save_activity()
            self._load_activity(visit.page)
            self._popups.clear()
            self._follow_link(visit.fields, read_link(visit.fields, math.inf).draft)
            self._report_link_problems([], action.chance if isinstance(action, Press) else 0)

    def _open(self, query: str, chance: int) -> None:
        """After a reload the address is our own, and the private fields still hold."""
        fields, link = _read_address(query)
        is_own = {key: value for key, value in fields.items() if key != "step"} == read_query(self.address)
        if link.is_too_long or not is_own:
            self._popups.clear()
            self._follow_link(fields, link.draft)
            self._report_link_problems(list(link.problems), chance)
        elif "step" in self.activity.LINKED:
            self._save_activity()
            self._load_activity(self.page, self._sections[self.page] | {"step": fields.get("step", "0")})
            self._report_link_problems(read_link({"step": fields.get("step", "0")}).problems, chance)

    def _follow_link(self, fields: Fields, draft: Draft | None) -> None:
        linked = {key: value for key, value in fields.items() if key in _activity_type(self.page, fields).LINKED}
        if draft:
            self.workspace.change(draft)
            linked["of"] = self.workspace.key
        if linked:
            self._load_activity(self.page, _filled(self.activity.lasting_fields()) | linked)

    def _report_link_problems(self, problems: list[str], chance: int) -> None:
        try:
            self.activity.act(Open("", chance))
        except SpiderError as error:
            problems.append(str(error))
        if problems or self.activity.problems:
            self._set_banner(complaint(problems + self.activity.problems), is_fault=True)

    def _set_banner(self, lines: str, is_fault: bool = False) -> None:
        self._popups |= {"banner": lines, "fault": "yes" * (is_fault and bool(lines))}

    def refuse(self, words: str) -> None:
        """In place of an action, which may have come from a dialog."""
        self._popups["dialog"] = ""
        self._set_banner(words, is_fault=True)

    def banner(self) -> Panel | None:
        title, *rest = self._popups.get("banner", "").split("\n")
        tone: Tone = "alarm" if self._popups.get("fault") else ""
        return Panel([], title, plain(rest), tone, controls=[Button("dismiss", "Dismiss")]) if title else None

    def screen(self, display: Display) -> Screen:
        screen = self.activity.screen_or_error(display)
        if notice := self.activity.notice:
            if not screen.boards:
                return replace(screen, message=Panel(title=notice.text, tone=notice.tone))
            return replace(screen, boards=[replace(screen.boards[0], notice=notice), *screen.boards[1:]])
        return screen
