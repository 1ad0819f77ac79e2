"""The limit on open files, which macOS sets at 256 unless a process asks for more. Connections count as files."""

import sys
from contextlib import suppress

# Six connections, a WebSocket, and three files for Streamlit's session.
_PER_STUDENT = 10
# For the server itself, and the pipes to its workers.
_RESERVED = 50
# Each is tried in turn: macOS calls its hard limit infinite, yet may refuse more than 10,240.
_WANTED = (65_536, 10_240, 4_096)


def raise_limit() -> str:
    """Returns a warning for the teacher, or "" if there is room for any class."""
    if sys.platform == "win32":
        return ""
    import resource

    def limits() -> list[int]:
        return [sys.maxsize if limit < 0 else limit for limit in resource.getrlimit(resource.RLIMIT_NOFILE)]

    for wanted in _WANTED:
        soft, hard = limits()
        with suppress(ValueError, OSError):
            if soft < (wanted := min(wanted, hard)):
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))
    soft, _ = limits()
    if soft >= _WANTED[-1]:
        return ""
    return (
        f"About {max(soft - _RESERVED, 0) // _PER_STUDENT} students fit at once, since this system allows only"
        f" {soft:,} open files. Its administrator can raise that limit (ulimit -Hn)."
    )
