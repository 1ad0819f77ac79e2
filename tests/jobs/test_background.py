import os
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from spider_core import Instance, SpiderError, check_sequence, hunt, limits
from spider_core.checking import sequences
from spider_core.checking.claim_syntax import ClaimError
from spider_core.jobs import worker
from spider_core.jobs.background import BackgroundHunt, run_apart
from tests.jobs import sample_jobs

posix_only = pytest.mark.skipif(os.name != "posix", reason="looks at processes the POSIX way")


class Interrupted(BaseException):
    """Like Streamlit's, it is no `Exception`."""


def process_in(path):
    return int(path.read_text(encoding="utf-8") or 0) if path.exists() else 0


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@posix_only
def test_a_job_runs_elsewhere_at_low_priority_from_any_directory(tmp_path, monkeypatch):
    (tmp_path / "pickle.py").write_text("raise SystemExit", encoding="utf-8")
    monkeypatch.setattr(sys, "path", [os.path.abspath(place) for place in sys.path])
    monkeypatch.chdir(tmp_path)
    process, niceness = run_apart(sample_jobs.whereabouts)
    assert process != os.getpid() and niceness >= min(19, os.nice(0) + 15)


def test_windows_is_asked_for_its_lowest_priority(monkeypatch):
    def refuse(command, creationflags, **options):
        raise OSError(0, f"flags {creationflags}")

    monkeypatch.setattr(subprocess, "IDLE_PRIORITY_CLASS", 64, raising=False)
    monkeypatch.setattr(worker.subprocess, "Popen", refuse)
    with pytest.raises(SpiderError, match="could not be started: flags 64"):
        run_apart(sample_jobs.whereabouts)


def test_errors_come_back_whole():
    with pytest.raises(ClaimError, match=r"^At character 5: .* Did you mean length") as caught:
        run_apart(sample_jobs.misread)
    assert caught.value.pointer == "k < lenght\n    ^^^^^^"
    with pytest.raises(SpiderError, match="broke off"):
        run_apart(sample_jobs.vanish)


@posix_only
def test_progress_is_heard_from_a_silent_job_and_can_end_it(tmp_path):
    path, shares = tmp_path / "job", []

    def progress(share):
        shares.append(share)
        if shares.count(0.25) >= 3 and process_in(path):
            raise Interrupted

    with pytest.raises(Interrupted):
        run_apart(sample_jobs.until_removed, path, 0.25, progress=progress)
    assert shares[0] == 0
    with pytest.raises(ProcessLookupError):
        os.kill(process_in(path), 0)


def test_jobs_wait_their_turn_and_may_give_up_waiting(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "APP_JOBS_AT_ONCE", 1)
    first, second, calls = tmp_path / "first", tmp_path / "second", []
    waited = threading.Event()

    def impatient(share):
        raise Interrupted

    def patient(share):
        calls.append(share)
        if len(calls) == 10:
            waited.set()

    with ThreadPoolExecutor() as pool:
        ahead = pool.submit(run_apart, sample_jobs.until_removed, first, 0.1)
        eventually(first.exists)
        with pytest.raises(Interrupted):
            run_apart(sample_jobs.vanish, progress=impatient)
        behind = pool.submit(run_apart, sample_jobs.until_removed, second, 0.2, progress=patient)
        held_back = waited.wait(60) and not second.exists()
        for path in (first, second):
            eventually(lambda path=path: process_in(path))
            path.unlink()
    assert held_back and (ahead.result(), behind.result()) == (0.1, 0.2)


def test_a_worker_ends_quietly_with_its_server(tmp_path):
    code = (
        "import sys; from spider_core.jobs.background import run_apart; from tests.jobs import sample_jobs;"
        "run_apart(sample_jobs.until_removed, sys.argv[1], 0)"
    )
    command, root = [sys.executable, "-c", code, tmp_path / "job"], Path(__file__).parents[2]
    with subprocess.Popen(command, cwd=root, stderr=subprocess.PIPE) as server:
        eventually((tmp_path / "job").exists)
        server.kill()
        # The worker shares this pipe, which therefore closes only when both are gone.
        assert server.communicate(timeout=60)[1] == b""


def test_a_report_comes_back_with_nothing_left_to_work_out(monkeypatch):
    instance, text = Instance([2, 1, 1, "1@a1"], ["b1"], ["d1"]), "b1-v v-c1 c1-v v-a1 a1-d1"
    expected = check_sequence(instance, text).findings
    report = run_apart(sample_jobs.judged, instance, text)
    for name in ("find_waste", "find_detours", "after"):
        monkeypatch.delattr(sequences, name)
    assert (report.findings, report.first_wasted, len(report.detours), report.correct) == (expected, 2, 1, True)


def test_background_hunts_finish_stop_and_are_limited():
    long_ones = [BackgroundHunt("length >= M*", 16, 60, False) for _ in range(limits.APP_HUNTS_AT_ONCE)]
    with pytest.raises(SpiderError, match="spider-slide hunt"):
        BackgroundHunt("k > 0", 5, 60, False)
    for running in long_ones:
        running.stop()
        running.wait(60)
    assert not any(one.running or one.error or one.latest.complete or not one.stopped for one in long_ones)
    short, refused = BackgroundHunt("branches < 2", 10, 60, False, trees=True), BackgroundHunt("k > 0", 99, 60, False)
    short.wait(60)
    refused.wait(60)
    assert short.latest.counterexamples == hunt("branches < 2", trees=True).counterexamples != ()
    assert "not “99”" in refused.error and not short.error
