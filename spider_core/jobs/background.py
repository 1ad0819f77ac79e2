"""The server's long work, done by workers: jobs that a caller waits for, and hunts that run on by themselves."""

import threading
from collections.abc import Callable
from typing import TypeVar, cast

from spider_core import limits
from spider_core.checking.claims import Claim
from spider_core.checking.hunting import Hunt, hunting, smallest_size
from spider_core.jobs.worker import BEAT_SECONDS, Worker
from spider_core.model.errors import LimitError

Result = TypeVar("Result")

_REPORT_SECONDS = 2 * BEAT_SECONDS
# One ticket for each job, in order of arrival. Those at the front are running.
_line: list[object] = []
_line_moved = threading.Condition()
_hunt_places = threading.BoundedSemaphore(limits.APP_HUNTS_AT_ONCE)


def run_apart(
    function: Callable[..., Result], *arguments: object, progress: Callable[[float], object] | None = None
) -> Result:
    """`function(*arguments, progress=...)` in a worker, once it is this job's turn: its result, or its `SpiderError`.

    The function must be at the top level of a module. `progress` is called five times a second with the latest
    share, which is 0 until there is one. If it raises, the job is given up.
    """
    report, ticket = progress or (lambda share: None), object()
    try:
        _line.append(ticket)
        while not _has_turn(ticket):
            report(0.0)
        worker = Worker(function, *arguments)
        try:
            while worker.running:
                report(worker.latest or 0.0)
                worker.wait(_REPORT_SECONDS)
        finally:
            worker.stop()
    finally:
        with _line_moved:
            _line.remove(ticket)
            _line_moved.notify_all()
    if worker.error:
        raise worker.error
    return cast(Result, worker.result)


def _has_turn(ticket: object) -> bool:
    with _line_moved:
        return _line_moved.wait_for(lambda: ticket in _line[: limits.APP_JOBS_AT_ONCE], _REPORT_SECONDS)


class BackgroundHunt:
    """`latest` is the newest report, and `error` says why the hunt broke off, if it did.

    Hunts last minutes, so they have places of their own, and no job waits behind one.
    """

    def __init__(self, claim: str, max_vertices: int, seconds: float, paths: bool, trees: bool = False) -> None:
        Claim(claim)
        if not _hunt_places.acquire(blocking=False):
            raise LimitError(
                f"This server is running {limits.APP_HUNTS_AT_ONCE} hunts already. "
                "Try again soon, or use the command line: spider-slide hunt CLAIM"
            )
        self.claim = claim
        self._unstarted = Hunt(max_vertices, paths, trees, vertices=smallest_size(paths))
        seconds = min(seconds, limits.APP_HUNT_SECONDS)
        self._worker = Worker(_hunt, claim, max_vertices, seconds, paths, trees, on_end=_hunt_places.release)

    @property
    def latest(self) -> Hunt:
        return self._worker.result or self._worker.latest or self._unstarted

    @property
    def error(self) -> str | None:
        return str(self._worker.error) if self._worker.error else None

    @property
    def stopped(self) -> bool:
        return self._worker.stopped

    @property
    def running(self) -> bool:
        return self._worker.running

    def wait(self, seconds: float) -> None:
        self._worker.wait(seconds)

    def stop(self) -> None:
        self._worker.stop()


def _hunt(
    claim: str, max_vertices: int, seconds: float, paths: bool, trees: bool, progress: Callable[[Hunt], object]
) -> Hunt:
    for report in hunting(claim, max_vertices, seconds, paths, trees):
        progress(report)
    return report
