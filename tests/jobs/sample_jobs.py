"""Functions for workers to run."""

import os
import time
from pathlib import Path

from spider_core import SpiderError, jobs
from spider_core.checking.claims import Claim


def whereabouts(_, progress):
    print("Stray output must not disturb the answer.")
    return os.getpid(), os.nice(0) if hasattr(os, "nice") else None


def until_removed(path, share, progress):
    """Adds its process id to a file, and works silently for as long as that is there."""
    progress(share)
    with Path(path).open("a", encoding="utf-8") as file:
        print(os.getpid(), file=file)
    deadline = time.monotonic() + 120
    while Path(path).exists() and time.monotonic() < deadline:
        time.sleep(0.01)
    return share


def misread(progress):
    Claim("k < lenght")


def vanish_while_there(path, progress):
    if Path(path).exists():
        os._exit(1)
    return "done"


def zeros(size, progress):
    return bytes(size)


def request_for(size):
    """A request that needs a result of this size, and says which process answered it."""
    return len(jobs.result("Filling", True, zeros, size)), os.getpid()


def request_that_reports_failure(path):
    """Counts its runs in a file."""
    with Path(f"{path}.runs").open("a", encoding="utf-8") as file:
        print(os.getpid(), file=file)
    try:
        return jobs.result("Working", True, vanish_while_there, path)
    except SpiderError as error:
        return str(error)


def request_until_removed(path):
    return jobs.result("Waiting", True, until_removed, path, 0.5)
