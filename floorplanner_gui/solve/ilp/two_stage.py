"""The paper's second stage: with a floor for each room, the planning ILP floor by floor."""

import math
import time
from collections.abc import Iterator
from functools import partial
from typing import Self

import numpy as np

from ...arrange.rows.lengths import NO_FIT
from ...geometry.polygons import Ints
from ...model import Layout
from ..clock import share_of
from ..heuristics.ordering import ordered
from ..problem.formulation import Problem
from ..problem.seating import layout_of
from ..problem.seats import NOWHERE, PLAIN, WAYS
from .cbc import run
from .packing import Packing
from .planning import proximity

WHOLE = 1000
"""Factors are found in thousandths."""
STEP, LEAST = 10, 300


class FloorByFloor:
    def __init__(self, problem: Problem, floors: Ints) -> None:
        self.problem, self.floors = problem, floors
        self.seats = np.full(len(floors), NOWHERE, dtype=np.int64)
        self.lengths = np.zeros_like(self.seats)
        self.factors = np.full(problem.floor_count, WHOLE)
        self._used = sorted(set(floors.tolist()) - {NOWHERE})

    @classmethod
    def starting_from(cls, problem: Problem, seats: Ints) -> Self:
        plan = cls(problem, problem.floors_of(seats))
        plan.seats[:] = seats
        plan.lengths[:] = [problem.need(room, seat) for room, seat in enumerate(seats.tolist())]
        return plan

    def layout(self) -> Layout:
        scales = self.factors[self.floors] / WHOLE
        return layout_of(self.problem, ordered(self.problem, self.seats), self.lengths, scales)

    def pack(self, deadline: float) -> bool:
        """Any valid plan for each floor. False if the time ran out first."""
        for position, floor in enumerate(self._used):
            self._pack_floor(floor, deadline, min(0.3, 2 / (len(self._used) - position)))
        return time.monotonic() < deadline

    def improve(self, deadline: float) -> Iterator[None]:
        """Yields after each gain. Floors that CBC did not finish share the time that is left."""
        waiting = self._used
        for share in (0.4, 0.8, 1.0):
            unfinished, end = [], share_of(deadline, share)
            for position, floor in enumerate(waiting):
                until = share_of(end, 1 / (len(waiting) - position))
                if time.monotonic() >= end or not self._plan_floor(floor, until):
                    unfinished.append(floor)
                yield
            waiting = unfinished

    def _pack_floor(self, floor: int, deadline: float, share: float) -> None:
        """Smaller rooms can fit worse, for want of a door; hence steps first, then bisection."""
        rooms = np.flatnonzero(self.floors == floor)
        ratio = self.problem.floor_capacities[floor, 0] / self.problem.area[rooms].sum()
        failed = min(WHOLE, math.floor(ratio * WHOLE + 1e-6)) + 1
        for factor in range(failed - 1, LEAST, -STEP):
            if time.monotonic() >= deadline:
                return
            if self._try(floor, rooms, factor, share_of(deadline, share / 2)):
                while failed - factor > 1:
                    middle = (failed + factor) // 2
                    if self._try(floor, rooms, middle, share_of(deadline, share / 4)):
                        factor = middle
                    else:
                        failed = middle
                return
            failed = factor
        packing = self._packing(floor, rooms, WHOLE, by_group=False)
        packing.model.objective = packing.place_most()
        if run(packing.model, share_of(deadline, share)).found:
            self._keep(packing, rooms)

    def _try(self, floor: int, rooms: Ints, factor: int, deadline: float) -> bool:
        packing = self._packing(floor, rooms, factor, by_group=False)
        if not packing.place_all() or not run(packing.model, deadline).found:
            return False
        self._keep(packing, rooms)
        self.factors[floor] = factor
        return True

    def _plan_floor(self, floor: int, deadline: float) -> bool:
        """Whether the floor is now the best there is, given the others."""
        problem = self.problem
        rooms = np.flatnonzero((self.floors == floor) & (self.seats != NOWHERE))
        elsewhere = problem.sites_used(np.where(self.floors == floor, NOWHERE, self.seats))
        packing = self._packing(floor, rooms, int(self.factors[floor]), by_group=True)
        packing.place_all()
        packing.model.objective = proximity(packing, [sorted(sites) for sites in elsewhere])
        outcome = run(packing.model, deadline)
        if outcome.found:
            trial = np.where(self.floors == floor, packing.read()[0], self.seats)
            if outcome.finished or self._cost(trial, rooms) < self._cost(self.seats, rooms):
                self._keep(packing, rooms)
        return outcome.finished

    def _cost(self, seats: Ints, rooms: Ints) -> float:
        used = self.problem.sites_used(seats)
        sites = (np.array(sorted(used[g])) for g in np.unique(self.problem.group[rooms]))
        return sum(float(self.problem.distances_among(own, own).sum()) for own in sites)

    def _keep(self, packing: Packing, rooms: Ints) -> None:
        seats, lengths = packing.read()
        self.seats[rooms], self.lengths[rooms] = seats[rooms], lengths[rooms]

    def _packing(self, floor: int, rooms: Ints, factor: int, by_group: bool) -> Packing:
        needs_of = None if factor == WHOLE else partial(self._shrunk_needs, factor / WHOLE, {})
        return Packing(self.problem, rooms, self.problem.rows_on[floor], by_group, needs_of)

    def _shrunk_needs(self, scale: float, known: dict[int, Ints], room: int, rows: Ints) -> Ints:
        problem = self.problem
        if not known:
            shrunk = [needs.scaled(scale) for needs in problem.sizes]
            table = [problem.needs_in(problem.rows[row], shrunk) for row in rows]
            known.update(enumerate(np.reshape(table, (len(rows), -1, WAYS)).swapaxes(0, 1)))
        needs = known[int(problem.size[room])].copy()
        if problem.leader[room] != room:
            needs[:, PLAIN + 1 :] = NO_FIT
        return needs
