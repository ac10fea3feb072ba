"""Numbers on the doors, in the order in which one walks past them from the stairs."""

import numpy as np

from ...geometry.polygons import Floats
from ...model import Project
from ...review import Survey, survey_of
from ..programme.room_list import set_numbers

UNREACHED = 1e6
"""Metres to a room without a door, so that it comes last."""


def number_rooms(project: Project) -> Project:
    """001, 002 on the lowest floor, 101 on the next. Rooms in the tray lose their numbers."""
    fullest = max(map(len, project.layout.by_floor.values()), default=0)
    digits = max(2, len(str(fullest)))
    numbers = dict.fromkeys(project.rooms, "")
    for floor in project.layout.by_floor:
        for count, room in enumerate(walking_order(survey_of(project, floor)), 1):
            numbers[room] = f"{project.floor_index[floor]}{count:0{digits}}"
    return set_numbers(project, numbers)


def walking_order(survey: Survey) -> list[int]:
    """A short round of all doors, from the one nearest the first stairs."""
    among, to_stairs = (np.minimum(walks, UNREACHED) for walks in survey.walks)
    order = [int(to_stairs[:, 0].argmin()) if to_stairs.size else 0]
    left = set(range(len(among))) - {order[0]}
    while left:
        order.append(min(left, key=lambda door: (among[order[-1], door], door)))
        left.remove(order[-1])
    while _untangle(order, among):
        pass
    return [survey.placements[door].room for door in order]


def _untangle(order: list[int], among: Floats) -> bool:
    """Walk stretches the other way where that is shorter. Returns whether any was."""
    shortened = False
    for first in range(1, len(order) - 1):
        before, lasts, nexts = order[first - 1], order[first:], order[first + 1 :]
        gains = among[before, order[first]] - among[before, lasts]
        gains[:-1] += among[lasts[:-1], nexts] - among[order[first], nexts]
        if gains.max() > 1e-6:
            after = first + int(gains.argmax()) + 1
            order[first:after] = reversed(order[first:after])
            shortened = True
    return shortened
