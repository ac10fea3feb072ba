"""Where doors can be in the whole building, and the routes between them."""

from functools import cache

import numpy as np

from ....arrange.compiled import Array, records
from ....geometry import PlanGeometry
from ....geometry.contact import lengths_of, side_index, sides_on
from ....geometry.polygons import Ints
from ....model import MM_PER_M, Rect
from ....review import review
from ...problem.formulation import Problem
from ...problem.seats import NOWHERE, FreeRow
from .routes import routes_of

TIE = 1e-5
"""In metres. It lets one comparison of lengths also settle a tie as the review does."""

DOORWAYS = {
    "low": "f8", "high": "f8", "wall": "i8", "runs": ("f8", 2),
    "other_lengths": ("f8", 4), "other_walls": ("i8", 4), "other_spots": ("f8", 4),
}  # fmt: skip
"""Of a row. A room at its end may have a longer wall on the corridor than its front; those others
are listed for the low end, the low corner, the high end and the high corner."""
OUTSIDE_DOOR = records(0, group="i8", floor="i8", wall="i8", spot="f8", weight="f8").dtype


class Doorways:
    """Walls are numbered through all plans. A spot is a coordinate along a wall, in metres."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._first_wall: dict[PlanGeometry, int] = {}
        firsts: list[Array] = []
        tables: list[Array] = []
        walls: list[tuple[int, int]] = []
        for geometry in problem.building.plans.values():
            routes, count = routes_of(geometry), len(geometry.corridor_walls)
            self._first_wall[geometry] = offset = len(walls)
            pairs = sum(map(len, firsts)) + np.arange(count) * (count + len(geometry.plan.stairs))
            walls += [(pair - offset, pair + count) for pair in pairs.tolist()]
            firsts.append(routes.firsts + sum(map(len, tables)))
            tables.append(routes.table)
        self.firsts = np.concatenate(firsts).astype(np.int32)
        self.table = np.vstack(tables).astype(np.float32)
        self.walls = np.array(walls, dtype=np.int64)
        """By wall: add another wall to the first, or stairs to the second, to index `firsts`."""
        self.most_stairs = max(len(floor.plan.stairs) for floor in problem.building.floors)
        self.links = cache(problem.building.links)
        shapes = problem.needs[1].tolist()
        known: dict[tuple[PlanGeometry, int], Array] = {}
        self.by_row = records(len(problem.rows), **DOORWAYS)
        for index, row in enumerate(problem.rows):
            key = problem.building.floors[row.floor], shapes[index] * 2**32 + row.low
            if key not in known:
                known[key] = self._doorway(key[0], row)
            self.by_row[index] = known[key]
        self.fixed = self._fixed_doors()

    def _door_at(self, geometry: PlanGeometry, stretch: Ints) -> tuple[int, float]:
        """The wall that a stretch lies on, and the spot of its middle."""
        walls = geometry.corridor_walls
        low, high = np.maximum(walls[:, :2], stretch[:2]), np.minimum(walls[:, 2:], stretch[2:])
        wall = int(np.where((low <= high).all(axis=1), (high - low).sum(axis=1), -1).argmax())
        axis = int(stretch[0] == stretch[2])
        return self._first_wall[geometry] + wall, (stretch[axis] + stretch[axis + 2]) / 2 / MM_PER_M

    def _doorway(self, geometry: PlanGeometry, row: FreeRow) -> Array:
        edge, doorway = row.edge, records(1, **DOORWAYS)[0]
        sides = _sides(geometry, edge.stretch(row.low, row.high))
        long_sides = [side_index(1 - edge.axis, end) for end in (0, 1)]
        front = min(long_sides, key=lambda side: (-lengths_of(sides[side]), side))
        doorway["low"], doorway["high"] = row.low / MM_PER_M, row.high / MM_PER_M
        doorway["wall"] = self._door_at(geometry, sides[front])[0]
        for end, joint in enumerate(edge.joints):
            others = [(side_index(edge.axis, end), sides)]
            if joint and row.corners[end] != NOWHERE:
                doorway["runs"][end] = joint.door.run / MM_PER_M
                corner = _sides(geometry, geometry.cut.places[joint.place].rect)
                others += [(k, corner) for k in range(4) if tuple(corner[k]) == joint.door.own][:1]
            for slot, (side, stretches) in enumerate(others, 2 * end):
                if length := lengths_of(stretches[side]) / MM_PER_M:
                    doorway["other_lengths"][slot] = length + (TIE if side < front else -TIE)
                    wall, spot = self._door_at(geometry, stretches[side])
                    doorway["other_walls"][slot], doorway["other_spots"][slot] = wall, spot
        return doorway

    def _fixed_doors(self) -> Array:
        project, doors = self.problem.project, []
        groups = {group.name: k for k, group in enumerate(project.groups)}
        for floor, survey in enumerate(review(project.with_layout(self.problem.fixed)).surveys):
            for room, row in survey.row_of.items():
                if survey.door_lengths[row]:
                    door = self._door_at(survey.geometry, survey.door_walls[row])
                    doors.append((groups[project.rooms[room].group], floor, *door, 0.0))
        return np.array(doors, OUTSIDE_DOOR)


def _sides(geometry: PlanGeometry, rect: Rect) -> Ints:
    sides: Ints = sides_on(np.array([rect]), geometry.corridor_walls)[0]
    return sides
