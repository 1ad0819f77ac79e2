"""What the server's own process does for a request, and what it leaves to workers."""

import asyncio
import gzip
from random import Random

import msgspec
import pytest

from spider_core.activities import replies
from spider_core.formats.instance.link import link_fields, query_string
from spider_core.model.draft import Draft
from spider_core.player import drawings
from spider_core.player.messages import Open, Press, Reply, Request, Wait
from spider_core.teaching.random_instances import random_tree, scattered
from tests.activities.tab import FIGURE_1, Tab

TREE = query_string(link_fields(Draft.of(scattered(random_tree(800, Random(1)), Random(1)))))


async def reply_to(page, *actions):
    while True:
        body = await replies.respond(Request(page, {}, list(actions), "wide", []), accepts_gzip=True)
        reply = msgspec.json.decode(
            gzip.decompress(body.content) if body.is_gzipped else body.content, type=Reply | Wait
        )
        if isinstance(reply, Reply):
            return reply


@pytest.mark.parametrize(
    ("page", "actions"),
    [
        ("explore", [Open(TREE)]),
        ("explore", [Open(FIGURE_1), Press("legs", "200 200 200")]),
        ("check", [Open(FIGURE_1), Press("sequence", "a1->a2, a2->a1\n" * 1000)]),
    ],
)
def test_a_worker_makes_a_large_reply_and_it_is_the_same(page, actions, monkeypatch):
    with monkeypatch.context() as in_this_process:
        in_this_process.setattr(replies, "Reply", None)
        in_this_process.setattr(drawings, "tree_layout", None)
        reply = asyncio.run(reply_to(page, *actions))
    assert reply.screen == Tab(page).send(*actions).reply.screen


def test_a_class_that_opens_one_link_is_answered_once(monkeypatch):
    made, answer = [], replies.answer
    monkeypatch.setattr(replies, "answer", lambda request: made.append(request) or answer(request))

    async def lesson():
        return await asyncio.gather(*(reply_to("explore", Open("legs=7,2,1&I=a1&J=b2", user)) for user in range(30)))

    assert {reply.screen.boards[0].panel.headline[0].number for reply in asyncio.run(lesson())} == {"3"}
    assert len(made) == 1
