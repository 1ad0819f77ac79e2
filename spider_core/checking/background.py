"""A hunt in a process of its own, at low priority, so that it cannot slow other users of the same server."""

import os
import pickle
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path

from spider_core import limits
from spider_core.checking.claims import Claim
from spider_core.checking.hunting import Hunt, hunting, smallest_size
from spider_core.model.errors import LimitError, SpiderError

_places = threading.BoundedSemaphore(limits.APP_HUNTS_AT_ONCE)


class BackgroundHunt:
    """`latest` is the newest report, and `error` says why the hunt broke off, if it did."""

    def __init__(self, claim: str, max_vertices: int, seconds: float, paths: bool) -> None:
        Claim(claim)
        if not _places.acquire(blocking=False):
            raise LimitError(
                f"This server is running {limits.APP_HUNTS_AT_ONCE} hunts already. "
                "Try again soon, or use the command line: spider-slide hunt CLAIM"
            )
        self.claim = claim
        self.latest = Hunt(max_vertices, paths, vertices=smallest_size(paths))
        self.error: str | None = None
        self.stopped = False
        self._request = claim, max_vertices, min(seconds, limits.APP_HUNT_SECONDS), paths
        self._reader = threading.Thread(target=self._run, daemon=True)
        self._reader.start()

    @property
    def running(self) -> bool:
        return self._reader.is_alive()

    def wait(self, seconds: float) -> None:
        self._reader.join(seconds)

    def stop(self) -> None:
        self.stopped = True
        self.wait(2)

    def _run(self) -> None:
        command, root = [sys.executable, "-m", __name__], Path(__file__).parents[2]
        try:
            with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=root) as worker:
                assert worker.stdin and worker.stdout
                pickle.dump(self._request, worker.stdin)
                worker.stdin.close()
                with suppress(EOFError):
                    while not self.stopped:
                        message = pickle.load(worker.stdout)
                        self.latest, self.error = (
                            (self.latest, message) if isinstance(message, str) else (message, None)
                        )
                    worker.kill()
            if worker.returncode and not self.stopped:
                self.error = "The hunt was ended from outside before it finished."
        except OSError as error:
            self.error = f"The hunt could not be started: {error.strerror}."
        finally:
            _places.release()


def _work() -> None:
    if hasattr(os, "nice"):
        os.nice(15)
    output = sys.stdout.buffer
    with suppress(BrokenPipeError, KeyboardInterrupt):
        try:
            for report in hunting(*pickle.load(sys.stdin.buffer)):
                pickle.dump(report, output)
                output.flush()
        except SpiderError as error:
            pickle.dump(str(error), output)


if __name__ == "__main__":
    _work()
