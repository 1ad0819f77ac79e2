import asyncio
import gzip
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from starlette.datastructures import Headers
from starlette.responses import PlainTextResponse

from spider_core.serving.assets import CompressedAssets

SCRIPT = b"export const legs = 3;\n" * 100
PATH = "/s/board/1f/main.js"


@pytest.fixture
def files():
    return {PATH: SCRIPT}


@pytest.fixture
def ask(files):
    """Asks for one file many times at once, of a server that calls scripts plain text, as Windows may."""

    async def streamlit(scope, receive, send):
        content = files.get(scope["path"])
        await PlainTextResponse(content, 200 if content else 404)(scope, receive, send)

    app = CompressedAssets(streamlit, "/s")

    async def get(accepted):
        sent = asyncio.Queue()
        scope = {"type": "http", "method": "GET", "path": PATH, "headers": [(b"accept-encoding", accepted.encode())]}
        await app(scope, None, sent.put)
        start, body = await sent.get(), await sent.get()
        return start["status"], Headers(raw=start["headers"]), body["body"]

    async def together(accepted, times):
        return await asyncio.gather(*(get(accepted) for _ in range(times)))

    # Playwright may be running a loop in the main thread.
    with ThreadPoolExecutor(1, "loop") as thread:
        yield lambda accepted="gzip, deflate", times=1: thread.submit(asyncio.run, together(accepted, times)).result()


def test_a_class_arriving_together_shares_one_compression_off_the_loop(ask, monkeypatch):
    threads, compress = [], gzip.compress

    def watched(*arguments, **options):
        threads.append(threading.current_thread().name)
        return compress(*arguments, **options)

    monkeypatch.setattr(gzip, "compress", watched)
    assert [gzip.decompress(body) for _, _, body in ask(times=100) + ask()] == [SCRIPT] * 101
    assert len(threads) == 1 and not threads[0].startswith("loop")


@pytest.mark.parametrize("accepted", ["", "identity", "br, gzip;q=0"])
def test_without_gzip_a_script_is_plain_and_still_a_script(ask, accepted):
    [(_, headers, body)] = ask(accepted)
    assert body == SCRIPT and "content-encoding" not in headers
    assert headers["content-type"].startswith("text/javascript") and headers["vary"] == "Accept-Encoding"


def test_a_miss_is_remembered_by_neither_side(ask, files):
    files.clear()
    assert {(status, headers.get("cache-control")) for status, headers, _ in ask(times=3)} == {(404, None)}
    files[PATH] = SCRIPT
    assert "immutable" in ask()[0][1]["cache-control"]
