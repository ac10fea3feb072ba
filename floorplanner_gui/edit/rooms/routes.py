"""The ways from one room to the others of its group, as lines to draw."""

from math import isfinite
from typing import NamedTuple

import numpy as np
import shapely

from ...geometry import PlanGeometry, building_of
from ...model import Placement, Point, Project, Wall
from ...review import Survey, survey_of
from .pins import rooms_of_group

MOST_ROUTES = 60
THRESHOLD = 700
"""Millimetres by which a line goes on through a door."""
CLEARANCE = 600

Path = tuple[Point, ...]


class Route(NamedTuple):
    goal: Placement
    metres: float
    paths: tuple[tuple[str, Path], ...]
    """On the first floor and, if that is another, on the last."""


def routes_from(project: Project, room: int) -> list[Route]:
    """Between the middles of the walls with the doors, as the walk score counts them."""
    placed = project.layout.by_room
    if (start := placed.get(room)) is None:
        return []
    mates = (placed.get(mate) for mate in rooms_of_group(project, project.rooms[room].group))
    walks = [(walk_between(project, start, mate), mate) for mate in mates if mate and mate != start]
    routes = (
        Route(goal, metres, _paths(project, start, goal))
        for metres, goal in sorted(walks, key=lambda walk: (walk[0], walk[1].room))[:MOST_ROUTES]
        if isfinite(metres)
    )
    return [route for route in routes if route.paths]


def _paths(project: Project, start: Placement, goal: Placement) -> tuple[tuple[str, Path], ...]:
    """Through the open room in front, if there is one, then along corridors and passages."""
    here, there = survey_of(project, start.floor), survey_of(project, goal.floor)
    out, back = _way_out(here, start), _way_out(there, goal)[::-1]
    if start.floor == goal.floor and out[-1] == back[0]:
        # Both are reached through one door, so the way stays in the open room.
        first, last = (
            way[:2] if p.via is not None else way[:1]
            for way, p in ((out, start), (back[::-1], goal))
        )
        return ((start.floor, (*first, (first[-1][0], last[-1][1]), *last[::-1])),)
    if start.floor == goal.floor:
        legs = [here.circulation.path(out[-1], back[0])]
    else:
        legs = _by_the_stairs(project, start, goal, out[-1], back[0])
    if not legs or not all(legs):
        return ()
    legs[0].insert(0, out[-2])
    legs[-1].append(back[1])
    lines = [
        _off_the_walls(leg, survey.circulation)
        for leg, survey in zip(legs, (here, there), strict=False)
    ]
    lines[0] = (*out[:-2], *lines[0])
    lines[-1] = (*lines[-1], *back[2:])
    return tuple(zip((start.floor, goal.floor), lines, strict=False))


def _way_out(survey: Survey, placement: Placement) -> list[Point]:
    """From just inside a room's door to the middle of the door that opens on the corridor."""
    door = survey.built(placement.room).door
    if door is None:
        return [placement.rect.centre] * 2
    inside = _stepping(door, -THRESHOLD)
    if placement.via is None:
        return [inside, door.line.centre]
    onward = _way_out(survey, survey.placements[survey.row_of[placement.via]]._replace(via=None))
    outside = _stepping(door, THRESHOLD)
    bend = (outside[0], onward[0][1]) if door.side % 2 == 0 else (onward[0][0], outside[1])
    return [inside, outside, bend, *onward]


def _by_the_stairs(
    project: Project, start: Placement, goal: Placement, leaving: Point, arriving: Point
) -> list[list[Point]]:
    """The walk to the best stairs, and the walk from them on the other floor."""
    here, there = survey_of(project, start.floor), survey_of(project, goal.floor)
    to, back = here.walks[1][here.row_of[start.room]], there.walks[1][there.row_of[goal.room]]
    links = building_of(project).links(*(project.floor_index[p.floor] for p in (start, goal)))
    best = min(links, key=lambda link: to[link.leave_by] + link.metres + back[link.arrive_by])
    return [
        here.circulation.path(leaving, here.circulation.stairs_frontages[best.leave_by]),
        there.circulation.path(there.circulation.stairs_frontages[best.arrive_by], arriving),
    ]


def walk_between(project: Project, start: Placement, goal: Placement) -> float:
    """In metres; infinite if there is no way."""
    here, there = survey_of(project, start.floor), survey_of(project, goal.floor)
    row, column = here.row_of[start.room], there.row_of[goal.room]
    if start.floor == goal.floor:
        return float(here.walks[0][row, column])
    first, last = (project.floor_index[p.floor] for p in (start, goal))
    across = building_of(project).across(
        first, here.walks[1][[row]], last, there.walks[1][[column]]
    )
    return float(across[0, 0])


def _off_the_walls(path: list[Point], geometry: PlanGeometry) -> Path:
    """A shortest walk hugs the walls, where a line would not show."""
    corners = shapely.get_coordinates(shapely.simplify(shapely.LineString(path), 0))
    shifts = np.zeros_like(corners)
    for k in range(len(corners) - 1):
        across = np.abs(np.sign(corners[k + 1] - corners[k]))[::-1] * CLEARANCE
        along = np.linspace(corners[k], corners[k + 1], 7)[1:-1]
        above, below = (
            shapely.intersects_xy(geometry.areas.corridor, along + way * across).all()
            for way in (1, -1)
        )
        shifts[k : k + 2] += across * (int(above) - int(below))
    return tuple((round(x), round(y)) for x, y in corners + shifts)


def _stepping(door: Wall, out: int) -> Point:
    """The point so far outside the middle of a door's wall. A negative distance leads inside."""
    (x, y), way = door.line.centre, out if door.side < 2 else -out
    return (x, y + way) if door.side % 2 else (x + way, y)
