"""Walls, doors, windows and stairs as a drawing shows them. The painter and the DXF share these."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..model import Plan, Point, Rect, Ring
from .contact import Frontage, sides_on
from .plan_geometry import PlanGeometry
from .polygons import Ints, polygons_only

OUTER_WALL = 350
"""Its thickness. It is drawn outside the outline, so that it takes nothing from the rooms."""
DOOR_WIDTH = 900
DOOR_JAMB = 100
WINDOW_BAY = 2700
MOST_BAYS = 100
TREAD = 290


class Door(NamedTuple):
    """The leaf turns about `hinge`, from `shut` on the wall to `open` inside the room."""

    hinge: Point
    shut: Point
    open: Point

    @property
    def opening(self) -> Rect:
        return Rect.between(self.hinge, self.shut)

    @property
    def width(self) -> int:
        return self.opening.width + self.opening.height

    @property
    def start_degrees(self) -> int:
        """Where the swing begins if it is drawn as a quarter turn anticlockwise."""
        east = self.shut[0] + self.open[0] > 2 * self.hinge[0]
        north = self.shut[1] + self.open[1] > 2 * self.hinge[1]
        return (0 if east else 90) if north else (270 if east else 180)

    def clear_of_swing(self, room: Rect) -> Rect:
        """The roomiest part of a rectangle that the leaf does not sweep, for a label."""
        swing, parts = Rect.between(self.shut, self.open), []
        for axis in (0, 1):
            (low, high), (start, end) = room.span(axis), swing.span(axis)
            parts.append(room.with_span(axis, low, max(low, min(start, high))))
            parts.append(room.with_span(axis, min(high, max(end, low)), high))
        return max(parts, key=lambda part: part.area * min(part.width, part.height) ** 0.5)


class StairsLines(NamedTuple):
    treads: list[Ring]
    arrows: list[Ring]
    landing: Rect
    """Where the stairs are entered. It is left clear for their name."""


def axis_of(wall: Rect) -> int:
    """The direction in which a rectangle is longer."""
    return int(wall.height > wall.width)


@lru_cache(maxsize=4096)
def door_in(room: Rect, wall: Rect, position: float) -> Door:
    """`position` runs from 0 to 1 along the wall. The hinge is on the nearer corner's side."""
    axis = axis_of(wall)
    low, high = wall.span(axis)
    near, far = room.span(1 - axis)
    jamb = min(DOOR_JAMB, (high - low) // 10)
    width = min(DOOR_WIDTH, high - low - 2 * jamb, far - near)
    start = round(low + position * (high - low) - width / 2)
    start = max(low + jamb, min(start, high - jamb - width))
    hinge, shut = (start, start + width) if position <= 0.5 else (start + width, start)
    level = wall[1 - axis]
    inward = level + (width if level == near else -width)
    points = [(hinge, level), (shut, level), (hinge, inward)]
    return Door(*((b, a) if axis else (a, b) for a, b in points))


def outer_walls(geometry: PlanGeometry) -> BaseGeometry:
    """Around the outline and inside the courtyards."""
    inside = geometry.areas.inside
    return polygons_only(shapely.buffer(inside, OUTER_WALL, join_style="mitre").difference(inside))


def floor_bounds(plan: Plan) -> Rect | None:
    """Around all that is drawn, outer walls and stray shapes included. None for a blank plan."""
    rings = [plan.outline, *plan.courtyards, *plan.corridors]
    rings += [block.rect.ring for block in (*plan.stairs, *plan.blocked)]
    rings += [plan.sketch.points] if plan.sketch else []
    points = tuple(point for ring in rings for point in ring)
    if not points:
        return None
    x0, y0, x1, y1 = Rect.around(points)
    return Rect(x0 - OUTER_WALL, y0 - OUTER_WALL, x1 + OUTER_WALL, y1 + OUTER_WALL)


def sides_of(rect: Rect) -> list[Rect]:
    """East, north, west and south, in the order of `contact.sides_on`."""
    x0, y0, x1, y1 = rect
    return [Rect(x1, y0, x1, y1), Rect(x0, y1, x1, y1), Rect(x0, y0, x0, y1), Rect(x0, y0, x1, y0)]


def windows_of(geometry: PlanGeometry, rooms: Ints, spare: list[Rect]) -> list[Rect]:
    """The openings in the outer wall. They follow the rooms, so that no partition meets glass."""
    rects = np.vstack([rooms, np.array(spare, np.int64).reshape(-1, 4)])
    return [window for row in sides_on(rects, geometry.facade_walls) for window in _windows(row)]


def _windows(on_facade: Ints) -> Iterator[Rect]:
    for side, stretch in enumerate(Rect(*row) for row in on_facade.tolist()):
        axis = 1 - side % 2
        low, high = stretch.span(axis)
        if high - low < DOOR_WIDTH:
            continue
        level = stretch[1 - axis] - (OUTER_WALL if side > 1 else 0)
        wall = stretch.with_span(1 - axis, level, level + OUTER_WALL)
        bays = max(1, min(MOST_BAYS, round((high - low) / WINDOW_BAY)))
        pier = (high - low) // bays * 23 // 100
        for start, end in pairwise(low + (high - low) * k // bays for k in range(bays + 1)):
            yield wall.with_span(axis, start + pier, end - pier)


def wall_pieces(side: Rect, opening: Rect) -> list[Rect]:
    """What is left of a room's side without the opening, if that lies on it."""
    if not (side.covers(opening[:2]) and side.covers(opening[2:])) or opening[:2] == opening[2:]:
        return [side]
    pieces = Rect(*side[:2], *opening[:2]), Rect(*opening[2:], *side[2:])
    return [piece for piece in pieces if piece.width or piece.height]


def entry_of(frontage: Frontage) -> Rect | None:
    """The longest wall that stairs have on the corridor."""
    walls = (wall for wall in frontage if wall.width or wall.height)
    return max(walls, key=lambda wall: wall.width + wall.height, default=None)


def stairs_lines(rect: Rect, entry: Rect | None) -> StairsLines:
    """Two flights and a half landing, away from the wall `entry`."""
    axis = axis_of(rect)
    if entry and max(rect.width, rect.height) < 2 * min(rect.width, rect.height):
        axis = 1 - axis_of(entry)
    (start, end), (left, right) = rect.span(axis), rect.span(1 - axis)
    if entry and entry[axis] == end:
        start, end = end, start
    length, width = abs(end - start), right - left

    def line(*points: tuple[float, float]) -> Ring:
        """From shares of the length and of the width."""
        spots = [(round(start + u * (end - start)), round(left + v * width)) for u, v in points]
        return tuple((b, a) if axis else (a, b) for a, b in spots)

    first, last = 0.3, 1 - min(0.25, width / 2 / length)
    steps = max(3, min(14, round((last - first) * length / TREAD)))
    levels = [first + (last - first) * k / steps for k in range(steps + 1)]
    treads = [line((u, v), (u, v + 0.46)) for u in levels for v in (0, 0.54)]
    treads += [line((first, v), (last, v)) for v in (0.46, 0.54)]
    turn, head = (1 + last) / 2, min(0.15, 0.1 * width / length)
    way = line((first, 0.23), (turn, 0.23), (turn, 0.77), (first, 0.77))
    tip = line((first + head, 0.71), (first, 0.77), (first + head, 0.83))
    return StairsLines(treads, [way, tip], Rect.between(*line((0, 0), (first, 1))))
