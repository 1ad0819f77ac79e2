import re
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest
from websockets.exceptions import InvalidStatus

from tests.browser.servers import COMMAND, free_port, running
from tests.serving.clients import get, new_session, stream

SCRIPT = str(Path(__file__).parents[2] / "streamlit_app.py")

# Says what the front page answered at the moment when the browser was opened.
BROWSER = """
import sys, urllib.request
page = urllib.request.build_opener(urllib.request.ProxyHandler({})).open(sys.argv[1])
print("browser:", sys.argv[1], page.status, flush=True)
"""

# The command on a made-up network, listening on loopback whatever it is asked, with Streamlit's look-ups mocked.
IN_A_ROOM = """
import socket, sys, types, psutil
from streamlit import net_util
from spider_core.cli import main

class Loopback(socket.socket):
    def bind(self, address):
        self.asked = address
        super().bind(("127.0.0.1", address[1]))

    def getsockname(self):
        return getattr(self, "asked", None) or super().getsockname()

socket.socket = Loopback
psutil.net_if_addrs = lambda: {"made up": [types.SimpleNamespace(family=socket.AF_INET, address="192.0.2.7")]}
net_util.get_external_ip = net_util.get_internal_ip = lambda: print("looked up", flush=True)
main(sys.argv[1:])
"""


@pytest.fixture
def desktop(tmp_path):
    """A browser, and a home folder of the kind to which Streamlit advertises its "skills"."""
    (tmp_path / ".cursor").mkdir()
    (tmp_path / "browser.py").write_text(BROWSER, encoding="utf-8")
    browser = f'"{sys.executable}" "{tmp_path / "browser.py"}" %s'
    return {"HOME": str(tmp_path), "BROWSER": browser, "STREAMLIT_SERVER_HEADLESS": "false"}


def awaited(log, words):
    deadline = time.monotonic() + 60
    while words not in (text := log.read_text(encoding="utf-8")):
        assert time.monotonic() < deadline, text
        time.sleep(0.05)
    return text


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl+C cannot be sent to one process.")
def test_the_default_launch_opens_a_browser_shows_no_advert_and_ends_on_ctrl_c(desktop):
    port = free_port()
    environment = {**desktop, "STREAMLIT_SERVER_PORT": str(port)}
    with running(COMMAND, port, environment) as (process, log), stream(port) as page:
        assert not new_session(page).initialize.recommend_skills_install
        awaited(log, "browser:")
        script = re.search(rb'src="\.(/static/js/index\S+)"', get(port, "/")[2])[1]
        with socket.create_connection(("127.0.0.1", port), 60) as asleep:
            asleep.sendall(b"GET %s HTTP/1.1\r\nHost: localhost\r\n\r\n" % script * 40)
            time.sleep(0.5)  # The downloads stall, since nothing reads them.
            process.send_signal(signal.SIGINT)
            assert process.wait(30) == 0
        assert log.read_text(encoding="utf-8").strip().splitlines() == [
            f"Spider Slide is running at http://127.0.0.1:{port}",
            "Only this machine can open it. To serve a room, start with: spider-slide --host 0.0.0.0",
            "Ctrl+C stops it.",
            f"browser: http://127.0.0.1:{port} 200",
        ]


@pytest.mark.parametrize("flags", [[], ["--logger.hideWelcomeMessage=false"]])
def test_streamlit_run_works_and_only_our_config_hides_its_advert(desktop, flags):
    port = free_port()
    without_browser = "import streamlit.cli_util as c, streamlit.web.cli as s; c.open_browser = print; s.main()"
    command = [sys.executable, "-c", without_browser, "run", SCRIPT, f"--server.port={port}", *flags]
    with running(command, port, desktop), stream(port) as page:
        assert new_session(page).initialize.recommend_skills_install == bool(flags)


def test_a_room_is_told_its_address_and_another_site_is_refused_without_a_look_up(desktop):
    port = free_port()
    command = [sys.executable, "-c", IN_A_ROOM, "--host", "0.0.0.0", "--port", str(port), "--no-browser"]
    with running(command, port, {**desktop, "STREAMLIT_BROWSER_SERVER_ADDRESS": "proxy.example"}) as (_, log):
        assert f"Students open:\n  http://192.0.2.7:{port}\n" in awaited(log, "Ctrl+C")
        with stream(port, origin="https://proxy.example") as page:
            assert new_session(page).initialize.session_id
        with pytest.raises(InvalidStatus), stream(port, origin="https://elsewhere.example"):
            pass
        assert not re.search("looked up|browser:", log.read_text(encoding="utf-8"))


def test_the_public_url_is_announced_and_may_connect():
    port = free_port()
    command = [sys.executable, "-c", IN_A_ROOM, "--port", str(port), "--no-browser"]
    with running([*command, "--public-url", "https://course.example/"], port) as (_, log):
        assert "  https://course.example\n" in awaited(log, "Ctrl+C")
        assert get(port, "/Explore/?legs=2")[1]["Location"] == "./../?legs=2"
        with stream(port, origin="https://course.example") as page:
            assert new_session(page).initialize.session_id


def test_a_busy_port_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        done = subprocess.run([*COMMAND, "--port", port], capture_output=True, timeout=60)
    assert done.returncode == 2 and f"port {port}".encode() in done.stderr and b"Traceback" not in done.stderr


def under_limit(soft, hard, command):
    start = f'ulimit -Sn {soft} && ulimit -Hn {hard} && exec "$@"'
    return ["sh", "-c", start, "sh", *command]


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux tells another process's limits.")
@pytest.mark.parametrize(
    "command",
    [[*COMMAND, "--no-browser", "--port"], [sys.executable, "-m", "streamlit", "run", SCRIPT, "--server.port"]],
    ids=["spider-slide", "streamlit run"],
)
def test_the_limit_on_open_files_is_raised_and_visitors_who_left_hold_none(command):
    port = free_port()
    with running(under_limit(256, 1050, [*command, str(port)]), port) as (process, log):
        assert "About 100 students fit" in awaited(log, "Ctrl+C")
        server = psutil.Process(process.pid)
        assert server.rlimit(psutil.RLIMIT_NOFILE) == (1050, 1050)
        before = server.num_fds()
        for _ in range(20):
            with stream(port) as page:
                new_session(page)
        deadline = time.monotonic() + 30
        while server.num_fds() > before + 10:
            assert time.monotonic() < deadline, server.num_fds() - before
            time.sleep(0.1)
