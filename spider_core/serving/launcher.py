"""The `spider-slide` command's way to start the app: `streamlit run`, from a checkout or from an installed wheel."""

import os
import socket
from contextlib import suppress
from pathlib import Path

from spider_core.model.errors import SpiderError, quoted
from spider_core.serving.addresses import PUBLIC_URL_VARIABLE, Site, checked_base, checked_public_url

BROWSER_VARIABLE = "SPIDER_SLIDE_OPEN_BROWSER"


def launch(host: str, port: int | None, open_browser: bool, base_path: str = "", public_url: str = "") -> None:
    """Serves until Ctrl+C. Without a port, takes 8501 or the next that is free."""
    base, host = checked_base(base_path), host.strip("[]")
    os.environ[PUBLIC_URL_VARIABLE] = checked_public_url(public_url or os.environ.get(PUBLIC_URL_VARIABLE, ""))
    os.environ[BROWSER_VARIABLE] = "yes" * open_browser
    _require_free(host, port)
    # Headless, Streamlit advertises nothing and leaves the browser to us.
    options = {"address": host, "port": port, "baseUrlPath": base, "headless": "true"}
    flags = [f"--server.{name}={value}" for name, value in options.items() if value]
    with suppress(KeyboardInterrupt):
        import click
        from streamlit.web.cli import main as streamlit

        try:
            with suppress(click.Abort):
                streamlit(["run", str(_app_script()), *flags], standalone_mode=False)
        except click.ClickException as error:
            raise SpiderError(f"A STREAMLIT_ environment variable is wrong. {error.format_message()}") from None


def _app_script() -> Path:
    package = Path(__file__).resolve().parent.parent
    in_wheel = package / "_app" / "streamlit_app.py"
    return in_wheel if in_wheel.exists() else package.parent / "streamlit_app.py"


def _require_free(host: str, port: int | None) -> None:
    """Streamlit would end with a traceback."""
    try:
        socket.create_server((host, port or 0), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except (OSError, UnicodeError, TypeError, OverflowError) as error:
        cause = "no such port" if isinstance(error, OverflowError) else getattr(error, "strerror", None)
        where = f"{quoted(host)}, port {port}" if port else quoted(host)
        cause = (cause or "not an address").partition(" (")[0]
        raise SpiderError(f"Cannot listen on {where}: {cause}. Try another --port or --host.") from None


def welcome(site: Site, warning: str = "") -> str:
    lines = [f"Spider Slide is running at {site.own_url}"]
    if urls := site.student_urls():
        lines += ["Students open:" if len(urls) == 1 else "Students open one of these, most likely the first:"]
        lines += [f"  {url}" for url in urls]
    elif site.is_room:
        lines += ["This machine is on no network, so students cannot reach it yet."]
    else:
        lines += ["Only this machine can open it. To serve a room, start with: spider-slide --host 0.0.0.0"]
    return "\n".join(filter(None, [*lines, warning, "Ctrl+C stops it."]))
