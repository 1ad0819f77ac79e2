"""Starting the app, from a checkout or from an installed wheel."""

import socket
from pathlib import Path

from spider_core.model.errors import SpiderError, quoted


def app_script() -> Path:
    package = Path(__file__).parent
    in_checkout = package.parent / "streamlit_app.py"
    in_wheel = package / "_app" / "streamlit_app.py"
    return in_wheel if in_wheel.exists() else in_checkout


def launch(host: str, port: int | None, open_browser: bool) -> None:
    """Without a port, Streamlit takes 8501 or the next that is free."""
    try:
        socket.create_server((host, port or 0), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except (OSError, UnicodeError) as error:
        cause = getattr(error, "strerror", None) or "not an address"
        where = f"{quoted(host)}, port {port}" if port else quoted(host)
        raise SpiderError(
            f"Cannot listen on {where}: {cause.partition(' (')[0]}. Try another --port or --host."
        ) from None

    from streamlit.web import cli

    # With a name for the browser, Streamlit does not look up this machine's public address.
    shown = socket.gethostname() if host in ("0.0.0.0", "::", "") else host
    options = [f"--server.address={host}", f"--browser.serverAddress={shown}"]
    options += [f"--server.port={port}"] if port else []
    options += [] if open_browser else ["--server.headless=true"]
    cli.main(["run", str(app_script()), *options], prog_name="streamlit", standalone_mode=False)
