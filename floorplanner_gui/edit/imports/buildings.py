"""A whole building, as a model gives it, goes into a project."""

from dataclasses import replace

from ...model import Block, Layout, Project, Rules, Vacant
from ...model.numerals import counted
from .floor_names import floor_meant
from .imported import Imported


def import_building(project: Project, building: Project, keep_list: bool = False) -> Imported:
    """The building's floors and plans replace the project's, and so do its rooms.

    With `keep_list` the project keeps its own room list, unplaced, and the building's rooms
    stand vacant. A project that has been worked on keeps its name, its rules and its colours.
    """
    has_plans = any(plan.outline for plan in project.plans)
    notes = [f"Read {counted(len(building.floors), 'floor')} from the model."]
    if not has_plans and not project.rooms and not keep_list:
        return Imported(building, tuple(notes))
    changed = replace(
        project,
        plans=building.plans,
        floors=building.floors,
        # The defaults of a file that names no rules would not let rooms have the model's shapes.
        rules=building.rules if project.rules == Rules() else project.rules,
        alternatives=(),
        guid=building.guid,
    )
    if has_plans:
        notes.append(f"They replace the project’s {counted(len(project.floors), 'floor')}.")
    if project.alternatives:
        notes.append(f"That drops {counted(len(project.alternatives), 'saved alternative')}.")
    if keep_list:
        changed = _with_own_list(changed, building)
        notes.append(f"The model’s rooms stand vacant: {len(changed.layout.vacant):,}.")
    else:
        changed = _with_models_list(changed, building)
        if project.rooms:
            notes.append(f"Its rooms replace the project’s {counted(len(project.rooms), 'room')}.")
    return Imported(changed, tuple(notes))


def with_limits_renamed(project: Project) -> Project:
    """After its floors were replaced: each limit names the floor that it meant, or is lifted."""
    floors = list(project.floor_index)

    def limit(names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(filter(None, (floor_meant(name, floors) for name in names))))

    groups = tuple(
        replace(
            group,
            floors=limit(group.floors),
            lines=tuple(replace(line, floors=limit(line.floors)) for line in group.lines),
        )
        for group in project.groups
    )
    return replace(project, groups=groups)


def _with_own_list(project: Project, building: Project) -> Project:
    """Toilets and plant rooms, which are pinned, are not to be had, and so are blocked."""
    built = building.layout
    for placement in (placement for placement in built.placements if placement.pinned):
        plan, name = project.plan_of(placement.floor), building.rooms[placement.room].name
        blocks = (Block(name or "Blocked", rect) for rect in placement.shape.parts)
        project = project.with_plan(replace(plan, blocked=(*plan.blocked, *blocks)))
    vacant = (Vacant(p.floor, p.shape) for p in built.placements if not p.pinned)
    layout = Layout(passages=built.passages, vacant=(*built.vacant, *vacant))
    return replace(with_limits_renamed(project), layout=layout)


def _with_models_list(project: Project, building: Project) -> Project:
    colours = {group.name: group.colour for group in project.groups}
    near = (n for n in project.rules.near if {n.first, n.second} <= building.group_named.keys())
    # A room is the same in a revised model if its GlobalId is.
    known = {guid: room for room, guid in building.room_guids}
    now = {room: known[guid] for room, guid in project.room_guids if guid in known}
    pairs = ((now[a], now[b]) for a, b in project.rules.side_by_side if a in now and b in now)
    return replace(
        project,
        groups=tuple(replace(g, colour=g.colour or colours.get(g.name)) for g in building.groups),
        rules=replace(project.rules, near=tuple(near), side_by_side=tuple(pairs)),
        layout=building.layout,
        room_guids=building.room_guids,
        auto_numbered=building.auto_numbered,
    )
