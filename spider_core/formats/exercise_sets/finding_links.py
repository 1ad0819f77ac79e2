"""Finding links in any text, such as a mailbox or a course system's CSV, however they were wrapped or escaped."""

import email
import html
import re
from bisect import bisect
from collections.abc import Iterator
from contextlib import suppress
from email.headerregistry import HeaderRegistry
from itertools import accumulate
from typing import NamedTuple
from urllib.parse import unquote

from spider_core.formats.exercise_sets.link_codes import read_set_code, trimmed
from spider_core.formats.exercise_sets.text import one_line, read_set_text
from spider_core.formats.typed_text import decode
from spider_core.model.exercises import ExerciseSet

# Quoted-printable writes = as =3D, and safe-link services as %3D or -3D. At a line's end it is gone.
_CODED_LINK = re.compile(r"(?:[?&;]|3F|26)(set|handin)(?:=3D|=|%(?:25)*3D|-3D)?(\d[a-z0-9]*)", re.IGNORECASE)
# A plain link does not say where it ends, so it goes on only in a line that could be nothing else.
_PLAIN_LINK = re.compile(r"check(\?|%3F)(legs[^\s\"<>]*(?:\n[> ]*(?=\S*[-&=])[\w,&;=@%-]+[.)>]*$)*)", re.I | re.M)
_MESSAGE_START = re.compile(r"^From \S+ +\w{3} \w{3} .*\n", re.MULTILINE)
_MAIL_HEADERS = re.compile(r"(?:(?:[\w-]+:|[ \t]).*\n)*?(?:mime-version|content-type|message-id):", re.IGNORECASE)


class FoundLink(NamedTuple):
    """`kind` is "set" or "handin" for a code, and "plain" for the query of a link that hands in one puzzle.

    `source` is the mail's sender, or else the line and how it begins.
    """

    kind: str
    value: str
    source: str


def is_set(text: str) -> bool:
    """It says so, has a set's link, or holds the text form more than once."""
    repeats = (len(re.findall(part, text, re.I | re.M)) for part in (r"\blegs\W+\d", r"(?:^|;)\W{0,9}(?:J|target)\b"))
    return bool(re.search(r"^[ \t]*set version\b|play\?set=\d", text, re.I | re.M)) or min(repeats) > 1


def read_set(content: bytes | str) -> ExerciseSet:
    """From its text file, or from any text that holds its link."""
    text = decode(content)
    codes = [link.value for link in find_links(text) if link.kind == "set"]
    return read_set_code(codes[0]) if codes and not re.search(r"\blegs\W+\d", text, re.I) else read_set_text(text)


def find_links(text: str) -> Iterator[FoundLink]:
    for place, piece in enumerate(_MESSAGE_START.split(text)):
        texts = [("", piece)]
        with suppress(RecursionError):  # Mail that is nested too deeply is searched as it stands.
            texts = list(_mail_texts(piece)) if place or _MAIL_HEADERS.match(piece) else texts
        for sender, body in texts:
            lines = _unescaped(body).split("\n")
            for number, kind, value in sorted([*_coded_links(lines), *_plain_links(lines)]):
                opening = re.split(r"<|https?://|[\w.:/-]*check\?", lines[number - 1][:200])[0][:60].strip(" \t,;:>")
                yield FoundLink(kind, value, one_line(sender or f"line {number}: {opening}".rstrip(": ")))


def _unescaped(text: str) -> str:
    """Without HTML's entities, and the breaks that it puts into long words."""
    return re.sub(r"&#?\w{1,8};", lambda entity: html.unescape(entity[0]), re.sub(r"<w?br ?/?>", "", text))


def _mail_texts(source: str) -> Iterator[tuple[str, str]]:
    message = email.message_from_bytes(source.encode())
    written = next((value for key, value in message.raw_items() if key.lower() == "from"), "")
    # Read as free text, since the parser of addresses fails on some that are malformed.
    sender = str(HeaderRegistry()("Subject", " ".join(written.split())[:1000]))
    for part in message.walk():
        data = part.get_payload(decode=True)
        if isinstance(data, bytes) and part.get_content_maintype() in ("text", "multipart"):
            text = data.decode(errors="replace")
            with suppress(LookupError, ValueError):
                text = data.decode(part.get_content_charset("utf-8"), "replace")
            yield sender, text.replace("\r", "")
    yield "", message.epilogue or ""


def _coded_links(lines: list[str]) -> Iterator[tuple[int, str, str]]:
    pieces = ["".join(line.lstrip("> \t").split()).removesuffix("=") for line in lines]
    starts = [0, *accumulate(map(len, pieces))]
    for link in _CODED_LINK.finditer("".join(pieces)):
        yield bisect(starts, link.start()), link[1].lower(), trimmed(link[2].lower())


def _plain_links(lines: list[str]) -> Iterator[tuple[int, str, str]]:
    text, number, counted_to = "\n".join(lines), 1, 0
    if "legs=3D" in text:
        text = text.replace("=\n", "").replace("=3D", "=")
    for link in _PLAIN_LINK.finditer(text):
        number, counted_to = number + text.count("\n", counted_to, link.start()), link.start()
        query = re.sub(r"\n[> ]*", "", link[2]).rstrip(".,;:!?)]>'")
        yield number, "plain", query if link[1] == "?" else unquote(query.partition("&")[0])
