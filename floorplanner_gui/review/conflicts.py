"""Which rules cannot be met, as far as shows without solving."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import networkx as nx

from ..arrange.rows.idle import usable_areas
from ..geometry import geometry_of
from ..model import MM2_PER_M2, Project, Room, Units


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
        if not _common_floors(project, rooms):
            yield f"{names} must be side by side, but are limited to different floors"
        elif project.is_free_form:
            continue  # Only in a row does a room have just two sides.
        elif crowded := [room for room in rooms if len(graph[room.id]) > 2]:
            yield f"{crowded[0].label} must be beside more than two rooms, but has two sides"
        elif graph.subgraph(ids).number_of_edges() >= len(ids):
            yield f"{names} must be side by side in a ring, which no row allows"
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
