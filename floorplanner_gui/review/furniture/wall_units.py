"""Shelves and kitchen counters, which stand in a line along a wall."""

from typing import Literal

from ...geometry.symbols import beyond
from ...model import Wall
from .interior import Interior
from .pieces import Piece, Place, in_front

SIZES = {"shelf": (900, 400), "counter": (600, 600)}
"""The width and the depth of one unit, in millimetres."""
STANDING_ROOM = 900
LONGEST_COUNTER = 6
"""In units."""


def with_shelves(room: Interior) -> Interior:
    """Along every wall that has no glass, the longest first."""
    for wall in sorted(room.walls, key=lambda wall: -wall.length):
        units = _units(room, wall, "shelf")
        room = room.with_some(units, len(units))
    return room


def with_counter(room: Interior) -> Interior:
    """Along the one wall that takes the most of it."""
    options = (room.with_some(_units(room, w, "counter"), LONGEST_COUNTER) for w in room.walls)
    return max(options, key=lambda option: len(option.places))


def _units(room: Interior, wall: Wall, kind: Literal["shelf", "counter"]) -> list[Place]:
    (width, depth), face = SIZES[kind], room.shell.wall_face
    along, front = 1 - wall.side % 2, (wall.side + 2) % 4
    strip = in_front(beyond(wall, -face), front, depth)
    (low, high), places = strip.span(along), []
    for start in range(low + face, high - face - width + 1, width):
        rect = strip.with_span(along, start, start + width)
        standing, behind = in_front(rect, front, STANDING_ROOM), in_front(rect, wall.side, face)
        at_glass = any(behind.adjoins(glass.line) for glass in room.shell.glass)
        if not at_glass and room.is_clear(rect) and room.has_standing_room(standing):
            places.append(Place((Piece(kind, rect, front),), (standing,)))
    return places
