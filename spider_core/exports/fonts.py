"""Fonts for PNG and GIF. Pillow draws a box for a letter that its font lacks, so each letter finds a font with it."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache, lru_cache
from itertools import groupby
from pathlib import Path
from unicodedata import bidirectional

from PIL import ImageFont, features

FontFile = Path | None
"""A font file, or None for Pillow's own font, which has little beyond ASCII."""
Font = ImageFont.FreeTypeFont | ImageFont.ImageFont

_PLAIN = ("arial", "liberationsans-regular", "dejavusans")
_BOLD = ("arialbd", "arial bold", "liberationsans-bold", "dejavusans-bold")
# The usual Chinese, Japanese and Korean fonts of Linux, macOS and Windows. Any other font is tried after these.
_WIDE = ("notosanscjk-regular", "wqy-zenhei", "pingfang", "hiragino sans gb", "applesdgothicneo", "arial unicode")
_WIDE_WINDOWS = ("msyh", "yugothr", "malgun")
_NO_LETTER = "\uffff"
_MISSES_IN_A_ROW = 8


def font_folders() -> list[Path]:
    """Those of every system; the ones that do not exist here do no harm."""
    shared = (os.environ.get("XDG_DATA_DIRS") or "/usr/local/share:/usr/share").split(":")
    own = [os.environ.get("XDG_DATA_HOME") or "~/.local/share"]
    folders = [f"{folder}/fonts" for folder in (*own, *shared)]
    folders += ["~/.fonts", "~/Library/Fonts", "/Library/Fonts", "/System/Library/Fonts"]
    for variable, inside in (("WINDIR", "Fonts"), ("LOCALAPPDATA", "Microsoft/Windows/Fonts")):
        folders += [f"{os.environ[variable]}/{inside}"] if variable in os.environ else []
    return [Path(os.path.expanduser(folder)) for folder in folders]


@cache
def _installed(folders: tuple[Path, ...]) -> dict[str, Path]:
    files = sorted(Path(root, name) for folder in folders for root, _, names in os.walk(folder) for name in names)
    found = {file.stem.lower(): file for file in files if file.suffix.lower() in (".ttf", ".otf", ".ttc")}
    # It has a labelled box for every letter.
    found.pop("lastresort", None)
    return found


@lru_cache(maxsize=64)
def font(file: FontFile, size: int) -> Font:
    return ImageFont.truetype(file, size) if file else ImageFont.load_default(size)


def _drawn_by(file: FontFile, letters: list[str]) -> Iterator[str]:
    """Those whose picture is not the font's box. A font that lacks a script is not asked for all of its letters."""
    with suppress(OSError):  # A broken file, or a font of fixed sizes.
        sample = font(file, 20)
        box = bytes(sample.getmask(_NO_LETTER))
        for _, neighbours in groupby(letters, key=lambda letter: ord(letter) // 1024):
            misses = 0
            for letter in neighbours:
                picture = bytes(sample.getmask(letter))
                misses = 0 if letter == " " or (any(picture) and picture != box) else misses + 1
                if not misses:
                    yield letter
                elif misses == _MISSES_IN_A_ROW:
                    break


class FontSet:
    """A font file for each letter of some texts. `missing` lists the letters that cannot be drawn properly."""

    def __init__(self, texts: Iterable[str]) -> None:
        installed = _installed(tuple(font_folders()))

        def named(*names: str) -> list[FontFile]:
            return [installed[name] for name in names if name in installed]

        self.plain, self.bold = [*named(*_PLAIN), None][0], [*named(*_BOLD, *_PLAIN), None][0]
        self._files: dict[str, FontFile] = {}
        letters = self.missing = sorted({letter for text in texts for letter in text})
        for file in dict.fromkeys([*named(*_PLAIN), None, *named(*_WIDE, *_WIDE_WINDOWS), *installed.values()]):
            if self.missing:
                self._files |= dict.fromkeys(_drawn_by(file, self.missing), file)
                self.missing = [letter for letter in self.missing if letter not in self._files]
        if not features.check("raqm"):  # Without it, Pillow writes Arabic and Hebrew backward.
            self.missing += [
                letter for letter in letters if letter in self._files and bidirectional(letter) in ("R", "AL")
            ]

    def runs(self, text: str, size: int, bold: bool) -> list[tuple[str, Font]]:
        """The text, cut where its font changes. Only our own numbers are ever bold."""
        parts = groupby(text, key=lambda letter: self.bold if bold else self._files.get(letter, self.plain))
        return [("".join(letters), font(file, size)) for file, letters in parts]
