"""Firefox and WebKit behind one small driver. Run alone, it says by its exit status whether both are installed.

Playwright drives only its own builds of the two. These are the system's, spoken to in WebDriver's terms.
"""

import base64
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette
from selenium.webdriver import WebKitGTK, WebKitGTKOptions, WebKitGTKService

from tests.browser.error_relay import error_relay
from tests.browser.servers import free_port

FIREFOX = shutil.which("firefox-esr") or shutil.which("firefox")
WEBKIT_DRIVER, XVFB = shutil.which("WebKitWebDriver"), shutil.which("Xvfb")
MINI_BROWSER = next(Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser"), None)

_QUIET_FIREFOX = {
    # Its own services are off, and no name resolves.
    "network.dns.disabled": True,
    "network.trr.mode": 5,
    "network.proxy.type": 0,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "app.update.disabledForTesting": True,
    "app.normandy.enabled": False,
    "browser.region.network.url": "",
    "browser.safebrowsing.downloads.enabled": False,
    "browser.safebrowsing.malware.enabled": False,
    "browser.safebrowsing.phishing.enabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "dom.push.connection.enabled": False,
    "extensions.update.enabled": False,
    "media.gmp-manager.updateEnabled": False,
    "toolkit.telemetry.enabled": False,
}


class Engine:
    """A script is the body of a function: it reads `arguments`, and what it returns comes back, awaited."""

    def resize(self, width, height):
        """Returns the viewport's size, which is wider than asked if the engine goes no narrower."""
        measure = "return [innerWidth, innerHeight, outerWidth, outerHeight]"
        for _ in range(20):
            inner_width, inner_height, outer_width, outer_height = self.run(measure)
            if (inner_width, inner_height) == (width, height):
                break
            self._size_window(outer_width + width - inner_width, outer_height + height - inner_height)
            time.sleep(0.1)
            if self.run(measure)[:2] == [inner_width, inner_height] and inner_height == height:
                break
        return tuple(self.run(measure)[:2])

    def click(self, x, y):
        self._point([_move(x, y), _DOWN, _UP])

    def drag(self, from_xy, to_xy):
        (x, y), (end_x, end_y) = from_xy, to_xy
        way = [_move(x + (end_x - x) * step / 5, y + (end_y - y) * step / 5, 20) for step in range(1, 6)]
        self._point([_move(x, y), _DOWN, *way, _UP])

    def type(self, keys):
        """To whatever has the focus. A key's name goes in braces: "a1 b1{Enter}", "{ArrowLeft}", "{Control+a}"."""
        actions = []
        for chord, letter in re.findall(r"\{([A-Z][\w+]+)\}|(.)", keys, re.DOTALL):
            held = [_key(name) for name in chord.split("+")] if chord else [_key(letter)]
            actions += [{"type": "keyDown", "value": key} for key in held]
            actions += [{"type": "keyUp", "value": key} for key in reversed(held)]
        self._perform({"type": "key", "id": "keyboard", "actions": actions})

    def wait_for(self, script, *arguments, seconds=60):
        """The script's first truthy result."""
        deadline = time.monotonic() + seconds
        while not (result := self.run(script, *arguments)):
            assert time.monotonic() < deadline, f"Still false after {seconds} s: {script}\n{self.errors()}"
            time.sleep(0.05)
        return result

    def screenshot(self, path):
        Path(path).write_bytes(base64.b64decode(self._picture()))

    def _point(self, actions):
        self._perform({"type": "pointer", "id": "mouse", "parameters": {"pointerType": "mouse"}, "actions": actions})


_DOWN, _UP = {"type": "pointerDown", "button": 0}, {"type": "pointerUp", "button": 0}


def _move(x, y, milliseconds=0):
    return {"type": "pointerMove", "origin": "viewport", "x": round(x), "y": round(y), "duration": milliseconds}


def _key(name):
    name = {"\n": "Enter", "Backspace": "BackSpace"}.get(name, name)
    return name if len(name) == 1 else getattr(Keys, re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name).upper())


class _Firefox(Engine):
    def __init__(self, session):
        self._session = session
        self._run_as_browser("""
            const errors = (window.pageErrors = []);
            Services.console.registerListener((entry) => {
              if (entry instanceof Ci.nsIScriptError && entry.category == "content javascript" && !entry.flags)
                errors.push(`${entry.errorMessage} (${entry.sourceName}:${entry.lineNumber})`);
            })""")

    def visit(self, url):
        self._session.navigate(url)

    def reload(self):
        self._session.refresh()

    def run(self, script, *arguments):
        return self._session.execute_script(script, arguments, sandbox=None)

    def errors(self):
        """Uncaught errors and unhandled rejections of every page so far."""
        return self._run_as_browser("return window.pageErrors")

    def _run_as_browser(self, script):
        with self._session.using_context("chrome"):
            return self._session.execute_script(script, sandbox="system", new_sandbox=False)

    def _size_window(self, width, height):
        self._session.set_window_rect(width=width, height=height)

    def _perform(self, source):
        self._session._send_message("WebDriver:PerformActions", {"actions": [source]})

    def _picture(self):
        return self._session.screenshot(full=False)


class _WebKit(Engine):
    def __init__(self, session, errors):
        self._session, self._errors = session, errors

    def visit(self, url):
        self._session.get(url)

    def reload(self):
        self._session.refresh()

    def run(self, script, *arguments):
        return self._session.execute_script(script, *arguments)

    def errors(self):
        """Uncaught errors and unhandled rejections of every http page so far."""
        return list(self._errors)

    def _size_window(self, width, height):
        self._session.set_window_size(width, height)

    def _perform(self, source):
        self._session.execute("actions", {"actions": [source]})

    def _picture(self):
        return self._session.get_screenshot_as_base64()


@contextmanager
def firefox():
    with tempfile.TemporaryDirectory() as folder:
        session = Marionette(
            bin=FIREFOX,
            port=free_port(),
            headless=True,
            prefs=_QUIET_FIREFOX,
            app_args=["--remote-allow-system-access"],  # For reading the console.
            workspace=folder,
            gecko_log=str(Path(folder, "log")),
        )
        try:
            session.start_session()
            yield _Firefox(session)
        finally:
            session.cleanup()


@contextmanager
def webkit():
    options = WebKitGTKOptions()
    options.binary_location = str(MINI_BROWSER)
    options.add_argument("--automation")
    with ExitStack() as stack:
        folder = stack.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True))
        proxy, errors = stack.enter_context(error_relay())
        options.add_argument(f"--proxy={proxy}")
        environment = {"PATH": os.environ["PATH"], "HOME": folder, "DISPLAY": stack.enter_context(_display())}
        service = WebKitGTKService(WEBKIT_DRIVER, env=environment)
        yield _WebKit(stack.enter_context(WebKitGTK(options=options, service=service)), errors)


@contextmanager
def _display():
    command = [XVFB, "-displayfd", "1", "-screen", "0", "2048x1280x24", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as screen:
        try:
            yield f":{int(screen.stdout.readline())}"
        finally:
            screen.terminate()


if __name__ == "__main__":
    sys.exit(not all((FIREFOX, WEBKIT_DRIVER, XVFB, MINI_BROWSER)))
