"""The player's files as one script and one style sheet, since neither Streamlit nor a lone HTML file can import."""

import re
from functools import cache
from pathlib import Path

import plotly

from spider_core.drawing import palette

PLOTLY_FOLDER = Path(plotly.__file__).parent / "package_data"
_FOLDER = Path(__file__).parent / "web"
_IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w-]+\.js)";\n', re.MULTILINE)
_DOC_COMMENT = re.compile(r"^ */\*\*.*?\*/\n", re.MULTILINE | re.DOTALL)


@cache
def script(entry: str) -> str:
    """`entry` after everything it imports. The modules share one scope, so their top-level names must differ."""
    sources: dict[str, str] = {}

    def add(name: str) -> None:
        source = (_FOLDER / name).read_text(encoding="utf-8")
        for needed in _IMPORT.findall(source):
            if needed not in sources:
                add(needed)
        sources[name] = _DOC_COMMENT.sub("", _IMPORT.sub("", source))

    add(entry)
    return re.sub(r"^export (?!default)", "", "\n".join(sources.values()), flags=re.MULTILINE)


@cache
def styles() -> str:
    sizes = {"token": palette.TOKEN_RADIUS, "ring": palette.RING_RADIUS}
    shared = "".join(f"--{name}-radius:{radius};" for name, radius in sizes.items())
    shared += f"--ring-width:{palette.RING_WIDTH};--band-width:{palette.BAND_WIDTH};"
    light, dark = palette.LIGHT.css_variables(), palette.DARK.css_variables()
    sheets = "".join(sheet.read_text(encoding="utf-8") for sheet in sorted(_FOLDER.glob("*.css")))
    return f".ss-root{{{shared}{light}}}\n.ss-root.ss-dark{{{dark}}}\n{sheets}"
