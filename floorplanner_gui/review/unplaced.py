"""Why rooms are not placed, as far as shows without solving."""

from collections.abc import Sequence

import numpy as np

from ..arrange.rows.idle import usable_areas
from ..arrange.rows.lengths import (
    NO_FIT,
    UM_PER_MM,
    length_on,
    length_with_corner,
    spans_both_corners,
)
from ..geometry import Edge, building_of
from ..geometry.polygons import Bools
from ..model import MM2_PER_M2, Needs, Project, Room, Rules, Units
from .survey import survey_of


def unplaced_reasons(project: Project, units: Units = Units.METRIC) -> dict[int, str]:
    """By the id of each unplaced room."""
    if not (rooms := project.unplaced):
        return {}
    sizes = {size: k for k, size in enumerate({room.needs for room in rooms})}
    fits, has_space = _chances(project, list(sizes))
    short = project.asked_area - sum(usable_areas(project))
    paired = {room for pair in project.rules.side_by_side for room in pair}

    def reason(room: Room) -> str:
        group, size = project.group_named[room.group], sizes[room.needs]
        limited = room.floors or group.floors
        floors = _allowed(project, room) if limited else np.ones(len(project.floors), dtype=bool)
        # Under these rules it takes a solver to say whether a free stretch will do.
        tied = group.one_floor or room.id in paired
        if not floors.any():
            return "its own limit of floors and its group's have no floor in common"
        if not fits[floors, size].any():
            where = " on the floors it is limited to" if limited else ""
            needs = "with a door and a window" if room.needs.daylight else "with a door"
            return f"fits no edge or corner{where} {needs}, under the rules"
        if short > 1e-6:
            return f"the building is {units.area(short)} short"
        if not project.layout.placements or (not tied and has_space[floors, size].any()):
            return "not placed yet"
        if limited:
            return "no space was found on the floors it is limited to"
        if group.one_floor:
            return "no space was found on the one floor of its group"
        if room.id in paired:
            return "no space was found beside the room that it must adjoin"
        return "no free stretch of an edge was found for it"

    return {room.id: reason(room) for room in rooms}


def _allowed(project: Project, room: Room) -> Bools:
    return np.array([project.allows(room, floor.name) for floor in project.floors])


def _chances(project: Project, sizes: Sequence[Needs]) -> tuple[Bools, Bools]:
    """By floor and size: whether a room fits the empty floor, and an edge's spare length."""
    fits, has_space = np.zeros((2, len(project.floors), len(sizes)), dtype=bool)
    taken = [survey_of(project, floor.name).shares.sum(axis=0) for floor in project.floors]
    for name, geometry in building_of(project).plans.items():
        floors = [k for k, floor in enumerate(project.floors) if floor.plan == name]
        by_place = np.array([taken[floor] for floor in floors])
        for edge in geometry.cut.edges:
            length = length_on(edge, sizes, project.rules)
            spare = (edge.rect.area - by_place[:, edge.place, None]) * MM2_PER_M2 / edge.depth
            fits[floors] |= (length != NO_FIT) | _fits_a_corner(edge, sizes, project.rules)
            has_space[floors] |= (length != NO_FIT) & (length <= spare * UM_PER_MM + 1)
    return fits, has_space


def _fits_a_corner(edge: Edge, sizes: Sequence[Needs], rules: Rules) -> Bools:
    lengths = [length_with_corner(edge, end, sizes, rules) for end in (0, 1)]
    lengths.append(spans_both_corners(edge, sizes, rules))
    fits: Bools = np.max(lengths, axis=0) != NO_FIT
    return fits
