"""Which points of a corridor reach each other with at most one turn."""

from functools import lru_cache

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from .polygons import Bools, Floats


class Sight:
    """The corridor's own grid lines and the spaces between them form a lattice. Each position on
    it knows how far the corridor goes on in a straight line, along its walls included."""

    def __init__(self, corridor: BaseGeometry) -> None:
        corners = shapely.get_coordinates(corridor)
        self._lines = [np.unique(corners[:, axis]) for axis in (0, 1)]
        xs, ys = ((lines[:-1] + lines[1:]) / 2 for lines in self._lines)
        shapely.prepare(corridor)
        inside = np.zeros((2 * len(xs) + 3, 2 * len(ys) + 3), dtype=bool)
        inside[2:-2:2, 2:-2:2] = shapely.contains_xy(corridor, xs[:, None], ys[None, :])
        inside[1::2] = inside[:-1:2] | inside[2::2]
        inside[:, 1::2] = inside[:, :-1:2] | inside[:, 2::2]
        self._ends = [_run_ends(inside, axis) for axis in (0, 1)]

    def reach(self, points: Floats) -> Floats:
        """For each point: the least x, least y, greatest x and greatest y that it sees."""
        return _recent_reach(self, np.asarray(points, float).tobytes())

    def _reach(self, points: Floats) -> Floats:
        i, j = (
            np.searchsorted(lines, points[:, axis])
            + np.searchsorted(lines, points[:, axis], "right")
            for axis, lines in enumerate(self._lines)
        )
        return np.column_stack(
            [
                lines[(self._ends[axis][end][i, j] // 2).clip(0, len(lines) - 1)]
                for end in (0, 1)
                for axis, lines in enumerate(self._lines)
            ]
        )

    def x_first(self, starts: Floats, ends: Floats) -> Bools:
        """Whether one can go along x from each start, and then along y to each end."""
        start, end = self.reach(starts), self.reach(ends)
        along_x = (start[:, :1] <= ends[:, 0]) & (ends[:, 0] <= start[:, 2:3])
        sees: Bools = along_x & (end[:, 1] <= starts[:, 1:]) & (starts[:, 1:] <= end[:, 3])
        return sees

    def to_points(self, starts: Floats, ends: Floats) -> Floats:
        """The length of each such walk; infinite where it needs more turns."""
        length = np.abs(starts[:, :1] - ends[:, 0]) + np.abs(starts[:, 1:] - ends[:, 1])
        length[~(self.x_first(starts, ends) | self.x_first(ends, starts).T)] = np.inf
        walks: Floats = length
        return walks

    def to_walls(self, starts: Floats, walls: Floats) -> Floats:
        """The same to the nearest point of each wall."""
        length = self.to_points(starts, walls[:, :2])
        if np.array_equal(walls[:, :2], walls[:, 2:]):
            return length
        length = np.minimum(length, self.to_points(starts, walls[:, 2:]))
        reach = self.reach(starts)
        for along, across in ((0, 1), (1, 0)):
            spot, line = starts[:, along, None], walls[:, across]
            faces = (walls[:, along] <= spot) & (spot <= walls[:, along + 2])
            sees = faces & (reach[:, across, None] <= line) & (line <= reach[:, across + 2, None])
            straight = np.where(sees, np.abs(starts[:, across, None] - line), np.inf)
            length = np.minimum(length, straight)
        return length


@lru_cache(maxsize=32)
def _recent_reach(sight: Sight, coordinates: bytes) -> Floats:
    """One table of walks asks about the same doors and bends many times over."""
    return sight._reach(np.frombuffer(coordinates).reshape(-1, 2))


def _run_ends(inside: Bools, axis: int) -> tuple[NDArray[np.int16], NDArray[np.int16]]:
    """The first and last lattice index of the unbroken run through each position."""
    index = np.expand_dims(np.arange(inside.shape[axis], dtype=np.int16), 1 - axis)
    first = np.maximum.accumulate(np.where(inside, 0, index + 1), axis=axis)
    stops = np.flip(np.where(inside, inside.shape[axis], index - 1), axis)
    return first, np.flip(np.minimum.accumulate(stops, axis=axis), axis)
