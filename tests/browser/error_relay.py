"""How WebKit's page errors are heard. Its driver has no console and runs no script before a page's own.

So it browses through this proxy, which puts a listener at the top of each page, and passes on to loopback only.
"""

import re
import select
import socket
import threading
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

# The request is synchronous, so that an error is known here before the page does anything else.
_LISTENER = b"""<script>for (const type of ["error", "unhandledrejection"]) addEventListener(type, (event) => {
  const request = new XMLHttpRequest();
  request.open("REPORT", "/", false);
  request.send(event.message ?? String(event.reason));
})</script>"""


@contextmanager
def error_relay():
    """The proxy's address, and the list that it fills."""
    with ThreadingHTTPServer(("127.0.0.1", 0), _Relay) as server:
        server.errors = []
        threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}", server.errors
        finally:
            server.shutdown()


class _Relay(BaseHTTPRequestHandler):
    rbufsize = 0  # What follows the headers stays in the socket, to be passed on.

    def do_REPORT(self):
        with self.connection.makefile("rb") as body:
            self.server.errors.append(body.read(int(self.headers["Content-Length"])).decode())
        self.wfile.write(b"HTTP/1.0 204 No Content\r\n\r\n")

    def do_GET(self):
        target = urlsplit(f"//{self.path}" if self.command == "CONNECT" else self.path)
        if target.hostname not in ("127.0.0.1", "localhost"):
            self.server.errors.append(f"A request left this machine: {self.path}")
            return
        with suppress(OSError), socket.create_connection(("127.0.0.1", target.port or 80)) as app:
            is_page = self.headers.get("Accept", "").startswith("text/html")
            if self.command == "CONNECT":
                self.wfile.write(b"HTTP/1.0 200 OK\r\n\r\n")
            else:
                app.sendall(self._request(target._replace(scheme="", netloc="").geturl(), is_page))
            (self._pass_page if is_page else self._pass_bytes)(app)

    do_CONNECT = do_DELETE = do_HEAD = do_POST = do_PUT = do_GET

    def _request(self, path, is_page):
        headers = dict(self.headers)
        headers |= {} if "Upgrade" in headers else {"Connection": "close"}
        headers |= {"Accept-Encoding": "identity"} if is_page else {}
        lines = [f"{self.command} {path} HTTP/1.1", *map(": ".join, headers.items()), "", ""]
        return "\r\n".join(lines).encode("latin-1")

    def _pass_page(self, app):
        with app.makefile("rb") as answer:
            head, gap, body = answer.read().partition(b"\r\n\r\n")
        if re.search(rb"(?im)^content-type: text/html", head):
            head = re.sub(rb"(?i)\r\ncontent-length: \d+", b"", head)
            body = re.sub(rb"(?i)<!doctype html>", lambda found: found[0] + _LISTENER, body, count=1)
        self.connection.sendall(head + gap + body)

    def _pass_bytes(self, app):
        other = {app: self.connection, self.connection: app}
        while piece := (ready := select.select(list(other), [], [])[0][0]).recv(2**16):
            other[ready].sendall(piece)

    def log_message(self, *_):
        pass
