"""A room while it is being furnished: what stands in it, and what must stay clear."""

from collections.abc import Iterable, Sequence
from copy import copy
from typing import NamedTuple

from ...geometry.footprints import room_walls
from ...model import Footprint, Rect, Wall
from .pieces import Place, grown
from .ways import Ways

SEAT_WAY, DOOR_WAY = 700, 900
"""The least width of the way to a seat, with the chairs pushed in, and of the way from door to
door, with the chairs in use. Millimetres."""
APART = 400
"""Millimetres between a table's chairs and other furniture."""
STRIP = 2000
"""What is taken is filed by strips of this width, so that a large room is searched quickly."""


class Shell(NamedTuple):
    """All that furniture depends on. Its bounds begin at the origin, so like rooms are equal."""

    shape: Footprint
    wall_face: int
    """How far the face of a wall stands inside the shape."""
    columns: tuple[Rect, ...]
    entrance: Rect | None
    """The swing of its door, or the same square where an open room is entered."""
    landings: tuple[Rect, ...]
    """The floor before the doors of the rooms that are entered through it."""
    glass: tuple[Wall, ...]


class Interior:
    def __init__(self, shell: Shell) -> None:
        self.shell, self.bounds = shell, shell.shape.bounds
        self.walls = room_walls(shell.shape)
        self.places: tuple[Place, ...] = ()
        self.doorways = (*filter(None, [shell.entrance]), *shell.landings)
        self._solid = (*(grown(w.line, shell.wall_face) for w in self.walls), *shell.columns)
        self._taken = (*self._solid, *self.doorways)
        self._by_strip: dict[int, list[Rect]] = {}
        self._to_seats, self._to_doors = Ways(self.bounds, SEAT_WAY), Ways(self.bounds, DOOR_WAY)
        self._free = self._floor(self._to_seats)
        self._free_for_doors = self._floor(self._to_doors) if shell.landings else 0
        self._standing: tuple[int, ...] = ()
        # What cannot be reached in the empty room is no fault of the furniture.
        reached = self._reached(self._to_doors, self._free_for_doors)
        self._landings = [p for p in map(self._to_doors.points_in, shell.landings) if p & reached]

    @property
    def seats(self) -> int:
        return sum(place.seats for place in self.places)

    @property
    def obstacles(self) -> tuple[Rect, ...]:
        """What a further group keeps clear of, besides the walls. Furniture gets a margin."""
        groups = (Footprint(p.pieces[0].rect, tuple(q.rect for q in p.pieces)) for p in self.places)
        return *self.shell.columns, *self.doorways, *(grown(g.bounds, APART) for g in groups)

    def is_clear(self, rect: Rect) -> bool:
        """Whether it lies in the room, off the walls, columns, doorways and other furniture."""
        if not self._by_strip:
            for taken in self._taken:
                for strip in _strips(taken):
                    self._by_strip.setdefault(strip, []).append(taken)
        for strip in _strips(rect):
            if not _misses(rect, self._by_strip.get(strip, ())):
                return False
        return self.shell.shape.covers(rect.centre)

    def has_standing_room(self, rect: Rect) -> bool:
        """Unlike furniture, a person may stand in a doorway or where another one does."""
        pieces = (piece.rect for place in self.places for piece in place.pieces)
        return _misses(rect, self._solid) and _misses(rect, pieces)

    def with_all(self, places: Sequence[Place]) -> "Interior | None":
        """With these too, which stand on clear floor. None if they would cut off a seat or door."""
        pieces = [piece for place in places for piece in place.pieces]
        standing = [rect for place in places for rect in place.standing]
        after, ways = copy(self), self._to_seats
        after._free = ways.without(self._free, (p.rect for p in pieces if p.kind != "chair"))
        after._standing += tuple(map(ways.points_in, standing))
        reached = self._reached(ways, after._free)
        if not all(points & reached for points in after._standing):
            return None
        if self._landings:
            ways = self._to_doors
            after._free_for_doors = ways.without(self._free_for_doors, (p.rect for p in pieces))
            reached = self._reached(ways, after._free_for_doors)
            if not all(points & reached for points in self._landings):
                return None
        after._by_strip = {}
        after.places += tuple(places)
        after._taken += (*(piece.rect for piece in pieces), *standing)
        return after

    def with_some(self, places: Sequence[Place], most: int) -> "Interior":
        """With the first `most` of these that cut nothing off. They must not overlap each other."""
        room, start, goal, batch = self, 0, len(self.places) + most, most
        while start < len(places) and (missing := goal - len(room.places)) > 0:
            tried = places[start : start + min(batch, missing)]
            after = room.with_all(tried)
            if after or len(tried) == 1:
                room, start = after or room, start + len(tried)
            batch = 2 * len(tried) if after else max(1, len(tried) // 2)
        return room

    def _floor(self, ways: Ways) -> int:
        points = 0
        for rect in self.shell.shape.rects:
            points |= ways.points_in(rect)
        return ways.without(points, self._solid)

    def _reached(self, ways: Ways, free: int) -> int:
        """A room without a door has a problem of its own, and is furnished as if it had any."""
        entrance = self.shell.entrance
        return ways.reached(ways.points_in(entrance), free) if entrance else free


def _strips(rect: Rect) -> range:
    return range(rect[0] // STRIP, rect[2] // STRIP + 1)


def _misses(rect: Rect, others: Iterable[Rect]) -> bool:
    x0, y0, x1, y1 = rect
    for left, low, right, high in others:
        if left < x1 and x0 < right and low < y1 and y0 < high:
            return False
    return True
