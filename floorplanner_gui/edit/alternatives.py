"""Layouts kept under a name, and how two of them differ."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from ..model import Alternative, Layout, Placement, Project
from .names import checked_name, unique_name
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


def moved_rooms(project: Project, start: Layout, end: Layout) -> frozenset[int]:
    """The rooms of `end` that stand where `start` has no room like them.

    Rooms that are alike may trade places unnoticed, and a room that still covers most of its old
    rectangle has only slid aside.
    """

    def kind(placement: Placement) -> object:
        room = project.rooms[placement.room]
        return room.group, room.name, room.area, room.daylight, placement.floor

    unmatched: defaultdict[object, list[Placement]] = defaultdict(list)
    for placement in start.placements:
        unmatched[kind(placement)].append(placement)
    moved = set()
    for placement in end.placements:
        alike, rect = unmatched[kind(placement)], placement.rect
        match = next(
            (p for p in alike if 2 * p.rect.overlap(rect) > min(p.rect.area, rect.area)), None
        )
        if match:
            alike.remove(match)
        else:
            moved.add(placement.room)
    return frozenset(moved)


def _names(project: Project) -> set[str]:
    return {alternative.name for alternative in project.alternatives}
