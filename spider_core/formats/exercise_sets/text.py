"""The text file of a set: instances in the text form, each below its caption if it has one."""

import re

from spider_core import limits
from spider_core.formats.instance.text import EXAMPLE, read_text, write_text
from spider_core.formats.typed_text import COMMENT, SIDES, at_line, numbered_lines, relocated, split_words
from spider_core.model.errors import FormatError, SpiderError, quoted
from spider_core.model.exercises import Exercise, ExerciseSet
from spider_core.model.instance import Instance

VERSION = "1"
_HEADING = re.compile(r"\s*(?:(set\s+version)\b\s*:?|(title|set)\s*:|(?:exercise|caption)[\s\d]*(?:[:.]|$))(.*)", re.I)
_PARTS = {"legs": "legs", "labels": "labels", "version": "version", **SIDES}
_INSTANCE_LINE = re.compile(rf"\W*(?:{'|'.join(_PARTS)})\b", re.IGNORECASE)


def require_known(version: str) -> None:
    if version != VERSION:
        raise FormatError(f"Only sets of version {VERSION} can be read, not {quoted(version)}; upgrade Spider Slide.")


def one_line(text: str) -> str:
    """A name, title or caption as it is kept."""
    words = "".join(letter for letter in " ".join(text.split()) if letter.isprintable() or letter in "\u200c\u200d")
    return words[: limits.CAPTION_CHARACTERS].strip()


def read_set_text(text: str) -> ExerciseSet:
    """A new instance begins after a caption, or where a part such as `legs` comes again.

    >>> read_set_text("title: Week 4\\nOne token\\nlegs 1 1; I a1; J b1\\nlegs 2; I v; J a2").heading(1)
    'Exercise 1: One token'
    """
    title, captions = "", list[str]()
    blocks: list[tuple[str, dict[int, str]]] = []
    parts: set[str] = set()
    for number, line in numbered_lines(text):
        heading = _HEADING.fullmatch(line)
        if re.match(COMMENT, line.strip()):
            continue
        if not heading and _INSTANCE_LINE.match(line):
            own = {_PARTS[word.keyword] for word in split_words(line, number) if word.keyword in _PARTS}
            if captions or not blocks or own & parts:
                blocks.append((one_line(" ".join(captions)), {}))
                captions, parts = [], set()
            blocks[-1][1][number], parts = line, parts | own
        elif "\ufffd" in line:
            raise at_line(number, "a character could not be decoded; save the file as UTF-8.")
        elif heading and heading[1]:
            require_known(" ".join(word.text for word in split_words(heading[3], number)))
        elif heading and heading[2] and not blocks:
            title, captions = one_line(heading[3]), []
        else:
            captions.append(heading[3] if heading else line)
    if captions or not blocks:
        where = f"after the caption {quoted(one_line(captions[-1]))}" if blocks else "here"
        raise FormatError(f"There is no instance {where}. Each stands below its caption, and looks like: {EXAMPLE}")
    limits.require_set_size(len(blocks), sum(len(line) for _, lines in blocks for line in lines.values()))
    return ExerciseSet(title, tuple(_exercise(number, *block) for number, block in enumerate(blocks, 1)))


def _exercise(number: int, caption: str, lines: dict[int, str]) -> Exercise:
    try:
        # Blank lines stand in for the rest of the file, so that a fault is given with its own line.
        return Exercise(read_exercise("\n".join(lines.get(line, "") for line in range(1, max(lines) + 1))), caption)
    except SpiderError as error:
        raise relocated(error, f"Exercise {number}, from line {min(lines)}") from None


def read_exercise(text: str) -> Instance:
    instance = read_text(text, [])
    if not isinstance(instance, Instance):
        raise FormatError(f"I and J are missing. An instance looks like: {EXAMPLE}")
    limits.require_drawable(instance.tree)
    return instance


def write_set_text(exercise_set: ExerciseSet) -> str:
    blocks = [f"set version {VERSION}\ntitle: {exercise_set.title}".strip()]
    for number, (instance, _) in enumerate(exercise_set.exercises, 1):
        blocks.append(f"{exercise_set.heading(number)}\n{write_text(instance)}")
    return "\n\n".join(blocks) + "\n"
