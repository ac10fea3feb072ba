"""What is wrong with a layout, room by room and rule by rule."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

import numpy as np

from ..model import MM2_PER_M2, Project, Rect, Room, Rules, Units
from .scores import GroupFigures
from .survey import Survey, shared_areas

Kind = Literal["overlap", "outside", "door", "window", "small", "aspect", "corner", "rule"]

ROUNDING = 1.001
"""Millimetres by which a room in a full row may fall short, since walls are whole millimetres."""


@dataclass(frozen=True)
class Problem:
    kind: Kind
    message: str
    """Names the room, the floor and the cause."""
    rooms: tuple[int, ...]
    floor: str


@lru_cache(maxsize=512)
def floor_problems(
    survey: Survey, rooms: tuple[Room, ...], rules: Rules, units: Units
) -> tuple[Problem, ...]:
    """`rooms` are those of the survey's placements, in order."""
    problems = []
    overlaps = np.argwhere(np.triu(shared_areas(survey.rects, survey.rects) > 0, 1))
    for a, b in overlaps:
        floor = survey.placements[a].floor
        message = f"{rooms[a].label} overlaps {rooms[b].label} on {floor}"
        problems.append(Problem("overlap", message, (rooms[a].id, rooms[b].id), floor))
    for row, room in enumerate(rooms):
        floor = survey.placements[row].floor
        problems += [
            Problem(kind, f"{room.label} on {floor} {text}", (room.id,), floor)
            for kind, text in _room_problems(survey, row, room, rules, units)
        ]
    return tuple(problems)


def _room_problems(
    survey: Survey, row: int, room: Room, rules: Rules, units: Units
) -> Iterator[tuple[Kind, str]]:
    placement = survey.placements[row]
    short, long = sorted((placement.rect.width, placement.rect.height))
    if not survey.in_free_area[row]:
        yield "outside", "lies on the corridor, on stairs, on a blocked area or outside the outline"
    if survey.door_lengths[row] < max(rules.min_door, 1):
        yield "door", f"has no door: it needs {units.length(rules.min_door)} on the corridor"
    if room.needs.daylight and survey.window_lengths[row] < max(rules.min_window, 1):
        yield "window", f"has no window: it needs {units.length(rules.min_window)} on the facade"
    wanted, given = room.area * placement.scale, survey.net_areas[row]
    if is_too_small(placement.rect, given, wanted):
        yield "small", f"is too small: it has {units.area(given)} of {units.area(wanted)}"
    if rules.max_aspect and long > rules.max_aspect * (short + ROUNDING):
        size = f"{units.length(long)} by {units.length(short)}"
        yield "aspect", f"is {size}, past the aspect limit of {rules.max_aspect:g}"
    places = survey.geometry.cut.places
    corners = [k for k in survey.shares[row].nonzero()[0] if places[k].kind == "corner"]
    if survey.geometry.cut.parallel and any(
        survey.shares[row, k] < places[k].capacity - 1e-9 for k in corners
    ):
        yield "corner", "takes only part of a corner"
    if len(corners) > 1 + rules.two_corners:
        yield "corner", f"takes {len(corners)} corners"


def is_too_small(rect: Rect, given: float, wanted: float) -> bool:
    return given < wanted - max(rect.width, rect.height) * ROUNDING / MM2_PER_M2


def broken_rules(project: Project, groups: Mapping[str, GroupFigures]) -> Iterator[Problem]:
    placed, rooms = project.layout.by_room, project.rooms
    for group in project.groups:
        for line in group.lines:
            if line.floors or group.floors:
                for room in (rooms[room] for room in line.ids if room in placed):
                    if not project.allows(room, floor := placed[room.id].floor):
                        message = f"{room.label} is on {floor}, outside its limit of floors"
                        yield Problem("rule", message, (room.id,), floor)
        if group.one_floor and len(floors := groups[group.name].floors) > 1:
            names = [project.floors[floor].name for floor in floors]
            ids = tuple(room for line in group.lines for room in line.ids if room in placed)
            message = f"{group.name} must stay on one floor, and is on {', '.join(names)}"
            yield Problem("rule", message, ids, names[0])
    for pair in project.rules.side_by_side:
        a, b = (placed.get(room) for room in pair)
        if a and b and (a.floor != b.floor or not share_a_wall(a.rect, b.rect)):
            message = f"{rooms[a.room].label} and {rooms[b.room].label} must be side by side"
            yield Problem("rule", message, pair, a.floor)


def share_a_wall(a: Rect, b: Rect) -> bool:
    width, height = min(a.x1, b.x1) - max(a.x0, b.x0), min(a.y1, b.y1) - max(a.y0, b.y0)
    return min(width, height) >= 0 and max(width, height) > 0
