"""Walls, doors, windows and stairs as a drawing shows them. The painter and the DXF share these."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..model import Footprint, Grid, Placement, Plan, Point, Rect, Ring, Wall, walls_of
from .contact import Frontage, lengths_of, sides_on
from .footprints import largest_rects, polygon_of, stretches_on
from .plan_geometry import PlanGeometry
from .polygons import Ints, polygons_only, rings_of, walls_around

OUTER_WALL = 350
"""Its thickness. It is drawn outside the outline, so that it takes nothing from the rooms."""
DOOR_WIDTH = 900
DOOR_JAMB = 100
WINDOW_BAY = 2700
MOST_BAYS = 100
MULLION = 140
GRID_TICK = 220
"""How far the mark of a grid line stands out from the outer wall."""
SLIVER = 20
"""Millimetres. A shorter stretch is what rounding left over."""
MOST_GRID_LINES = 2000
"""Along one wall. A grid that is finer than this is not drawn."""
LABEL_SPACE = 6000
"""A label gains nothing from a rectangle that is wider or deeper than this."""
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
    def swing(self) -> Rect:
        """The square that the leaf sweeps."""
        return Rect.between(self.shut, self.open)

    @property
    def start_degrees(self) -> int:
        """Where the swing begins if it is drawn as a quarter turn anticlockwise."""
        east = self.shut[0] + self.open[0] > 2 * self.hinge[0]
        north = self.shut[1] + self.open[1] > 2 * self.hinge[1]
        return (0 if east else 90) if north else (270 if east else 180)


class StairsLines(NamedTuple):
    treads: list[Ring]
    arrows: list[Ring]
    landing: Rect
    """Where the stairs are entered. It is left clear for their name."""


def axis_of(wall: Rect) -> int:
    """The direction in which a rectangle is longer."""
    return int(wall.height > wall.width)


@lru_cache(maxsize=4096)
def door_of(placement: Placement, wall: Wall, columns: tuple[Rect, ...] = ()) -> Door:
    """The door of a room of any shape, in the wall that `Survey.drawn_door` gives for it.

    It opens into the room. It is hinged towards the nearer end of the wall, unless it is flipped.
    A door that the user has not moved from the middle steps aside for a column, if it can.
    """
    axis, position = 1 - wall.side % 2, placement.door
    low, high = wall.line.span(axis)
    level, inwards = wall.line[1 - axis], 1 if wall.side > 1 else -1
    behind = (rect for rect in roomy_rects(placement.shape) if rect.adjoins(wall.line))
    depth = max((rect[3 - axis] - rect[1 - axis] for rect in behind), default=DOOR_WIDTH)
    jamb = min(DOOR_JAMB, (high - low) // 10)
    width = min(DOOR_WIDTH, high - low - 2 * jamb, depth)
    start = round(low + position * (high - low) - width / 2)
    first, last = low + jamb, high - jamb - width
    start = max(first, min(start, last))
    at_start = (position <= 0.5) != placement.door_flipped

    def door_from(start: int) -> Door:
        hinge, shut = (start, start + width) if at_start else (start + width, start)
        points = [(hinge, level), (shut, level), (hinge, level + inwards * width)]
        return Door(*((b, a) if axis else (a, b) for a, b in points))

    beside = [at for c in columns for at in (c[axis] - jamb - width, c[axis + 2] + jamb)]
    starts = [start, *(at for at in beside if position == 0.5 and first <= at <= last)]
    doors = [door_from(at) for at in sorted(starts, key=lambda at: abs(at - start))]
    return next((door for door in doors if not any(map(door.swing.overlap, columns))), doors[0])


@lru_cache(maxsize=4096)
def roomy_rects(shape: Footprint) -> tuple[Rect, ...]:
    """The rectangles inside a shape that cannot grow on any side."""
    return tuple(largest_rects(polygon_of(shape)) if shape.annexes else ()) or (shape.rect,)


@lru_cache(maxsize=8192)
def label_space(shape: Footprint, obstacles: tuple[Rect, ...] = ()) -> Rect:
    """The roomiest rectangle in a shape that is clear of obstacles, such as swings and columns."""
    return max(clear_rects(roomy_rects(shape), obstacles), key=_roominess)


def clear_rects(within: Iterable[Rect], obstacles: Iterable[Rect]) -> list[Rect]:
    """The roomiest clear parts of rectangles. An obstacle that covers them all is passed over."""
    rects = list(within)
    for obstacle in obstacles:
        # Only the best few are kept, since each obstacle can make four rectangles of one.
        clear = {part for rect in rects for part in _beside(rect, obstacle)}
        rects = sorted(sorted(clear), key=_roominess, reverse=True)[:24] or rects
    return rects


def _roominess(rect: Rect) -> tuple[float, float]:
    width, height = min(rect.width, LABEL_SPACE), min(rect.height, LABEL_SPACE)
    return width * height * min(width, height) ** 0.5, rect.area


def _beside(rect: Rect, obstacle: Rect) -> Iterator[Rect]:
    """The largest parts of the rectangle on each side of the obstacle. They may overlap."""
    if not rect.overlap(obstacle):
        yield rect
        return
    for axis in (0, 1):
        (low, high), (start, end) = rect.span(axis), obstacle.span(axis)
        if low < start:
            yield rect.with_span(axis, low, start)
        if end < high:
            yield rect.with_span(axis, end, high)


def outer_walls(geometry: PlanGeometry) -> BaseGeometry:
    """Around the outline and inside the courtyards."""
    inside = geometry.areas.inside
    return polygons_only(shapely.buffer(inside, OUTER_WALL, join_style="mitre").difference(inside))


def floor_bounds(plan: Plan) -> Rect | None:
    """Around all that is drawn, outer walls and stray shapes included. None for a blank plan."""
    rings = [plan.outline, *plan.courtyards, *plan.corridors]
    rings += [block.rect.ring for block in (*plan.stairs, *plan.blocked)]
    rings += [column.ring for column in plan.columns]
    rings += [plan.sketch.points] if plan.sketch else []
    points = tuple(point for ring in rings for point in ring)
    if not points:
        return None
    x0, y0, x1, y1 = Rect.around(points)
    reach = OUTER_WALL + (GRID_TICK if plan.grid else 0)
    return Rect(x0 - reach, y0 - reach, x1 + reach, y1 + reach)


def sides_of(rect: Rect) -> list[Rect]:
    """East, north, west and south, in the order of `contact.sides_on`."""
    x0, y0, x1, y1 = rect
    return [Rect(x1, y0, x1, y1), Rect(x0, y1, x1, y1), Rect(x0, y0, x0, y1), Rect(x0, y0, x1, y0)]


def windows_of(geometry: PlanGeometry, rooms: Ints, spare: Iterable[Rect]) -> list[Rect]:
    """The openings in the outer wall, each as deep as that wall is thick.

    A plan's own windows are given as they are, and none is added. A plan with only a grid is glazed
    between its grid lines. With neither, windows follow the rooms, so that no partition meets
    glass. `rooms` has a row (x0, y0, x1, y1) for each part of a room, as in `Survey.parts`.
    """
    if geometry.plan.windows or geometry.plan.grid:
        return list(_fixed_windows(geometry))
    rects = np.vstack([rooms, np.array([*spare], np.int64).reshape(-1, 4)])
    stretches = sides_on(rects, geometry.facade_walls)
    rows, sides = np.nonzero(lengths_of(stretches) >= DOOR_WIDTH)
    walls = map(Wall, map(Rect._make, stretches[rows, sides].tolist()), sides.tolist())
    return [window for wall in walls for window in _windows_in(wall)]


@lru_cache(maxsize=8192)
def _windows_in(wall: Wall) -> tuple[Rect, ...]:
    axis, opening = 1 - wall.side % 2, beyond(wall, OUTER_WALL)
    (low, _), bays = wall.line.span(axis), max(1, min(MOST_BAYS, round(wall.length / WINDOW_BAY)))
    pier = wall.length // bays * 23 // 100
    ends = pairwise(low + wall.length * k // bays for k in range(bays + 1))
    return tuple(opening.with_span(axis, start + pier, end - pier) for start, end in ends)


def bare_facade(geometry: PlanGeometry, rooms: Ints) -> Iterator[Rect]:
    """A thin strip inside each stretch of the free floor's facade that no room has taken.

    They stand in for the spare floor in `windows_of`, and are far quicker to find than that is.
    """
    for wall in _free_facade(geometry):
        yield from gaps_in(beyond(wall, -1), 1 - wall.side % 2, rooms)


def gaps_in(strip: Rect, axis: int, rooms: Ints) -> Iterator[Rect]:
    """The stretches of a strip, along that axis, that none of the rooms reaches into."""
    inside = ((rooms[:, :2] < strip[2:]) & (rooms[:, 2:] > strip[:2])).all(axis=1)
    at, end = strip.span(axis)
    for low, high in [*sorted(rooms[inside][:, axis::2].tolist()), [end, end]]:
        if low - at >= SLIVER:
            yield strip.with_span(axis, at, low)
        at = max(at, high)


@lru_cache(maxsize=256)
def _free_facade(geometry: PlanGeometry) -> list[Wall]:
    return stretches_on(facade_of(geometry), walls_around(geometry.areas.free))


@lru_cache(maxsize=256)
def _fixed_windows(geometry: PlanGeometry) -> tuple[Rect, ...]:
    plan = geometry.plan
    if plan.windows or not plan.grid:
        glass = stretches_on(facade_of(geometry), geometry.facade.windows)
        return tuple(beyond(wall, OUTER_WALL) for wall in glass)
    windows = []
    for wall in _free_facade(geometry):
        axis, opening = 1 - wall.side % 2, beyond(wall, OUTER_WALL)
        low, high = wall.line.span(axis)
        for start, end in pairwise([low, *grid_lines(plan.grid, wall), high]):
            if end - start > 3 * MULLION:
                windows.append(opening.with_span(axis, start + MULLION // 2, end - MULLION // 2))
    return tuple(windows)


def facade_of(geometry: PlanGeometry) -> list[Wall]:
    """The walls of the outline and the courtyards, each facing out of the building."""
    return [
        Wall(Rect.between(a, b), (0 if b[1] > a[1] else 2) if a[0] == b[0] else 1 + 2 * (b > a))
        for ring in rings_of(geometry.areas.inside)
        for a, b in walls_of(ring)
    ]


def grid_lines(grid: Grid, wall: Wall) -> list[int]:
    """Where the grid crosses a wall between its ends, as coordinates along that wall."""
    axis = 1 - wall.side % 2
    (low, high), origin = wall.line.span(axis), grid.origin[axis]
    lines = range(int((low - origin) // grid.module), int((high - origin) // grid.module) + 1)
    if len(lines) > MOST_GRID_LINES:
        return []
    return [at for k in lines if low < (at := round(origin + k * grid.module)) < high]


def beyond(wall: Wall, depth: int) -> Rect:
    """The strip of that depth on the outer side of a wall. A negative depth gives the inner."""
    across = wall.side % 2
    level = wall.line[across]
    return wall.line.with_span(
        across, *sorted((level, level + (-depth if wall.side > 1 else depth)))
    )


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


def stairs_opening(rect: Rect, entry: Rect | None) -> Rect | None:
    """The part of the wall `entry` that is left open: beside the flights, only the landing's."""
    if entry and rect.area:
        part = entry.common(stairs_lines(rect, entry).landing)
        if part and part.width + part.height >= DOOR_WIDTH:
            return part
    return entry


def stairs_lines(rect: Rect, entry: Rect | None) -> StairsLines:
    """Two flights and a half landing, away from the wall `entry`."""
    axis = axis_of(rect)
    if entry and max(rect.width, rect.height) < 2 * min(rect.width, rect.height):
        axis = 1 - axis_of(entry)
    (start, end), (left, right) = rect.span(axis), rect.span(1 - axis)
    if entry and 2 * entry.centre[axis] > start + end + 1:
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
