"""Gathers single rooms into the lines and groups of a room list."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from ...model import Group, Project, Room, RoomLine


def with_room_list(project: Project, rooms: Iterable[Room], guids: Mapping[int, str]) -> Project:
    """Rooms of a group that are alike share a line. A known group keeps its colour and limits."""
    alike: dict[str, dict[Room, list[Room]]] = {}
    for room in rooms:
        kind = room._replace(id=0, number=room.number and "numbered")
        alike.setdefault(room.group, {}).setdefault(kind, []).append(room)
    groups = tuple(
        replace(project.group_named.get(name, Group(name)), lines=tuple(map(_line, lines.values())))
        for name, lines in alike.items()
    )
    # Some models give two spaces one GlobalId. Only the first keeps it, so that an export is valid.
    owners = {guid: room for room, guid in sorted(guids.items(), reverse=True) if guid}
    room_guids = tuple(sorted((room, guid) for guid, room in owners.items()))
    return replace(project, groups=groups, room_guids=room_guids)


def _line(rooms: list[Room]) -> RoomLine:
    first = rooms[0]
    line = RoomLine(
        first.area,
        tuple(room.id for room in rooms),
        first.name,
        floors=first.floors,
        numbers=tuple(room.number for room in rooms if room.number),
        people=first.people,
    )
    return line.with_needs(first.needs)
