"""From bytes to numbered lines of words: the one place that knows how people save and type text."""

import json
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from spider_core import limits
from spider_core.model.errors import FormatError, LimitError, SpiderError, quoted

QUOTED = r'"(?:[^"\\]|\\.)*"'
CELL = r'(?<!\\)"(?:[^"\\]|\\.|""){0,250}"(?!")|"(?:[^"]|"")*"'
COMMENT = r"(?:#|%|//).*"
_WORD = re.compile(rf'(?P<quoted>{QUOTED})|(?P<comment>{COMMENT})|[^\s,;:=#"{{}}\[\]()，；：]+|"')
_RULE = re.compile(r"[-=_*~ ]{3,}")
_CODE_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)
# Windows's echo keeps the quotes round a line. One word in quotes is a name, or graph6.
_ECHOED = re.compile(r"""\s*(["'])(?=[^\n]*[ ,>])((?:(?!\1).)+)\1\s*""")
_BINARY = {
    b"PK\x03\x04": "a spreadsheet or a zip archive. Save the sheet as CSV, or unpack the archive",
    b"\xd0\xcf\x11\xe0": "an Excel or Word file. Save it as CSV or plain text",
    b"\x1f\x8b": "compressed with gzip. Unpack it first",
    b"BZh91AY": "compressed with bzip2. Unpack it first",
    b"%PDF": "a PDF. Paste the text instead",
    b"{\\rtf": "Rich Text. Save it as plain text",
    b"\x93NUMPY": "a NumPy array. Write it with numpy.savetxt",
    b"\x80\x04\x95": "a Python pickle. Write the graph as GraphML",
    b"\x80\x05\x95": "a Python pickle. Write the graph as GraphML",
}
SIDES = {"i": "I", "start": "I", "j": "J", "target": "J"}
SIDE = f"(?ai:{'|'.join(SIDES)})"  # In ASCII alone, or “İ” and “ı” would pass for an I.


class Word(NamedTuple):
    """`keyword` is the text in lower case, or empty if it was in quotes and so can only be a name."""

    text: str
    line: int
    keyword: str


class Row(NamedTuple):
    """Names or numbers, with their line. In a table, a row `is_odd` if it lacks the separator of the others."""

    line: int
    cells: list[str]
    is_odd: bool = False


def decode(source: bytes | str) -> str:
    """Text with plain line ends. Bytes that are not UTF-8 become U+FFFD: harmless in a comment, refused in a name."""
    if len(source) > limits.FILE_MEGABYTES * 2**20:
        raise LimitError(f"The input is over {limits.FILE_MEGABYTES} MB. From Python, Instance(...) takes any size.")
    for opening, kind in _BINARY.items():
        if isinstance(source, bytes) and source.startswith(opening):
            raise FormatError(f"This is {kind}.")
    text = source if isinstance(source, str) else source.decode(_encoding(source), errors="replace")
    if "\0" in text:
        raise FormatError("This is not a text file. Save it as plain text, JSON or GraphML.")
    text = re.sub("[\ud800-\udfff]", "\ufffd", text)
    text = _CODE_FENCE.sub("", re.sub("\r\n?", "\n", re.sub("[\ufeff\u200b\x1a]", "", text)))
    return echoed[2] if (echoed := _ECHOED.fullmatch(text)) else text


def _encoding(data: bytes) -> str:
    if (marked := json.detect_encoding(data)) in ("utf-16", "utf-32"):  # It has a byte-order mark.
        return marked
    head = data[:200]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 > 8 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    declared = re.match(rb"<\?xml[^>]*encoding=.(iso-8859-1|windows-1252|latin-?1)[\"']", head, re.IGNORECASE)
    return "cp1252" if declared else "utf-8"


def at_line(line: int, message: str, vertices: Iterable[str] = ()) -> FormatError:
    """Line 0 is none, as in JSON."""
    return FormatError(f"Line {line}: {message}" if line else message[0].upper() + message[1:], vertices=vertices)


def relocated(error: SpiderError, where: str = "", line: int = 0) -> SpiderError:
    prefix = "".join(f"{place}: " for place in (where, line and f"Line {line}") if place)
    return type(error)(f"{prefix}{error}", vertices=error.vertices, part=error.part)


@contextmanager
def located(where: str = "", line: int = 0) -> Iterator[None]:
    try:
        yield
    except SpiderError as error:
        raise relocated(error, where, line) from None


def given_twice(name: str, *lines: int) -> FormatError:
    return at_line(max(lines), f"{name} is given twice; the first is on line {min(lines)}.")


def skipped_title(line: int, title: str) -> str:
    return f"Line {line}, {quoted(title)}, was skipped as a title."


def unquoted(text: str, line: int) -> str:
    try:
        return str(json.loads(text))
    except ValueError:
        raise at_line(line, f"a quotation mark or backslash is out of place in {quoted(text)}.") from None


def unquoted_cell(cell: str, line: int) -> str:
    """Without its quotes. A spreadsheet doubles a quote inside them; JSON and R put a backslash before it."""
    inside = cell[1:-1]
    is_doubled = len(cell) > 1 and '"' not in inside.replace('""', "") and not re.search(r"\\[\\u]", inside)
    return inside.replace('""', '"') if is_doubled else unquoted(cell, line)


def unquoted_word(text: str) -> str:
    """Without the single or curly quotes of a pasted list."""
    return text[1:-1] if len(text) > 2 and text[0] + text[-1] in ("''", "‘’", "“”") else text


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """Lines that hold something, without underlines."""
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip() and not _RULE.fullmatch(line):
            yield number, line


def split_words(line: str, number: int) -> list[Word]:
    words = []
    for match in _WORD.finditer(line):
        if match.lastgroup == "comment":
            break
        text = match[0]
        if text[0] == '"':
            words.append(Word(unquoted(text, number), number, ""))
        else:
            words.append(Word(unquoted_word(text), number, text.lower()))
    return words


def whole_number(text: str) -> int | None:
    return int(text) if text.isdecimal() and len(text) <= 30 else None


def spelled(name: str) -> str:
    """A name as it must be written to be read back as one word."""
    is_plain = re.fullmatch(r"\w+", name) and name.lower() not in ("legs", "labels", "version", "to", *SIDES)
    return name if is_plain else json.dumps(name, ensure_ascii=False)
