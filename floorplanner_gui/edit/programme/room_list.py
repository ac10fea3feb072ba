"""Edits of the room list. Each keeps the rules, the layout and the alternatives true to it."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import Any

from ...model import Group, InputError, Layout, Near, Project, RoomLine
from ...review.numbering import renumbered, with_numbers
from ..names import checked_name


def with_groups(project: Project, groups: Iterable[Group]) -> Project:
    """Another room list, less every placement and rule of a room or group that is gone."""
    changed = replace(project, groups=tuple(groups))
    rooms, names, rules = changed.rooms.keys(), changed.group_named, project.rules

    def pruned(layout: Layout) -> Layout:
        gone = layout.by_room.keys() - rooms
        lost_hosts = (p for p in layout.placements if p.via is not None and p.via not in rooms)
        if entered := [placement._replace(via=None) for placement in lost_hosts]:
            layout = layout.with_placements(entered)
        return layout.without(gone) if gone else layout

    return replace(
        changed,
        layout=pruned(project.layout),
        room_guids=tuple(pair for pair in project.room_guids if pair[0] in rooms),
        auto_numbered=tuple(room for room in project.auto_numbered if room in rooms),
        alternatives=tuple(replace(a, layout=pruned(a.layout)) for a in project.alternatives),
        rules=replace(
            rules,
            side_by_side=tuple((a, b) for a, b in rules.side_by_side if a in rooms and b in rooms),
            near=tuple(n for n in rules.near if n.first in names and n.second in names),
        ),
    )


def add_group(project: Project, name: str) -> Project:
    group = Group(checked_name(name, "group", project.group_named))
    return replace(project, groups=(*project.groups, group))


def change_group(project: Project, group: str, /, **fields: Any) -> Project:
    groups = (replace(g, **fields) if g.name == group else g for g in project.groups)
    return with_groups(project, groups)


def rename_group(project: Project, old: str, new: str) -> Project:
    new = checked_name(new, "group", project.group_named.keys() - {old})
    renamed = {old: new}
    near = tuple(Near(renamed.get(a, a), renamed.get(b, b), w) for a, b, w in project.rules.near)
    return change_group(replace(project, rules=replace(project.rules, near=near)), old, name=new)


def remove_groups(project: Project, names: Collection[str]) -> Project:
    return with_groups(project, (group for group in project.groups if group.name not in names))


def add_line(project: Project, group: str, area: float, count: int = 1, **fields: Any) -> Project:
    """Add rooms at the end of a group, which is made if need be."""
    if group not in project.group_named:
        project = add_group(project, group)
    line = _checked(RoomLine(area, _new_ids(project, count), **fields))
    return change_group(project, group, lines=(*project.group_named[group].lines, line))


def change_line(project: Project, group: str, index: int, /, **fields: Any) -> Project:
    line = _checked(replace(project.group_named[group].lines[index], **fields))
    return _replace_line(project, group, index, line)


def set_count(project: Project, group: str, index: int, count: int) -> Project:
    """Unplaced rooms are the first to go, pinned ones the last."""
    line, placed = project.group_named[group].lines[index], project.layout.by_room
    if count < 1:
        raise InputError("The count must be 1 or more")
    if count > line.count:
        added = _new_ids(project, count - line.count)
        numbers = line.numbers and line.numbers + ("",) * len(added)
        return change_line(project, group, index, ids=line.ids + added, numbers=numbers)
    ranked = sorted(line.ids, key=lambda room: -1 - placed[room].pinned if room in placed else 0)
    return _replace_line(project, group, index, _only(line, set(ranked[:count])))


def remove_rooms(project: Project, rooms: Iterable[int]) -> Project:
    gone = set(rooms)
    return with_groups(project, (_without(group, gone) for group in project.groups))


def change_room(project: Project, room: int, /, **fields: Any) -> Project:
    """Change one room, which gets a line of its own if it shared one."""
    group, index = line_of(project, room)
    line = project.group_named[group].lines[index]
    if replace(line, **fields) == line:
        return project
    own = _checked(replace(_only(line, {room}), **fields))
    return _replace_line(project, group, index, _only(line, set(line.ids) - {room}), own)


def move_rooms_to_group(project: Project, rooms: Iterable[int], group: str) -> Project:
    """The rooms keep their ids and their places. The group is made if need be."""
    if group not in project.group_named:
        project = add_group(project, group)
    moved = {room for room in rooms if project.rooms[room].group != group}
    parts = (_only(line, moved) for source in project.groups for line in source.lines)
    lines = tuple(line for line in parts if line.ids)
    return with_groups(
        project,
        (
            replace(g, lines=g.lines + lines) if g.name == group else _without(g, moved)
            for g in project.groups
        ),
    )


def set_numbers(project: Project, numbers: Mapping[int, str]) -> Project:
    """Give these rooms typed numbers, which stay wherever the rooms go.

    An empty number hands a room back to the automatic numbering, if the project has that.
    """
    automatic = tuple(room for room in project.auto_numbered if not numbers.get(room))
    return renumbered(with_numbers(replace(project, auto_numbered=automatic), numbers))


def line_of(project: Project, room: int) -> tuple[str, int]:
    """The room's group, and the index of its line there."""
    group = project.group_named[project.rooms[room].group]
    return group.name, next(k for k, line in enumerate(group.lines) if room in line.ids)


def check_aspect(limit: float | None) -> None:
    if limit is not None and limit < 1:
        raise InputError("The ratio of a room's long side to its short side is at least 1")


def _replace_line(project: Project, group: str, index: int, *new: RoomLine) -> Project:
    lines = project.group_named[group].lines
    kept = tuple(line for line in new if line.ids)
    return change_group(project, group, lines=lines[:index] + kept + lines[index + 1 :])


def _only(line: RoomLine, rooms: set[int]) -> RoomLine:
    kept = [k for k, room in enumerate(line.ids) if room in rooms]
    numbers = tuple(line.numbers[k] for k in kept) if line.numbers else ()
    ids = tuple(line.ids[k] for k in kept)
    return replace(line, ids=ids, numbers=numbers if any(numbers) else ())


def _without(group: Group, rooms: set[int]) -> Group:
    lines = (
        line if rooms.isdisjoint(line.ids) else _only(line, set(line.ids) - rooms)
        for line in group.lines
    )
    return replace(group, lines=tuple(line for line in lines if line.ids))


def _new_ids(project: Project, count: int) -> tuple[int, ...]:
    if count < 1:
        raise InputError("The count must be 1 or more")
    first = project.next_room_id
    return tuple(range(first, first + count))


def _checked(line: RoomLine) -> RoomLine:
    if not line.area > 0:
        raise InputError("A room's area must be above zero")
    if line.min_width is not None and line.min_width < 0:
        raise InputError("A room's least width cannot be negative")
    if line.people is not None and line.people < 0:
        raise InputError("The number of people cannot be negative")
    check_aspect(line.max_aspect)
    return line
