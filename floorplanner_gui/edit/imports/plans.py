"""An imported plan goes to a floor."""

from collections.abc import Sequence
from dataclasses import replace

from ...model import Block, Floor, Plan, Project
from ...model.numerals import counted
from ..building.floors import add_floor, floors_sharing, share_plan
from ..names import checked_name, unique_name
from ..rooms.refit import refit
from .aligning import aligned
from .imported import Imported
from .present_rooms import FoundRoom, cleared, with_present_rooms


def import_plan(
    project: Project,
    plan: Plan,
    floor: str | None = None,
    shared: bool = False,
    rooms: Sequence[FoundRoom] = (),
) -> Imported:
    """Give the plan to a floor, which is added on top if the name is new.

    If `shared`, the floors that share that floor's plan get it too. With no floor named, it
    replaces the plan of its name, else an empty one, else the only one; or it makes a new floor.
    Any `rooms` join the room list, and become that floor's layout.
    """
    if floor is None:
        floor, shared = _default_floor(project, plan), True
    if floor in project.floor_index:
        old = project.plan_of(floor)
        floors = floors_sharing(project, old.name) if shared else [floor]
        plan = replace(plan, underlay=plan.underlay or old.underlay, extra=old.extra)
        base = project
    else:
        floor = checked_name(floor, "floor", project.floor_index)
        floors = [floor]
        base = replace(project, floors=(*project.floors, Floor(floors[0], project.floors[-1].plan)))
    staying = {f.plan for f in base.floors if f.name not in floors}
    gone = {base.plan_of(name).name for name in floors} - staying
    name = unique_name(plan.name, project.plan_named.keys() - gone)
    plan, move = aligned(replace(plan, name=name), (base.plan_of(floors[0]), *project.plans))
    plan = _joined_to(project, plan)
    if name in gone:
        changed = base.with_plan(plan)
    else:
        changed = replace(base, plans=(*base.plans, plan))
        for each in floors:
            changed = share_plan(changed, each, name)
    if rooms:
        changed = cleared(changed, floor)
    changed = refit(project, changed)
    where = f"“{floors[0]}”" if len(floors) == 1 else counted(len(floors), "floor")
    notes = [f"The plan “{name}” is now that of {where}."]
    if lost := len(
        project.layout.by_room.keys() & changed.rooms.keys() - changed.layout.by_room.keys()
    ):
        notes.append(f"It has no place for {counted(lost, 'room')}, now unplaced.")
    if rooms:
        changed, said = with_present_rooms(changed, floor, [room.mapped(move) for room in rooms])
        notes += said
    return Imported(changed, tuple(notes))


def new_floor_name(project: Project) -> str:
    return add_floor(project).floors[-1].name


def _default_floor(project: Project, plan: Plan) -> str:
    used = {floor.plan: floor.name for floor in reversed(project.floors)}
    same = [floor for name, floor in used.items() if name == plan.name]
    empty = [floor.name for floor in project.floors if not project.plan_of(floor.name).outline]
    only = list(used.values()) if len(used) == 1 else []
    return (same or empty or only or [new_floor_name(project)])[0]


def _joined_to(project: Project, plan: Plan) -> Plan:
    """Stairs take the name of the stairs that they lie over, since names join floors."""
    others = [stairs for other in project.plans for stairs in other.stairs]
    names: dict[int, str] = {}
    for index, stairs in enumerate(plan.stairs):
        free = [other for other in others if other.name not in names.values()]
        under = max(free, key=lambda other: other.rect.overlap(stairs.rect), default=None)
        if under and under.rect.overlap(stairs.rect):
            names[index] = under.name
    for index, stairs in enumerate(plan.stairs):
        if index not in names:
            names[index] = unique_name(stairs.name, names.values())
    return replace(plan, stairs=tuple(Block(names[k], s.rect) for k, s in enumerate(plan.stairs)))
