"""What the sections share."""

import gc
import time
import tracemalloc
from collections.abc import Callable
from statistics import median
from typing import NamedTuple

Work = Callable[[], object]


class Row(NamedTuple):
    work: str
    found: str
    target: str
    met: bool


def seconds(work: Work) -> float:
    gc.collect()
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def side_by_side(*works: Work, rounds: int = 7) -> list[float]:
    """The median seconds of each, taking turns so that a busy moment slows them all."""
    return [median(times) for times in zip(*([seconds(work) for work in works] for _ in range(rounds)), strict=True)]


def peak_bytes(work: Work) -> int:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak
