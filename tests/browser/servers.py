"""The real app on 127.0.0.1, and a real nginx in front of it."""

import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

# Set SPIDER_SLIDE_COMMAND to test an installed copy.
COMMAND = (
    [installed] if (installed := os.environ.get("SPIDER_SLIDE_COMMAND")) else [sys.executable, "-m", "spider_core"]
)
NGINX = shutil.which("nginx") or shutil.which("/usr/sbin/nginx")
_MANUAL = Path(__file__).parents[2] / "docs" / "serving.md"


@dataclass
class Server:
    port: int
    pid: int
    log: Path
    base_path: str = ""

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}{self.base_path}"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def serving(port=0, *, options=(), environment=None):
    """From an empty folder, as a user of the installed command would. `environment` adds to the present one."""
    port = port or free_port()
    base_path = _rooted(options[options.index("--base-path") + 1]) if "--base-path" in options else ""
    with running([*COMMAND, "--port", str(port), "--no-browser", *options], port, environment) as (process, log):
        yield Server(port, process.pid, log, base_path)


@contextmanager
def proxying(server, base_path="", *, strips_path=False, more=""):
    """nginx with the very block that the manual gives, and `more`. It passes the path on, unless it `strips_path`."""
    block = re.search(r"```nginx\n(.*?)```", _MANUAL.read_text(encoding="utf-8"), re.DOTALL)[1]
    base_path, port = _rooted(base_path), free_port()
    block = block.replace("listen 80;", f"listen 127.0.0.1:{port};").replace(":8501", f":{server.port}")
    block = block.replace("location /spider/", f"{more} location {base_path}/")
    block = block.replace(f":{server.port};", f":{server.port}/;") if strips_path else block
    folders = "".join(f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "nginx.conf").write_text(
            f"daemon off; master_process off; pid pid; events {{}} http {{ access_log off; {folders}\n{block} }}",
            encoding="utf-8",
        )
        os.chmod(folder, 0o755)
        with running([NGINX, "-p", folder, "-c", "nginx.conf", "-e", "stderr"], port) as (process, log):
            yield Server(port, process.pid, log, base_path)


@contextmanager
def running(command, port, environment=None):
    """The process and its log, once it listens on the port."""
    with tempfile.TemporaryDirectory() as folder, open(log := Path(folder, "log"), "wb") as output:
        variables = {**os.environ, "PYTHONIOENCODING": "utf-8", **(environment or {})}
        process = subprocess.Popen(command, cwd=folder, env=variables, stdout=output, stderr=output)
        try:
            deadline = time.monotonic() + 90
            while not _is_listening(port):
                assert process.poll() is None and time.monotonic() < deadline, log.read_text(encoding="utf-8")
                time.sleep(0.1)
            yield process, log
        finally:
            process.kill()
            process.wait()


def _rooted(base_path):
    return f"/{base_path.strip('/')}".rstrip("/")


def _is_listening(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True
    return False
