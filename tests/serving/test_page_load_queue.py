import asyncio

from spider_core.serving.page_load_queue import PageLoadQueue


def test_a_click_passes_a_class_that_is_arriving_and_nobody_waits_for_a_slow_visitor():
    served = []

    async def lesson():
        everyone_is_in = asyncio.Event()

        async def streamlit(scope, receive, send):
            served.append(scope["path"])
            if len(served) == len(scopes):
                everyone_is_in.set()
            await everyone_is_in.wait()

        app = PageLoadQueue(streamlit, "/s", ["play"])
        await asyncio.wait_for(asyncio.gather(*(app(scope, None, None) for scope in scopes)), 60)

    arrivals = [("http", "/s/"), ("http", "/s/play"), ("websocket", "/s/_stcore/stream")] * 3
    scopes = [{"type": kind, "path": path} for kind, path in [*arrivals, ("http", "/s/desk")]]
    asyncio.run(lesson())
    assert served == ["/s/desk", *(path for _, path in arrivals)]
