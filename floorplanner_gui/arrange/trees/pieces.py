"""The free floor of one plan as the tables that compiled code reads."""

from collections.abc import Sequence
from functools import cached_property
from math import ceil

import numpy as np
from shapely import Polygon

from ...geometry import PlanGeometry
from ...geometry.footprints import largest_rects, rects_of, room_walls, stretches_on
from ...geometry.polygons import Floats, Ints, bounds_of, parts_of, union_of
from ...model import Footprint, Point, Rect, Wall
from .records import LINE, NEARBY, NONE, PITCH, STATION

LEAST_AREA = 0.5
"""Square metres. A smaller piece can hold no room."""
FINEST_SPACING, MOST_STATIONS = 500, 600
"""Walks are looked up between stations, which stand this close unless there would be too many."""
MASK_BITS = 62
_INWARDS = ((-1, 0), (0, -1), (1, 0), (0, 1))


class Piece:
    """A connected part of the free floor, in the plan's own coordinates."""

    def __init__(self, geometry: PlanGeometry, polygon: Polygon) -> None:
        self.geometry, self.polygon, self.bounds = geometry, polygon, bounds_of(polygon)
        self.parts = rects_of(polygon)
        self.area = sum(part.area for part in self.parts)
        self.walls = room_walls(Footprint(self.parts[0], self.parts[1:]))
        self.corridor = sorted(
            stretches_on(self.walls, geometry.corridor_walls), key=lambda w: w.side
        )
        facade = geometry.facade
        self.facade = [wall.line for wall in stretches_on(self.walls, facade.walls)]
        windows = [wall.line for wall in stretches_on(self.walls, facade.windows)]
        self.glass = windows if len(facade.windows) else self.facade
        columns = (
            Rect(*row) for row in geometry.columns.tolist() if self.bounds.overlap(Rect(*row))
        )
        self.columns = [
            shared
            for column in columns
            for part in self.parts
            if (shared := part.common(column)) and shared.area
        ]

    @cached_property
    def largest_sizes(self) -> list[list[int]]:
        """The short and the long side of each rectangle in the piece that cannot grow."""
        return [sorted((rect.width, rect.height)) for rect in largest_rects(self.polygon)]

    def may_cut(self, box: Rect, axis: int, at: int) -> bool:
        """Whether a wall across the box would end only where walls may."""
        facade = self.geometry.facade
        return not facade.limits_walls or not any(
            facade.objection((level, at) if axis else (at, level), axis)
            for wall in self.facade
            for level in [wall[1 - axis]]
            if wall[axis] < at < wall[axis + 2] and box[1 - axis] <= level <= box[3 - axis]
        )

    def lines(self, axis: int, more: Sequence[Rect], origin: Point) -> np.ndarray:
        """Where the piece may be cut across an axis: every `PITCH`, and along all that is built."""
        low, high = self.bounds.span(axis)
        facade = self.geometry.facade
        limited = [
            (bit % MASK_BITS, wall, np.array(facade.stops(wall)).reshape(-1, 2))
            for bit, wall in enumerate(self.facade)
            if facade.limits_walls and wall[axis] < wall[axis + 2]
        ]
        built = [
            at
            for rect in (*self.parts, *(w.line for w in self.corridor), *more)
            for at in rect.span(axis)
        ]
        stops = [at for _, _, spans in limited for at in spans.ravel().tolist()]
        ats = np.unique([*range(ceil(low / PITCH) * PITCH, high, PITCH), *built, *stops])
        ats = ats[(low <= ats) & (ats <= high)]
        lines = np.zeros(len(ats), LINE)
        lines["at"], lines["is_built"] = ats - origin[axis], np.isin(ats, built)
        for bit, wall, spans in limited:
            may_end = ((spans[:, 0] <= ats[:, None]) & (ats[:, None] <= spans[:, 1])).any(axis=1)
            lines["mask"][(wall[axis] < ats) & (ats < wall[axis + 2]) & ~may_end] |= 1 << bit
        starts = np.flatnonzero(np.diff(lines["mask"], prepend=-1))
        run = np.searchsorted(starts, np.arange(len(ats)), "right") - 1
        lines["skips"] = np.column_stack([starts[run] - 1, np.append(starts[1:], len(ats))[run]])
        return lines


class FreeFloor:
    """What is left of a plan between the rooms that stay. Floors that are alike share one."""

    def __init__(
        self, geometry: PlanGeometry, taken: Sequence[Rect], doors: Sequence[Point]
    ) -> None:
        """`doors` are those of the rooms that stay. They become the first stations."""
        self.geometry, self._doors = geometry, doors
        free = geometry.areas.free.difference(union_of(taken)) if taken else geometry.areas.free
        pieces = (Piece(geometry, part) for part in parts_of(free) if part.area >= LEAST_AREA * 1e6)
        self.pieces = [piece for piece in pieces if piece.corridor or taken]
        length = sum(wall.length for piece in self.pieces for wall in piece.corridor)
        self._spacing = max(FINEST_SPACING, length / MOST_STATIONS)

    def stations_on(self, wall: Wall) -> int:
        return max(1, round(wall.length / self._spacing))

    @cached_property
    def _spots(self) -> Ints:
        """For each station: its point on the corridor's wall, a point inside its piece, and the
        piece."""
        spots = [(x, y, x, y, NONE) for x, y in self._doors]
        for index, piece in enumerate(self.pieces):
            for wall in piece.corridor:
                count, (dx, dy), line = self.stations_on(wall), _INWARDS[wall.side], wall.line
                for k in range(count):
                    x = line.x0 + line.width * (2 * k + 1) // (2 * count)
                    y = line.y0 + line.height * (2 * k + 1) // (2 * count)
                    spots.append((x, y, x + dx, y + dy, index))
        x, y = self.geometry.corridor_walls[0, :2].tolist()
        return np.array(spots or [(x, y, x, y, NONE)], dtype=np.int64)

    @cached_property
    def walks(self) -> tuple[Floats, Floats]:
        """Among the stations, and from each to each of the stairs."""
        among, to_stairs = self.geometry.door_walks(self._spots[:, :2].astype(float))
        return np.minimum(among, 1e4), np.minimum(to_stairs, 1e4)

    def stations(self, origin: Point) -> np.ndarray:
        """Their rows, columns and neighbours are counted within this floor."""
        (among, to_stairs), spots = self.walks, self._spots
        stations = np.zeros(len(spots), STATION)
        stations["x"], stations["y"] = (spots[:, 2:4] - origin).T
        stations["piece"], stations["column"] = spots[:, 4], np.arange(len(spots))
        stations["row"] = stations["column"] * len(spots)
        stations["escape"] = to_stairs.min(axis=1) if to_stairs.shape[1] else 0
        ranks = np.geomspace(3, 45_000 / self._spacing, NEARBY).astype(int) + np.arange(NEARBY)
        stations["nearby"] = among.argsort(axis=1, kind="stable")[:, ranks.clip(0, len(spots) - 1)]
        return stations
