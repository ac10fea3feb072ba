"""The paper's placement conditions P1 to P3, with the planner's rules.

x[kind][seat] counts the rooms of a kind at a seat. At a plain seat that is the paper's x, and at a
corner its y. A seat that would give no door or no window has no variable.
"""

from collections import defaultdict
from collections.abc import Callable

import numpy as np

from ...arrange.rows.lengths import NO_FIT, UM_PER_MM
from ...geometry.polygons import Ints
from ..problem.formulation import Problem
from ..problem.seats import NOWHERE, PLAIN, WAYS
from .cbc import Expression, Variable, integer, new_model, run, total
from .kinds import keep_chains_together, keep_groups_on_one_floor, kinds_of

MOST_PAIRS = 30_000
"""Of a kind of room and a row. CBC finds nothing in time in a larger packing."""


class Packing:
    def __init__(
        self,
        problem: Problem,
        rooms: Ints,
        rows: Ints,
        by_group: bool,
        needs_of: Callable[[int, Ints], Ints] | None = None,
    ) -> None:
        self.problem, self.model = problem, new_model(problem.request.seed)
        self.kinds = kinds_of(problem, rooms, by_group)
        self.x: list[dict[int, Variable]] = []
        self.needs: list[dict[int, int]] = []
        for kind in self.kinds:
            needs = (needs_of or problem.needs_of)(kind[0], rows)
            at, ways = np.nonzero(needs != NO_FIT)
            seats = dict(
                zip((rows[at] * WAYS + ways).tolist(), needs[at, ways].tolist(), strict=True)
            )
            self.needs.append(seats)
            self.x.append(
                {s: integer(self.model, self.most(len(kind), s, n)) for s, n in seats.items()}
            )
        self._limit_rows_and_corners()
        if problem.chains:
            keep_chains_together(self.model, problem, self.kinds, self._counts(lambda row: row))
        if problem.one_floor_groups:
            on_floor = self._counts(lambda row: problem.rows[row].floor)
            keep_groups_on_one_floor(self.model, problem, self.kinds, on_floor)

    def most(self, count: int, seat: int, need: int) -> int:
        """How many of so many rooms the seat could hold."""
        if seat % WAYS != PLAIN:
            return 1
        return min(count, self.problem.rows[seat // WAYS].length // need)

    def place_all(self) -> bool:
        """P1. False if some room has no seat at all."""
        if not all(self.x):
            return False
        for rooms, x in zip(self.kinds, self.x, strict=True):
            self.model.add_constr(total(x.values()) == len(rooms))
        return True

    def place_most(self) -> Expression:
        """P1 relaxed. Gives the area left out."""
        left = []
        for rooms, x in zip(self.kinds, self.x, strict=True):
            missing = integer(self.model, len(rooms))
            self.model.add_constr(total(x.values()) + missing == len(rooms))
            left.append(float(self.problem.area[rooms[0]]) * missing)
        return total(left)

    def read(self, order: Ints | None = None) -> tuple[Ints, Ints]:
        """The seat and the length of each room. Rooms low in `order` get the first seats."""
        seats = np.full(len(self.problem.rooms), NOWHERE, dtype=np.int64)
        lengths = np.zeros_like(seats)
        for rooms, x, needs in zip(self.kinds, self.x, self.needs, strict=True):
            taken = [seat for seat, count in x.items() for _ in range(round(count.x))]
            queue = rooms if order is None else sorted(rooms, key=order.__getitem__)
            for room, seat in zip(queue, taken, strict=False):
                seats[room], lengths[room] = seat, needs[seat]
        return seats, lengths

    def _limit_rows_and_corners(self) -> None:
        loads, takers = defaultdict(list), defaultdict(list)
        for x, needs in zip(self.x, self.needs, strict=True):
            for seat, count in x.items():
                loads[seat // WAYS].append(needs[seat] / UM_PER_MM * count)
                for corner in self.problem.rows[seat // WAYS].corners_of(seat % WAYS):
                    takers[corner].append(count)
        for counts in takers.values():  # P2
            self.model.add_constr(total(counts) <= 1)
        for row, load in loads.items():  # P3
            self.model.add_constr(total(load) <= self.problem.rows[row].length / UM_PER_MM)

    def _counts(self, where: Callable[[int], int]) -> list[dict[int, Expression]]:
        counts = []
        for x in self.x:
            terms = defaultdict(list)
            for seat, count in x.items():
                terms[where(seat // WAYS)].append(count)
            counts.append({key: total(found) for key, found in terms.items()})
        return counts


def pack_most(problem: Problem, near: Ints, deadline: float) -> Ints | None:
    """Seats for as much area as CBC can place. Rooms keep the order of their seats in `near`."""
    rooms = np.flatnonzero(problem.allowed.any(axis=1))
    if not len(rooms) or (problem.kind.max() + 1) * len(problem.rows) > MOST_PAIRS:
        return None
    packing = Packing(problem, rooms, np.arange(len(problem.rows)), by_group=False)
    packing.model.objective = packing.place_most()
    if not run(packing.model, deadline).found:
        return None
    order = near.copy()
    for members in problem.members:
        order[members[near[members] == NOWHERE]] = near[members].max(initial=NOWHERE)
    return packing.read(order)[0]
