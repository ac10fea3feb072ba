"""Pulls a coordinate onto a wall, into line with one, or onto the grid."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...geometry.footprints import lines_of, room_walls
from ...geometry.polygons import Ints
from ...model import Grid, Layout, Plan, Point, Rect, walls_of
from .shapes import WALLED, Shape, shapes_of

REACH = 8
"""In pixels: how far away a wall is felt."""
SLIP = 3
"""In pixels: how far a hand strays sideways in a straight drag."""
PULL = 2
"""In pixels: how much nearer a grid line must be to win over the line of a distant wall."""


class Snap(NamedTuple):
    value: int
    line: Rect | None = None
    """The wall or line that gave it; None for the grid."""


def as_lines(rects: Sequence[Rect]) -> Ints:
    return np.array(rects, dtype=np.int64).reshape(-1, 4)


def wall_lines(plan: Plan, without: Collection[Shape] = ()) -> Ints:
    rings = (ring for shape, ring in shapes_of(plan, WALLED) if shape not in without)
    return as_lines([Rect.between(a, b) for ring in rings for a, b in walls_of(ring)])


def jambs_of(plan: Plan, without: Collection[Shape] = ()) -> Ints:
    """The ends of the windows, as lines of no length."""
    windows = as_lines([w for k, w in enumerate(plan.windows) if ("window", k) not in without])
    return np.vstack([windows[:, [0, 1, 0, 1]], windows[:, [2, 3, 2, 3]]])


def sides_of(rects: Ints) -> Ints:
    sides: Ints = rects[:, [0, 1, 2, 1, 0, 3, 2, 3, 0, 1, 0, 3, 2, 1, 2, 3]].reshape(-1, 4)
    return sides


def room_lines(layout: Layout, floor: str) -> Ints:
    """The walls of a floor's rooms, used or vacant, and of its passages."""
    shapes = [placement.shape for placement in layout.on(floor)]
    shapes += [vacant.shape for vacant in layout.vacant if vacant.floor == floor]
    walls = lines_of(wall for shape in shapes for wall in room_walls(shape))
    return np.vstack([walls, sides_of(as_lines(layout.passages_on(floor)))])


def beside(lines: Ints, distance: int) -> Ints:
    """Each line moved that far to either side, and made longer by as much at both ends."""
    upright = (lines[:, 0] == lines[:, 2])[:, None]
    sideways = np.where(upright, [1, 0, 1, 0], [0, 1, 0, 1]) * distance
    longer = lines + np.where(upright, [0, -1, 0, 1], [-1, 0, 1, 0]) * distance
    return np.vstack([longer - sideways, longer + sideways])


@dataclass(frozen=True, eq=False)
class Snapper:
    step: float
    """Of the grid, in millimetres."""
    mm_per_pixel: float
    walls: Ints = field(default_factory=lambda: as_lines([]))
    """One row (x0, y0, x1, y1) each. They hold along their whole straight line."""
    lines: Ints = field(default_factory=lambda: as_lines([]))
    """These hold only where they are drawn, because an underlay has thousands."""
    faint: Ints = field(default_factory=lambda: as_lines([]))
    """These hold along their whole line, but never more strongly than a distant wall."""
    grid: Grid | None = None
    """The facade grid, in whose bays windows are centred."""

    def is_slight(self, distance: int) -> bool:
        """Whether a hand that meant to hold still may have moved that far."""
        return abs(distance) <= SLIP * self.mm_per_pixel

    def along(self, axis: int, point: Point) -> Snap:
        """Where the point's coordinate on that axis should be."""
        on_grid = round(round(point[axis] / self.step) * self.step)
        reach = REACH * self.mm_per_pixel
        found = np.vstack([_level_with(f, axis, point, reach) for f in (self.walls, self.lines)])
        found = found[_aside(found, axis, point) <= reach]
        if not len(found):
            within = min(reach, abs(on_grid - point[axis]) + PULL * self.mm_per_pixel)
            found = np.vstack(
                [_level_with(f, axis, point, within) for f in (self.walls, self.faint)]
            )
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
