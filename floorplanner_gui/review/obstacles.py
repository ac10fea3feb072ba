"""Why rooms cannot be placed, and which rules cannot be met, as far as shows without solving."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache

import networkx as nx
import numpy as np

from ..geometry import (
    NO_FIT,
    UM_PER_MM,
    PlanGeometry,
    building_of,
    geometry_of,
    length_on,
    length_with_corner,
    spans_both_corners,
    usable_areas,
)
from ..model import MM2_PER_M2, Project, Room, Rules, Units
from .survey import Survey, survey_of


def unplaced_reasons(project: Project, units: Units = Units.METRIC) -> dict[int, str]:
    """By the id of each unplaced room."""
    rooms = project.unplaced
    if not rooms:
        return {}
    building = building_of(project)
    fits = {
        name: _fits(geometry, rooms, project.rules) for name, geometry in building.plans.items()
    }
    short = project.asked_area - sum(usable_areas(project))
    reasons = {}
    for row, room in enumerate(rooms):
        limited = room.floors or project.group_named[room.group].floors
        floors = [f for f in project.floors if not limited or project.allows(room, f.name)]
        if not floors:
            reason = "its own limit of floors and its group's have no floor in common"
        elif not any(fits[plan][row] for plan in {floor.plan for floor in floors}):
            where = " on the floors it is limited to" if limited else ""
            needs = "with a door and a window" if room.daylight else "with a door"
            reason = f"fits no edge or corner{where} {needs}, under the rules"
        elif short > 1e-6:
            reason = f"the building is {units.area(short)} short"
        elif _has_free_stretch(project, room, [floor.name for floor in floors]):
            reason = "not placed yet"
        elif limited:
            reason = "no space was found on the floors it is limited to"
        elif project.group_named[room.group].one_floor:
            reason = "no space was found on the one floor of its group"
        elif any(room.id in pair for pair in project.rules.side_by_side):
            reason = "no space was found beside the room that it must adjoin"
        else:
            reason = "no free stretch of an edge was found for it"
        reasons[room.id] = reason
    return reasons


def _has_free_stretch(project: Project, room: Room, floors: list[str]) -> bool:
    """Whether the room could simply be put somewhere. Under a rule, that takes a solver to say."""
    if not project.layout.placements:
        return True
    if project.group_named[room.group].one_floor:
        return False
    if any(room.id in pair for pair in project.rules.side_by_side):
        return False
    return any(
        _takes(survey_of(project, floor), room.area, room.daylight, project.rules)
        for floor in floors
    )


@lru_cache(maxsize=4096)
def _takes(survey: Survey, area: float, daylight: bool, rules: Rules) -> bool:
    for edge in survey.geometry.cut.edges:
        spare = (edge.rect.area - survey.shares[:, edge.place].sum()) * MM2_PER_M2 / edge.depth
        if (
            spare * edge.depth >= area * MM2_PER_M2 - 1
            and 0 <= length_on(edge, area, daylight, rules) <= spare * UM_PER_MM + 1
        ):
            return True
    return False


def _fits(geometry: PlanGeometry, rooms: Sequence[Room], rules: Rules) -> list[bool]:
    area = np.array([room.area for room in rooms])
    daylight = np.array([room.daylight for room in rooms])
    fits = np.zeros(len(rooms), dtype=bool)
    for edge in geometry.cut.edges:
        fits |= length_on(edge, area, daylight, rules) != NO_FIT
        fits |= spans_both_corners(edge, area, daylight, rules) != NO_FIT
        for end in (0, 1):
            fits |= length_with_corner(edge, end, area, daylight, rules) != NO_FIT
    return list(fits)


def rule_conflicts(project: Project, units: Units = Units.METRIC) -> list[str]:
    """Rules that contradict each other or that the building cannot meet."""
    usable = dict(zip(project.floor_index, usable_areas(project), strict=True))
    return [
        *_empty_limits(project),
        *_overfull_limits(project, usable, units),
        *_one_floor_conflicts(project, usable, units),
        *_side_by_side_conflicts(project),
    ]


def _common_floors(project: Project, rooms: Sequence[Room]) -> set[str]:
    limits = {room.floors for room in rooms} | {project.group_named[r.group].floors for r in rooms}
    return set(project.floor_index).intersection(*filter(None, limits))


def _empty_limits(project: Project) -> Iterator[str]:
    for group in project.groups:
        for line in group.lines:
            if line.ids and line.floors and group.floors and not {*line.floors} & {*group.floors}:
                yield (
                    f"{project.rooms[line.ids[0]].label} is limited to {', '.join(line.floors)}, "
                    f"but its group to {', '.join(group.floors)}"
                )


def _overfull_limits(project: Project, usable: dict[str, float], units: Units) -> Iterator[str]:
    asked: defaultdict[frozenset[str], float] = defaultdict(float)
    for group in project.groups:
        for line in group.lines:
            if limits := [frozenset(limit) for limit in (line.floors, group.floors) if limit]:
                asked[limits[0] & limits[-1]] += line.area * line.count
    for floors in filter(None, asked):
        need = sum(area for limit, area in asked.items() if limit and limit <= floors)
        space = sum(usable[floor] for floor in floors)
        if need > space + 1e-6:
            names = ", ".join(floor for floor in usable if floor in floors)
            yield f"Rooms limited to {names} need {units.area(need)}; there are {units.area(space)}"


def _one_floor_conflicts(project: Project, usable: dict[str, float], units: Units) -> Iterator[str]:
    for group in project.groups:
        if group.one_floor and (rooms := group.rooms()):
            floors = _common_floors(project, rooms)
            placed = (project.layout.by_room.get(room.id) for room in rooms)
            pinned = {placement.floor for placement in placed if placement and placement.pinned}
            rule = f"{group.name} must stay on one floor"
            if not floors:
                yield f"{rule}, but its rooms' limits have no floor in common"
            elif len(pinned) > 1:
                yield f"{rule}, but has rooms pinned on {len(pinned)} floors"
            elif group.area > (most := max(usable[floor] for floor in floors)) + 1e-6:
                yield f"{rule}, but needs {units.area(group.area)}; a floor has {units.area(most)}"


def _side_by_side_conflicts(project: Project) -> Iterator[str]:
    graph: nx.Graph[int] = nx.Graph(project.rules.side_by_side)
    for ids in nx.connected_components(graph):
        rooms = [project.rooms[room] for room in sorted(ids)]
        names = ", ".join(room.label for room in rooms)
        if crowded := [room for room in rooms if len(graph[room.id]) > 2]:
            yield f"{crowded[0].label} must be beside more than two rooms, but has two sides"
        elif graph.subgraph(ids).number_of_edges() >= len(ids):
            yield f"{names} must be side by side in a ring, which no row allows"
        elif not _common_floors(project, rooms):
            yield f"{names} must be side by side, but are limited to different floors"
        elif not _share_an_edge(project, rooms):
            yield f"{names} must be side by side, but no edge holds them all"


def _share_an_edge(project: Project, rooms: Sequence[Room]) -> bool:
    """By area alone, with the corners at the edge's ends."""
    plans = {project.plan_of(floor) for floor in _common_floors(project, rooms)}
    return any(
        (edge.length + sum(joint.length for joint in edge.joints if joint)) * edge.depth
        >= sum(room.area for room in rooms) * MM2_PER_M2 - 1
        for plan in plans
        for edge in geometry_of(plan).cut.edges
    )
