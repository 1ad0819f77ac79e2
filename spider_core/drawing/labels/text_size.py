"""How much room text takes."""

from unicodedata import east_asian_width

INK_SHARE = 0.8
"""How much of a font's height its letters fill."""
_LONGEST = 18


def text_width(text: str) -> float:
    """A generous estimate, in font heights."""
    return sum(1.0 if letter in "mwMW@" or east_asian_width(letter) in "WF" else 0.64 for letter in text)


def shortened(name: str) -> str:
    return name[: _LONGEST - 1] + "…" if len(name) > _LONGEST else name
