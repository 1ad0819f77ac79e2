"""What the text and JSON forms share: their parts, and their versions. Version 2 adds legs such as 2@a2."""

from typing import Any

from spider_core.formats.typed_text import whole_number
from spider_core.model.errors import FormatError, quoted
from spider_core.model.instance import Instance
from spider_core.model.tree import Tree

_NEWEST = 2


def version_for(tree: Tree) -> int:
    """The oldest that can hold the tree, so that every release opens a spider."""
    return 1 if tree.is_spider else 2


def from_parts(parts: dict[str, Any], example: str) -> Instance | Tree:
    """From "version", "legs", "labels", "I" and "J". With neither I nor J, it is a tree alone."""
    written = parts.get("version", 1)
    version = whole_number(written) if isinstance(written, str) else written
    if isinstance(version, bool) or version not in (1, _NEWEST):
        advice = "; upgrade Spider Slide to open it" if isinstance(version, int | float) and version > _NEWEST else ""
        message = f"This file has version {quoted(written)}, and only versions 1 and {_NEWEST} can be read{advice}."
        raise FormatError(message, part="version")
    if "legs" in parts and parts.keys().isdisjoint("IJ"):
        return Tree.checked(parts["legs"], parts.get("labels"))
    if missing := [name for name in ("legs", "I", "J") if name not in parts]:
        raise FormatError(f"{missing[0]} is missing. An instance looks like: {example}")
    return Instance(parts["legs"], parts["I"], parts["J"], labels=parts.get("labels"))
