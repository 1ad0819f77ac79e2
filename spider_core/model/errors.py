"""What can be wrong with input. Every message is a sentence meant for the user."""

from collections.abc import Iterable


class SpiderError(ValueError):
    """Bad input. `vertices` holds the names at fault, and `part` says where: "legs", "labels", "I" or "J"."""

    def __init__(self, message: str, *, vertices: Iterable[str] = (), part: str | None = None) -> None:
        super().__init__(message)
        self.vertices = tuple(vertices)
        self.part = part


class ShapeError(SpiderError):
    """The legs or the graph do not make a tree."""


class VertexError(SpiderError):
    """A name that is no vertex of the tree."""


class PlacementError(SpiderError):
    """Tokens that are repeated, adjacent or unequal in number."""


class FormatError(SpiderError):
    """Text that cannot be read."""


class IncompleteError(FormatError):
    """A graph without its tokens, or tokens without their graph."""


class LimitError(SpiderError):
    """Sound input that is too large for what was asked."""


class TemporaryError(LimitError):
    """The machine was short of time or memory, so the same work may succeed later."""


def quoted(value: object, limit: int = 40) -> str:
    """A user's value, short and printable enough to stand in a message."""
    if isinstance(value, int) and value.bit_length() > 128:
        return "a huge number"
    text = str(value) if isinstance(value, str | int | float | None) else f"<{type(value).__name__}>"
    shown = "".join(letter if letter.isprintable() else "?" for letter in text[:limit])
    return f"“{shown}…”" if len(text) > limit else f"“{shown}”"
