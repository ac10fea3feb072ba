"""Layouts kept under a name, and how two of them differ."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ...model import Alternative, Layout, Placement, Project
from ..names import checked_name, unique_name
from .refit import fitted


def next_name(project: Project) -> str:
    return unique_name("Alternative 1", _names(project))


def keep(project: Project, name: str, layout: Layout | None = None) -> Project:
    """By default, the project's own layout."""
    kept = Alternative(checked_name(name, "plan", _names(project)), layout or project.layout)
    return replace(project, alternatives=(*project.alternatives, kept))


def keep_all(project: Project, layouts: Iterable[Layout]) -> Project:
    for layout in layouts:
        project = keep(project, next_name(project), layout)
    return project


def rename(project: Project, old: str, new: str) -> Project:
    new = checked_name(new, "plan", _names(project) - {old})
    renamed = (replace(a, name=new) if a.name == old else a for a in project.alternatives)
    return replace(project, alternatives=tuple(renamed))


def delete(project: Project, name: str) -> Project:
    return replace(project, alternatives=tuple(a for a in project.alternatives if a.name != name))


def restore(project: Project, name: str) -> Project:
    """If the building has changed since, rooms that no longer fit are in the tray."""
    kept = next(a for a in project.alternatives if a.name == name)
    return fitted(project.with_layout(kept.layout))


class Move(NamedTuple):
    """A room of one layout, and the room like it that stands elsewhere in another."""

    start: int
    end: int


def moves_between(project: Project, start: Layout, end: Layout) -> list[Move]:
    """To or from the tray is a move too.

    Rooms that are alike may trade places unnoticed, and a room that still covers most of its old
    floor has only slid aside.
    """
    kinds: defaultdict[object, list[int]] = defaultdict(list)
    for room in project.rooms.values():
        kinds[room.group, room.name, room.needs].append(room.id)
    moves = (move for rooms in kinds.values() for move in _moves_among(rooms, start, end))
    return sorted(moves, key=lambda move: move.end)


def _moves_among(rooms: list[int], start: Layout, end: Layout) -> list[Move]:
    changed = [room for room in rooms if start.by_room.get(room) != end.by_room.get(room)]
    leaving: defaultdict[str, list[int]] = defaultdict(list)
    for room in changed:
        leaving[_floor_of(start, room)].append(room)
    arriving = []
    for room in changed:
        here, now = leaving[_floor_of(end, room)], end.by_room.get(room)
        match = next((old for old in here if _stays(start.by_room.get(old), now)), None)
        if match is None:
            arriving.append(room)
        else:
            here.remove(match)
    left = {room for here in leaving.values() for room in here}
    same = left.intersection(arriving)
    others = map(Move, sorted(left - same), (room for room in arriving if room not in same))
    return [*(Move(room, room) for room in same), *others]


def _floor_of(layout: Layout, room: int) -> str:
    return layout.by_room[room].floor if room in layout.by_room else ""


def _stays(old: Placement | None, new: Placement | None) -> bool:
    if old is None or new is None:
        return old is new
    return 2 * old.shape.overlap(new.shape) > min(old.shape.area, new.shape.area)


def _names(project: Project) -> set[str]:
    return {alternative.name for alternative in project.alternatives}
