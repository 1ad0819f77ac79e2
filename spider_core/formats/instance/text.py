"""The text form: `legs 2 1 1; I a1 b1; J a1 c1`."""

import re
from collections.abc import Iterator

from spider_core.formats.instance.version import require_known, version_for
from spider_core.formats.typed_text import (
    COMMENT,
    QUOTED,
    SIDES,
    Part,
    Word,
    at_line,
    located,
    spelled,
    split_words,
    whole_number,
    word_lines,
)
from spider_core.model.errors import FormatError, SpiderError, quoted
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
    lines = list(word_lines(text))
    if lines and lines[0][0].keyword not in _KEYWORDS:
        title = lines.pop(0)
        notes.append(f"Line {title[0].line}, {quoted(' '.join(word.text for word in title))}, was skipped as a title.")
    parts: dict[str, Part] = {}
    current: Part | None = None
    for line in lines:
        for word in line:
            if name := _KEYWORDS.get(word.keyword):
                current = add_part(parts, name, Part([], word.line))
            elif current is None:
                raise at_line(word.line, f"expected legs, I or J, but found {quoted(word.text)}.")
            elif word.text != "∅" or not word.keyword:
                current.words.append(word)
    try:
        if "version" in parts:
            require_known(" ".join(parts["version"].texts))
        labels = parts["labels"].texts if "labels" in parts else None
        if "legs" in parts and parts.keys().isdisjoint("IJ"):
            return Tree.checked(_legs(parts["legs"].words), labels)
        for name in ("legs", "I", "J"):
            if name not in parts:
                raise FormatError(f"{name} is missing. An instance looks like: {EXAMPLE}")
        return Instance(_legs(parts["legs"].words), parts["I"].texts, parts["J"].texts, labels=labels)
    except SpiderError as error:
        raise located(error, parts) from None


def add_part(parts: dict[str, Part], name: str, part: Part) -> Part:
    if name in parts:
        raise at_line(part.line, f"{name} is given twice; the first is on line {parts[name].line}.")
    parts[name] = part
    return part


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
    try:
        return Tree.checked(_legs([word for word in split_words(text, 1) if word.keyword != "legs"]))
    except FormatError as error:
        raise FormatError(str(error).removeprefix("Line 1: "), part="legs") from None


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
