"""What an export was asked for, and the pictures that answer it. Sizes are in pixels."""

from collections.abc import Collection
from typing import NamedTuple

from spider_core.drawing.palette import LIGHT, PRINT
from spider_core.exports.arrows import ArrowScene
from spider_core.exports.primitives import Picture
from spider_core.exports.scene import Scene
from spider_core.exports.strip_of_steps import strip_of
from spider_core.jobs import Progress
from spider_core.model.errors import SpiderError, quoted
from spider_core.model.tree import as_list
from spider_core.model.wording import listed
from spider_core.solver.solution import Solution

OVERLAYS = ("assignment", "flow", "detours", "neighbours", "rigid", "blocked")
SCREEN, ANIMATION, TEX, _PANEL = (1200, 760), (800, 480), (700, 380), (400, 280)
# The others would compete with a slide's arrow.
_BESIDE_ARROWS = frozenset({"detours", "rigid"})


class ExportRequest(NamedTuple):
    solution: Solution
    step: int = 0
    overlays: frozenset[str] | None = None
    progress: Progress = None

    @classmethod
    def checked(cls, solution: Solution, step: int, overlays: Collection[str] | None) -> "ExportRequest":
        solution.state_at(step)
        if overlays is None:
            return cls(solution, step)
        keys = list(as_list(overlays, "overlays", '["flow", "detours"]'))
        for key in keys:
            if key not in OVERLAYS:
                raise SpiderError(f"There is no overlay {quoted(key)}. The overlays are {listed(OVERLAYS)}.")
        return cls(solution, step, frozenset(keys))

    def scene(self, pixels: tuple[int, int]) -> Scene:
        return Scene(self.solution, LIGHT, pixels, overlays=self.overlays)

    def one_step(self, pixels: tuple[int, int] = SCREEN) -> Picture:
        return self.scene(pixels).at(self.step)

    def arrows(self, pixels: tuple[int, int] = SCREEN) -> Picture:
        return ArrowScene(self.solution, LIGHT, pixels, overlays=self._beside_arrows).whole()

    def strip(self) -> Picture:
        return strip_of(Scene(self.solution, PRINT, _PANEL, overlays=self._beside_arrows))

    @property
    def _beside_arrows(self) -> frozenset[str]:
        return _BESIDE_ARROWS if self.overlays is None else _BESIDE_ARROWS & self.overlays
