"""A process that calls one function after another, at low priority, so that it cannot slow a server's other users.

The two ends exchange pickles over the worker's standard input and output. The server sends a call. The worker sends
its progress ten times a second, and then the outcome. It ends when either pipe closes, so it cannot outlive the server,
however that dies.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from spider_core.model.errors import SpiderError, TemporaryError

_PROGRESS_SECONDS = 0.1
_NICENESS = 15


class Outcome(NamedTuple):
    """What a call returned or raised. It stays pickled, so that the server can keep it and pass it on for free."""

    data: bytes
    is_error: bool = False
    is_temporary: bool = False

    @classmethod
    def of_error(cls, error: SpiderError) -> "Outcome":
        # Pickle would call the constructor with the message alone, which does not suit every error.
        return cls(pickle.dumps((type(error), error.args, vars(error))), True, isinstance(error, TemporaryError))

    def unpack(self) -> Any:
        """Returns the result, or raises the error."""
        if not self.is_error:
            return pickle.loads(self.data)
        kind, arguments, fields = pickle.loads(self.data)
        error = kind.__new__(kind, *arguments)
        vars(error).update(fields)
        raise error


BROKE_OFF = Outcome.of_error(
    TemporaryError("The work broke off before it finished; the server may be short of memory. Try again.")
)


class WorkerDied(Exception):
    pass


class Worker:
    """The server's end. The worker imports from where this process does, and not from its working directory."""

    def __init__(self) -> None:
        places = os.pathsep.join([*sys.path, str(Path(__file__).parents[2])])
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", f"import {__name__} as worker; worker.serve()"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": places},
            creationflags=getattr(subprocess, "IDLE_PRIORITY_CLASS", 0),
        )
        if sys.platform != "win32":
            with suppress(OSError):
                os.setpriority(os.PRIO_PROCESS, self._process.pid, os.getpriority(os.PRIO_PROCESS, 0) + _NICENESS)

    def run(self, call: bytes, on_progress: Callable[[Any], object], on_question: Callable[[Any], object]) -> Outcome:
        """`call` is a pickled function and its arguments. `on_question` answers the worker's `ask_server`."""
        assert self._process.stdin and self._process.stdout
        try:
            self._send(call)
            while True:
                kind, content = pickle.load(self._process.stdout)
                if kind == "outcome":
                    return Outcome(*content)
                if kind == "progress":
                    on_progress(content)
                else:
                    self._send(on_question(content))
        except (OSError, EOFError, pickle.UnpicklingError) as error:
            raise WorkerDied from error

    def _send(self, message: object) -> None:
        assert self._process.stdin
        self._process.stdin.write(pickle.dumps(message))
        self._process.stdin.flush()

    def stop(self) -> None:
        with suppress(OSError), self._process:
            self._process.kill()


class _WorkerEnd:
    """The worker's end."""

    def __init__(self) -> None:
        self._output, sys.stdout = sys.stdout.buffer, sys.stderr
        self._lock, self._busy = threading.RLock(), threading.Event()
        self._progress: object = None
        threading.Thread(target=self._keep_reporting, daemon=True).start()

    def send(self, kind: str, content: object) -> None:
        try:
            with self._lock:
                self._output.write(pickle.dumps((kind, content)))
                self._output.flush()
        except OSError:
            os._exit(0)  # An orderly exit would flush the broken pipe again, and complain.

    def receive(self) -> Any:
        try:
            return pickle.load(sys.stdin.buffer)
        except (OSError, EOFError, pickle.UnpicklingError):
            os._exit(0)

    def run(self, call: bytes) -> None:
        self._progress = None
        self._busy.set()
        try:
            function, arguments = pickle.loads(call)
            outcome = Outcome(pickle.dumps(function(*arguments, progress=self._note)))
        except SpiderError as error:
            outcome = Outcome.of_error(error)
        except Exception:
            traceback.print_exc()
            outcome = BROKE_OFF
        with self._lock:
            self._busy.clear()
            self.send("outcome", outcome)

    def _note(self, progress: object) -> None:
        self._progress = progress

    def _keep_reporting(self) -> None:
        while self._busy.wait():
            time.sleep(_PROGRESS_SECONDS)
            with self._lock:
                if self._busy.is_set():
                    self.send("progress", self._progress)


_end: _WorkerEnd


def serve() -> None:
    """All that the worker process does."""
    global _end
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _end = _WorkerEnd()
    while True:
        _end.run(_end.receive())


def ask_server(question: object) -> Any:
    """From a function that a worker is running."""
    _end.send("question", question)
    return _end.receive()
