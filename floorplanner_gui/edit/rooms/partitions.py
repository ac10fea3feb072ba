"""Trading area on either kind of plan: moving a wall between rooms, or giving a room a size."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Protocol

from ...model import Point, Project, Rect
from ...review import survey_of
from ..programme.room_list import change_room
from ..refusal import Refusal
from .deep import sizing as deep
from .deep import walls as deep_walls
from .doors import move_door
from .draft import Draft
from .holding import Moved, Search, distance_to, finished
from .refit import refit
from .rows import partitions as rows

__all__ = [
    "Partition", "ask_for", "dimensions", "move_door", "move_partition", "partition_at",
    "partitions_on", "resize", "restore_sizes", "set_width", "stretch",
]  # fmt: skip

WALL_STRIDE = 100
"""How far a key moves a wall, in millimetres, unless the facade asks for more."""
AS_ASKED = 0.05
"""A room with no more than so many square metres to spare has just the area asked for."""


class Partition(Protocol):
    """A wall that can move along `axis`. On one side there may be a gap in place of a room."""

    @property
    def rect(self) -> Rect: ...
    @property
    def axis(self) -> int: ...
    @property
    def at(self) -> int: ...
    @property
    def rooms(self) -> list[int]: ...

    def moving(self, to: int, magnet: float = 0) -> Search[Moved]:
        """The wall goes as far towards that level as it can, and snaps within `magnet`."""


def move_partition(wall: Partition, to: int, magnet: float = 0) -> Project:
    return finished(wall.moving(to, magnet)).project


def partitions_on(project: Project, floor: str) -> Iterator[Partition]:
    if not project.is_free_form:
        return rows.walls_on(project, floor)
    own = (deep_walls.walls_of_room(project, p.room) for p in project.layout.on(floor))
    return iter(dict.fromkeys(wall for walls in own for wall, _ in walls))


def partition_at(
    project: Project, floor: str, point: Point, reach: float, alone: bool = False
) -> Partition | None:
    """In a room that is small on screen, only the outer sevenths count as its walls.

    On a free-form plan, `alone` takes only the stretch between the two rooms at the point.
    """
    wall: Partition | None
    if project.is_free_form:
        wall = deep_walls.wall_at(project, floor, point, reach, alone)
    else:
        wall = rows.wall_at(project, floor, point, reach)
    if wall is None:
        return None
    spans = (project.layout.by_room[room].rect.span(wall.axis) for room in wall.rooms)
    narrowest = min(high - low for low, high in spans)
    return wall if distance_to(wall.rect, point) <= narrowest / 7 else None


def stretch(project: Project, room: int, direction: Point, outwards: bool) -> Project:
    """Move the room's wall that faces the direction, if outwards, or else the opposite one."""
    placement, axis = project.layout.by_room.get(room), int(direction[1] != 0)
    way = direction[axis]
    facing = way if outwards else -way
    if placement and project.is_free_form:
        for wall, faces in deep_walls.walls_of_room(project, room):
            if (wall.axis, faces) == (axis, facing):
                to = wall.band.stop(wall.at + way * WALL_STRIDE, way)
                return finished(wall.placing(to, ("small", "large"))).project()
    elif placement:
        for in_row in rows.walls_on(project, placement.floor):
            seat = in_row.below if facing > 0 else in_row.above
            if seat and seat.room == room and in_row.axis == axis:
                return move_partition(in_row, in_row.at + way * WALL_STRIDE, WALL_STRIDE * 0.6)
    raise Refusal("that wall cannot move")


def resize(project: Project, room: int, area: float | None = None) -> Project:
    """Give a room that area, by default the one asked for. Its neighbours make way."""
    if area is not None and area <= 0:
        raise Refusal("a room's area must be above zero")
    way = deep.resize if project.is_free_form else rows.resize
    return way(project, room, area or project.rooms[room].area)


def ask_for(project: Project, room: int, area: float) -> Project:
    """Change the area in the room list. A room that had just the old area gets just the new one.

    The neighbours make way if the room has too little space without.
    """
    changed = change_room(project, room, area=area)
    if placement := project.layout.by_room.get(room):
        given = survey_of(project, placement.floor).net_area(room)
        fitted = refit(project, changed).layout.by_room.get(room)
        was_exact = abs(given - project.rooms[room].area) <= AS_ASKED
        if fitted is None or (fitted == placement and (was_exact or given < area)):
            with suppress(Refusal):
                return resize(changed, room)
        elif fitted:
            return refit(project, changed)
    return changed


def restore_sizes(project: Project, rooms: Collection[int]) -> Project:
    """The area asked for. Rooms that are too large go first, to make space for the others.

    A room that cannot have it stays as it is. Only if that is so for all, the refusal is raised.
    """
    draft, refusals = Draft.of(project), []
    way = deep.resize if project.is_free_form else rows.resize
    for placements in project.layout.by_floor.values():
        floor = project.with_layout(replace(draft.project().layout, placements=placements))
        chosen = (placement for placement in placements if placement.room in rooms)
        for p in sorted(chosen, key=lambda p: project.rooms[p.room].area - p.shape.area):
            try:
                floor = way(floor, p.room, project.rooms[p.room].area)
            except Refusal as refusal:
                refusals.append(refusal)
        draft = replace(draft.putting(floor.layout.placements), vacant=floor.layout.vacant)
    if refusals and not draft.changes:
        raise refusals[0]
    return draft.project()


def dimensions(project: Project, room: int) -> tuple[int, int]:
    """The width and the depth of a placed room's main rectangle."""
    rect = project.layout.by_room[room].rect
    axis = (deep.width_axis if project.is_free_form else rows.width_axis)(project, room)
    return (rect.height, rect.width) if axis else (rect.width, rect.height)


def set_width(project: Project, room: int, width: int) -> Project:
    """Give a room that width. Its neighbours make way."""
    return (deep.set_width if project.is_free_form else rows.set_width)(project, room, width)
