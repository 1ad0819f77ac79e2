"""All long work. It runs in worker processes, so that it holds up none of a server's other users."""

from spider_core.jobs.results import Progress, Unfinished, is_slow, result, solved, when_done

__all__ = ["Progress", "Unfinished", "is_slow", "result", "solved", "when_done"]
