"""After a change to the building, the room list or the rules: what still fits stays."""

from contextlib import suppress

from ...geometry import geometry_of
from ...model import Placement, Plan, Project
from ..refusal import Refusal
from .deep import sizing as deep
from .deep.judging import Trouble, trouble_on, with_doors
from .draft import Draft
from .following import clipped, followed
from .pins import set_pinned
from .rows import partitions as rows
from .rows.reseating import reseat

FARTHEST = 3000
"""A room that makes up lost area shifts no room farther than this, in millimetres."""
BEARABLE = {"small", "aspect", "large", "escape", "facade"}
"""With only these problems, a room that a moved wall has reshaped keeps its place in a row."""


def refit(before: Project, after: Project, quick: bool = False) -> Project:
    """Only the rooms that the change touches are altered, and never a pinned one.

    They follow the walls that moved, and grow where they are if they have too little area then. A
    room that has lost most of its floor goes to the tray, as does one that no longer fits its row.
    Problems that a room already had are the user's to mend. So are broken rules about floors and
    neighbours. A floor whose plan is faulty is left alone until the plan is sound again.

    `quick` is for the preview of a drag: rooms follow the walls, but do not make up lost area.
    """
    if _premises(before) == _premises(after):
        return after
    for floor in [floor.name for floor in after.floors]:
        if _has_layout(after, floor) and _is_sound(after, floor):
            old = _old_name(before, after, floor)
            if old is None:
                after = clipped(after, floor).project()
                continue
            if _shell(before.plan_of(old)) != _shell(after.plan_of(floor)):
                after = _refit_to_building(before, old, after, floor, quick)
            else:
                after = _refit_to_needs(before, old, after, floor)
    return after


def refit_with_pins(before: Project, after: Project) -> tuple[Project, list[int]]:
    """What a changed building gives if pinned rooms follow it too, and which of them would."""
    pinned = [
        p.room
        for p in after.layout.placements
        if p.pinned and p == before.layout.by_room.get(p.room)
        if _shell(before.plan_of(p.floor)) != _shell(after.plan_of(p.floor))
    ]
    if not pinned:
        return after, []
    loose = refit(set_pinned(before, pinned, False), set_pinned(after, pinned, False))
    result, placed = set_pinned(loose, pinned, True), after.layout.by_room
    return result, [room for room in pinned if result.layout.by_room.get(room) != placed[room]]


def fitted(project: Project) -> Project:
    """For a layout that was made for an earlier state of the project."""
    for floor in project.floor_index:
        if not (_has_layout(project, floor) and _is_sound(project, floor)):
            continue
        if project.is_free_form:
            project = clipped(project, floor).project()
        else:
            unfit = {room for kind, room in trouble_on(project, floor) if kind != "small"}
            project = reseat(Draft.of(project), floor, unfit).project()
    return project


def _refit_to_building(
    before: Project, old: str, after: Project, floor: str, quick: bool
) -> Project:
    stood = {p.room: p for p in after.layout.on(floor)}
    # An edit that moved the rooms itself has also seen to the floor that they gain.
    seen_to = any(not _is_as_it_was(before, p) for p in stood.values())
    known = _old_trouble(before, old)
    if seen_to:
        return clipped(after, floor).project()
    project = followed(before.plan_of(old), after, floor, known).project()
    trouble = _new_trouble(project, floor, known)
    if not after.is_free_form:
        unfit = {room for kind, room in trouble if kind not in BEARABLE}
        lost = [p for room, p in stood.items() if room not in project.layout.by_room]
        draft = Draft.of(project).putting(lost)
        project = reseat(draft, floor, {*unfit, *(p.room for p in lost)}).project()
    touched = {p.room for p in project.layout.on(floor) if p != stood[p.room]}
    cramped = {room for kind, room in trouble if kind in ("small", "aspect")}
    for room in () if quick else sorted(cramped & touched):
        project = _regrown(project, room, touched, stood)
    return project


def _refit_to_needs(before: Project, old: str, after: Project, floor: str) -> Project:
    def has_other_needs(room: int) -> bool:
        was, now = before.rooms[room], after.rooms[room]
        return before.rules != after.rules or (was.needs, was.group) != (now.needs, now.group)

    stood = {p.room: p for p in after.layout.on(floor)}
    changed = [r for r, p in stood.items() if _is_as_it_was(before, p) and has_other_needs(r)]
    if not changed:
        return after
    if after.is_free_form:
        after = with_doors(Draft.of(after), changed).project()
    trouble = {t for t in _new_trouble(after, floor, _old_trouble(before, old)) if t[1] in changed}
    if not after.is_free_form:
        return reseat(Draft.of(after), floor, {room for _, room in trouble}).project()
    for room in sorted(room for kind, room in trouble if kind == "small"):
        after = _regrown(after, room, {room}, stood)
    return after


def _regrown(
    project: Project, room: int, movable: set[int], stood: dict[int, Placement]
) -> Project:
    """The room gets the size asked for, if only open and movable rooms yield and none goes far."""

    def is_gentle(now: Placement) -> bool:
        if project.rooms[now.room].needs.open:
            return True
        old = stood[now.room].rect
        return (
            now.room in movable
            and max(abs(a - b) for a, b in zip(now.rect.centre, old.centre, strict=True))
            <= FARTHEST
        )

    if placement := project.layout.by_room.get(room):
        with suppress(Refusal):
            resize = deep.resize if project.is_free_form else rows.resize
            result = resize(project, room, project.rooms[room].area * placement.scale)
            floor = placement.floor
            if all(map(is_gentle, {*result.layout.on(floor)} - {*project.layout.on(floor)})):
                return result
    return project


def _premises(project: Project) -> object:
    return project.plans, project.floors, project.groups, project.rules


def _shell(plan: Plan) -> object:
    """What decides where rooms can be. Windows, columns and the grid move no room."""
    solid = [block.rect for block in (*plan.stairs, *plan.blocked)]
    return plan.outline, plan.courtyards, plan.corridors, solid


def _has_layout(project: Project, floor: str) -> bool:
    layout = project.layout
    others = [passage.floor for passage in layout.passages] + [v.floor for v in layout.vacant]
    return floor in layout.by_floor or floor in others


def _is_sound(project: Project, floor: str) -> bool:
    return not any(fault.blocking for fault in geometry_of(project.plan_of(floor)).faults)


def _is_as_it_was(before: Project, placement: Placement) -> bool:
    old = before.layout.by_room.get(placement.room)
    return old is not None and old.shape == placement.shape


def _old_name(before: Project, after: Project, floor: str) -> str | None:
    """A floor that was renamed is known by its rooms. None for a new floor."""
    if floor in before.floor_index:
        return floor
    placed = (before.layout.by_room.get(p.room) for p in after.layout.on(floor))
    return next((placement.floor for placement in placed if placement), None)


def _old_trouble(before: Project, floor: str) -> Trouble:
    """While a plan was faulty its rooms were not fitted, so their problems then are no excuse."""
    sound = _is_sound(before, floor)
    return {(kind, room) for kind, room in trouble_on(before, floor) if sound or kind == "small"}


def _new_trouble(project: Project, floor: str, known: Trouble) -> Trouble:
    placed = project.layout.by_room
    return {pair for pair in trouble_on(project, floor) - known if not placed[pair[1]].pinned}
