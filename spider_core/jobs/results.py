"""Long work, kept away from the server's own process so that it holds up nobody else.

Asking for a result that is not ready raises `Unfinished`. The browser shows the progress and asks again.
"""

import threading
import time
from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import lru_cache
from typing import Any, TypeVar, cast

from spider_core.jobs.background import run_apart
from spider_core.model.errors import SpiderError
from spider_core.model.instance import Instance
from spider_core.model.tree import Tree
from spider_core.solver.solution import Solution, solve

Result = TypeVar("Result")
Progress = Callable[[float], object] | None

_QUICK_TREE_VERTICES = 120
_WAIT_SECONDS = 0.3
_ABANDONED_SECONDS = 10
_RESULTS_KEPT = 16


class Unfinished(Exception):
    def __init__(self, words: str, share: float) -> None:
        self.words, self.share = words, share


class _Job:
    def __init__(self, function: Callable[..., object], arguments: tuple[Hashable, ...]) -> None:
        self.asked, self.share = time.monotonic(), 0.0
        self.outcome: object = None
        self.thread = threading.Thread(target=self._run, args=(function, arguments), daemon=True)
        self.thread.start()

    @property
    def abandoned(self) -> bool:
        return time.monotonic() - self.asked > _ABANDONED_SECONDS

    def _run(self, function: Callable[..., object], arguments: tuple[Hashable, ...]) -> None:
        with suppress(TimeoutError):
            try:
                self.outcome = run_apart(function, *arguments, progress=self._report)
            except SpiderError as error:
                self.outcome = error

    def _report(self, share: float) -> None:
        self.share = share
        if self.abandoned:
            raise TimeoutError


_jobs: dict[Hashable, _Job] = {}
_lock = threading.Lock()


def _job(function: Callable[..., object], arguments: tuple[Hashable, ...]) -> _Job:
    with _lock:
        job = _jobs.pop((function, arguments), None)
        if job is None or (not job.thread.is_alive() and job.outcome is None):
            job = _Job(function, arguments)
        job.asked = time.monotonic()
        _jobs[function, arguments] = job
        for key in [key for key in list(_jobs)[:-_RESULTS_KEPT] if _jobs[key].abandoned]:
            del _jobs[key]
        return job


@lru_cache(maxsize=256)
def _at_once(function: Callable[..., Any], *arguments: Hashable) -> Any:
    return function(*arguments, progress=None)


def result(words: str, is_long: bool, function: Callable[..., Result], *arguments: Hashable) -> Result:
    """`function(*arguments, progress=...)`, remembered for a while. It must be at the top level of a module."""
    if not is_long:
        return cast(Result, _at_once(function, *arguments))
    job = _job(function, arguments)
    job.thread.join(_WAIT_SECONDS)
    if job.outcome is None:
        raise Unfinished(words, job.share)
    if isinstance(job.outcome, SpiderError):
        raise job.outcome.with_traceback(None)
    return cast(Result, job.outcome)


def when_done(work: Callable[[], Result]) -> Result:
    """For a caller that can wait."""
    while True:
        with suppress(Unfinished):
            return work()


def is_slow(tree: Tree) -> bool:
    return not tree.is_spider and tree.size > _QUICK_TREE_VERTICES


def _solve_with_reasons(instance: Instance, progress: Progress) -> Solution:
    solution = solve(instance, progress=progress)
    # Worked out on first use, which had better be in the worker.
    _ = solution.detours
    return solution


def solved(instance: Instance) -> Solution:
    is_long = is_slow(instance.tree)
    return result("Solving", is_long, _solve_with_reasons if is_long else solve, instance)
