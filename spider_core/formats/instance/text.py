"""The text form: `legs 2 1 1; I a1 b1; J a1 c1`."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from spider_core.formats.instance.json_form import from_parts, version_for
from spider_core.formats.typed_text import (
    COMMENT,
    QUOTED,
    SIDES,
    Word,
    at_line,
    given_twice,
    numbered_lines,
    relocated,
    skipped_title,
    spelled,
    split_words,
    whole_number,
)
from spider_core.model.errors import SpiderError, quoted
from spider_core.model.instance import Instance
from spider_core.model.tree import Tree
from spider_core.solver.solution import Solution

EXAMPLE = "legs 2 1 1; I a1 b1; J a1 c1"
_KEYWORDS = {"legs": "legs", "labels": "labels", "version": "version", **SIDES}
_KEYWORD = rf"[^\w\"\n#%/]*+(?:{'|'.join(_KEYWORDS)})\b"
_LEGS = re.compile(
    rf'^(?={_KEYWORD})(?P<before>(?:{QUOTED}|[^"#\n])*?)(?<![^\s,;(\[{{])legs\b'
    rf"(?P<lengths>\W*+\d(?:[\d\s,;]++|@\s*\w+|{COMMENT}|\W)*+(?={_KEYWORD}|\Z))?",
    re.IGNORECASE | re.MULTILINE,
)
_OTHER_LINE = re.compile(rf"^(?!{_KEYWORD})[^\w\n#%/]*+\w", re.IGNORECASE | re.MULTILINE)


def is_text_form(text: str) -> bool:
    """A graph may have a vertex called legs, so the word is not enough: only lengths follow, or there are no edges."""
    legs = _LEGS.search(text) if "legs" in text.lower() else None
    if legs is None:
        return False
    first_keyword = re.search(f"^{_KEYWORD}", text, re.IGNORECASE | re.MULTILINE)
    start = first_keyword.start() if first_keyword else 0
    could_be_an_edge = len(re.findall(r"\d+", legs["lengths"] or "")) < 2
    if len(_OTHER_LINE.findall(text, 0, legs.start() if could_be_an_edge else start)) > 1:
        return False
    opens_a_part = legs["before"].rstrip()[-1:] in ";([{"
    is_alone = not _OTHER_LINE.search(text, start)
    return (opens_a_part and is_alone) or bool(legs["lengths"] and (opens_a_part or legs["before"].count(":") != 1))


def read_text(text: str, notes: list[str]) -> Instance | Tree:
    """A keyword opens a part, which runs to the next keyword. With neither I nor J, it is a tree alone."""
    lines = [words for number, line in numbered_lines(text) if (words := split_words(line, number))]
    if lines and lines[0][0].keyword not in _KEYWORDS:
        title = lines.pop(0)
        notes.append(skipped_title(title[0].line, " ".join(word.text for word in title)))
    parts = _parts(word for line in lines for word in line if word.keyword != "∅")
    values: dict[str, Any] = {name: [word.text for word in words[1:]] for name, words in parts.items()}
    values["version"] = " ".join(values.get("version", "1"))
    try:
        return from_parts(values | {"legs": _legs(parts["legs"][1:])} if "legs" in parts else values, EXAMPLE)
    except SpiderError as error:  # With the line of the last word at fault.
        at_fault, words = {name.casefold() for name in error.vertices}, parts.get(error.part or "", [])
        numbers = [word.line for word in words if word is words[0] or word.text.casefold() in at_fault]
        raise relocated(error, line=max(numbers, default=0)) from None


def _parts(words: Iterable[Word]) -> dict[str, list[Word]]:
    """Each with its keyword first."""
    parts: dict[str, list[Word]] = {}
    name = ""
    for word in words:
        if (name := _KEYWORDS.get(word.keyword, name)) in parts and word.keyword in _KEYWORDS:
            raise given_twice(name, parts[name][0].line, word.line)
        if not name:
            raise at_line(word.line, f"expected legs, I or J, but found {quoted(word.text)}.")
        parts.setdefault(name, []).append(word)
    return parts


def _legs(words: list[Word]) -> Iterator[int | str]:
    """Lengths, and text such as "2@a2", which may be typed with spaces."""
    joined: list[Word] = []
    for word in words:
        if joined and (word.text.startswith("@") or joined[-1].text.endswith("@")) and len(joined[-1].text) < 40:
            joined[-1] = joined[-1]._replace(text=joined[-1].text + word.text)
        else:
            joined.append(word)
    for word in joined:
        written, at, root = word.text.partition("@")
        length = whole_number(written)
        if length is None:
            raise at_line(word.line, f"{quoted(word.text)} is not a leg length: a whole number, 1 or more.")
        yield f"{length}@{root}" if at else length


def read_legs(text: str) -> Tree:
    """Legs typed on their own.

    >>> read_legs("3, 2, 2, 2@a2").spelling
    [3, 2, 2, '2@a2']
    """
    return Tree.checked(_legs([word for word in split_words(text, 0) if word.keyword != "legs"]))


def write_text(instance: Instance, separator: str = "; ") -> str:
    """
    >>> write_text(Instance([2, 1, 1], ["b1", "a1"], ["a1", "c1"]))
    'legs 2 1 1; I a1 b1; J a1 c1'
    """
    tree = instance.tree
    parts = [["legs", *map(str, tree.spelling)]]
    if tree.labels:
        parts.append(["labels", *map(spelled, tree.labels)])
    parts.append(["I", *map(spelled, tree.names(instance.start))])
    parts.append(["J", *map(spelled, tree.names(instance.target))])
    return separator.join(" ".join(part) for part in parts)


def write_file(solution: Solution) -> Iterator[str]:
    if (version := version_for(solution.instance.tree)) > 1:
        yield f"version {version}\n"
    yield write_text(solution.instance, "\n") + "\n"
