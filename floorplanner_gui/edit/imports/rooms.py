"""A room list takes the place of the project's, or joins it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count, groupby

from ...model import Group, Near, Project, Room, RoomLine
from ...model.numerals import counted
from ..programme.room_list import with_groups
from .changes import as_listed, changes_between, tally
from .floor_names import floor_meant
from .imported import Imported
from .matching import SAME_AREA, key_of, match_groups, match_rooms


def import_rooms(
    project: Project,
    groups: Sequence[Group],
    add: bool = False,
    limit_floors: bool = True,
    has_daylight: bool = True,
    has_open: bool = False,
    near: Sequence[Near] = (),
) -> Imported:
    """Rooms that the project has keep their ids, and with them all that the list is silent on.

    That holds for rooms that were resized or renamed too. A room leaves its place only if it no
    longer fits there. `has_daylight` and `has_open` tell whether the list says so for its rooms.
    The floors in `groups` and the groups in `near` are named as the list names them.
    """
    listed = [room for group in groups for room in group.rooms()]
    named = list(dict.fromkeys(name for room in listed for name in room.floors if limit_floors))
    floors = {name: floor_meant(name, list(project.floor_index)) for name in named}
    listed = [room._replace(floors=_limit(room, floors)) for room in listed]
    known = {} if add else match_rooms(project, listed)
    origins = {
        name: old
        for name, old in match_groups(project, listed).items()
        if not add or key_of(name) == key_of(old)
    }
    # Where only the spelling differs, the project's stays.
    names = {group.name: group.name for group in groups}
    names |= {name: old for name, old in origins.items() if key_of(name) == key_of(old)}
    new_ids = count(project.next_room_id)
    rooms = [
        _revised(known[room.id], room, has_daylight, has_open)._replace(group=names[room.group])
        if room.id in known
        else room._replace(id=next(new_ids), group=names[room.group])
        for room in listed
    ]
    renamed = _with_names(project, {old: names[name] for name, old in origins.items()})
    changed = _with_rooms(renamed, rooms, add)
    changed = _with_near(changed, [Near(names[a], names[b], weight) for a, b, weight in near])
    if project.layout.placements:
        # Imported here, so that reading a list into an empty project loads no geometry library.
        from ...review.numbering import renumbered
        from ..rooms.refit import refit

        changed = renumbered(refit(project, changed))
    notes = _summary(project, changed), *_lost_rules(renamed, changed), *_floor_notes(floors)
    return Imported(changed, notes)


def _limit(room: Room, floors: dict[str, str | None]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, map(floors.get, room.floors))))


def _revised(old: Room, new: Room, has_daylight: bool, has_open: bool) -> Room:
    """The listed room, with the project's values wherever the list gives none."""
    needs = new.needs._replace(
        area=old.area if abs(old.area - new.area) <= SAME_AREA else new.area,
        daylight=(new if has_daylight else old).needs.daylight,
        open=(new if has_open else old).needs.open,
        min_width=(old if new.needs.min_width is None else new).needs.min_width,
        max_aspect=new.needs.max_aspect or old.needs.max_aspect,
    )
    return new._replace(
        id=old.id,
        name=new.name or old.name,
        needs=needs,
        floors=new.floors or old.floors,
        number=new.number or old.number,
        people=(old if new.people is None else new).people,
    )


def _with_names(project: Project, names: Mapping[str, str]) -> Project:
    """Renames groups, which keep their colours and their rules."""
    groups = tuple(replace(g, name=names.get(g.name, g.name)) for g in project.groups)
    near = tuple(Near(names.get(a, a), names.get(b, b), w) for a, b, w in project.rules.near)
    return replace(project, groups=groups, rules=replace(project.rules, near=near))


def _with_rooms(project: Project, rooms: list[Room], add: bool) -> Project:
    members: dict[str, list[Room]] = {}
    for room in rooms:
        members.setdefault(room.group, []).append(room)
    extras = {i: line.extra for group in project.groups for line in group.lines for i in line.ids}
    groups = dict(project.group_named) if add else {}
    for name, listed in members.items():
        group = project.group_named.get(name, Group(name))
        if add or set(listed) != set(group.rooms()):
            group = replace(group, lines=(*(group.lines if add else ()), *_lines(listed, extras)))
        groups[name] = group
    changed = with_groups(project, groups.values())
    automatic = (
        i for i in changed.auto_numbered if changed.rooms[i].number == project.rooms[i].number
    )
    return replace(changed, auto_numbered=tuple(automatic))


def _lines(rooms: list[Room], extras: Mapping[int, str]) -> Iterator[RoomLine]:
    for (needs, name, floors, people, extra), run in groupby(
        rooms, lambda r: (r.needs, r.name, r.floors, r.people, extras.get(r.id, ""))
    ):
        ids, numbers = zip(*((room.id, room.number) for room in run), strict=True)
        doors = numbers if any(numbers) else ()
        line = RoomLine(needs.area, ids, name, True, floors, doors, extra, people=people)
        yield line.with_needs(needs)


def _with_near(project: Project, near: Sequence[Near]) -> Project:
    """A listed pair takes the place of the project's rule for the same two groups."""
    listed = {frozenset(rule[:2]): rule for rule in near if rule.first != rule.second}
    rules = [listed.pop(frozenset(rule[:2]), rule) for rule in project.rules.near]
    return replace(project, rules=replace(project.rules, near=(*rules, *listed.values())))


def _summary(before: Project, after: Project) -> str:
    if not before.rooms:
        return f"{counted(len(after.rooms), 'room')} added."
    rooms = tally(changes_between(before, after))
    automatic = set(after.auto_numbered)
    kept = ((old, after.rooms[i]) for i, old in before.rooms.items() if i in after.rooms)
    same = sum(old == as_listed(room, old, automatic) for old, room in kept)
    parts = [f"{counted(rooms['added'], 'room')} added", f"{rooms['removed']:,} removed"]
    parts += [f"{rooms[k]:,} {k}" for k in ("resized", "renamed", "changed") if rooms[k]]
    text = f"{', '.join(parts)}, {same:,} as before."
    if placed := len(before.layout.placements):
        text += f" Of {counted(placed, 'placed room')}, {len(after.layout.placements):,} stay."
        stood = before.layout.by_room
        if reshaped := sum(p.shape != stood[p.room].shape for p in after.layout.placements):
            text += f" The walls of {counted(reshaped, 'room')} move to fit."
    if rooms["unfit"]:
        text += f" The new list gives them {counted(rooms['unfit'], 'problem')}."
    return text


def _lost_rules(before: Project, after: Project) -> Iterator[str]:
    ruled = {name for rule in before.rules.near for name in rule[:2]}
    ruled |= {group.name for group in before.groups if group.floors or group.one_floor}
    if gone := [f"“{name}”" for name in sorted(ruled - after.group_named.keys())]:
        yield f"The list no longer has {_some(gone)}, whose rules are removed too."


def _floor_notes(floors: dict[str, str | None]) -> Iterator[str]:
    if unknown := [f"“{name}”" for name, floor in floors.items() if floor is None]:
        yield f"The project has no floor {_some(unknown)}, so those rooms may go on any floor."
    if guessed := [
        f"“{name}” is “{floor}”" for name, floor in floors.items() if floor not in (None, name)
    ]:
        yield f"Floors were matched by their numbers: {_some(guessed)}."


def _some(names: list[str]) -> str:
    return ", ".join(names[:5]) + "…" * (len(names) > 5)
