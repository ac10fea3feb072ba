"""The distance matrix between two floors, with the names and the way that each cell stands for."""

from typing import NamedTuple

from ...geometry import Frontage, PlanGeometry, building_of
from ...model import Point, Project, Rect
from .distances import Cell, is_editable


class Stop(NamedTuple):
    """A place or stairs: a row or a column."""

    name: str
    kind: str
    rect: Rect
    frontage: Frontage


class DistanceTable:
    """On one floor it lists the places and the stairs; between two floors, the places."""

    def __init__(self, project: Project, start: str, end: str) -> None:
        self.start, self.end = start, end
        self._building = building = building_of(project)
        self._levels = project.floor_index[start], project.floor_index[end]
        here, there = (building.floors[level] for level in self._levels)
        self._plan = here.plan
        self.rows, self.columns = (_stops(floor, start == end) for floor in (here, there))
        if start == end:
            self.metres, self.computed = here.distances.matrix, here.distances.computed
        else:
            self.metres = self.computed = building.place_distances(*self._levels)
        self.own = here.distances.own if start == end else {}

    @property
    def climb(self) -> float:
        return self._building.climb(self._levels[1] - self._levels[0])

    def is_own(self, cell: Cell) -> bool:
        return (min(cell), max(cell)) in self.own

    def is_editable(self, cell: Cell) -> bool:
        return self.start == self.end and is_editable(self._plan, cell)

    def route(self, cell: Cell) -> dict[str, list[Point]]:
        """By floor, the corners of the shortest walk."""
        start, end = self._levels
        origin, goal = self.rows[cell[0]].frontage, self.columns[cell[1]].frontage
        paths = self._building.route(start, origin, end, goal)
        return {self._building.names[level]: path for level, path in paths.items() if path}


def _stops(floor: PlanGeometry, with_stairs: bool) -> list[Stop]:
    places = [Stop(p.name, p.kind, p.rect, p.frontage) for p in floor.cut.places]
    stairs = zip(floor.plan.stairs, floor.stairs_frontages, strict=True)
    return places + [Stop(s.name, "stairs", s.rect, front) for s, front in stairs if with_stairs]
