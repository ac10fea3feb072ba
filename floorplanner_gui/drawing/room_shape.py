"""Where the parts of one room's drawing lie: its walls, its door, its band and its label."""

from functools import lru_cache
from typing import NamedTuple

from ..geometry import PlanGeometry
from ..geometry.footprints import room_walls
from ..geometry.symbols import (
    Door,
    beyond,
    door_of,
    facade_of,
    label_space,
    roomy_rects,
    wall_pieces,
)
from ..model import Footprint, Placement, Rect, Wall

BAND_DEPTH = 450


class RoomParts(NamedTuple):
    """All is in plan millimetres."""

    door: Door | None
    """An open room has no leaf; this only marks where its walks start."""
    walls: tuple[Rect, ...]
    """Its boundary, less the facade and the wall with the door."""
    front: tuple[Rect, ...]
    """What the door leaves of the wall that it is in."""
    band: Rect | None
    """The strip in the group's colour."""
    upright: bool
    """Whether the band runs from south to north."""
    clear: Rect
    """What the band, the door's swing and the columns leave free for the label."""


@lru_cache(maxsize=8192)
def room_parts(
    geometry: PlanGeometry,
    placement: Placement,
    entrance: Wall | None,
    is_open: bool,
    in_row: bool = False,
) -> RoomParts:
    """The result is kept for each room, so that a drag works out only the rooms that it moves.

    `in_row` says that the project keeps its rooms in rows, each as deep as its strip.
    """
    shape, bounds = placement.shape, placement.shape.bounds
    columns = tuple(column for column in geometry.plan.columns if bounds.overlap(column))
    door = door_of(placement, entrance, columns) if entrance else None
    outer = _on_facade(geometry, shape)
    walls, front = [], []
    for wall in room_walls(shape):
        pieces = [wall.line]
        for stretch in outer:
            pieces = [rest for piece in pieces for rest in wall_pieces(piece, stretch.line)]
        if door and not is_open and wall.line.adjoins(door.opening):
            front += [rest for piece in pieces for rest in wall_pieces(piece, door.opening)]
        else:
            walls += pieces
    backing: Wall | None = _back_wall(shape, entrance)
    if is_open or not in_row:
        # Among rooms that lie behind each other, a band on an inner wall reads as a heavy wall.
        choices = (wall for wall in outer if not entrance or wall.side != entrance.side)
        backing = max(choices, key=lambda wall: _as_backing(wall, entrance), default=None)
    band = _band(shape, backing) if backing else None
    obstacles = [band] if band else []
    obstacles += [door.swing] if door and not is_open else []
    upright = backing is not None and backing.side % 2 == 0
    clear = label_space(shape, (*obstacles, *columns))
    return RoomParts(door, tuple(walls), tuple(front), band, upright, clear)


def _on_facade(geometry: PlanGeometry, shape: Footprint) -> list[Wall]:
    facade = _facade_by_line(geometry)
    return [
        Wall(line.common(outer) or line, side)
        for line, side in room_walls(shape)
        for outer in facade.get((side, line[side % 2]), ())
        if line.adjoins(outer)
    ]


@lru_cache(maxsize=256)
def _facade_by_line(geometry: PlanGeometry) -> dict[tuple[int, int], list[Rect]]:
    """The outer walls by the side that they face and by their coordinate, for a quick look-up."""
    found: dict[tuple[int, int], list[Rect]] = {}
    for line, side in facade_of(geometry):
        found.setdefault((side, line[side % 2]), []).append(line)
    return found


def _back_wall(shape: Footprint, entrance: Wall | None) -> Wall:
    """The longest wall that faces the door; without a door, the longest to the south."""
    side = (entrance.side + 2) % 4 if entrance else 3
    return max(room_walls(shape), key=lambda wall: (wall.side == side, wall.length))


def _as_backing(wall: Wall, entrance: Wall | None) -> int:
    """A facade wall across from the door counts double, so that neighbours' bands line up."""
    return wall.length * (2 if entrance and wall.side == (entrance.side + 2) % 4 else 1)


def _band(shape: Footprint, wall: Wall) -> Rect | None:
    """Along as much of the wall as has one rectangle of the room in front of it."""
    across, bands = wall.side % 2, []
    for rect in roomy_rects(shape):
        depth = min(BAND_DEPTH, (rect[across + 2] - rect[across]) // 6)
        if band := rect.common(beyond(wall, -depth)):
            bands.append(band)
    return max(bands, key=lambda band: band.area, default=None)
