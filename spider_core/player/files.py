"""The files that the browser needs: the player's modules, its styles, and plotly.js from the Python package."""

from dataclasses import asdict
from functools import cache
from importlib.resources import files
from pathlib import Path

from spider_core.drawing import palette

_WEB = Path(__file__).parent / "web"


@cache
def modules() -> dict[str, str]:
    """By their paths below web/."""
    return {file.relative_to(_WEB).as_posix(): file.read_text(encoding="utf-8") for file in sorted(_WEB.rglob("*.js"))}


@cache
def styles() -> str:
    sizes = {
        "token-radius": palette.TOKEN_RADIUS,
        "ring-radius": palette.RING_RADIUS,
        "ring-width": palette.RING_WIDTH,
        "band-width": palette.BAND_WIDTH,
        "flow-radius": palette.FLOW_RADIUS,
        "tag-height": palette.TAG_HEIGHT,
    }

    def variables(values: dict[str, float] | dict[str, str]) -> str:
        return "".join(f"--{name}:{value};" for name, value in values.items())

    light, dark = (variables(asdict(colours)) for colours in (palette.LIGHT, palette.DARK))
    themes = f":root{{{variables(sizes)}{light}}}\n.ss-dark{{{dark}}}\n"
    sheets = (sheet for folder in ("board", "panels", "app") for sheet in sorted((_WEB / folder).glob("*.css")))
    return themes + "".join(sheet.read_text(encoding="utf-8") for sheet in sheets)


def plotly_script() -> str:
    return (files("plotly") / "package_data" / "plotly.min.js").read_text(encoding="utf-8")
