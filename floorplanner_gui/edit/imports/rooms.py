"""A room list takes the place of the project's, or joins it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count, groupby

from ...model import Group, Project, Room, RoomLine
from ...model.numerals import counted
from ..programme.room_list import with_groups
from .floor_names import floor_meant
from .imported import Imported
from .matching import SAME_AREA, key_of, match_rooms


def import_rooms(
    project: Project,
    groups: Sequence[Group],
    add: bool = False,
    limit_floors: bool = True,
    has_daylight: bool = True,
) -> Imported:
    """Rooms that did not change keep their ids, their places, and what the list is silent on.

    The floors in `groups` are named as the list names them.
    """
    listed = [room for group in groups for room in group.rooms()]
    named = list(dict.fromkeys(name for room in listed for name in room.floors if limit_floors))
    floors = {name: floor_meant(name, list(project.floor_index)) for name in named}
    listed = [room._replace(floors=_limit(room, floors)) for room in listed]
    known = {} if add else match_rooms(project, listed)
    new_ids, rooms, revised = count(project.next_room_id), [], []
    for room in listed:
        if (old := known.get(room.id)) is None:
            rooms.append(room._replace(id=next(new_ids)))
            continue
        same = abs(old.area - room.area) <= SAME_AREA
        if not same or (has_daylight and room.needs.daylight and not old.needs.daylight):
            revised.append(old.id)
        rooms.append(
            room._replace(
                id=old.id,
                needs=old.needs._replace(
                    area=old.area if same else room.area,
                    daylight=(room if has_daylight else old).needs.daylight,
                ),
                floors=room.floors if any(floors.values()) else old.floors,
                number=room.number or old.number,
            )
        )
    changed = with_groups(project, _groups(project, rooms, add))
    changed = changed.with_layout(changed.layout.without(revised))
    return Imported(changed, (_summary(project, changed, len(revised)), *_floor_notes(floors)))


def _limit(room: Room, floors: dict[str, str | None]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, map(floors.get, room.floors))))


def _groups(project: Project, rooms: list[Room], add: bool) -> list[Group]:
    members: dict[str, list[Room]] = {}
    for room in rooms:
        members.setdefault(room.group, []).append(room)
    # The project's spelling stays, so that rules which name the group still hold.
    spare = {key_of(group.name): group for group in project.groups if group.name not in members}
    groups = dict(project.group_named) if add else {}
    for name, listed in members.items():
        old = project.group_named.get(name) or spare.pop(key_of(name), Group(name))
        listed = [room._replace(group=old.name) for room in listed]
        if add or sorted(listed) != sorted(old.rooms()):
            old = replace(old, lines=(*(old.lines if add else ()), *_lines(listed, old)))
        groups[old.name] = old
    return list(groups.values())


def _lines(rooms: list[Room], old: Group) -> Iterator[RoomLine]:
    extras = {room: line.extra for line in old.lines for room in line.ids}
    for (needs, name, floors), run in groupby(
        rooms, lambda room: (room.needs, room.name, room.floors)
    ):
        ids, numbers = zip(*((room.id, room.number) for room in run), strict=True)
        doors = numbers if any(numbers) else ()
        line = RoomLine(needs.area, ids, name, True, floors, doors, extras.get(ids[0], ""))
        yield line.with_needs(needs)


def _summary(before: Project, after: Project, revised: int) -> str:
    kept = len(before.rooms.keys() & after.rooms.keys())
    parts = [f"{counted(len(after.rooms) - kept, 'room')} added"]
    if before.rooms:
        parts += [f"{revised:,} changed"] * bool(revised)
        parts += [f"{len(before.rooms) - kept:,} removed", f"{kept - revised:,} kept"]
    text = ", ".join(parts) + "."
    if placed := len(before.layout.placements):
        text += f" Of {counted(placed, 'placed room')}, {len(after.layout.placements):,} stay."
    return text


def _floor_notes(floors: dict[str, str | None]) -> Iterator[str]:
    if unknown := [f"“{name}”" for name, floor in floors.items() if floor is None]:
        names = ", ".join(unknown[:5]) + "…" * (len(unknown) > 5)
        yield f"The project has no floor {names}, so those rooms may go on any floor."
    if guessed := [
        f"“{name}” is “{floor}”" for name, floor in floors.items() if floor not in (None, name)
    ]:
        yield f"Floors were matched by their numbers: {', '.join(guessed[:5])}."
