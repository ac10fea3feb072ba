"""Refuses a draft that breaks one of the planner's rules which its base kept."""

from ...model import Placement
from ..refusal import Forbidden, Refusal
from .draft import Draft


def keeping_rules(draft: Draft) -> Draft:
    """Looks at the changed rooms only, so that it can be asked of every place during a drag."""
    before = draft.base.layout.by_room
    for room, placement in draft.changes.items():
        if placement and (room not in before or before[room].floor != placement.floor):
            _check_floor(draft, placement)
    for first, second in draft.base.rules.side_by_side:
        were_apart = _are_apart(before.get(first), before.get(second))
        if not were_apart and _are_apart(draft.placement(first), draft.placement(second)):
            rooms = draft.base.rooms
            raise Refusal(f"{rooms[first].label} and {rooms[second].label} must be side by side")
    return draft


def _check_floor(draft: Draft, placement: Placement) -> None:
    project = draft.base
    room = project.rooms[placement.room]
    group = project.group_named[room.group]
    for name, limit in ((room.label, room.floors), (group.name, group.floors)):
        if limit and placement.floor not in limit:
            raise Forbidden(f"{name} is limited to {', '.join(limit)}")
    if group.one_floor:
        ids = [member for line in group.lines for member in line.ids]
        before = {p.floor for p in map(project.layout.by_room.get, ids) if p}
        after = {p.floor for p in map(draft.placement, ids) if p}
        if len(after) > max(1, len(before)):
            raise Forbidden(f"{group.name} must stay on one floor")


def _are_apart(a: Placement | None, b: Placement | None) -> bool:
    return bool(a and b and (a.floor != b.floor or not a.shape.adjoins(b.shape)))
