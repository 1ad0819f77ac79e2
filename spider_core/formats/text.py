"""The text form: `legs 2 1 1; I a1 b1; J a1 c1`."""

from collections.abc import Iterator

from spider_core.formats.version import require_known, version_for
from spider_core.formats.words import Part, Word, at_line, located, spelled, split_words, whole_number
from spider_core.model.errors import FormatError, SpiderError, quoted
from spider_core.model.instance import Instance
from spider_core.model.tree import Tree
from spider_core.solver.solution import Solution

EXAMPLE = "legs 2 1 1; I a1 b1; J a1 c1"
SIDES = {"i": "I", "start": "I", "j": "J", "target": "J"}
_KEYWORDS = {"legs": "legs", "labels": "labels", "version": "version", **SIDES}


def is_text_form(lines: list[list[Word]]) -> bool:
    return any(line[0].keyword in _KEYWORDS and any(word.keyword == "legs" for word in line) for line in lines)


def read_text(lines: list[list[Word]]) -> Instance:
    """A keyword opens a part, which runs to the next keyword. A first line without one is a title."""
    parts: dict[str, Part] = {}
    current: Part | None = None
    for line in lines[1:] if lines[0][0].keyword not in _KEYWORDS else lines:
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
        for name in ("legs", "I", "J"):
            if name not in parts:
                raise FormatError(f"{name} is missing. An instance looks like: {EXAMPLE}")
        labels = parts["labels"].texts if "labels" in parts else None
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
