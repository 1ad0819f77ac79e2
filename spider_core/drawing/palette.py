"""Colours and sizes, shared by the screen and the exports. Sizes are in edges."""

from dataclasses import dataclass, replace

DOT_RADIUS = 0.085
BODY_RADIUS = 0.13
TOKEN_RADIUS = 0.23
RING_RADIUS = 0.31
RING_WIDTH = 0.055
EDGE_WIDTH = 0.035
BAND_WIDTH = 0.2
RING_OUTER_RADIUS = RING_RADIUS + RING_WIDTH / 2
# A flow's arrow stays this near to the middle of its edge; a tag such as "+2" stands beside it.
FLOW_RADIUS = 0.16
TAG_HEIGHT = 0.24


@dataclass(frozen=True)
class Palette:
    paper: str
    panel: str
    ink: str
    muted: str
    border: str
    edge: str
    token: str
    ring: str
    detour: str
    band: str
    good: str
    alarm: str


LIGHT = Palette(
    paper="#ffffff",
    panel="#f3f5f9",
    ink="#18202e",
    muted="#515c70",
    border="#c9d0dc",
    edge="#6b7688",
    token="#1d4ed8",
    ring="#b45309",
    detour="#b5176b",
    band="#f7c1dc",
    good="#06724f",
    alarm="#c01818",
)
DARK = Palette(
    paper="#10141c",
    panel="#1b2230",
    ink="#eef1f6",
    muted="#aab4c5",
    border="#3b4659",
    edge="#8793a8",
    token="#8ab4ff",
    ring="#fbbf24",
    detour="#ff8fc7",
    band="#6b2349",
    good="#5fdca8",
    alarm="#ff9089",
)
PRINT = replace(LIGHT, band="#d4d4d4", **dict.fromkeys(("ink", "muted", "edge", "token", "ring", "detour"), "#000000"))
