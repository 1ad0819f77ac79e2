"""A function called in a process of its own, at low priority, so that it cannot slow other users of a server.

The two ends exchange pickles over the worker's standard input and output: one request, then a *beat* with the latest
progress several times a second, then the result. A beat that nobody hears ends the worker, so it cannot outlive the
server, however that dies.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from spider_core.model.errors import SpiderError

BEAT_SECONDS = 0.1
_NICENESS = 15
_BROKE_OFF = "The work broke off before it finished; the server may be short of memory. Try again."


class Worker:
    """Starts `function(*arguments, progress=...)`. `latest` is what that last passed to `progress`, or None.

    Once it has ended unstopped, it has a `result` or an `error`. `on_end` is called however it ends.
    """

    def __init__(
        self, function: Callable[..., object], *arguments: object, on_end: Callable[[], object] | None = None
    ) -> None:
        self.latest: Any = None
        self.result: Any = None
        self.error: SpiderError | None = None
        self.stopped = False
        self._process: subprocess.Popen[bytes] | None = None
        request = pickle.dumps((function, arguments))
        self._listener = threading.Thread(target=self._run, args=(request, on_end), daemon=True)
        self._listener.start()

    @property
    def running(self) -> bool:
        return self._listener.is_alive()

    def wait(self, seconds: float) -> None:
        self._listener.join(seconds)

    def stop(self) -> None:
        self.stopped = True
        if self._process:
            self._process.kill()
        self.wait(2)

    def _run(self, request: bytes, on_end: Callable[[], object] | None) -> None:
        try:
            self._process = _start()
        except OSError as error:
            self.error = SpiderError(f"The work could not be started: {error.strerror}.")
        else:
            self._listen(self._process, request)
        finally:
            if on_end:
                on_end()

    def _listen(self, process: subprocess.Popen[bytes], request: bytes) -> None:
        assert process.stdin and process.stdout
        kind = "beat"
        content: Any = None
        with suppress(OSError, EOFError, pickle.UnpicklingError), process:
            try:
                process.stdin.write(request)
                process.stdin.flush()
                while kind == "beat" and not self.stopped:
                    self.latest = content
                    kind, content = pickle.load(process.stdout)
            finally:
                process.kill()
        if kind == "result":
            self.result = content
        elif not self.stopped:
            self.error = _rebuilt(*content) if kind == "error" else SpiderError(_BROKE_OFF)


def _start() -> subprocess.Popen[bytes]:
    """The worker imports from where this process does, and not from its working directory."""
    places = os.pathsep.join([*sys.path, str(Path(__file__).parents[2])])
    process = subprocess.Popen(
        [sys.executable, "-P", "-c", f"import {__name__} as worker; worker.work()"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | {"PYTHONPATH": places},
        creationflags=getattr(subprocess, "IDLE_PRIORITY_CLASS", 0),
    )
    if sys.platform != "win32":
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, process.pid, os.getpriority(os.PRIO_PROCESS, 0) + _NICENESS)
    return process


def _rebuilt(kind: type[SpiderError], arguments: tuple[object, ...], fields: dict[str, object]) -> SpiderError:
    """Pickle would call the constructor with the message alone, which does not suit every error."""
    error = kind.__new__(kind, *arguments)
    vars(error).update(fields)
    return error


def work() -> None:
    """All that the worker process does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    output, sys.stdout = sys.stdout.buffer, sys.stderr
    latest: object = None
    ending: tuple[str, object] = ("crash", None)

    def progress(value: object) -> None:
        nonlocal latest
        latest = value

    def call() -> None:
        nonlocal ending
        try:
            ending = "result", function(*arguments, progress=progress)
        except SpiderError as error:
            ending = "error", (type(error), error.args, vars(error))

    def send(message: tuple[str, object]) -> None:
        output.write(pickle.dumps(message))
        output.flush()

    with suppress(OSError, EOFError):
        function, arguments = pickle.load(sys.stdin.buffer)
        caller = threading.Thread(target=call, daemon=True)
        caller.start()
        while caller.is_alive():
            caller.join(BEAT_SECONDS)
            send(("beat", latest))
        send(ending)
    # An orderly exit would flush the broken pipe again, and complain.
    os._exit(0)
