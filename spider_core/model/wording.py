"""Counting and listing in English."""

from collections.abc import Iterable


def counted(number: int, noun: str, plural: str | None = None) -> str:
    """
    >>> counted(1, "slide"), counted(1200, "vertex", "vertices")
    ('1 slide', '1,200 vertices')
    """
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(items: Iterable[str], limit: int = 8) -> str:
    """
    >>> listed("abc"), listed("abcde", limit=2), listed([])
    ('a, b and c', 'a, b and 3 more', 'none')
    """
    words = list(items)
    if len(words) > limit:
        words[limit:] = [f"{len(words) - limit:,} more"]
    if len(words) < 2:
        return words[0] if words else "none"
    return f"{', '.join(words[:-1])} and {words[-1]}"
