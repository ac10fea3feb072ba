"""Pinned rooms are left exactly as they are, by the solver and by their neighbours."""

from collections.abc import Iterable

from ...model import Project


def set_pinned(project: Project, rooms: Iterable[int], pinned: bool) -> Project:
    placed = project.layout.by_room
    changed = (placed[room]._replace(pinned=pinned) for room in rooms if room in placed)
    return project.with_layout(project.layout.with_placements(changed))


def are_pinned(project: Project, rooms: Iterable[int]) -> bool:
    """Whether some of the rooms are placed, and all those are pinned."""
    placed = [p for p in map(project.layout.by_room.get, rooms) if p]
    return bool(placed) and all(placement.pinned for placement in placed)


def rooms_of_group(project: Project, group: str) -> list[int]:
    return [room for line in project.group_named[group].lines for room in line.ids]


def rooms_on_floor(project: Project, floor: str) -> list[int]:
    return [placement.room for placement in project.layout.on(floor)]
