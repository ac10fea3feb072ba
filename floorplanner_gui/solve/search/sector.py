"""A part of the building that one run may rearrange, while the rest stays as it is."""

from functools import cached_property

import numpy as np

from ...arrange.compiled import Array, records
from ...arrange.rows.lengths import NO_FIT, UM_PER_MM
from ...geometry.polygons import Ints
from ...model import MM2_PER_M2
from ..problem.formulation import Problem
from ..problem.seating import Seating
from ..problem.seats import HIGH_CORNER, LOW_CORNER, NOWHERE, PLAIN, WAYS


class Sector:
    """`rows` and `rooms` are sorted indices into the problem. Rooms with no seat may be listed."""

    def __init__(self, problem: Problem, base: Seating, rows: Ints, unplaced: Ints) -> None:
        self.problem, self.base, self.rows = problem, base, rows
        self.inside = np.isin(base.seats // WAYS, rows)
        self.inside[unplaced] = True
        self.rooms = np.flatnonzero(self.inside)
        self.floors: list[int] = np.unique(problem.row_floor[rows]).tolist()
        own = set(problem.group[self.rooms].tolist())
        partners = {group for *pair, _ in problem.near if own & {*pair} for group in pair}
        self.groups = np.array(sorted(own | partners), dtype=np.int64)
        """Those with rooms inside, and those that should be near them."""

    @cached_property
    def outside(self) -> Ints:
        """The seated rooms of those groups that lie outside."""
        related = np.isin(self.problem.group, self.groups)
        return np.flatnonzero(related & ~self.inside & (self.base.seats != NOWHERE))

    def on(self, base: Seating) -> "Sector":
        """The same rows, with the rooms that another seating has in them."""
        return Sector(self.problem, base, self.rows, self.rows[:0])

    def keeps_groups_whole(self, seating: Seating) -> bool:
        """Two sectors of a round can each give a floor to a group that must have only one."""
        problem = self.problem
        floors = (
            problem.floors_of(seating.seats[problem.members[g]]) for g in problem.one_floor_groups
        )
        return all(len({*own.tolist()} - {NOWHERE}) < 2 for own in floors)

    def local_seats(self, seats: Ints) -> Ints:
        own = seats[self.rooms]
        local = np.searchsorted(self.rows, own // WAYS) * WAYS + own % WAYS
        return np.where(own == NOWHERE, NOWHERE, local)

    def graft(self, donor: Seating, host: Seating) -> Seating:
        """The host, with this sector as it is in `donor`."""
        seats, ranks, gaps = (array.copy() for array in host)
        seats[self.rooms], ranks[self.rooms] = donor.seats[self.rooms], donor.ranks[self.rooms]
        gaps[self.rows] = donor.gaps[self.rows]
        return Seating(seats, ranks, gaps)

    def needs(self, floors: Ints) -> tuple[Ints, Array]:
        """Each room's kind; and by kind, row and way, what it takes or NO_FIT.

        A group that must stay on one floor keeps to the one that `floors` gives its rooms.
        """
        problem, rooms = self.problem, self.rooms
        bound_to = np.where(
            np.isin(problem.group[rooms], problem.one_floor_groups), floors, NOWHERE
        )
        keys = problem.kind[rooms] * (problem.floor_count + 1) + bound_to + 1
        _, first, kinds = np.unique(keys, return_index=True, return_inverse=True)
        samples, row_floor = rooms[first], problem.row_floor[self.rows]
        table, shape = problem.needs
        needs = table[problem.size[samples, None], shape[self.rows]]
        limit = bound_to[first, None]
        is_open = problem.allowed[samples[:, None], row_floor] & (
            (limit < 0) | (limit == row_floor)
        )
        needs[~is_open] = NO_FIT
        needs[problem.leader[samples] != samples, :, PLAIN + 1 :] = NO_FIT
        needs[:, self._held_from_outside] = NO_FIT
        return kinds, needs

    @cached_property
    def _held_from_outside(self) -> Array:
        """By row and way. Only a sector that is part of a floor shares corners with other rows."""
        sites, seats = self.problem.seat_sites, self.base.seats[~self.inside]
        rows, ways = np.divmod(seats[seats != NOWHERE], WAYS)
        held = [sites[rows[ways & end > 0], end] for end in (LOW_CORNER, HIGH_CORNER)]
        closed = np.isin(sites[self.rows], np.concatenate(held))
        closed[:, LOW_CORNER | HIGH_CORNER] = closed[:, LOW_CORNER] | closed[:, HIGH_CORNER]
        return closed

    def row_records(self, extra_rows: int, **fields: object) -> Array:
        """What both annealers know of a row. `depth` turns its micrometres into square metres."""
        count, floors = len(self.rows), self.problem.row_floor[self.rows]
        rows = records(
            count + extra_rows, length="i8", load="i8", price="f8", depth="f8", floor="i8",
            first_on_floor="i8", on_floor="i8", count="i8", **fields,
        )  # fmt: skip
        own = rows[:count]
        own["length"], own["floor"] = self.problem.row_lengths[self.rows], floors
        depths = np.array([self.problem.rows[row].edge.depth for row in self.rows.tolist()])
        own["depth"] = depths / UM_PER_MM / MM2_PER_M2
        own["first_on_floor"] = np.searchsorted(floors, floors)
        own["on_floor"] = np.searchsorted(floors, floors, "right") - own["first_on_floor"]
        return rows

    def next_in_chain(self) -> Ints:
        following = self.problem.following[self.rooms]
        return np.where(following == NOWHERE, NOWHERE, np.searchsorted(self.rooms, following))
