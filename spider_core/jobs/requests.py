"""Answering a browser's request without holding up the others.

The server's process answers small requests, in a millisecond or two. A large one goes whole to a worker, where even
reading it and compressing the reply cost the server nothing. So does a small one that comes upon a large result, such
as the drawing of `legs=5000`. That worker puts its long questions to the server, so each is still worked out once.
"""

import asyncio
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from typing import TypeVar, cast

from spider_core import limits
from spider_core.jobs.cache import CACHE
from spider_core.jobs.pool import Job, Pool
from spider_core.jobs.results import JOBS, Progress, TooLarge, Unfinished, Waiter, asking, pickled_call
from spider_core.jobs.worker import BROKE_OFF, ask_server

Result = TypeVar("Result")

# About the drawing of 150 vertices.
_SMALL_RESULT_BYTES = 200_000
# How long a request waits for a job, and for a worker of its own, before the browser is told to ask again.
_JOB_SECONDS, _TURN_SECONDS = 0.7, 4.0
# A request's long parts are jobs, so only a fault could take this long.
_LONGEST_SECONDS = 60.0

# Not asyncio's own threads, which Streamlit fills with downloads.
_THREADS = ThreadPoolExecutor(4)
_LARGE_REQUESTS = Pool(limits.APP_LARGE_REQUESTS_AT_ONCE)
_shared_runs: dict[bytes, asyncio.Task[object]] = {}


async def run_request(is_large: bool, function: Callable[..., Result], *arguments: object) -> Result | Unfinished:
    """`function(*arguments)`, or how far the job has come that it needs. Waiting takes no thread."""
    return await _run(Waiter(), is_large, function, arguments)


async def run_shared_request(
    is_large: bool, function: Callable[..., Result], *arguments: object
) -> Result | Unfinished:
    """`run_request`, for one that many send alike. They all wait for one run, and its result is cached."""
    key = pickled_call(function, *arguments)

    async def run() -> Result | Unfinished:
        waiter = Waiter()
        try:
            outcome = await _run(waiter, is_large, function, arguments)
        finally:
            del _shared_runs[key]
        if waiter.has_only_lasting_answers and not isinstance(outcome, Unfinished):
            CACHE.put(key, outcome)
        return outcome

    if entry := CACHE.get(key):
        return cast(Result, entry.value)
    if key not in _shared_runs:
        _shared_runs[key] = asyncio.create_task(run())
    return cast(Result | Unfinished, await asyncio.shield(_shared_runs[key]))


async def _run(
    waiter: Waiter, is_large: bool, function: Callable[..., Result], arguments: tuple[object, ...]
) -> Result | Unfinished:
    _start_workers(function)
    deadline = time.monotonic() + _JOB_SECONDS
    while True:
        try:
            outcome = await (_in_worker if is_large else _in_thread)(waiter, function, arguments)
        except TooLarge:
            is_large = True
            continue
        if not isinstance(outcome, Unfinished) or not outcome.key:
            return outcome
        job = waiter.jobs[outcome.key]
        await asyncio.wait([asyncio.wrap_future(job.future)], timeout=max(0, deadline - time.monotonic()))
        if not job.future.done():
            job.want()
            return Unfinished(outcome.words, job.progress)


@cache
def _start_workers(function: Callable[..., object]) -> None:
    """At the first request, so that the first long one finds workers that have imported the function's modules."""
    for pool in (_LARGE_REQUESTS, JOBS):
        pool.submit(Job(pickled_call(_do_nothing, function), _LONGEST_SECONDS))


def _do_nothing(imported: object, progress: Progress) -> None:
    pass


async def _in_thread(
    waiter: Waiter, function: Callable[..., Result], arguments: tuple[object, ...]
) -> Result | Unfinished:
    def attempt() -> Result | Unfinished:
        with asking(waiter.ask, _SMALL_RESULT_BYTES):
            return _attempt(function, arguments)

    return await asyncio.wrap_future(_THREADS.submit(attempt))


async def _in_worker(
    waiter: Waiter, function: Callable[..., Result], arguments: tuple[object, ...]
) -> Result | Unfinished:
    job = Job(pickled_call(_attempt_in_worker, function, arguments), _LONGEST_SECONDS, waiter.ask)
    finished = asyncio.wrap_future(_LARGE_REQUESTS.submit(job).future)
    await asyncio.wait([finished], timeout=_TURN_SECONDS)
    if job.future.cancel():
        return Unfinished("Waiting for a turn")
    return cast(Result | Unfinished, (await finished or BROKE_OFF).unpack())


def _attempt_in_worker(
    function: Callable[..., Result], arguments: tuple[object, ...], progress: Progress
) -> Result | Unfinished:
    with asking(ask_server):
        return _attempt(function, arguments)


def _attempt(function: Callable[..., Result], arguments: tuple[object, ...]) -> Result | Unfinished:
    try:
        return function(*arguments)
    except Unfinished as unfinished:
        return unfinished
