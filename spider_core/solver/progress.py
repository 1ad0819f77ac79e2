"""Telling a caller what share of some long work is done."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain

Progress = Callable[[float], object]
_REPORTS = 50
_FEWEST_BETWEEN_REPORTS = 100


def reported(steps: range, progress: Progress | None) -> Iterable[int]:
    """The same steps. Now and then `progress` is told what share of them has been taken."""
    if progress is None:
        return steps
    size = max(_FEWEST_BETWEEN_REPORTS, len(steps) // _REPORTS)

    def blocks() -> Iterator[range]:
        for done in range(0, len(steps), size):
            progress(done / len(steps))
            yield steps[done : done + size]
        progress(1.0)

    return chain.from_iterable(blocks())


def stage(progress: Progress | None, begin: float, end: float) -> Progress | None:
    """For the stage of the work that lies between these two shares of the whole."""
    if progress is None:
        return None
    return lambda share: progress(begin + share * (end - begin))
