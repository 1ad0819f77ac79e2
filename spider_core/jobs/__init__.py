"""All long work. It runs in worker processes, so that it holds up none of a server's other users.

results.py    what callers use: `result` asks for a function's result, and `when_done` waits for it
requests.py   answering a browser's request, in a worker if it is large
pool.py       jobs waiting their turn, and the workers that take them
worker.py     one worker process, seen from both ends
cache.py      the one cache of each process, bounded in bytes
"""

from spider_core.jobs.results import Progress, Unfinished, remembered, result, tracked, when_done
from spider_core.jobs.solving import is_slow, solved

__all__ = ["Progress", "Unfinished", "is_slow", "remembered", "result", "solved", "tracked", "when_done"]
