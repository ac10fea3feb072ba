"""Edits of the stack of floors. Each keeps limits, layouts and plans true to it."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from ...model import Floor, InputError, Layout, Plan, Project
from ..names import checked_name, unique_name


def add_floor(project: Project, count: int = 1) -> Project:
    """Add empty floors on top, which share the top floor's plan."""
    for _ in range(count):
        project = _insert(project, len(project.floors), project.floors[-1].plan)
    return project


def duplicate_floor(project: Project, floor: str) -> Project:
    """Add an empty floor above this one, with a copy of its plan that can be changed by itself."""
    level = project.floor_index[floor] + 1
    project = _insert(project, level, project.plan_of(floor).name)
    return own_plan(project, project.floors[level].name)


def rename_floor(project: Project, old: str, new: str) -> Project:
    new = checked_name(new, "floor", project.floor_index.keys() - {old})
    floors = [replace(f, name=new) if f.name == old else f for f in project.floors]
    return _with_floors(project, floors, {old: new})


def set_height(project: Project, floors: Collection[str], height: int | None) -> Project:
    """The height is from floor to floor, in millimetres. None means that it is not known."""
    if height is not None and height <= 0:
        raise InputError("A floor’s height must be more than zero")
    changed = (replace(f, height=height) if f.name in floors else f for f in project.floors)
    return replace(project, floors=tuple(changed))


def move_floor(project: Project, floor: str, level: int) -> Project:
    """The floor takes its rooms along."""
    floors = list(project.floors)
    floors.insert(max(level, 0), floors.pop(project.floor_index[floor]))
    return replace(project, floors=tuple(floors))


def remove_floor(project: Project, floor: str) -> Project:
    """Its rooms become unplaced, its passages and vacant rooms go, and no limit names it."""
    if len(project.floors) == 1:
        raise InputError("A building needs at least one floor")
    floors = [f for f in project.floors if f.name != floor]
    return _without_plan_if_unused(_with_floors(project, floors, {}), project.plan_of(floor))


def own_plan(project: Project, floor: str) -> Project:
    """Give the floor a copy of the plan that it shares."""
    plan = project.plan_of(floor)
    if floors_sharing(project, plan.name) == [floor]:
        return project
    copy = replace(plan, name=unique_name(plan.name, project.plan_named))
    return share_plan(replace(project, plans=(*project.plans, copy)), floor, copy.name)


def share_plan(project: Project, floor: str, plan: str) -> Project:
    floors = tuple(replace(f, plan=plan) if f.name == floor else f for f in project.floors)
    return _without_plan_if_unused(replace(project, floors=floors), project.plan_of(floor))


def rename_plan(project: Project, old: str, new: str) -> Project:
    new = checked_name(new, "plan", project.plan_named.keys() - {old})
    return replace(
        project,
        plans=tuple(replace(p, name=new) if p.name == old else p for p in project.plans),
        floors=tuple(replace(f, plan=new) if f.plan == old else f for f in project.floors),
    )


def floors_sharing(project: Project, plan: str) -> list[str]:
    return [floor.name for floor in project.floors if floor.plan == plan]


def limited_to_only(project: Project, floor: str) -> list[str]:
    """The groups in which a limit would be lifted if the floor were removed."""
    return [
        group.name
        for group in project.groups
        if (floor,) in (group.floors, *(line.floors for line in group.lines))
    ]


def _insert(project: Project, level: int, plan: str) -> Project:
    below = project.floors[level - 1].name
    name = unique_name(below if below[-1:].isdigit() else f"Floor {level}", project.floor_index)
    new = Floor(name, plan, height=project.floors[level - 1].height)
    floors = (*project.floors[:level], new, *project.floors[level:])
    return replace(project, floors=floors)


def _without_plan_if_unused(project: Project, plan: Plan) -> Project:
    if floors_sharing(project, plan.name):
        return project
    return replace(project, plans=tuple(p for p in project.plans if p.name != plan.name))


def _with_floors(project: Project, floors: Iterable[Floor], renamed: Mapping[str, str]) -> Project:
    floors = tuple(floors)
    now = {**{floor.name: floor.name for floor in floors}, **renamed}

    def limit(names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(now[name] for name in names if name in now)

    def layout(old: Layout) -> Layout:
        return replace(
            old,
            placements=tuple(
                p._replace(floor=now[p.floor]) for p in old.placements if p.floor in now
            ),
            passages=tuple(p._replace(floor=now[p.floor]) for p in old.passages if p.floor in now),
            vacant=tuple(v._replace(floor=now[v.floor]) for v in old.vacant if v.floor in now),
        )

    groups = tuple(
        replace(
            group,
            floors=limit(group.floors),
            lines=tuple(replace(line, floors=limit(line.floors)) for line in group.lines),
        )
        for group in project.groups
    )
    alternatives = tuple(replace(a, layout=layout(a.layout)) for a in project.alternatives)
    return replace(
        project,
        floors=floors,
        groups=groups,
        layout=layout(project.layout),
        alternatives=alternatives,
    )
