"""Asking for the result of a function that may take long.

A *question* is a function and its arguments. However many ask one, one job works it out, and the answer is cached.
Asking does not block: until the answer is there, `result` raises `Unfinished`. Whoever began the work, a request or
`when_done`, catches that, waits for the job, and runs the work again from its start. Outside of those two, as on the
command line or within a job, `result` simply calls the function.
"""

import hashlib
import io
import math
import pickle
import threading
from collections.abc import Callable, Hashable, Iterator, Sequence
from concurrent import futures
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from typing import Any, NamedTuple, ParamSpec, TypeVar, cast

from spider_core import limits
from spider_core.jobs.cache import CACHE
from spider_core.jobs.pool import Job, Pool
from spider_core.jobs.worker import Outcome
from spider_core.model.placement import Placement
from spider_core.model.tree import Tree

Result = TypeVar("Result")
Arguments = ParamSpec("Arguments")
# Is told now and then what share of the work is done. A background job may report anything.
Progress = Callable[[Any], object] | None

_REPORT_SECONDS = 0.25
# Background jobs last minutes, so they have places of their own, and no other job waits behind one.
JOBS, _BACKGROUND_JOBS = Pool(limits.APP_JOBS_AT_ONCE), Pool(limits.APP_HUNTS_AT_ONCE)


class Unfinished(Exception):
    """`words` name the work, `progress` is what it reported last, or None, and `key` names its question."""

    def __init__(self, words: str, progress: Any = None, key: bytes = b"") -> None:
        super().__init__(words, progress, key)
        self.words, self.progress, self.key = words, progress, key

    @property
    def share(self) -> float:
        return min(1.0, self.progress or 0.0)


class TooLarge(Exception):
    """The work came upon a result that is larger than it was allowed to handle."""


class Question(NamedTuple):
    words: str
    key: bytes
    call: bytes
    in_background: bool


Ask = Callable[[Question], Outcome | Unfinished]


def pickled_call(function: Callable[..., object], *arguments: object) -> bytes:
    """Equal arguments give equal bytes, whichever objects they share and whatever those have worked out so far."""
    pickler = pickle.Pickler(written := io.BytesIO())
    pickler.fast = True
    pickler.dispatch_table = {
        Tree: lambda tree: (Tree, (tree.legs, tree.labels, tree.roots)),
        Placement: lambda tokens: (Placement, (tokens.on_body, tokens.depths)),
    }
    pickler.dump((function, arguments))
    return written.getvalue()


# A job stays here until somebody has taken its outcome, or nobody wants it.
_open_jobs: dict[bytes, Job] = {}
_lock = threading.Lock()


def _was_given_up(job: Job) -> bool:
    return job.future.done() and job.future.result() is None


class Waiter:
    """One who waits for some work, in the server's process.

    It holds on to the `jobs` that it has asked for. So it gets their outcomes even if those are not cached: a failure,
    or a result that is too large. Whoever asks later starts a new job.
    """

    def __init__(self) -> None:
        self.jobs: dict[bytes, Job] = {}

    @property
    def has_only_lasting_answers(self) -> bool:
        """If not, what was made from them must not be cached either."""
        return all(map(CACHE.get, self.jobs))

    def ask(self, question: Question) -> Outcome | Unfinished:
        key = question.key
        with _lock:
            if entry := CACHE.get(key):
                _open_jobs.pop(key, None)
                return cast(Outcome, entry.value)
            for unwanted in [other for other, job in _open_jobs.items() if job.future.done() and job.is_abandoned]:
                del _open_jobs[unwanted]
            known = (job for job in (self.jobs.get(key), _open_jobs.get(key)) if job and not _was_given_up(job))
            job = self.jobs[key] = next(known, None) or _start(question)
            job.want()
            if not job.future.done() or (outcome := job.future.result()) is None:
                return Unfinished(question.words, job.progress, key)
            _keep(key, outcome)
            if _open_jobs.get(key) is job:
                del _open_jobs[key]
            return outcome


def _start(question: Question) -> Job:
    job = _open_jobs[question.key] = Job(question.call, limits.APP_JOB_PATIENCE_SECONDS)
    job.future.add_done_callback(lambda done: _keep(question.key, done.result()))
    return (_BACKGROUND_JOBS if question.in_background else JOBS).submit(job)


def _keep(key: bytes, outcome: Outcome | None) -> None:
    if outcome and not outcome.is_temporary:
        CACHE.put(key, outcome)


_asking: ContextVar[tuple[Ask | None, float]] = ContextVar("asking", default=(None, math.inf))


@contextmanager
def asking(ask: Ask, most_bytes: float = math.inf) -> Iterator[None]:
    """Within this, `result` puts long questions to `ask`, and raises `TooLarge` for a result past `most_bytes`."""
    token = _asking.set((ask, most_bytes))
    try:
        yield
    finally:
        _asking.reset(token)


def _require_small(size: int) -> None:
    if size > _asking.get()[1]:
        raise TooLarge


def _cached(key: Hashable, compute: Callable[[], Result]) -> Result:
    entry = CACHE.get(key) or CACHE.put(key, compute())
    _require_small(entry.size)
    return cast(Result, entry.value)


def result(
    words: str, is_long: bool, function: Callable[..., Result], *arguments: Hashable, in_background: bool = False
) -> Result:
    """`function(*arguments, progress=...)`, cached, and from a worker if it `is_long`. `words` are shown meanwhile.

    The function must be at the top level of a module, and depend on its arguments alone. The result is shared, so it
    must not be changed.
    """

    def compute() -> Result:
        ask = _asking.get()[0]
        if not is_long or ask is None:
            return function(*arguments, progress=None)
        call = pickled_call(function, *arguments)
        outcome = ask(Question(words, hashlib.blake2b(call).digest(), call, in_background))
        if isinstance(outcome, Unfinished):
            raise outcome
        _require_small(len(outcome.data))
        return cast(Result, outcome.unpack())

    return _cached((function, *arguments), compute)


def remembered(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Caches a function that is always quick. Unlike with `lru_cache`, the memory that this takes is bounded."""

    @wraps(function)
    def recall(*arguments: Arguments.args, **options: Arguments.kwargs) -> Result:
        return _cached((function, arguments, *options.items()), lambda: function(*arguments, **options))

    return recall


def tracked(items: Sequence[Result], progress: Progress) -> Iterator[Result]:
    """The items, telling `progress` what share of them has been dealt with."""
    for done, item in enumerate(items):
        if progress:
            progress(done / len(items))
        yield item


def when_done(work: Callable[[], Result], on_wait: Callable[[str, float], object] | None = None) -> Result:
    """Runs `work` to its end, with its long parts in workers. For a caller that can block, such as a dialog.

    `on_wait` is told four times a second what is being done, and what share of it is. If it raises, the waiting ends.
    """
    waiter = Waiter()
    while True:
        try:
            with asking(waiter.ask):
                return work()
        except Unfinished as unfinished:
            job, words = waiter.jobs[unfinished.key], unfinished.words
        while futures.wait([job.future], _REPORT_SECONDS).not_done:
            job.want()
            if on_wait:
                on_wait(words, Unfinished(words, job.progress).share)
