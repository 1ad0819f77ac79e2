"""Functions for workers to run."""

import os
import time
from pathlib import Path

from spider_core import check_sequence
from spider_core.checking.claims import Claim


def whereabouts(progress):
    print("Stray output must not disturb the answer.")
    return os.getpid(), os.nice(0) if hasattr(os, "nice") else None


def until_removed(path, share, progress):
    """Leaves its process id in a file, and works silently for as long as that is there."""
    progress(share)
    Path(path).write_text(str(os.getpid()), encoding="utf-8")
    deadline = time.monotonic() + 120
    while Path(path).exists() and time.monotonic() < deadline:
        time.sleep(0.01)
    return share


def judged(instance, text, progress):
    report = check_sequence(instance, text)
    assert report.findings
    return report


def misread(progress):
    Claim("k < lenght")


def vanish(progress):
    os._exit(1)
