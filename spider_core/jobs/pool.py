"""Jobs that wait their turn, and the workers that take them."""

import queue
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from typing import Any

from spider_core.jobs.worker import BROKE_OFF, Outcome, Worker, WorkerDied
from spider_core.model.errors import TemporaryError

# Short jobs finish soonest a few at a time. One that has run for longer lets the next one start beside it.
_SHORT_JOBS_AT_ONCE, _SHORT_SECONDS = 2, 1.0
# A worker is kept for the next job, since starting one takes longer than most jobs do. The last is kept for good.
_IDLE_SECONDS = 120.0


class Job:
    """A call for a worker. It is given up once nobody has wanted it for `patience` seconds.

    `future` then ends with None, and otherwise with the outcome. `progress` is what the call reported last.
    """

    def __init__(self, call: bytes, patience: float, on_question: Callable[[Any], object] = lambda _: None) -> None:
        self.call, self._patience, self.on_question = call, patience, on_question
        self.future: Future[Outcome | None] = Future()
        self.progress: Any = None
        self.want()

    def want(self) -> None:
        self._wanted_until = time.monotonic() + self._patience

    @property
    def is_abandoned(self) -> bool:
        return time.monotonic() > self._wanted_until


class _Abandoned(Exception):
    pass


class Pool:
    """Runs up to `places` jobs at once, in order of arrival. Each place is a thread that listens to a worker."""

    def __init__(self, places: int) -> None:
        self._line: queue.SimpleQueue[Job] = queue.SimpleQueue()
        self._short_places = threading.Semaphore(_SHORT_JOBS_AT_ONCE)
        self._lock = threading.Lock()
        self._unstarted = [threading.Thread(target=self._take_jobs, daemon=True) for _ in range(places)]
        self._idle: list[tuple[float, Worker]] = []

    def submit(self, job: Job) -> Job:
        with self._lock:
            while self._unstarted:
                self._unstarted.pop().start()
        self._line.put(job)
        return job

    def _take_jobs(self) -> None:
        while True:
            self._take_job()

    def _take_job(self) -> None:
        self._short_places.acquire()
        job, began, is_short = self._next_job(), time.monotonic(), True

        def on_progress(progress: object) -> None:
            nonlocal is_short
            job.progress = progress
            if job.is_abandoned:
                raise _Abandoned
            if is_short and time.monotonic() - began > _SHORT_SECONDS:
                is_short = False
                self._short_places.release()

        try:
            job.future.set_result(None if job.is_abandoned else self._run(job, on_progress))
        except _Abandoned:
            job.future.set_result(None)
        except Exception as error:
            job.future.set_exception(error)
        if is_short:
            self._short_places.release()

    def _next_job(self) -> Job:
        while True:
            self._stop_idle_workers()
            with suppress(queue.Empty):
                job = self._line.get(timeout=_IDLE_SECONDS / 4)
                if job.future.set_running_or_notify_cancel():
                    return job

    def _run(self, job: Job, on_progress: Callable[[object], None]) -> Outcome:
        """If the worker dies, or had died while it was idle, the job gets one more try, in a new one."""
        for take_worker in (self._idle_or_new_worker, Worker):
            try:
                worker = take_worker()
            except OSError as error:
                return Outcome.of_error(TemporaryError(f"The work could not be started: {error.strerror}."))
            try:
                outcome = worker.run(job.call, on_progress, job.on_question)
            except WorkerDied:
                worker.stop()
            except Exception:
                worker.stop()
                raise
            else:
                with self._lock:
                    self._idle.append((time.monotonic(), worker))
                return outcome
        return BROKE_OFF

    def _idle_or_new_worker(self) -> Worker:
        """The one that worked last is likeliest to have what is needed in its cache."""
        with self._lock:
            if self._idle:
                return self._idle.pop()[1]
        return Worker()

    def _stop_idle_workers(self) -> None:
        with self._lock:
            while len(self._idle) > 1 and time.monotonic() - self._idle[0][0] > _IDLE_SECONDS:
                self._idle.pop(0)[1].stop()
