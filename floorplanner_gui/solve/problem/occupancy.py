"""Seats rooms one after another, keeping every rule."""

from collections.abc import Iterable, Sequence

import numpy as np

from ...arrange.rows.lengths import NO_FIT
from ...geometry.polygons import Ints
from .formulation import Problem
from .seats import BOTH_CORNERS, HIGH_CORNER, LOW_CORNER, NOWHERE, PLAIN, WAYS


class Occupancy:
    """A unit is a room, or a chain of rooms that must share a row."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.seats = np.full(len(problem.rooms), NOWHERE, dtype=np.int64)
        self.spare = problem.row_lengths.copy()
        self._corners = np.array([row.corners for row in problem.rows], np.int64).reshape(-1, 2)
        self._taken = np.zeros(problem.first_site[-1] + 1, dtype=bool)
        self._chains = {chain[0]: chain for chain in problem.chains}
        self._floor_of = dict.fromkeys(problem.one_floor_groups, NOWHERE)

    def units(self, rooms: Iterable[int]) -> list[list[int]]:
        leaders = dict.fromkeys(int(self.problem.leader[room]) for room in rooms)
        return [self._chains.get(leader, [leader]) for leader in leaders]

    def free_seats(self, unit: Sequence[int], rows: Ints) -> Ints:
        """By row and way of the unit's first room: what the unit would take, or NO_FIT."""
        problem = self.problem
        needs = problem.needs_of(unit[0], rows)
        closed = needs == NO_FIT
        for room in unit[1:]:
            more = problem.needs_of(room, rows)[:, PLAIN, None]
            needs, closed = needs + more, closed | (more == NO_FIT)
        closed |= needs > self.spare[rows, None]
        for end, way in enumerate((LOW_CORNER, HIGH_CORNER)):
            closed[np.ix_(self._taken[self._corners[rows, end]], [way, BOTH_CORNERS])] = True
        for room in unit:
            if (floor := self._floor_of.get(int(problem.group[room]), NOWHERE)) != NOWHERE:
                closed[problem.row_floor[rows] != floor] = True
        return np.where(closed, NO_FIT, needs)

    def seat(self, unit: Sequence[int], seat: int) -> None:
        index, way = divmod(seat, WAYS)
        row = self.problem.rows[index]
        self._taken[row.corners_of(way)] = True
        for room in unit:
            self.seats[room] = seat if room == unit[0] else index * WAYS + PLAIN
            self.spare[index] -= self.problem.need(room, int(self.seats[room]))
            if (group := int(self.problem.group[room])) in self._floor_of:
                self._floor_of[group] = row.floor

    def seat_if_free(self, unit: Sequence[int], seats: Sequence[int]) -> None:
        index, way = divmod(seats[0], WAYS)
        together = all(seat == index * WAYS + PLAIN for seat in seats[1:])
        if together and self.free_seats(unit, np.array([index]))[0, way] != NO_FIT:
            self.seat(unit, seats[0])
