import asyncio
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import pytest

from spider_core import Instance, SpiderError, jobs, limits
from spider_core.checking.claim_syntax import ClaimError
from spider_core.jobs import pool, results, worker
from spider_core.jobs.cache import CACHE
from spider_core.jobs.requests import run_request, run_shared_request
from tests.jobs import sample_jobs

posix_only = pytest.mark.skipif(os.name != "posix", reason="looks at processes the POSIX way")
# Every wait here ends after this, so that a fault fails a test and does not hang it.
PATIENCE_SECONDS = 60


class Interrupted(BaseException):
    """Like Streamlit's, it is no `Exception`."""


def from_worker(function, *arguments, on_wait=lambda words, share: None):
    deadline = time.monotonic() + PATIENCE_SECONDS

    def work():
        assert time.monotonic() < deadline, "The job is started again and again."
        return jobs.result("Working", True, function, *arguments)

    def wait(words, share):
        assert time.monotonic() < deadline, "The job does not end."
        on_wait(words, share)

    return jobs.when_done(work, wait)


def awaited(coroutine):
    return asyncio.run(asyncio.wait_for(coroutine, PATIENCE_SECONDS))


def processes_in(path):
    return list(map(int, path.read_text(encoding="utf-8").split())) if path.exists() else []


def eventually(condition):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.fixture
def one_place(monkeypatch):
    monkeypatch.setattr(results, "JOBS", pool.Pool(1))


@posix_only
def test_jobs_run_in_one_other_process_at_low_priority_from_any_directory(tmp_path, monkeypatch, one_place):
    (tmp_path / "pickle.py").write_text("raise SystemExit", encoding="utf-8")
    monkeypatch.setattr(sys, "path", [os.path.abspath(place) for place in sys.path])
    monkeypatch.chdir(tmp_path)
    process, niceness = from_worker(sample_jobs.whereabouts, "first")
    assert process != os.getpid() and niceness >= min(19, os.nice(0) + 15)
    assert from_worker(sample_jobs.whereabouts, "second")[0] == process


def test_with_nobody_to_wait_the_function_is_just_called():
    assert jobs.result("Working", True, sample_jobs.whereabouts, "here")[0] == os.getpid()


def test_windows_is_asked_for_its_lowest_priority(monkeypatch, one_place):
    def refuse(command, creationflags, **options):
        raise OSError(0, f"flags {creationflags}")

    monkeypatch.setattr(subprocess, "IDLE_PRIORITY_CLASS", 64, raising=False)
    monkeypatch.setattr(worker.subprocess, "Popen", refuse)
    with pytest.raises(SpiderError, match="could not be started: flags 64"):
        from_worker(sample_jobs.whereabouts, "on Windows")


def test_errors_come_back_whole():
    with pytest.raises(ClaimError, match=r"^At character 5: .* Did you mean length") as caught:
        from_worker(sample_jobs.misread)
    assert caught.value.pointer == "k < lenght\n    ^^^^^^"


def test_a_failure_is_not_kept(tmp_path):
    (path := tmp_path / "fault").touch()
    with pytest.raises(SpiderError, match="broke off"):
        from_worker(sample_jobs.vanish_while_there, path)
    path.unlink()
    assert from_worker(sample_jobs.vanish_while_there, path) == "done"


@posix_only
def test_many_who_ask_share_one_job_which_survives_its_worker(tmp_path):
    path = tmp_path / "job"
    with ThreadPoolExecutor(20) as users:
        answers = [users.submit(from_worker, sample_jobs.until_removed, path, 0.5) for _ in range(20)]
        eventually(lambda: processes_in(path))
        os.kill(processes_in(path)[0], signal.SIGKILL)
        eventually(lambda: len(processes_in(path)) > 1)
        runs = len(processes_in(path))
        path.unlink()
    assert runs == 2 and [answer.result() for answer in answers] == [0.5] * 20


def test_a_question_is_the_same_whatever_its_arguments_have_worked_out():
    used, fresh = (Instance([2, 1, "1@a1"], ["a2"], ["b1"]) for _ in range(2))
    assert used.start and used.tree.neighbours(used.tree.at(1))
    assert results.pickled_call(print, used, used) == results.pickled_call(print, fresh, used)


def test_a_result_that_is_too_large_to_cache_still_arrives(monkeypatch):
    monkeypatch.setattr(CACHE, "capacity", 1000)
    assert len(from_worker(sample_jobs.zeros, 5000)) == 5000 and CACHE.size <= 1000


@posix_only
def test_a_job_that_nobody_waits_for_gives_up_its_place(tmp_path, monkeypatch, one_place):
    monkeypatch.setattr(limits, "APP_JOB_PATIENCE_SECONDS", 1)
    path = tmp_path / "job"

    def leave(words, share):
        if (words, share) == ("Working", 0.25) and processes_in(path):
            raise Interrupted

    with pytest.raises(Interrupted):
        from_worker(sample_jobs.until_removed, path, 0.25, on_wait=leave)
    assert from_worker(sample_jobs.zeros, 1) == b"\0" and len(processes_in(path)) == 1
    with pytest.raises(ProcessLookupError):
        os.kill(processes_in(path)[0], 0)


def test_a_short_job_passes_long_ones(tmp_path):
    paths = [tmp_path / "first", tmp_path / "second"]
    with ThreadPoolExecutor() as users:
        long_ones = [users.submit(from_worker, sample_jobs.until_removed, path, 0.5) for path in paths]
        eventually(lambda: all(map(processes_in, paths)))
        passed = from_worker(sample_jobs.zeros, 2) and not any(one.done() for one in long_ones)
        for path in paths:
            path.unlink()
    assert passed


def test_a_worker_ends_quietly_with_its_server(tmp_path):
    code = (
        "import sys; from spider_core import jobs; from tests.jobs.sample_jobs import request_until_removed;"
        "jobs.when_done(lambda: request_until_removed(sys.argv[1]))"
    )
    command, root = [sys.executable, "-c", code, tmp_path / "job"], Path(__file__).parents[2]
    with subprocess.Popen(command, cwd=root, stderr=subprocess.PIPE) as server:
        try:
            eventually((tmp_path / "job").exists)
        finally:
            server.kill()
        # The worker shares this pipe, which therefore closes only when both are gone.
        assert server.communicate(timeout=PATIENCE_SECONDS)[1] == b""


async def polled(is_large, function, *arguments, run=run_request):
    while isinstance(outcome := await run(is_large, function, *arguments), jobs.Unfinished):
        pass
    return outcome


@pytest.mark.parametrize(("is_large", "size", "is_here"), [(False, 9, True), (True, 9, False), (False, 10**6, False)])
def test_only_a_small_request_with_small_results_is_answered_by_the_server(is_large, size, is_here):
    found, process = awaited(polled(is_large, sample_jobs.request_for, size))
    assert (found, process == os.getpid()) == (size, is_here)


def test_requests_in_any_process_share_a_job_and_hold_no_thread_meanwhile(tmp_path):
    path = tmp_path / "job"

    async def lesson():
        waiting = asyncio.gather(*(polled(user % 2, sample_jobs.request_until_removed, path) for user in range(100)))
        while (await run_request(True, sample_jobs.request_until_removed, path)).share != 0.5:
            pass
        assert await run_request(False, abs, -1) == 1 and len(processes_in(path)) == 1
        path.unlink()
        return await waiting

    assert awaited(lesson()) == [0.5] * 100


def test_a_request_that_many_send_is_run_once_and_cached_unless_it_tells_of_a_failure(tmp_path):
    (path := tmp_path / "fault").touch()

    async def answers():
        ask = partial(polled, False, sample_jobs.request_that_reports_failure, path, run=run_shared_request)
        return set(await asyncio.gather(*(ask() for _ in range(500))))

    assert "broke off" in awaited(answers()).pop()
    path.unlink()
    assert awaited(answers()) == {"done"}
    runs = processes_in(tmp_path / "fault.runs")
    assert awaited(answers()) == {"done"} and processes_in(tmp_path / "fault.runs") == runs and len(runs) < 500
