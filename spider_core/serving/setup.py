"""What the app adds to Streamlit's server. streamlit_app.py uses it, so both ways of starting get the same."""

import asyncio
import gc
import logging
import os
import socket
import threading
import webbrowser
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from urllib.parse import urlsplit

import streamlit as st
from starlette.middleware import Middleware
from starlette.responses import JSONResponse
from starlette.routing import Route
from starlette.types import ASGIApp, Receive, Scope, Send
from streamlit import net_util

from spider_core.activities.tab_state import PAGES
from spider_core.serving import open_file_limit
from spider_core.serving.addresses import PUBLIC_URL_VARIABLE, Site, announce, checked_public_url
from spider_core.serving.assets import CompressedAssets
from spider_core.serving.launcher import BROWSER_VARIABLE, welcome
from spider_core.serving.listener import use_listener
from spider_core.serving.page_load_queue import PageLoadQueue
from spider_core.serving.redirects import PageRedirects
from spider_core.serving.routes import routes_under

# This module is loaded before Uvicorn says its first line.
logging.getLogger("uvicorn.error").setLevel(logging.WARNING)


def _base() -> str:
    return f"/{st.get_option('server.baseUrlPath').strip('/')}".rstrip("/")


def routes() -> list[Route]:
    return routes_under(_base())


def middleware() -> list[Middleware]:
    return [
        Middleware(open_file_limit.CollectEndedSessions),
        Middleware(_without_error_dialogs),
        Middleware(PageRedirects, _base(), PAGES),
        Middleware(PageLoadQueue, _base(), PAGES),
        Middleware(CompressedAssets, _base()),
    ]


def _without_error_dialogs(app: ASGIApp) -> ASGIApp:
    """Streamlit's "Connection error" would cover the board, where clicks can wait. A host may switch it off."""
    path = f"{_base()}/_stcore/host-config"
    settings = {"allowedOrigins": st.get_option("client.allowedOrigins"), "blockErrorDialogs": True, "metricsUrl": ""}

    async def answer(scope: Scope, receive: Receive, send: Send) -> None:
        handler = JSONResponse(settings, headers={"Cache-Control": "no-cache"}) if scope.get("path") == path else app
        await handler(scope, receive, send)

    return answer


@asynccontextmanager
async def lifespan(_: object) -> AsyncIterator[None]:
    public_url = checked_public_url(os.environ.get(PUBLIC_URL_VARIABLE, ""))
    # Streamlit lets a page connect from the machine's outside address, and would ask the internet what that is.
    vars(net_util).update(get_external_ip=lambda: urlsplit(public_url).hostname, get_internal_ip=lambda: None)
    shortage = open_file_limit.raise_limit()

    def on_listening(listener: socket.socket) -> None:
        host, port = listener.getsockname()[:2]
        site = Site(host, port, _base(), public_url, "https" if st.get_option("server.sslCertFile") else "http")
        announce(site)
        gc.freeze()  # A full collection, which stops every session, then skips what is loaded by now.
        with suppress(OSError):  # Nobody may be reading.
            print(welcome(site, shortage), flush=True)
        if os.environ.get(BROWSER_VARIABLE):
            # In a thread, since opening some browsers returns only when they close.
            threading.Thread(target=webbrowser.open, args=[site.own_url], daemon=True).start()

    use_listener(asyncio.get_running_loop(), on_listening)
    yield
