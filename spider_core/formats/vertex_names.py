"""Finding the vertices that typed names mean, when labels hold spaces, punctuation or accents."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property

from spider_core.formats.typed_text import CELL, located, unquoted_cell, unquoted_word
from spider_core.model.errors import quoted
from spider_core.model.tree import Tree
from spider_core.model.vertex import Vertex, parse_vertex

_ATOM = re.compile(r"\w+|\S")
_SPLITS = re.compile(r"[^\w.+'-]")
_GOES_ON = re.compile(r"[\w#'\u0300-\u036f]|\.\w")
_PUNCTUATION = ",;:={}[]()|，；："
_LETTER = rf'[^\s#"{re.escape(_PUNCTUATION)}]'
_LIST_WORD = re.compile(rf"{CELL}|[#%]|//|'[^']+'(?![^\s,;\]}})])|(?:{_LETTER}|(?<=[^\W_])#(?=\S))+|\S")
_LENGTHS_TRIED = 40
_FLOAT = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,20}(?:[eE][-+]?[0-9]{1,3})?|[eE]\+[0-9]{1,3})")


def without_point(text: str) -> str:
    """A whole number as people write it; anything else unchanged.

    >>> [without_point(text) for text in ("1.0", "1.200e+01", "1.5", "007")]
    ['1', '12', '1.5', '007']
    """
    is_whole = _FLOAT.fullmatch(text) and float(text).is_integer() and abs(float(text)) < 2**53
    return str(int(float(text))) if is_whole else text


def plain_spelling(text: str) -> str:
    """One spelling for a whole number, and for an accent, which may be stored with its letter or after it."""
    return without_point(unicodedata.normalize("NFC", text))


def folded(text: str) -> str:
    return plain_spelling(text.casefold())


class VertexFinder:
    """Looks names up as `Tree.vertex` does, and also in the other spelling of an accent or of a whole number."""

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self._exact: dict[str, Vertex | None] = dict(zip(tree.labels or (), tree.vertices(), strict=False))

    def find(self, name: str) -> Vertex | None:
        if name not in self._exact:
            vertex = self._folded.get(folded(name.strip())) if self.tree.labels else parse_vertex(name)
            self._exact[name] = vertex if vertex is not None and vertex in self.tree else None
        return self._exact[name]

    def vertex(self, name: str, line: int = 0) -> Vertex:
        """As `find`, but says why there is none."""
        if vertex := self.find(name):
            return vertex
        with located(line=line):
            return self.tree.vertex(name)

    def first_known(self, *spellings: str) -> str | None:
        return next(filter(self.find, spellings), None)

    def split(self, text: str, word: re.Pattern[str]) -> Iterator[tuple[str, bool]]:
        """The words of a text, and whether each is a long label, which is one word wherever it stands whole."""
        place = 0
        while match := word.search(text, place):
            label = self.long_label_at(text, match.start()) or ""
            is_label = len(label) > len(match[0]) or (label == match[0] and label[0] != '"')
            yield (label, True) if is_label else (match[0], False)
            place = match.start() + len(label) if is_label else match.end()

    def read_list(self, text: str, notes: list[str]) -> list[str]:
        """The names in I or J as typed, up to a comment: `{Main Hall, room#1, "x"}  # start`."""
        names = []
        for word, is_label in self.split(text, _LIST_WORD):
            if is_label:
                if len(parts := word.replace(",", " ").split()) > 1 and all(map(self.find, parts)):
                    notes.append(f"{quoted(word)} was read as one vertex. For several, put each in double quotes.")
                names.append(word)
            elif word in ("#", "%", "//"):
                break
            elif word[0] == '"':
                names.append(word[1:-1] if self.find(word[1:-1]) and "\\\\" not in word else unquoted_cell(word, 0))
            elif word not in _PUNCTUATION:
                names.append(self.first_known(word, unquoted_word(word), word.removesuffix(".")) or unquoted_word(word))
        return [name for name in names if name != "∅" or self.find(name)]

    def long_label_at(self, text: str, place: int) -> str | None:
        """The longest label of several words or with punctuation that stands, whole, at this place."""
        first = _ATOM.match(text, place) if self._lengths else None
        for length in self._lengths.get(folded(first[0]), ()) if first else ():
            name = text[place : place + length]
            is_whole = name == name.strip() and not _GOES_ON.match(text, place + length)
            if is_whole and not name.isalnum() and self.find(name):
                return name
        return None

    @cached_property
    def _folded(self) -> dict[str, Vertex | None]:
        found: dict[str, Vertex | None] = {}
        for label, vertex in zip(self.tree.labels or (), self.tree.vertices(), strict=False):
            key = folded(label.strip())
            found[key] = None if key in found else vertex
        return found

    @cached_property
    def _lengths(self) -> dict[str, list[int]]:
        """For each first word, the lengths of the long labels that open with it, longest first."""
        lengths: dict[str, set[int]] = {}
        for label in self.tree.labels or ():
            if _SPLITS.search(label):
                for spelling in (unicodedata.normalize(form, label) for form in ("NFC", "NFD")):
                    lengths.setdefault(folded(_ATOM.findall(spelling)[0]), set()).add(len(spelling))
        return {first: sorted(found, reverse=True)[:_LENGTHS_TRIED] for first, found in lengths.items()}
