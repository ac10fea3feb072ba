"""A sector as a state for the proximity annealer, and its result as a seating."""

import numpy as np

from ....arrange.compiled import new_dice, records
from ....arrange.rows.lengths import NO_FIT
from ....geometry.polygons import Ints
from ...problem.seating import Seating
from ...problem.seats import BOTH_CORNERS, HIGH_CORNER, NOWHERE, PLAIN, WAYS
from ..pricing import Schedule
from ..sector import Sector
from ..weights import Weights
from .run import anneal, seat_all
from .state import MOST_CHANGES, SiteState

FIRST_PRICE = 1.0
"""Of a square metre of overflow, as a multiple of the first temperature."""


class SiteSector:
    def __init__(self, sector: Sector, weights: Weights) -> None:
        self.sector, problem = sector, sector.problem
        seat_sites = problem.seat_sites[sector.rows]
        self.sites = np.unique(seat_sites)
        self._seat_sites = np.searchsorted(self.sites, seat_sites)
        self._group = np.searchsorted(sector.groups, problem.group[sector.rooms])
        # The tray has a site too, at no distance from any other.
        width = len(self.sites) + 1
        self._distances = np.zeros((width, width))
        self._distances[:-1, :-1] = problem.distances_among(self.sites, self.sites)
        self._affinities = weights.affinities(sector.groups)
        self._counts = np.zeros((len(sector.groups), width), dtype=np.int64)
        self._pulls, self._tolls = np.zeros((2, *self._counts.shape))
        self._count_outside()
        self._tolls[:, :-1] += weights.tolls_at(sector.groups, self.sites)

    def _count_outside(self) -> None:
        sector, problem = self.sector, self.sector.problem
        rows, ways = np.divmod(sector.base.seats[sector.outside], WAYS)
        groups, both = (
            np.searchsorted(sector.groups, problem.group[sector.outside]),
            ways == BOTH_CORNERS,
        )
        pairs = [
            *zip(groups.tolist(), problem.seat_sites[rows, ways].tolist(), strict=True),
            *zip(
                groups[both].tolist(),
                problem.seat_sites[rows[both], HIGH_CORNER].tolist(),
                strict=True,
            ),
            *((k, site) for k, g in enumerate(sector.groups) for site in problem.fixed_sites[g]),
        ]
        if not pairs:
            return
        owners, spots = np.array(pairs).T
        sites, columns = np.unique(spots, return_inverse=True)
        counts = np.zeros((len(sector.groups), len(sites)))
        np.add.at(counts, (owners, columns), 1)
        distances = problem.distances_among(sites, self.sites)
        self._pulls[:, :-1] = (counts > 0) @ distances
        self._tolls[:, :-1] = self._affinities @ counts @ distances
        shared = np.isin(sites, self.sites)
        self._counts[:, np.searchsorted(self.sites, sites[shared])] = counts[:, shared]

    def cost(self, seating: Seating) -> float:
        """Up to a constant, and without the rooms that have no seat."""
        floors = self.sector.problem.floors_of(seating.seats[self.sector.rooms])
        seats = self.sector.local_seats(seating.seats)
        return seat_all(self.state(floors, 0.0, 1.0, 0), seats, np.full_like(seats, NOWHERE))

    def run(
        self, start: Ints, floors: Ints, schedule: Schedule, rent: float, seed: int
    ) -> Seating | None:
        """`start` and `floors` are by the sector's rooms; one with no seat starts on its floor.

        With a `rent` for each square metre, rooms may stay in the tray or go there.
        """
        sector = self.sector
        state = self.state(floors, rent, schedule.hot * FIRST_PRICE, seed)
        cost = seat_all(state, start, floors)
        if not rent:
            if state.rows[-1]["count"]:
                return None
            state.needs[:, -1] = NO_FIT
        best = np.zeros_like(start)
        if np.isinf(anneal(state, schedule, cost, best)):
            return None
        rows, ways = np.divmod(best, WAYS)
        seats = sector.base.seats.copy()
        in_tray = rows == len(sector.rows)
        seats[sector.rooms] = np.where(in_tray, NOWHERE, sector.rows[rows - in_tray] * WAYS + ways)
        return sector.base._replace(seats=seats)

    def state(self, floors: Ints, rent: float, price: float, seed: int) -> SiteState:
        """With every room in the tray."""
        sector, problem = self.sector, self.sector.problem
        count, tray = len(sector.rooms), len(sector.rows)
        kinds, needs = sector.needs(floors)
        in_tray = np.full((len(needs), 1, WAYS), NO_FIT)
        in_tray[:, :, PLAIN] = 0
        rooms = records(
            count, group="i8", kind="i8", row="i8", way="i8", slot="i8", first_mate="i8",
            mates="i8", next="i8", area="f8", follows="?", moving="?",
        )  # fmt: skip
        rooms["group"], rooms["kind"], rooms["area"] = (
            self._group,
            kinds,
            problem.area[sector.rooms],
        )
        rooms["row"], rooms["slot"], rooms["next"] = tray, range(count), sector.next_in_chain()
        rooms["follows"] = problem.leader[sector.rooms] != sector.rooms
        rooms["first_mate"] = np.searchsorted(self._group, self._group)
        rooms["mates"] = np.bincount(self._group)[self._group]
        rows = sector.row_records(1, rent="f8", sites=("i8", WAYS))
        rows["price"], rows["sites"][:-1], rows["sites"][-1] = (
            price,
            self._seat_sites,
            len(self.sites),
        )
        rows["rent"][-1], rows["count"][-1], rows["on_floor"][-1] = rent, count, tray
        occupants = np.zeros((tray + 1, count), dtype=np.int64)
        occupants[-1] = range(count)
        counts = self._counts.copy()
        np.add.at(counts[:, -1], self._group, 1)
        tally = records(
            1, changes="i8", flips="i8", overfull="i8", overflow="f8", void="?", has_near="?"
        )
        tally["has_near"] = self._affinities.any()
        return SiteState(
            rooms, rows, occupants, np.concatenate([needs, in_tray], axis=1),
            np.full(len(self._distances), NOWHERE, dtype=np.int64), counts, self._distances,
            self._pulls.copy(), self._tolls.copy(), self._affinities,
            records(MOST_CHANGES, room="i8", row="i8", way="i8"),
            records(4 * MOST_CHANGES, group="i8", site="i8", sign="i8"), tally, new_dice(seed),
        )  # fmt: skip
