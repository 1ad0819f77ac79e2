"""Every step as a small figure, with an arrow for the slide that led to it."""

import math

from spider_core.drawing.geometry import heading
from spider_core.drawing.palette import RING_REACH
from spider_core.exports.scene import Scene
from spider_core.exports.shapes import Shape, Sheet, arrow, shifted

_COLUMNS = 3


def strip_of(scene: Scene) -> Sheet:
    count, panel = (scene.solution.length or 0) + 1, scene.sheet([])
    columns, width, height = min(count, _COLUMNS), 1.04 * panel.box.width, 1.12 * panel.box.height
    shapes: list[Shape] = []
    for step in range(count):
        row, column = divmod(step, columns)
        shapes += shifted([*scene.at(step).shapes, *_slide(scene, step)], complex(column * width, row * height))
    box = panel.box._replace(width=columns * width, height=math.ceil(count / columns) * height)
    return panel._replace(shapes=shapes, box=box)


def _slide(scene: Scene, step: int) -> list[Shape]:
    _, slide = scene.position(step)
    if slide is None:
        return []
    source, target = map(scene.point, slide)
    way, growth = heading(source, target), scene.growth
    tip, head = target - way * RING_REACH * growth, 0.32 * growth
    tail = max(source, tip - 1.5 * head * way, key=lambda point: abs(point - tip))
    return arrow([tail, tip], 0.09 * growth, head, scene.palette.ink)
