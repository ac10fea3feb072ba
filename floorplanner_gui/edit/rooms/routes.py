"""The ways from one room to the others of its group, as lines to draw."""

from math import isfinite
from typing import NamedTuple

import numpy as np
import shapely

from ...geometry import PlanGeometry, building_of
from ...model import Placement, Point, Project, Rect
from ...review import survey_of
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
    """Between the middles of the walls on the corridor, as the walk score counts them."""
    placed, building = project.layout.by_room, building_of(project)
    start = placed.get(room)
    origin = start and survey_of(project, start.floor).door_wall(room)
    if start is None or origin is None:
        return []
    mates = (placed.get(mate) for mate in rooms_of_group(project, project.rooms[room].group))
    walks = [(walk_between(project, start, mate), mate) for mate in mates if mate and mate != start]
    routes = []
    for metres, goal in sorted(walks)[:MOST_ROUTES]:
        if isfinite(metres) and (door := survey_of(project, goal.floor).door_wall(goal.room)):
            first, last = (project.floor_index[p.floor] for p in (start, goal))
            paths = building.route(first, origin.centre, last, door.centre)
            if paths and all(paths.values()):
                paths[first].insert(0, _inside(start.rect, origin))
                paths[last].append(_inside(goal.rect, door))
                named = tuple(
                    (building.names[k], _off_the_walls(path, building.floors[k]))
                    for k, path in paths.items()
                )
                routes.append(Route(goal, metres, named))
    return routes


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


def _inside(room: Rect, wall: Rect) -> Point:
    x, y = wall.centre
    if wall.width:
        return x, y + (THRESHOLD if y == room.y0 else -THRESHOLD)
    return x + (THRESHOLD if x == room.x0 else -THRESHOLD), y
