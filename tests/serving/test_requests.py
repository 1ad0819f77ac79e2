"""One server under a base path, asked directly and through nginx."""

import gzip
import re
import socket
import time
from urllib.parse import urljoin

import pytest

from spider_core import limits
from spider_core.serving.routes import board_folder
from tests.browser.servers import NGINX, proxying, serving
from tests.serving.clients import get, new_session, stream

# Each comma is sent as three characters.
LONGEST = "?legs=" + "1%2C" * (limits.LINK_CHARACTERS // 2)


@pytest.fixture(scope="module")
def app():
    with serving(options=["--base-path", "spider"]) as started:
        yield started
        assert "Traceback" not in started.log.read_text(encoding="utf-8")


@pytest.fixture(
    scope="module", params=["direct", pytest.param("nginx", marks=pytest.mark.skipif(not NGINX, reason="no nginx"))]
)
def port(app, request):
    if request.param == "direct":
        yield app.port
    else:
        with proxying(app, "/spider") as proxy:
            yield proxy.port


def test_streamlits_script_is_compressed_and_kept(port):
    _, headers, page = get(port, "/spider/")
    assert headers["Cache-Control"] == "no-cache"
    path = "/spider" + re.search(r'src="\.(/static/js/index\S+)"', page.decode())[1]
    _, headers, packed = get(port, path, {"Accept-Encoding": "gzip"})
    assert gzip.decompress(packed) == get(port, path)[2]
    assert "immutable" in headers["Cache-Control"] and headers.get_content_type() == "text/javascript"


def test_plotly_is_compressed_and_kept(port):
    _, headers, packed = get(port, f"/spider/{board_folder()}/plotly.min.js", {"Accept-Encoding": "gzip"})
    assert b"plotly.js" in gzip.decompress(packed)[:200] and "immutable" in headers["Cache-Control"]


@pytest.mark.parametrize("path", ["/spider/static/js/missing.js", "/spider/board/missing/main.js"])
def test_a_missing_file_is_not_kept(port, path):
    assert "immutable" not in get(port, path)[1].get("Cache-Control", "")


@pytest.mark.parametrize(
    ("typed", "proper"),
    [("/explore", "/"), ("/EXPLORE/", "/"), ("/Play", "/play"), ("/play/", "/play"), ("/cHeck//", "/check")],
)
def test_a_misspelt_page_is_redirected_with_its_query(port, typed, proper):
    query = "?I=a1&I=b%201&amp;embed=true"
    status, headers, _ = get(port, f"/spider{typed}{query}")
    # urljoin would merge doubled slashes, which browsers keep.
    origin = f"/spider{typed}".replace("//", "/_/")
    assert (status, urljoin(origin, headers["Location"])) == (307, f"/spider{proper}{query}")
    assert get(port, f"/spider{proper}{query}")[0] == 200


def test_the_base_path_itself_leads_to_the_front_page(port):
    assert get(port, "/spider?legs=2,1")[1]["Location"].endswith("/spider/?legs=2,1")


def test_the_longest_link_arrives(port, monkeypatch):
    monkeypatch.setattr("http.client._MAXLINE", 2**20)
    assert get(port, f"/spider/Play{LONGEST}")[1]["Location"] == f"./play{LONGEST}"
    with socket.create_connection(("127.0.0.1", port), 60) as slow:
        # Over a network it comes in pieces, and only an unfinished request counts against the server's limit.
        slow.sendall(f"GET /spider/play{LONGEST} HTTP/1.1\r\n".encode())
        time.sleep(0.3)
        slow.sendall(b"Host: localhost\r\n\r\n")
        assert slow.recv(12) == b"HTTP/1.1 200"


def test_a_page_connects(port):
    with stream(port, "/spider") as page:
        assert new_session(page).initialize.session_id
