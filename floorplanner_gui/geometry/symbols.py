"""Walls, doors, windows and stairs as a drawing shows them. The painter and the DXF share these."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from ..model import Point, Rect, Ring
from .plan_geometry import PlanGeometry
from .polygons import Ints, polygons_only

OUTER_WALL = 350
"""Its thickness. It is drawn outside the outline, so that it takes nothing from the rooms."""
DOOR_WIDTH = 900
DOOR_JAMB = 100
WINDOW_BAY = 2700
WINDOW_PIER = 350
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


def axis_of(wall: Rect) -> int:
    """The direction in which a rectangle is longer."""
    return int(wall.height > wall.width)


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


def sides_of(rect: Rect) -> list[Rect]:
    """East, north, west and south, in the order of `contact.sides_on`."""
    x0, y0, x1, y1 = rect
    return [Rect(x1, y0, x1, y1), Rect(x0, y1, x1, y1), Rect(x0, y0, x0, y1), Rect(x0, y0, x1, y0)]


def windows_in(on_facade: Ints) -> Iterator[Rect]:
    """The openings in the outer wall, given one room's row of `sides_on` the facade."""
    for side, stretch in enumerate(Rect(*row) for row in on_facade.tolist()):
        axis = 1 - side % 2
        low, high = stretch.span(axis)
        if high - low < 2 * WINDOW_PIER:
            continue
        level = stretch[1 - axis] - (OUTER_WALL if side > 1 else 0)
        wall = stretch.with_span(1 - axis, level, level + OUTER_WALL)
        bays = max(1, round((high - low) / WINDOW_BAY))
        pier = min(WINDOW_PIER, (high - low) // 5)
        for start, end in pairwise(low + (high - low) * k // bays for k in range(bays + 1)):
            yield wall.with_span(axis, start + pier, end - pier)


def wall_pieces(side: Rect, opening: Rect) -> list[Rect]:
    """What is left of a room's side without the opening, if that lies on it."""
    if not (side.covers(opening[:2]) and side.covers(opening[2:])) or opening[:2] == opening[2:]:
        return [side]
    pieces = Rect(*side[:2], *opening[:2]), Rect(*opening[2:], *side[2:])
    return [piece for piece in pieces if piece.width or piece.height]


def stairs_lines(rect: Rect, entry: Rect | None) -> tuple[list[Ring], list[Ring]]:
    """Two flights and a half landing, away from the wall `entry`: the treads, and the arrow."""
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

    first, last = 0.2, 1 - min(0.3, width / 2 / length)
    steps = max(3, min(14, round((last - first) * length / TREAD)))
    levels = [first + (last - first) * k / steps for k in range(steps + 1)]
    treads = [line((u, v), (u, v + 0.46)) for u in levels for v in (0, 0.54)]
    treads += [line((first, v), (last, v)) for v in (0.46, 0.54)]
    turn, head = (1 + last) / 2, min(0.15, 0.12 * width / length)
    way = line((first, 0.23), (turn, 0.23), (turn, 0.77), (first, 0.77))
    return treads, [way, line((first + head, 0.7), (first, 0.77), (first + head, 0.84))]
