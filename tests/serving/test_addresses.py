import re
import socket
from types import SimpleNamespace
from xml.etree import ElementTree

import psutil
import pytest
import zxingcpp
from PIL import Image, ImageDraw

from spider_core import SpiderError
from spider_core.serving import addresses
from spider_core.serving.addresses import Site, is_local, students_home
from spider_core.serving.launcher import launch, welcome
from spider_core.serving.qr import qr_svg


@pytest.fixture(autouse=True)
def interfaces(monkeypatch):
    """Made up, and never connected to."""
    made_up = {
        "lo": ["127.0.0.1", "::1"],
        "docker0": ["198.51.100.1"],
        "unplugged": ["203.0.113.9"],
        "wlan0": ["fe80::1%wlan0", "2001:db8::7", "169.254.3.3", "192.0.2.7"],
    }

    def entry(address):
        return SimpleNamespace(address=address, family=socket.AF_INET6 if ":" in address else socket.AF_INET)

    monkeypatch.setattr(psutil, "net_if_addrs", lambda: {name: list(map(entry, made_up[name])) for name in made_up})
    monkeypatch.setattr(psutil, "net_if_stats", lambda: {"unplugged": SimpleNamespace(isup=False)})
    monkeypatch.setattr(addresses, "_served", None)
    return made_up


@pytest.mark.parametrize(
    ("site", "own", "students"),
    [
        (Site("127.0.0.1", 80), "127.0.0.1:80", []),
        (Site("::1", 80), "[::1]:80", []),
        (Site("0.0.0.0", 80, "/s"), "127.0.0.1:80/s", ["192.0.2.7:80/s", "198.51.100.1:80/s"]),
        (Site("::", 80), "[::1]:80", ["192.0.2.7:80", "[2001:db8::7]:80", "198.51.100.1:80"]),
        (Site("2001:db8::7", 80), "[2001:db8::7]:80", ["[2001:db8::7]:80"]),
        (Site("0.0.0.0", 80, "/s", "http://example.edu"), "127.0.0.1:80/s", ["example.edu/s"]),
    ],
)
def test_the_welcome_gives_the_addresses_to_type(site, own, students):
    assert re.findall(r"http://(\S+)", welcome(site)) == [own, *students]


def test_a_room_without_a_network(interfaces):
    interfaces.clear()
    addresses.announce(site := Site("0.0.0.0", 80))
    assert "no network" in welcome(site)
    assert students_home("http://localhost/play") == ""


@pytest.mark.parametrize(
    ("site", "own", "home"),
    [
        (None, "http://127.0.0.1:8080/play", ""),
        (Site("127.0.0.1", 8080), "http://127.0.0.1:8080/play", ""),
        (Site("0.0.0.0", 8080), "http://198.51.100.1:8080/play", ""),
        (Site("0.0.0.0", 8080), "http://127.0.0.1:8080/play", "http://192.0.2.7:8080/"),
        (Site("::", 8080, "/s"), "http://localhost:8080/s", "http://192.0.2.7:8080/s/"),
        (Site("::1", 1, "/s", "https://example.edu/t"), "http://[::1]:1/s/play", "https://example.edu/t/"),
        (Site("0.0.0.0", 1, "", "https://example.edu"), "http://192.0.2.7:1", "https://example.edu/"),
    ],
)
def test_students_home(site, own, home):
    addresses.announce(site)
    assert students_home(own) == home


def test_is_local():
    local = ["LOCALHOST:1", "app.localhost", "127.0.1.1", "[::1]:1", "0.0.0.0:1", "[::ffff:127.0.0.1]"]
    others = ["192.0.2.7:1", "localhost.example.edu", "mylocalhost", "[2001:db8::7]", "[", ""]
    assert [host for host in local + others if is_local(f"http://{host}/play")] == local


@pytest.mark.parametrize(
    "flags", [{"base_path": "a b"}, {"base_path": "../x"}, {"public_url": "example.edu"}, {"public_url": "http://a?b"}]
)
def test_a_bad_base_path_or_public_url_is_named(flags):
    with pytest.raises(SpiderError, match=next(iter(flags)).replace("_", " ").replace("url", "URL")):
        launch("127.0.0.1", None, False, **flags)


def painted(svg, scale=4):
    """On a dark page. The code is a white square, then rows of black strokes."""
    root = ElementTree.fromstring(svg)
    side = int(root.get("viewBox").split()[2]) * scale
    paper, ink = root
    picture = Image.new("RGB", (side + 40, side + 40), "black")
    picture.paste(paper.get("fill"), (20, 20, side + 20, side + 20))
    pen, x, y = ImageDraw.Draw(picture), 0, 0
    for right, down, run in re.findall(r"[Mm](-?\d+) (-?[\d.]+)h(\d+)", ink.get("d")):
        x, y = x + int(right) + int(run), y + float(down)
        left, top = 20 + (x - int(run)) * scale, 20 + (y - 0.5) * scale
        pen.rectangle([left, top, 19 + x * scale, top + scale - 1], fill=ink.get("stroke"))
    return picture


@pytest.mark.parametrize(
    "text", ["http://[2001:db8::7]:8080/play?puzzle=2&I=a1,b1", "http://a/?I=é,頂点", "x" * 2953], ids=len
)
def test_a_qr_code_decodes(text):
    assert zxingcpp.read_barcode(painted(qr_svg(text))).text == text


def test_a_link_too_long_for_a_qr_code():
    with pytest.raises(SpiderError, match="too long"):
        qr_svg("x" * 2954)
