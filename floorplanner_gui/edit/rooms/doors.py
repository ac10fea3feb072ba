"""Moving a room's door along its wall or to another wall, and flipping its swing."""

from typing import NamedTuple

from ...geometry.symbols import Door, door_of
from ...model import Placement, Point, Project, Wall
from ...review import survey_of
from ..refusal import Refusal
from .deep.judging import hosts_for
from .draft import Draft
from .holding import distance_to

SIDES = ("east", "north", "west", "south")
DOOR_STEPS = 40
"""A dragged door stops at so many places along its wall."""


class Doorway(NamedTuple):
    """A wall that can hold a room's door."""

    wall: Wall
    via: int | None
    """The open room behind it; None if that is the corridor."""


def doorways(project: Project, room: int) -> list[Doorway]:
    """For each side of the room and each way in, the longest wall. The corridor comes first."""
    placement = project.layout.by_room.get(room)
    if placement is None:
        return []
    draft, survey = Draft.of(project), survey_of(project, placement.floor)
    # Nobody may be led through two open rooms, so one that has guests keeps to the corridor.
    is_host = any(other.via == room for other in draft.on(placement.floor))
    hosts = [] if is_host else [host.room for host in hosts_for(draft, room, placement.floor)]
    found: dict[tuple[int, int | None], Doorway] = {}
    for via in (None, *hosts):
        for wall in survey.door_choices(placement._replace(via=via)):
            if wall.length >= max(project.rules.min_door, 1):
                found.setdefault((wall.side, via), Doorway(wall, via))
    return list(found.values())


def present_doorway(project: Project, room: int) -> Doorway | None:
    placement = project.layout.by_room.get(room)
    wall = placement and survey_of(project, placement.floor).drawn_door(room)
    return Doorway(wall, placement.via) if placement and wall else None


def drawn_door(project: Project, room: int) -> Door | None:
    doorway = present_doorway(project, room)
    if doorway is None:
        return None
    placement = project.layout.by_room[room]
    return door_of(placement, doorway.wall, project.plan_of(placement.floor).columns)


def move_door(project: Project, room: int, to: float) -> Project:
    """From 0 to 1 along the wall that it is in."""
    return _with(project, project.layout.by_room[room]._replace(door=to))


def set_doorway(project: Project, room: int, doorway: Doorway) -> Project:
    placement = project.layout.by_room[room]._replace(via=doorway.via)
    usual = survey_of(project, placement.floor).door_choices(placement)[0]
    side = None if usual.side == doorway.wall.side else doorway.wall.side
    return _with(project, placement._replace(door_side=side))


def next_doorway(project: Project, room: int) -> Project:
    choices, present = doorways(project, room), present_doorway(project, room)
    if not [choice for choice in choices if choice != present]:
        raise Refusal("no other wall is on the corridor, or on an open room of its group")
    index = choices.index(present) if present in choices else -1
    return set_doorway(project, room, choices[(index + 1) % len(choices)])


def door_towards(project: Project, room: int, point: Point) -> Project:
    """The door goes to the nearest point of any wall that can hold it."""
    choices = doorways(project, room)
    if not choices:
        return project
    doorway = min(choices, key=lambda choice: distance_to(choice.wall.line, point))
    axis = 1 - doorway.wall.side % 2
    share = (point[axis] - doorway.wall.line[axis]) / doorway.wall.length
    along = round(min(max(share, 0), 1) * DOOR_STEPS) / DOOR_STEPS
    return move_door(set_doorway(project, room, doorway), room, along)


def flip_door(project: Project, room: int) -> Project:
    """The hinge goes to the other jamb."""
    if present_doorway(project, room) is None or project.rooms[room].needs.open:
        raise Refusal("the room has no door that swings")
    placement = project.layout.by_room[room]
    return _with(project, placement._replace(door_flipped=not placement.door_flipped))


def _with(project: Project, placement: Placement) -> Project:
    return Draft.of(project).putting([placement]).project()
