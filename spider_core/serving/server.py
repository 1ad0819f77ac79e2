"""Streamlit under our own Uvicorn. All that leans on Streamlit's server internals is here."""

import asyncio
import gc
import socket
import sys
import threading
import webbrowser
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import click
import streamlit as st
import uvicorn
from starlette.middleware import Middleware
from streamlit import config, net_util
from streamlit.web import bootstrap, cli
from streamlit.web.server.starlette.starlette_server import _get_uvicorn_config_kwargs

from spider_core.model.errors import SpiderError
from spider_core.serving.addresses import Site
from spider_core.serving.assets import CompressedAssets
from spider_core.serving.redirects import PageRedirects
from spider_core.serving.routes import routes

# Far past the longest link, so that the app itself says when one is too long.
_REQUEST_HEAD_BYTES = 2**20
# For so long, the next click finds its connection still open.
_SECONDS_BETWEEN_CLICKS = 120
_SECONDS_TO_STOP = 1


class Settings(NamedTuple):
    port: int
    port_is_chosen: bool
    base_path: str
    scheme: str


def app_script() -> Path:
    package = Path(__file__).resolve().parent.parent
    in_checkout = package.parent / "streamlit_app.py"
    in_wheel = package / "_app" / "streamlit_app.py"
    return in_wheel if in_wheel.exists() else in_checkout


def configure(port: int | None, base: str, public_url: str) -> Settings:
    """Reads Streamlit's config files and STREAMLIT_ variables as `streamlit run` does, and puts our flags on top."""
    script = config._main_script_path = str(app_script())
    try:
        variables = cli.main_run.make_context("run", [script]).params
    except click.ClickException as error:
        raise SpiderError(f"A STREAMLIT_ environment variable is wrong. {error.format_message()}") from None
    options = {name: value for name, value in variables.items() if name not in ("target", "args")}
    # Headless, Streamlit advertises nothing and leaves the browser to us.
    ours = {"server_headless": True, "server_port": port, "server_baseUrlPath": base}
    bootstrap.load_config_options(options | {name: value for name, value in ours.items() if value})
    if public_url:
        config.set_option("server.corsAllowedOrigins", [*st.get_option("server.corsAllowedOrigins"), public_url])
    # Before it refuses a page from another site, Streamlit would ask the internet for this machine's addresses.
    vars(net_util).update(get_external_ip=lambda: None, get_internal_ip=lambda: None)
    return Settings(
        st.get_option("server.port"),
        config.is_manually_set("server.port"),
        st.get_option("server.baseUrlPath"),
        "https" if st.get_option("server.sslCertFile") else "http",
    )


def run(listener: socket.socket, site: Site, welcome: str, open_browser: bool) -> None:
    script = app_script()
    sys.path.insert(0, str(script.parent))
    config.set_option("server.address", site.host)
    config.set_option("server.port", site.port)
    pages = [file.stem for file in script.with_name("pages").glob("[!_]*.py")]
    middleware = [Middleware(PageRedirects, site.base, pages), Middleware(CompressedAssets, site.base)]
    settings = uvicorn.Config(
        st.App(script, routes=routes(site.base), middleware=middleware),
        http="h11",
        h11_max_incomplete_event_size=_REQUEST_HEAD_BYTES,
        timeout_keep_alive=_SECONDS_BETWEEN_CLICKS,
        log_level="warning",
        **_get_uvicorn_config_kwargs(),
    )
    _Server(settings, welcome, site.own_url if open_browser else None).run([listener])


class _Server(uvicorn.Server):
    def __init__(self, settings: uvicorn.Config, welcome: str, url_to_open: str | None) -> None:
        super().__init__(settings)
        self._welcome, self._url_to_open = welcome, url_to_open

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        gc.freeze()  # A full collection, which stops every session, then skips what is loaded by now.
        with suppress(OSError):  # Nobody may be reading.
            print(self._welcome, flush=True)
        if self._url_to_open:
            # In a thread, since opening some browsers returns only when they close.
            threading.Thread(target=webbrowser.open, args=[self._url_to_open], daemon=True).start()

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        # Uvicorn would wait for a sleeping phone to finish its download.
        asyncio.get_running_loop().call_later(_SECONDS_TO_STOP, self._hang_up)
        await super().shutdown(sockets)

    def _hang_up(self) -> None:
        for connection in list(self.server_state.connections):
            connection.transport.abort()
