"""The JSON form of an instance, and of a result, which loads as an instance too.

The text form has the same parts and the same versions. Version 2 adds legs such as 2@a2.
"""

import json
import re
from collections.abc import Iterator
from typing import Any

from spider_core.formats.typed_text import SIDES, at_line, relocated, skipped_title, whole_number
from spider_core.model.errors import FormatError, SpiderError, quoted
from spider_core.model.instance import Instance
from spider_core.model.tree import Tree
from spider_core.solver.given_sequence import shortest
from spider_core.solver.solution import Solution

_NEWEST = 2
_COMMENT_LINE = re.compile(r"^[ \t]*(?:#|//).*$", re.MULTILINE)
_START = re.compile(r'\s*(?:[^\n{]*\n\s*)?(?=\{\s*["\'}])')

_OWN_LEGS = re.compile(r'"legs"\s*:\s*\[\s*"?[-\d]', re.IGNORECASE)
_OWN_KEY = re.compile(r'"(?:legs|version)"\s*:', re.IGNORECASE)
_GRAPH = re.compile(
    r'"(?:nodes|edges|links|adjacency|children)"\s*:|"(?:legs|version)"\s*(?:[],]|:\s*(?:\{|\[\s*"))', re.IGNORECASE
)


def json_body(text: str, notes: list[str]) -> str | None:
    """The JSON object in a text, with comment lines and a title blanked so that line numbers hold; or None."""
    text = _COMMENT_LINE.sub("", text)
    start = _START.match(text[:2000])
    if start is None:
        return None
    if title := start[0].strip():
        notes.append(skipped_title(start[0].count("\n", 0, start[0].index(title)) + 1, title))
    return "\n" * start[0].count("\n") + text[start.end() :]


def is_own_json(text: str) -> bool:
    """Our own form, and not a graph, which may have a vertex called legs."""
    return bool(_OWN_LEGS.search(text) or (_OWN_KEY.search(text) and not _GRAPH.search(text)))


def load(text: str, *, own_keys: bool = False) -> Any:
    """With `own_keys`, keys are put in our own spelling, whatever their letter case."""

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        fields: dict[str, Any] = {}
        for written, value in pairs:
            key = SIDES.get(written.lower(), written.lower()) if own_keys else written
            if key in fields:
                raise FormatError(f"{quoted(key)} is given twice.", part=key)
            fields[key] = value
        return fields

    try:
        return json.loads(text, object_pairs_hook=without_repeats)
    except json.JSONDecodeError as error:
        cause = "more text follows its end" if error.msg == "Extra data" else "something is missing or out of place"
        raise at_line(error.lineno, f"this is not valid JSON: {cause} at column {error.colno}.") from None
    except RecursionError:
        raise FormatError("This JSON is nested too deeply to be an instance.") from None
    except SpiderError as error:
        raise _with_line(error, text) from None
    except ValueError:
        raise FormatError("This JSON holds a number with thousands of digits.") from None


def read_json(body: str) -> Instance | Tree:
    parts = load(body, own_keys=True)
    if isinstance(parts.get("legs"), list):
        parts["legs"] = list(map(_length, parts["legs"]))
    try:
        return from_parts(parts, '{"legs": [2, 1, 1], "I": ["a1"], "J": ["c1"]}')
    except SpiderError as error:
        raise _with_line(error, body) from None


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


def _length(value: Any) -> Any:
    """Some writers have only floats or strings. Past 2^53 a float no longer says which whole number was meant."""
    if isinstance(value, float) and value.is_integer() and value < 2**53:
        return int(value)
    return (whole_number(value) or value) if isinstance(value, str) else value


def _with_line(error: SpiderError, body: str) -> SpiderError:
    key = re.search(rf'"{re.escape(error.part)}"\s*:', body, re.IGNORECASE) if error.part else None
    if key is None:
        return error
    end = body.find("]", key.end())
    places = [body.rfind(json.dumps(name), key.end(), end) for name in error.vertices[:2]]
    line = body.count("\n", 0, max([key.start(), *places])) + 1
    return relocated(error, line=line)


def version_for(tree: Tree) -> int:
    """The oldest that can hold the tree, so that every release opens a spider."""
    return 1 if tree.is_spider else 2


def write_json(solution: Solution) -> Iterator[str]:
    """In pieces, since the slides may not fit in memory."""
    instance, tree = solution.instance, solution.instance.tree
    fields: dict[str, Any] = {"version": version_for(tree), "legs": tree.spelling}
    if tree.labels:
        fields["labels"] = tree.labels
    fields |= {"I": tree.names(instance.initial), "J": tree.names(instance.final)}
    fields |= {key: getattr(shortest(solution), key) for key in ("reachable", "length", "m_star", "d_star", "case")}
    yield "{\n" + "".join(f'  "{key}": {json.dumps(value)},\n' for key, value in fields.items()) + '  "slides": ['
    separator = "\n"
    for source, target in solution.slides():
        yield f"{separator}    {json.dumps([tree.name(source), tree.name(target)])}"
        separator = ",\n"
    yield "\n  ]\n}\n" if solution.length else "]\n}\n"
