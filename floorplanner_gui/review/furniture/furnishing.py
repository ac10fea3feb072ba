"""The furniture of a placed room. Rooms that are alike but for their position share the work."""

from functools import lru_cache
from typing import NamedTuple

from ...geometry.built_walls import NOMINAL_PARTITION
from ...geometry.footprints import room_walls, stretches_on
from ...geometry.plan_geometry import PlanGeometry
from ...geometry.symbols import beyond, door_of
from ...model import Footprint, Placement, Point, Rect, Room, Rules, Wall
from ..survey import Survey
from .desks import BOOTH_DESK, with_desks
from .interior import Interior, Shell
from .pieces import Piece, moved
from .room_types import Use, use_of
from .tables import with_tables
from .wall_units import with_counter, with_shelves

LANDING = 1200
"""How deep the floor is kept clear before the door of a room that is entered through another."""
VISITORS_FROM = 18
"""An office for one that has this many square metres gets a table for visitors."""
LARGEST_AREA, LONGEST_SIDE = 5000, 200_000
"""Square metres and millimetres. A room with larger bounds would take too long, and stays bare."""


class Furnishing(NamedTuple):
    origin: Point
    local: tuple[Piece, ...]
    """The pieces, measured from the origin. Like rooms have the very same tuple."""
    unseated: int
    """How many of the seats that the room should have did not fit."""

    @property
    def pieces(self) -> list[Piece]:
        """In plan millimetres."""
        return [Piece(kind, moved(rect, *self.origin), front) for kind, rect, front in self.local]


def furnishing_of(survey: Survey, room: Room, rules: Rules) -> Furnishing:
    """The room is one of those that the survey has."""
    placement = survey.placements[survey.row_of[room.id]]
    # Only an open room can be passed through, which spares the others a search for such rooms.
    others = survey.placements if room.needs.open else ()
    guests = tuple(
        (other, wall)
        for other in others
        if other.via == room.id and (wall := survey.drawn_door(other.room))
    )
    entrance, face = survey.drawn_door(room.id), -(-(rules.partition or NOMINAL_PARTITION) // 2)
    return _placed(survey.geometry, placement, entrance, guests, face, use_of(room))


@lru_cache(maxsize=8192)
def _placed(
    geometry: PlanGeometry,
    placement: Placement,
    entrance: Wall | None,
    guests: tuple[tuple[Placement, Wall], ...],
    wall_face: int,
    use: Use,
) -> Furnishing:
    shape, columns = placement.shape, geometry.plan.columns
    x, y, *_ = bounds = shape.bounds
    too_large = bounds.area > LARGEST_AREA or max(bounds.width, bounds.height) > LONGEST_SIDE
    if use.type == "unfurnished" or too_large or not shape.rect.area:
        return Furnishing((x, y), (), 0)

    def local(rect: Rect) -> Rect:
        return moved(rect, -x, -y)

    windows = geometry.facade.windows if geometry.plan.windows else geometry.facade_walls
    landings = (Wall(door_of(guest, wall, columns).opening, wall.side) for guest, wall in guests)
    shell = Shell(
        Footprint(local(shape.rect), tuple(map(local, shape.annexes))),
        wall_face,
        tuple(local(column) for column in columns if column.overlap(bounds)),
        local(door_of(placement, entrance, columns).swing) if entrance else None,
        tuple(local(beyond(opening, LANDING)) for opening in landings),
        tuple(Wall(local(line), side) for line, side in stretches_on(room_walls(shape), windows)),
    )
    return Furnishing((x, y), *_furnish(shell, use))


@lru_cache(maxsize=4096)
def _furnish(shell: Shell, use: Use) -> tuple[tuple[Piece, ...], int]:
    """The pieces, and the number of seats that did not fit."""
    room = Interior(shell)
    if use.type == "kitchen":
        room = with_counter(room)
    if use.type in ("meeting", "kitchen") or (use.type == "booth" and use.seats > 1):
        room = with_tables(room, use.seats, scattered=use.is_asked)
        if use.type == "kitchen" and use.is_asked and room.seats < use.seats:
            room = with_counter(with_tables(Interior(shell), use.seats))
    elif use.type == "booth":
        room = with_desks(room, use.seats, BOOTH_DESK)
    else:
        room = with_desks(room, use.seats)
    unseated = use.seats - room.seats
    if use.type == "store":
        room = with_shelves(room)
    elif (
        use.type == "office" and use.seats == room.seats == 1 and shell.shape.area >= VISITORS_FROM
    ):
        room = with_tables(room, 4 if shell.shape.area >= 1.5 * VISITORS_FROM else 2, False)
    return tuple(piece for place in room.places for piece in place.pieces), unseated
