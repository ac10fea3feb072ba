"""A valid plan at once, without CBC or compiled code: each room takes the nearest free seat."""

from random import Random

import numpy as np

from ...arrange.rows.lengths import NO_FIT
from ...geometry.polygons import Floats, Ints
from ..problem.formulation import Problem
from ..problem.occupancy import Occupancy
from ..problem.seats import NOWHERE, WAYS
from .stacking import Stacker

TIGHTNESS = (0.15, 0.35)
"""Less than the search can pack, since each room left over goes to another floor."""


def first_fit(problem: Problem, start: Ints) -> Ints:
    """Seats for as many rooms as fit this way. Those that have a seat in `start` keep it."""
    fitter = _Fitter(problem)
    for unit in fitter.occupancy.units(np.flatnonzero(start != NOWHERE)):
        fitter.seat(unit, int(start[unit[0]]))
    rooms = np.flatnonzero((start == NOWHERE) & problem.allowed.any(axis=1))
    floors = np.full(len(start), NOWHERE)
    if len(rooms) and (start == NOWHERE).all():
        tries = max(1, 20_000 // (len(rooms) + problem.floor_count * len(problem.members)))
        random = Random(problem.request.seed)
        stacker = Stacker(problem, TIGHTNESS)
        floors[rooms] = stacker.stack(rooms, range(problem.floor_count), random, tries)
    choices = problem.allowed.sum(axis=1)
    order = np.lexsort((-problem.area, problem.group, choices))
    left = [
        unit
        for unit in fitter.occupancy.units(order[np.isin(order, rooms)])
        if floors[unit[0]] == NOWHERE or not fitter.fit(unit, problem.rows_on[floors[unit[0]]])
    ]
    for unit in sorted(left, key=lambda unit: -problem.area[unit].sum()):
        fitter.fit(unit, np.arange(len(problem.rows)), nearest=True)
    return fitter.occupancy.seats


class _Fitter:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.occupancy = problem, Occupancy(problem)
        self.sites = [set(fixed) for fixed in problem.fixed_sites]
        self.site_at = problem.seat_sites
        self.inner = np.array([not row.edge.daylight for row in problem.rows], dtype=bool)

    def fit(self, unit: list[int], rows: Ints, nearest: bool = False) -> bool:
        needs = self.occupancy.free_seats(unit, rows)
        at, ways = np.nonzero(needs != NO_FIT)
        if not len(at):
            return False
        group = int(self.problem.group[unit[0]])
        distance = self._distances(group, self.site_at[rows[at], ways])
        if nearest and not self.sites[group]:
            distance = -self.occupancy.spare[rows[at]].astype(float)  # Leave space for the others.
        # Facade is scarce: inner edges first, then corners, which few rooms can fill.
        thrift = () if nearest else (ways == 0, ~self.inner[rows[at]])
        best = np.lexsort((needs[at, ways], distance, *thrift))[0]
        self.seat(unit, int(rows[at[best]] * WAYS + ways[best]))
        return True

    def seat(self, unit: list[int], seat: int) -> None:
        self.occupancy.seat(unit, seat)
        self.sites[self.problem.group[unit[0]]].add(int(self.site_at.flat[seat]))

    def _distances(self, group: int, sites: Ints) -> Floats:
        """What using each site would add to the group's proximity."""
        problem, added = self.problem, np.zeros(len(sites))
        floors = problem.site_floor[sites]
        for floor in np.unique(floors).tolist():
            places = sites[floors == floor] - problem.first_site[floor]
            for used in self.sites[group]:
                added[floors == floor] += problem.distances_on(used, floor)[places]
        added[[site in self.sites[group] for site in sites.tolist()]] = -1
        return added
