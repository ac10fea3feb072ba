"""Automatic numbers on the doors, in the order in which one walks past them from the stairs."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import count

import numpy as np

from ..geometry.polygons import Floats
from ..model import Project, RoomLine
from .survey import Survey, survey_of

UNREACHED = 1e6
"""The walk in metres to a room without a door, so that it comes last."""


def renumbered(project: Project) -> Project:
    """Bring the automatic numbers into line with the plan, or return the project if they are.

    They run 001, 002 on the lowest floor and 101, 102 on the next, and pass over any number that
    was typed. A room in the tray has none. Once any room is numbered automatically, so is each
    room that has no number, such as one that was added since.
    """
    if not project.auto_numbered:
        return project
    known, rooms = set(project.auto_numbered), project.rooms.values()
    numbers = {room.id: "" for room in rooms if room.id in known or not room.number}
    taken = {room.number for room in rooms if room.id not in numbers}
    fullest = max(map(len, project.layout.by_floor.values()), default=0)
    digits = max(2, len(str(fullest)))
    for floor, level in project.floor_index.items():
        if any(placement.room in numbers for placement in project.layout.on(floor)):
            series = (f"{level}{position:0{digits}}" for position in count(1))
            for room in filter(numbers.__contains__, walking_order(survey_of(project, floor))):
                numbers[room] = next(number for number in series if number not in taken)
                taken.add(numbers[room])
    if numbers.keys() != known:
        project = replace(project, auto_numbered=tuple(sorted(numbers)))
    return with_numbers(project, numbers)


def with_numbers(project: Project, numbers: Mapping[int, str]) -> Project:
    """Put these numbers on the doors of these rooms. The other rooms keep theirs."""
    rooms = project.rooms
    changed = {
        room for room in numbers.keys() & rooms.keys() if rooms[room].number != numbers[room]
    }
    if not changed:
        return project

    def numbered(line: RoomLine) -> RoomLine:
        found = tuple(numbers.get(room, rooms[room].number) for room in line.ids)
        return replace(line, numbers=found if any(found) else ())

    touched = {rooms[room].group for room in changed}
    groups = (
        replace(group, lines=tuple(map(numbered, group.lines))) if group.name in touched else group
        for group in project.groups
    )
    return replace(project, groups=tuple(groups))


@lru_cache(maxsize=512)
def walking_order(survey: Survey) -> tuple[int, ...]:
    """The ids of a floor's rooms on a short round of their doors, from the first stairs on."""
    among, to_stairs = (np.minimum(walks, UNREACHED) for walks in survey.walks)
    order = [int(to_stairs[:, 0].argmin()) if to_stairs.size else 0]
    passed = np.zeros(len(among))
    while len(order) < len(among):
        passed[order[-1]] = np.inf
        order.append(int((among[order[-1]] + passed).argmin()))
    while _untangle(order, among):
        pass
    return tuple(survey.placements[door].room for door in order)


def _untangle(order: list[int], among: Floats) -> bool:
    """Walk stretches the other way where that is shorter. Returns whether any was."""
    shortened = False
    for first in range(1, len(order) - 1):
        before, lasts = order[first - 1], np.array(order[first:])
        gains = among[before, order[first]] - among[before, lasts]
        gains[:-1] += among[lasts[:-1], lasts[1:]] - among[order[first], lasts[1:]]
        if gains.max() > 1e-6:
            after = first + int(gains.argmax()) + 1
            order[first:after] = reversed(order[first:after])
            shortened = True
    return shortened
