"""Where the app can be opened.

A *local* address works on this machine only. A server that listens on any other serves a *room*. Behind a reverse
proxy it has a *public URL* instead. Addresses are read from the machine's interfaces: nothing is sent to find them.
"""

import re
import socket
from dataclasses import dataclass
from ipaddress import ip_address
from urllib.parse import urlsplit

import psutil

from spider_core.model.errors import SpiderError, quoted

PUBLIC_URL_VARIABLE = "SPIDER_SLIDE_PUBLIC_URL"
# Containers, virtual machines and tunnels, which a student's phone seldom reaches.
_VIRTUAL = re.compile(
    r"^(br-|bridge|lx[cd]|u?tun|tap|wg|zt)|docker|podman|veth|virbr|virtual|vbox|vmnet|vpn|tailscale", re.IGNORECASE
)


@dataclass(frozen=True)
class Site:
    """A server's place. `host` is the IP address that it listens on; `base` is "" or like "/spider"."""

    host: str
    port: int
    base: str = ""
    public_url: str = ""
    scheme: str = "http"

    @property
    def is_room(self) -> bool:
        return not ip_address(self.host).is_loopback

    @property
    def own_url(self) -> str:
        """For a browser on this machine."""
        return self._url({"0.0.0.0": "127.0.0.1", "::": "::1"}.get(self.host, self.host))

    def student_urls(self) -> list[str]:
        """The likeliest first. Read anew each time, since a laptop changes networks."""
        if self.public_url:
            return [self.public_url + ("" if urlsplit(self.public_url).path else self.base)]
        if ip_address(self.host).is_unspecified:
            return [self._url(host) for host in _interface_addresses(with_ipv6=":" in self.host)]
        return [self._url(self.host)] if self.is_room else []

    def _url(self, host: str) -> str:
        return f"{self.scheme}://{f'[{host}]' if ':' in host else host}:{self.port}{self.base}"


_served: Site | None = None


def announce(site: Site) -> None:
    """Tells `students_home` what this process serves."""
    global _served
    _served = site


def students_home(own_url: str) -> str:
    """The front page for students, given the address in a user's browser. "" if that address has to do."""
    if _served and (_served.public_url or is_local(own_url)) and (homes := _served.student_urls()):
        return f"{homes[0]}/"
    return ""


def is_local(url: str) -> bool:
    """Whether only this machine can open it.

    >>> is_local("http://localhost:8501/play"), is_local("http://[::1]:8501"), is_local("https://example.edu")
    (True, True, False)
    """
    try:
        host = (urlsplit(url).hostname or "").rstrip(".")
        if f".{host}".endswith(".localhost"):
            return True
        address = ip_address(host)
    except ValueError:
        return False
    address = getattr(address, "ipv4_mapped", None) or address
    return address.is_loopback or address.is_unspecified


def checked_base(text: str) -> str:
    parts = [part for part in text.split("/") if part]
    if not all(re.fullmatch(r"[\w~-][\w.~-]*", part, re.ASCII) for part in parts):
        raise SpiderError(f"The base path {quoted(text)} can hold letters, digits, hyphens and slashes, as in /spider.")
    return "".join(f"/{part}" for part in parts)


def checked_public_url(text: str) -> str:
    if text and not re.fullmatch(r"(?i)https?://([\w.-]+|\[[0-9a-f:]+\])(:\d{1,5})?(/[^\s?#]*)?", text):
        raise SpiderError(f"The public URL {quoted(text)} should look like https://example.edu/spider.")
    return text.rstrip("/")


def _interface_addresses(with_ipv6: bool) -> list[str]:
    families = (socket.AF_INET, socket.AF_INET6) if with_ipv6 else (socket.AF_INET,)
    down = {name for name, state in psutil.net_if_stats().items() if not state.isup}
    found = [
        (name, ip_address(entry.address))
        for name, entries in psutil.net_if_addrs().items()
        for entry in entries
        if name not in down and entry.family in families
    ]
    found.sort(key=lambda pair: (bool(_VIRTUAL.search(pair[0])), pair[1].version))
    return list(dict.fromkeys(str(ip) for _, ip in found if not (ip.is_loopback or ip.is_link_local)))
