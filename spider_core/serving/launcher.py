"""Starting the app, from a checkout or from an installed wheel."""

import errno
import socket
from contextlib import suppress

from spider_core.model.errors import SpiderError, quoted
from spider_core.serving.addresses import Site, announce, checked_base, checked_public_url

_PORTS_TRIED = 100


def launch(host: str, port: int | None, open_browser: bool, base_path: str = "", public_url: str = "") -> None:
    """Serves until Ctrl+C. Without a port, takes 8501 or the next that is free."""
    base, public_url = checked_base(base_path), checked_public_url(public_url)
    with suppress(KeyboardInterrupt):
        from spider_core.serving import server

        settings = server.configure(port, base, public_url)
        with _listen(host, settings.port, settings.port_is_chosen) as listener:
            address, port = listener.getsockname()[:2]
            site = Site(address, port, checked_base(settings.base_path), public_url, settings.scheme)
            announce(site)
            server.run(listener, site, welcome(site), open_browser)


def welcome(site: Site) -> str:
    lines = [f"Spider Slide is running at {site.own_url}"]
    if urls := site.student_urls():
        lines += ["Students open:" if len(urls) == 1 else "Students open one of these, most likely the first:"]
        lines += [f"  {url}" for url in urls]
    elif site.is_room:
        lines += ["This machine is on no network, so students cannot reach it yet."]
    else:
        lines += ["Only this machine can open it. To serve a room, add --host 0.0.0.0"]
    return "\n".join([*lines, "Ctrl+C stops it."])


def _listen(host: str, port: int, port_is_chosen: bool) -> socket.socket:
    address = host.strip("[]")
    family = socket.AF_INET6 if ":" in address else socket.AF_INET
    both_families = address == "::" and socket.has_dualstack_ipv6()
    for tried in range(port, port + (1 if port_is_chosen else _PORTS_TRIED)):
        try:
            return socket.create_server((address, tried), family=family, dualstack_ipv6=both_families)
        except (OSError, UnicodeError, TypeError, OverflowError) as error:
            cause = "no such port" if isinstance(error, OverflowError) else getattr(error, "strerror", None)
            # Windows denies access to the ports that it has reserved.
            if getattr(error, "errno", None) not in (errno.EADDRINUSE, errno.EACCES):
                break
    where = f"{quoted(host)}, port {port}" if port_is_chosen else quoted(host)
    cause = (cause or "not an address").partition(" (")[0]
    raise SpiderError(f"Cannot listen on {where}: {cause}. Try another --port or --host.")
