"""Every step as a small figure, with an arrow for the slide that led to it."""

import math

from spider_core.drawing.geometry import unit_vector
from spider_core.drawing.palette import RING_OUTER_RADIUS
from spider_core.exports.primitives import Picture, Primitive, arrow, shifted
from spider_core.exports.scene import Scene

_COLUMNS = 3


def strip_of(scene: Scene) -> Picture:
    count, panel = (scene.solution.length or 0) + 1, scene.picture([])
    columns, width, height = min(count, _COLUMNS), 1.04 * panel.box.width, 1.12 * panel.box.height
    primitives: list[Primitive] = []
    for step in range(count):
        row, column = divmod(step, columns)
        primitives += shifted([*scene.at(step).primitives, *_slide(scene, step)], complex(column * width, row * height))
    box = panel.box._replace(width=columns * width, height=math.ceil(count / columns) * height)
    return panel._replace(primitives=primitives, box=box)


def _slide(scene: Scene, step: int) -> list[Primitive]:
    _, slide = scene.position(step)
    if slide is None:
        return []
    source, target = map(scene.point, slide)
    direction, enlargement = unit_vector(source, target), scene.enlargement
    tip, head = target - direction * RING_OUTER_RADIUS * enlargement, 0.32 * enlargement
    tail = max(source, tip - 1.5 * head * direction, key=lambda point: abs(point - tip))
    return arrow([tail, tip], 0.09 * enlargement, head, scene.palette.ink)
