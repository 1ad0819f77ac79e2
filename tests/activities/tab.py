"""A browser tab without the browser. Every action is a request of its own, so all state goes through the wire."""

import time
from copy import copy
from itertools import count

import msgspec

from spider_core import jobs
from spider_core.activities.replies import answer
from spider_core.player.messages import Lift, Move, Open, Pick, Press, Reply, Request

FIGURE_1 = "legs=2,1,1&I=a1,b1&J=a1,c1"
_CHANCES = count(1)


class Tab:
    def __init__(self, page="explore", query="", state=None):
        self.page, self.state, self.waits = page, dict(state or {}), 0
        self.send(Open(query, next(_CHANCES)))

    def send(self, *actions):
        request = msgspec.json.encode(Request(self.page, self.state, list(actions), "wide", []))
        reply = jobs.when_done(lambda: self._attempt(msgspec.json.decode(request, type=Request)))
        self.reply = reply = msgspec.json.decode(msgspec.json.encode(reply), type=Reply)
        self.page = reply.page
        self.state = {key: value for key, value in (self.state | reply.changes).items() if value is not None}
        return self

    def _attempt(self, request):
        try:
            return answer(request)
        except jobs.Unfinished:
            self.waits += 1
            raise

    def copy(self):
        return copy(self)

    def finished(self):
        """Asks again, as the browser does, while the screen shows work in progress."""
        while self.reply.screen.progress is not None:
            time.sleep(0.02)
            changes = self.reply.changes
            self.reply = msgspec.structs.replace(self.send().reply, changes=changes | self.reply.changes)
        return self

    def reloaded(self):
        return Tab(self.page, self.reply.address, self.state)

    def linked(self):
        """The address alone, on another machine."""
        return Tab(self.page, self.reply.address)

    def press(self, name, value="", step=None):
        return self.send(Press(name, value, step, chance=next(_CHANCES)))

    def pick(self, names, mode="I"):
        for name in names.split():
            self.send(Pick(name, mode))
        return self

    def lift(self, name):
        return self.send(Lift(name))

    def slide(self, slides, step=None):
        for slide in slides.split():
            self.send(Move(*slide.split("-"), step))
        return self

    @property
    def view(self):
        return self.reply.screen.boards[0]

    @property
    def notice(self):
        return self.view.notice.text if self.view.notice else ""

    @property
    def banner(self):
        return self.reply.banner.title if self.reply.banner else ""

    @property
    def headline(self):
        return " ".join(part for line in self.view.panel.headline for part in msgspec.structs.astuple(line) if part)

    @property
    def tokens(self):
        """Where they stand at the step that the view opens on, if that is at the end of a run."""
        tokens, sequence = set(self.view.pieces.start), self.view.sequence
        left = sequence.step if sequence else 0
        for run in sequence.runs if sequence else ():
            if left > 0:
                tokens ^= {run.source, run.target}
            left -= run.length
        return " ".join(self.view.drawing.ids[index] for index in sorted(tokens))

    def control(self, label):
        screen, view = self.reply.screen, self.reply.screen.boards and self.view
        near = [each for part in (view, view.panel, view.lesson) if part for each in part.controls] if view else []
        return next(control for control in [*self.reply.controls, *screen.form, *near] if control.label == label)

    def click(self, label):
        return self.press(self.control(label).name, self.control(label).value)
