"""Oversized input, each in a process capped at 1 GB of address space and 10 s. Needs Linux."""

import os
import resource
import subprocess
import sys
import time
from collections.abc import Iterator

from benchmarks.measuring import Row
from spider_core.formats.instance.text import write_text
from spider_core.teaching.course.fresh_instances import two_leg_family

READ_LINK = (
    "from spider_core.formats.instance.link import *; exit(complaint(read_link({'legs': '999999999'}).problems))"
)


def cap() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))


def refused(name: str, arguments: list[str], content: bytes, words: str) -> Row:
    began = time.perf_counter()
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run(
        [sys.executable, *arguments], input=content, capture_output=True, timeout=10, preexec_fn=cap, env=environment
    )
    took, message = time.perf_counter() - began, done.stderr.decode()
    is_clear = done.returncode > 0 and words in message and "Traceback" not in message
    return Row(name, f"{took:.2f} s: {message.strip()[-110:]}", "a clear refusal in 2 s", is_clear and took <= 2)


def measure() -> Iterator[Row]:
    command = ["-m", "spider_core"]
    yield refused("legs=999999999 in a link", ["-c", READ_LINK], b"", "command line")
    yield refused("a 100 MB file", [*command, "solve", "-"], b"1 2\n" * (25 * 2**20), "over 64 MB")
    yield refused("JSON nested 10⁶ deep", [*command, "solve", "-"], b'{"legs":' + b"[" * 10**6, "nested too deeply")
    long = write_text(two_leg_family(224)).encode()
    yield refused("a GIF of 100,800 slides", [*command, "export", "-", "--to", "gif"], long, "HTML player")
    yield refused("the claim 9**9**9 > k", [*command, "hunt", "9**9**9 > k"], b"", "too large")
