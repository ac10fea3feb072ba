"""Pulls a coordinate onto a wall, into line with one, or onto the grid."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...geometry.polygons import Ints
from ...model import Plan, Point, Rect, walls_of
from .shapes import Shape, shapes_of

REACH = 8
"""In pixels: how far away a wall is felt."""
PULL = 2
"""In pixels: how much nearer a grid line must be to win over the line of a distant wall."""


class Snap(NamedTuple):
    value: int
    line: Rect | None = None
    """The wall or line that gave it; None for the grid."""


def as_lines(rects: Sequence[Rect]) -> Ints:
    return np.array(rects, dtype=np.int64).reshape(-1, 4)


def wall_lines(plan: Plan, without: Shape | None = None) -> Ints:
    rings = (ring for shape, ring in shapes_of(plan) if shape != without)
    return as_lines([Rect.between(a, b) for ring in rings for a, b in walls_of(ring)])


@dataclass(frozen=True, eq=False)
class Snapper:
    step: float
    """Of the grid, in millimetres."""
    mm_per_pixel: float
    walls: Ints = field(default_factory=lambda: as_lines([]))
    """One row (x0, y0, x1, y1) each. They hold along their whole straight line."""
    lines: Ints = field(default_factory=lambda: as_lines([]))
    """These hold only where they are drawn, because an underlay has thousands."""

    def along(self, axis: int, point: Point) -> Snap:
        """Where the point's coordinate on that axis should be."""
        on_grid = round(round(point[axis] / self.step) * self.step)
        reach = REACH * self.mm_per_pixel
        found = np.vstack([_level_with(f, axis, point, reach) for f in (self.walls, self.lines)])
        found = found[_aside(found, axis, point) <= reach]
        if not len(found):
            within = min(reach, abs(on_grid - point[axis]) + PULL * self.mm_per_pixel)
            found = _level_with(self.walls, axis, point, within)
        if not len(found):
            return Snap(on_grid)
        best = np.lexsort((_aside(found, axis, point), np.abs(found[:, axis] - point[axis])))[0]
        return Snap(int(found[best, axis]), Rect(*found[best].tolist()))

    def point(self, point: Point) -> tuple[Point, list[Snap]]:
        x, y = self.along(0, point), self.along(1, point)
        return (x.value, y.value), [x, y]

    def shift(self, axis: int, rect: Rect, by: Point) -> tuple[int, Snap]:
        """How far to move a rectangle along an axis, so that one of its sides snaps."""
        middle = rect.centre[1 - axis] + by[1 - axis]
        choices = []
        for side in rect.span(axis):
            at = side + by[axis]
            snap = self.along(axis, (middle, at) if axis else (at, middle))
            choices.append((abs(snap.value - at) if snap.line else np.inf, snap.value - side, snap))
        _, distance, snap = min(choices, key=lambda choice: choice[0])
        return distance, snap


def _level_with(lines: Ints, axis: int, point: Point, within: float) -> Ints:
    near = lines[np.abs(lines[:, axis] - point[axis]) <= within]
    level: Ints = near[near[:, axis] == near[:, axis + 2]]
    return level


def _aside(lines: Ints, axis: int, point: Point) -> Ints:
    """How far the point is beyond each line's ends; negative between them."""
    beyond: Ints = np.maximum(
        lines[:, 1 - axis] - point[1 - axis], point[1 - axis] - lines[:, 3 - axis]
    )
    return beyond
