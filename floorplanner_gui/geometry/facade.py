"""The real facade: where it has glass, and where a new wall may end on it."""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely

from ..model import Footprint, Plan, Point, Rect
from .footprints import PLAY, room_walls, stretches_on
from .polygons import Areas, Ints, union_of, walls_around


class Facade:
    def __init__(self, plan: Plan, areas: Areas) -> None:
        self._plan, self._areas = plan, areas
        self.walls = walls_around(areas.inside)
        self.windows: Ints = np.array(plan.windows, dtype=np.int64).reshape(-1, 4)
        self.limits_walls = bool(plan.grid or plan.windows)
        self._objections: dict[tuple[Point, int], str] = {}

    def glass(self, shape: Footprint) -> int:
        """All the glass in a room's walls; with no windows drawn, its longest outer wall."""
        if len(self.windows):
            return sum(wall.length for wall in stretches_on(room_walls(shape), self.windows))
        return max((wall.length for wall in stretches_on(room_walls(shape), self.walls)), default=0)

    def wrong_ends(self, shape: Footprint) -> Iterator[tuple[Point, str]]:
        """Where the shape's walls end on the facade against the rules, and what is wrong there."""
        for line, side in room_walls(shape) if self.limits_walls else ():
            along = 1 - side % 2
            for end, inwards in ((line[:2], 1), (line[2:], -1)):
                point, step = (end[0], end[1]), 5 * PLAY * inwards
                onward = (end[0], end[1] + step) if along else (end[0] + step, end[1])
                meets = self._is_on(point) and not self._is_on(onward)
                if meets and (objection := self.objection(point, side % 2)):
                    yield point, objection

    def objection(self, point: Point, axis: int) -> str:
        """Why no wall may end at a point of a facade along that axis. Empty if one may."""
        if (point, axis) not in self._objections:
            self._objections[point, axis] = self._objection(point, axis)
        return self._objections[point, axis]

    def stops(self, wall: Rect) -> list[tuple[int, int]]:
        """The spans of a facade wall in which a new wall may end, in order. A grid line is one."""
        axis, grid = int(wall.width == 0), self._plan.grid
        low, high = wall.span(axis)
        levels = {low, high}
        for rect in (*self._plan.windows, *self._plan.columns, *self._solid_walls):
            if common := wall.common(rect):
                levels.update(common.span(axis))
        if grid:
            origin = grid.origin[axis]
            lines = range(
                int((low - origin) // grid.module), int((high - origin) // grid.module) + 1
            )
            levels.update(at for k in lines if low < (at := round(origin + k * grid.module)) < high)

        def allows(at: int) -> bool:
            return not self.objection((wall.x0, at) if axis else (at, wall.y0), axis)

        spans: list[tuple[int, int]] = []
        for before, at in pairwise([low, *sorted(levels)]):
            if allows(at):
                joins = spans and spans[-1][1] == before and allows((before + at) // 2)
                spans.append((spans.pop()[0] if joins else at, at))
        return spans

    def _objection(self, point: Point, axis: int) -> str:
        at, grid, windows = point[axis], self._plan.grid, self.windows
        offset = (at - grid.origin[axis]) % grid.module if grid else 0
        off_grid = grid is not None and PLAY < offset < grid.module - PLAY
        in_line = (windows[:, 1 - axis :: 2] == point[1 - axis]).all(axis=1)
        in_glass = (
            in_line & (windows[:, axis] + PLAY < at) & (at < windows[:, axis + 2] - PLAY)
        ).any()
        if not (off_grid or in_glass) or shapely.dwithin(self._fixed, shapely.Point(point), 1.5):
            return ""
        return "in a window" if in_glass else "off the grid"

    def _is_on(self, point: Point) -> bool:
        return bool(shapely.intersects_xy(self._boundary, *point))

    @cached_property
    def _boundary(self) -> shapely.Geometry:
        boundary = self._areas.inside.boundary
        shapely.prepare(boundary)
        return boundary

    @cached_property
    def _solid_walls(self) -> list[Rect]:
        walls = (walls_around(area).tolist() for area in (self._areas.corridor, self._areas.solid))
        return [Rect(*wall) for own in walls for wall in own]

    @cached_property
    def _fixed(self) -> shapely.Geometry:
        """What is built already. A wall may end against it, wherever it is."""
        areas = self._areas
        corners = shapely.MultiPoint(self.walls.reshape(-1, 2).tolist())
        parts = [areas.corridor, areas.solid, union_of(self._plan.columns), corners]
        return shapely.GeometryCollection([part for part in parts if not part.is_empty])
