"""The versions of the text and JSON forms. Version 2 adds legs that grow from other legs, such as 2@a2."""

from spider_core.formats.typed_text import whole_number
from spider_core.model.errors import FormatError, quoted
from spider_core.model.tree import Tree

NEWEST = 2


def version_for(tree: Tree) -> int:
    """The oldest that can hold the tree, so that every release opens a spider."""
    return 1 if tree.is_spider else 2


def require_known(written: object) -> None:
    version = whole_number(written) if isinstance(written, str) else written
    if isinstance(version, bool) or version not in (1, NEWEST):
        newer = isinstance(version, int | float) and version > NEWEST
        advice = "; upgrade Spider Slide to open it" if newer else ""
        message = f"This file has version {quoted(written)}, and only versions 1 and {NEWEST} can be read{advice}."
        raise FormatError(message, part="version")
